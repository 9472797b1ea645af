/* Where versions stand towards one range. */
#include "range/range.h"

bool semver_satisfies(const semver_version *version, const semver_range *range)
{
    const struct set *set = semver_is_prerelease(version) ? &range->prereleases : &range->releases;
    struct point point = point_of(version);

    return semver__set_rank(set, &point, range->order) % 2;
}

static const semver_version *extreme(const semver_version *versions, size_t count,
                                     const semver_range *range, int direction)
{
    const semver_version *best = NULL;
    char order = (char)(range ? range->order : ORDER_SEMVER);

    for (size_t i = 0; i < count; i++)
        if ((!range || semver_satisfies(&versions[i], range)) &&
            (!best || semver__compare_build(&versions[i], best, order) == direction))
            best = &versions[i];
    return best;
}

const semver_version *semver_max_satisfying(const semver_version *versions, size_t count,
                                            const semver_range *range)
{
    return extreme(versions, count, range, 1);
}

const semver_version *semver_min_satisfying(const semver_version *versions, size_t count,
                                            const semver_range *range)
{
    return extreme(versions, count, range, -1);
}
