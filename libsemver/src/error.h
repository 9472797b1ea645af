/* Everything that can go wrong. error.c holds the kind and the words of each. */
#ifndef SEMVER_ERROR_H
#define SEMVER_ERROR_H

#include <semver.h>

enum fault {
    FAULT_EMPTY_VERSION,
    FAULT_MISSING_NUMBER,
    FAULT_EXPECTED_NUMBER,
    FAULT_LEADING_ZERO,
    FAULT_NUMBER_OVERFLOW,
    FAULT_STEP_OVERFLOW,
    FAULT_EMPTY_IDENTIFIER,
    FAULT_UNEXPECTED_AFTER,
    FAULT_FOURTH_NUMBER,
    FAULT_VERSION_TOO_LONG,
    FAULT_NO_NUMBER,
    FAULT_EPOCH,
    FAULT_UNCLEAR_SUFFIX,

    FAULT_NOT_PRERELEASE,
    FAULT_NO_IDENTIFIER,
    FAULT_SAME_IDENTIFIER,

    FAULT_ONLY_HYPHENS,
    FAULT_NOT_IN_PEP440,
    FAULT_TOO_LONG_FOR_DOCKER,

    FAULT_RANGE_TOO_LONG,
    FAULT_EXPECTED_VERSION,
    FAULT_MISSING_VERSION,
    FAULT_UNEXPECTED_IN_RANGE,
    FAULT_NUMBER_AFTER_WILDCARD,
    FAULT_SHORT_PRERELEASE,
    FAULT_HYPHEN_OPERATOR,
    FAULT_HYPHEN_NOT_ALONE,
    FAULT_JOIN_WITH_SPACE,
    FAULT_JOIN_WITH_COMMA,
    FAULT_SINGLE_BAR,
    FAULT_BARS_NEED_SPACES,
    FAULT_CMAKE_SYNTAX,
    FAULT_NO_UNION,
    FAULT_NO_CARET_OR_TILDE,
    FAULT_NO_BUILD,
    FAULT_NO_WILDCARD,
    FAULT_NO_PRERELEASE,
    FAULT_NO_OPERATOR,
    FAULT_SPACE_AFTER_OPERATOR,
    FAULT_WILDCARD_OPERATOR,
    FAULT_WILDCARD_QUALIFIER,
    FAULT_WILDCARD_MAJOR,
    FAULT_BARE_WILDCARD,

    FAULT_NEVER_WRITTEN,
    FAULT_MIXED_ORDER,
    FAULT_SBT_AS_NPM,
    FAULT_NEEDS_PRERELEASE_FLAG,
    FAULT_INEXPRESSIBLE,

    FAULT_FLAGS,
    FAULT_DIALECT,
    FAULT_FORM,
    FAULT_LEVEL,
    FAULT_PART,
    FAULT_RELATION,
    FAULT_MEMORY,
};

/* Where a fault arose. Its sentence may name the part and the byte. */
struct place {
    size_t offset;
    semver_part part;
    unsigned char byte;
};

/* Fills `error`, which may be NULL, and returns the fault's kind. */
semver_status semver__fail_at(semver_error *error, enum fault fault, struct place place);

/* The same for a fault that has no place. */
semver_status semver__fail(semver_error *error, enum fault fault);

/* Keeps a slow path out of a fast one, which would else pay for saving its registers. */
#ifdef __GNUC__
#define NOT_INLINE __attribute__((noinline))
#else
#define NOT_INLINE
#endif

/* Returns from the calling function if `call` fails. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        semver_status tried = (call);                                                              \
        if (tried != SEMVER_OK)                                                                    \
            return tried;                                                                          \
    } while (0)

#endif
