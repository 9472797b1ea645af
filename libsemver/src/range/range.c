#include "range/range.h"

#include <stdlib.h>

void semver_range_free(semver_range *range)
{
    free(range);
}

void semver__range_replay(const semver_range *range, struct sink *sink)
{
    struct scanner s = scanner_of(range->source.data, range->source.length, NULL);

    /* The same text was parsed without an error before. */
    (void)range->dialect->read_range(&s, sink, range->flags);
}

bool semver__range_uses_order(const semver_range *range)
{
    for (size_t i = 0; i < range->prereleases.count; i++)
        if (!point_is_first_prerelease(&range->prereleases.points[i]))
            return true;
    return false;
}

size_t semver__set_rank(const struct set *set, const struct point *point, char order)
{
    size_t low = 0;
    size_t high = set->count;

    while (low < high) {
        size_t middle = low + (high - low) / 2;

        if (point_compare(&set->points[middle], point, order) <= 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
