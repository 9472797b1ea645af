/* One comparator of a range, such as "^1.2" or "1 - 2": what was written, and what it admits. */
#ifndef SEMVER_TERM_H
#define SEMVER_TERM_H

#include "scan.h"
#include "term/point.h"

enum op {
    OP_EQUAL,
    OP_LESS,
    OP_LESS_EQUAL,
    OP_GREATER,
    OP_GREATER_EQUAL,
    OP_TILDE,
    OP_CARET,
};

/* A comparator or hyphen range as it was written, and the interval of versions that it admits. */
struct term {
    enum op op;
    struct partial first;
    const char *infix; /* such as " - " between `first` and `last`; NULL if there is no `last` */
    struct partial last;

    struct point low; /* admits [low, high) */
    struct point high;
};

/*
 * A bound that a short version implies, such as the 1.3.0 of "<=1.2", may lie at that release or
 * at its first pre-release. Each bit picks the pre-release for one kind of bound.
 */
enum {
    FROM_PRERELEASE = 1 << 0,  /* >=1.2 starts at 1.2.0-0 */
    BELOW_PRERELEASE = 1 << 1, /* <1.2 ends at 1.2.0-0 */
    UP_TO_PRERELEASE = 1 << 2, /* <=1.2 and ~1.2.5 end at 1.3.0-0 */
    ABOVE_PRERELEASE = 1 << 3, /* >1.2 starts at 1.3.0-0 */
};

/* Returns how many numbers of a full version "=", "~" or "^" holds fixed. */
static inline int op_numbers_kept(enum op op, const semver_version *version)
{
    if (op == OP_CARET)
        return 1 + !version->major + !(version->major | version->minor);
    return op == OP_TILDE ? 2 : 3;
}

/*
 * Computes the term's `low` and `high`. `style` is the dialect's choice of the *_PRERELEASE bits.
 */
void semver__term_bound(struct term *term, unsigned style);

/* Whether the term's lower bound comes from a pre-release that was written out. */
static inline bool term_names_low_prerelease(const struct term *term)
{
    return term->first.numbers == 3 && semver_is_prerelease(&term->first.version) &&
           term->op != OP_LESS && term->op != OP_LESS_EQUAL;
}

/* Appends the term as semver_range_render() shows it. */
void semver__write_term(struct writer *out, const struct term *term);

#endif
