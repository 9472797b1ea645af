/* Testing versions against one range. */
#include "range/range.h"

NOT_INLINE static bool search(const semver_version *version, const semver_range *range)
{
    const struct set *set = semver_is_prerelease(version) ? &range->prereleases : &range->releases;
    struct point point = point_of(version);

    return set->count && semver__set_rank(set, &point, range->order) % 2;
}

bool semver_satisfies(const semver_version *version, const semver_range *range)
{
    uint64_t key = 0;

    if (range->has_keys && !semver_is_prerelease(version) &&
        pack_key(&key, version->major, version->minor, version->patch))
        return key - range->low_key < range->high_key - range->low_key;
    return search(version, range);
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
