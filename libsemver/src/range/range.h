/*
 * The normal form that every dialect compiles to.
 *
 * A range is two sets, one of releases and one of pre-releases. Each is a strictly ascending list
 * of the points at which membership flips, starting outside: [a, b, c] is [a, b) and [c, infinity).
 * The points of the first list are all releases and those of the second all pre-releases, so every
 * point that opens an interval is a member, and a set has only one form.
 */
#ifndef SEMVER_RANGE_H
#define SEMVER_RANGE_H

#include <stdlib.h>

#include "dialects/dialect.h"

/* A set of versions, as the ascending points at which membership flips. */
struct set {
    struct point *points;
    size_t count;
};

/* One allocation: this struct, then the points, then the text that they borrow. */
struct semver_range {
    struct set releases;
    struct set prereleases;
    char order; /* ORDER_SEMVER or ORDER_SBT */

    /* If `releases` is one interval with small numbers, its two ends as pack_key() gives them. */
    bool has_keys;
    uint64_t low_key;
    uint64_t high_key;

    /* How it was written. `dialect` is NULL for an intersection or union. */
    const struct dialect *dialect;
    unsigned flags;
    semver_text source;
};

/*
 * Allocates an empty range with room for that many points, and for `bytes` of text at `*text`.
 * Returns NULL if there is no memory.
 */
static inline semver_range *range_new(char **text, size_t releases, size_t prereleases,
                                      size_t bytes)
{
    semver_range *range =
        malloc(sizeof *range + (releases + prereleases) * sizeof(struct point) + bytes);

    if (!range)
        return NULL;

    struct point *points = (struct point *)(range + 1);
    range->releases = (struct set){points, 0};
    range->prereleases = (struct set){points + releases, 0};
    range->dialect = NULL;
    *text = (char *)(points + releases + prereleases);
    return range;
}

/* Three numbers of this many bits fit one key, and two keys compare without a branch. */
enum {
    KEY_BITS = 21
};

/* Packs three numbers into one key. Returns false if one of them needs more than KEY_BITS. */
static inline bool pack_key(uint64_t *key, uint64_t major, uint64_t minor, uint64_t patch)
{
    *key = major << 2 * KEY_BITS | minor << KEY_BITS | patch;
    return !((major | minor | patch) >> KEY_BITS);
}

/* Computes the keys that speed up semver_satisfies(). Call it once the sets are final. */
static inline void range_prepare_matching(semver_range *range)
{
    const struct point *ends = range->releases.points;
    size_t count = range->releases.count;

    range->high_key = UINT64_MAX;
    range->has_keys =
        (count == 1 || count == 2) &&
        pack_key(&range->low_key, ends[0].major, ends[0].minor, ends[0].patch) &&
        (count == 1 || pack_key(&range->high_key, ends[1].major, ends[1].minor, ends[1].patch));
}

/*
 * Parses the range's source again, and passes its terms to `sink`. The range must have a dialect.
 */
void semver__range_replay(const semver_range *range, struct sink *sink);

/* Whether the set depends on how pre-releases are ordered among themselves. */
bool semver__range_uses_order(const semver_range *range);

/* Returns how many points of the set are at or below `point`. It is odd for a member. */
size_t semver__set_rank(const struct set *set, const struct point *point, char order);

/* Returns the point at `index`, or POINT_INFINITE past the last. */
static inline struct point set_point(const struct set *set, size_t index)
{
    return index < set->count ? set->points[index] : POINT_INFINITE;
}

#endif
