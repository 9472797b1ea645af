/* Where versions stand towards one range. */
#include "range/range.h"

/* Three numbers of this many bits fit one key, and two keys compare without a branch. */
enum {
    KEY_BITS = 21
};

static bool pack(uint64_t *key, uint64_t major, uint64_t minor, uint64_t patch)
{
    *key = major << 2 * KEY_BITS | minor << KEY_BITS | patch;
    return !((major | minor | patch) >> KEY_BITS);
}

void semver__range_prepare_matching(semver_range *range)
{
    const struct point *ends = range->releases.points;
    size_t count = range->releases.count;

    range->high_key = UINT64_MAX;
    range->has_keys =
        (count == 1 || count == 2) &&
        pack(&range->low_key, ends[0].major, ends[0].minor, ends[0].patch) &&
        (count == 1 || pack(&range->high_key, ends[1].major, ends[1].minor, ends[1].patch));
}

bool semver_satisfies(const semver_version *version, const semver_range *range)
{
    uint64_t key = 0;

    if (range->has_keys && !semver_is_prerelease(version) &&
        pack(&key, version->major, version->minor, version->patch))
        return key - range->low_key < range->high_key - range->low_key;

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
