/* The order of versions, and of the identifiers in them. */
#ifndef SEMVER_COMPARE_H
#define SEMVER_COMPARE_H

#include <semver.h>

static inline int compare_numbers(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

/* What splits a pre-release into fields, and so sets their order. */
enum {
    ORDER_SEMVER = '.',
    ORDER_SBT = '-',
};

/* Precedence in either order, and the same with ties broken by metadata. */
int semver__compare(const semver_version *a, const semver_version *b, char order);
int semver__compare_build(const semver_version *a, const semver_version *b, char order);

/* A numeric identifier without the zeros that lead it; any other as it is. */
semver_text semver__without_zeros(semver_text identifier);

/*
 * Compares two lists of identifiers for as long as both last, and leaves in each what the other
 * had no counterpart for. A list that is used up gets NULL data, since sbt's fields may be empty.
 */
int semver__compare_common(semver_text *a, semver_text *b, char separator);

#endif
