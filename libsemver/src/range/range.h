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

#include "dialects/dialect.h"

struct set {
    struct point *points;
    size_t count;
};

/* One allocation: this struct, then the points, then the text that they borrow. */
struct semver_range {
    struct set releases;
    struct set prereleases;
    char order;

    /* If `releases` is one interval, its ends as keys: see match.c. */
    bool has_keys;
    uint64_t low_key;
    uint64_t high_key;

    /* How it was written. `dialect` is NULL for an intersection or union. */
    const struct dialect *dialect;
    unsigned flags;
    semver_text source;
};

/* Empty sets with room for that many points and, at `*text`, bytes. NULL without memory. */
semver_range *semver__range_new(char **text, size_t releases, size_t prereleases, size_t bytes);

/* Call it once the sets are final. */
void semver__range_prepare_matching(semver_range *range);

/* Hands the terms of a range that has a dialect to `sink`. */
void semver__range_replay(const semver_range *range, struct sink *sink);

/* Whether the set depends on how pre-releases are ordered among themselves. */
bool semver__range_uses_order(const semver_range *range);

/* How many points of the set are at or below `point`; odd if a version there is a member. */
size_t semver__set_rank(const struct set *set, const struct point *point, char order);

/* The point at `index`, or infinity past the last. */
static inline struct point set_point(const struct set *set, size_t index)
{
    return index < set->count ? set->points[index] : POINT_INFINITE;
}

#endif
