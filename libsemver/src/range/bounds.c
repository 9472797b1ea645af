/* The two ends of a range. */
#include "range/range.h"

bool semver_range_is_empty(const semver_range *range)
{
    return !range->releases.count && !range->prereleases.count;
}

static struct point lowest(const semver_range *range)
{
    struct point release = set_point(&range->releases, 0);
    struct point prerelease = set_point(&range->prereleases, 0);

    return point_compare(&release, &prerelease, range->order) < 0 ? release : prerelease;
}

/* The release before X.Y.Z, which is not 0.0.0. */
static struct point previous_release(struct point point)
{
    point = point_release(point);
    if (!point.patch-- && !point.minor--)
        point.major--;
    return point;
}

static struct point last_point(const struct set *set)
{
    return set->count % 2 ? POINT_INFINITE : set->points[set->count - 1];
}

/*
 * The lowest version above the whole of a range that is not empty. Each list ends at a point of
 * its own kind, which may overshoot: 1.2.3 ends at 1.2.4, although 1.2.4-0 is above it already.
 */
static struct point ceiling(const semver_range *range)
{
    struct point end = POINT_FIRST;

    if (range->releases.count)
        end = point_floor(last_point(&range->releases));
    if (range->prereleases.count) {
        struct point last = last_point(&range->prereleases);

        if (last.infinite)
            last = (struct point){.major = UINT64_MAX, .minor = UINT64_MAX, .patch = UINT64_MAX};
        else if (point_is_first_prerelease(&last))
            last = previous_release(last);
        if (point_compare(&last, &end, range->order) > 0)
            end = last;
    }
    return end;
}

bool semver_range_min(semver_buffer *out, const semver_range *range)
{
    struct point point = lowest(range);

    if (point.infinite)
        return false;
    semver__store_point(out, &point, range->order);
    return true;
}

/* Steps back from a successor to the version that it follows; false if it follows none. */
static bool step_back(struct point *point, char order)
{
    semver_text *text = &point->prerelease;

    if (point->successor) {
        point->successor = false;
    } else if (text->length > 2 && text->data[text->length - 2] == order &&
               text->data[text->length - 1] == '0' && text->data[text->length - 3] != '.') {
        text->length -= 2;
    } else if (point_is_first_prerelease(point) && point->patch) {
        /* With a patch of 0 the version before would be X.Y.18446744073709551615. */
        *point = previous_release(*point);
    } else {
        return false;
    }
    return true;
}

semver_bound semver_range_max(semver_buffer *out, const semver_range *range)
{
    if (semver_range_is_empty(range))
        return SEMVER_BOUND_EMPTY;

    struct point point = ceiling(range);
    if (point.infinite)
        return SEMVER_BOUND_NONE;

    bool inclusive = step_back(&point, range->order);
    semver__store_point(out, &point, range->order);
    return inclusive ? SEMVER_BOUND_INCLUSIVE : SEMVER_BOUND_EXCLUSIVE;
}

bool semver_range_above(const semver_version *version, const semver_range *range)
{
    if (semver_range_is_empty(range))
        return false;

    struct point point = point_of(version);
    struct point end = ceiling(range);
    return point_compare(&point, &end, range->order) >= 0;
}

bool semver_range_below(const semver_version *version, const semver_range *range)
{
    struct point point = point_of(version);
    struct point start = lowest(range);

    return !start.infinite && point_compare(&point, &start, range->order) < 0;
}
