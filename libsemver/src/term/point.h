/*
 * A place in the order of versions, just below the version that it names. Every version has a
 * successor, so "just above" is a point too, and all intervals can be half-open.
 */
#ifndef SEMVER_POINT_H
#define SEMVER_POINT_H

#include "version/compare.h"
#include "writer.h"

struct point {
    uint64_t major;
    uint64_t minor;
    uint64_t patch;
    semver_text prerelease;
    bool successor; /* the pre-release has a further identifier, 0, that is not in its text */
    bool infinite;  /* above every version */
};

#define FIRST_PRERELEASE ((semver_text){"0", 1})
#define POINT_FIRST ((struct point){.prerelease = FIRST_PRERELEASE})
#define POINT_INFINITE ((struct point){.infinite = true})

/* Returns the point just below a version. */
static inline struct point point_of(const semver_version *version)
{
    return (struct point){version->major,      version->minor, version->patch,
                          version->prerelease, false,          false};
}

/* Whether the point names a pre-release. */
static inline bool point_is_prerelease(const struct point *point)
{
    return point->prerelease.length != 0;
}

/* Whether the point is X.Y.Z-0, which is the lowest pre-release in both orders. */
static inline bool point_is_first_prerelease(const struct point *point)
{
    return point->prerelease.length == 1 && *point->prerelease.data == '0' && !point->successor;
}

/* Returns the first release at or above the point. */
static inline struct point point_release(struct point point)
{
    point.prerelease = (semver_text){0};
    point.successor = false;
    return point;
}

/* Returns X.Y.Z-0 for the point's own numbers. */
static inline struct point point_floor(struct point point)
{
    point = point_release(point);
    if (!point.infinite)
        point.prerelease = FIRST_PRERELEASE;
    return point;
}

/*
 * Returns the first release above all that share the first `kept` numbers: 1.3.0 for two of 1.2.5.
 */
static inline struct point point_beyond(const struct point *point, int kept)
{
    if (kept >= 3 && point->patch != UINT64_MAX)
        return (struct point){
            .major = point->major, .minor = point->minor, .patch = point->patch + 1};
    if (kept >= 2 && point->minor != UINT64_MAX)
        return (struct point){.major = point->major, .minor = point->minor + 1};
    if (kept >= 1 && point->major != UINT64_MAX)
        return (struct point){.major = point->major + 1};
    return POINT_INFINITE;
}

/* Returns the first pre-release at or above the point. */
static inline struct point point_prerelease(struct point point)
{
    if (point.infinite || point_is_prerelease(&point))
        return point;
    return point_floor(point_beyond(&point, 3));
}

/* Returns the point just above a version, which is that of its successor. */
static inline struct point point_after(const semver_version *version)
{
    struct point point = point_of(version);

    point.successor = semver_is_prerelease(version);
    return point_prerelease(point);
}

/* Like point_compare(), but ignores the pre-releases. */
static inline int point_compare_numbers(const struct point *a, const struct point *b)
{
    if (a->infinite || b->infinite)
        return a->infinite - b->infinite;
    if (a->major != b->major)
        return compare_numbers(a->major, b->major);
    if (a->minor != b->minor)
        return compare_numbers(a->minor, b->minor);
    return compare_numbers(a->patch, b->patch);
}

/* Compares the pre-releases of two points that both have one. */
int semver__point_compare_prerelease(const struct point *a, const struct point *b, char order);

/* Returns a negative number, 0 or a positive number as `a` is below, at or above `b`. */
static inline int point_compare(const struct point *a, const struct point *b, char order)
{
    int result = point_compare_numbers(a, b);

    if (result)
        return result;
    if (!point_is_prerelease(a) || !point_is_prerelease(b))
        return point_is_prerelease(b) - point_is_prerelease(a);
    return semver__point_compare_prerelease(a, b, order);
}

/* Appends the version that a finite point names. */
void semver__write_point(struct writer *out, const struct point *point, char order);

/* Stores the version that a finite point names in a buffer, with its text. */
void semver__store_point(semver_buffer *out, const struct point *point, char order);

#endif
