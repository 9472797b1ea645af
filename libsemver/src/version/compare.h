/* The order of versions, and of the identifiers in them. */
#ifndef SEMVER_COMPARE_H
#define SEMVER_COMPARE_H

#include <semver.h>

/* Returns -1, 0 or 1 as `a` is below, equal to or above `b`. */
static inline int compare_numbers(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

/*
 * The values of an `order` parameter: the byte that splits a pre-release into the fields to
 * compare.
 */
enum {
    ORDER_SEMVER = '.',
    ORDER_SBT = '-',
};

/* Like semver_compare(), in either order of pre-releases. */
int semver__compare(const semver_version *a, const semver_version *b, char order);

/* Like semver_compare_build(), in either order of pre-releases. */
int semver__compare_build(const semver_version *a, const semver_version *b, char order);

/* Returns a numeric identifier without its leading zeros, and any other unchanged. */
semver_text semver__without_zeros(semver_text identifier);

/*
 * Compares two lists of identifiers until either ends, and leaves the remainder in each. A list
 * that is used up gets NULL data, since sbt's fields may be empty.
 */
int semver__compare_common(semver_text *a, semver_text *b, char separator);

#endif
