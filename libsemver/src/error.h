/* Every error that the library reports. error.c has the status and the message of each. */
#ifndef SEMVER_ERROR_H
#define SEMVER_ERROR_H

#include <semver.h>

enum error_code {
    ERR_EMPTY_VERSION,
    ERR_MISSING_NUMBER,
    ERR_EXPECTED_NUMBER,
    ERR_LEADING_ZERO,
    ERR_NUMBER_OVERFLOW,
    ERR_STEP_OVERFLOW,
    ERR_EMPTY_IDENTIFIER,
    ERR_UNEXPECTED_AFTER,
    ERR_FOURTH_NUMBER,
    ERR_VERSION_TOO_LONG,
    ERR_NO_NUMBER,
    ERR_EPOCH,
    ERR_UNCLEAR_SUFFIX,

    ERR_NOT_PRERELEASE,
    ERR_NO_IDENTIFIER,
    ERR_SAME_IDENTIFIER,

    ERR_ONLY_HYPHENS,
    ERR_NOT_IN_PEP440,
    ERR_TOO_LONG_FOR_DOCKER,

    ERR_RANGE_TOO_LONG,
    ERR_EXPECTED_VERSION,
    ERR_MISSING_VERSION,
    ERR_UNEXPECTED_IN_RANGE,
    ERR_NUMBER_AFTER_WILDCARD,
    ERR_SHORT_PRERELEASE,
    ERR_HYPHEN_OPERATOR,
    ERR_HYPHEN_NOT_ALONE,
    ERR_JOIN_WITH_SPACE,
    ERR_JOIN_WITH_COMMA,
    ERR_SINGLE_BAR,
    ERR_BARS_NEED_SPACES,
    ERR_CMAKE_SYNTAX,
    ERR_NO_UNION,
    ERR_NO_CARET_OR_TILDE,
    ERR_NO_BUILD,
    ERR_NO_WILDCARD,
    ERR_NO_PRERELEASE,
    ERR_NO_OPERATOR,
    ERR_SPACE_AFTER_OPERATOR,
    ERR_WILDCARD_OPERATOR,
    ERR_WILDCARD_QUALIFIER,
    ERR_WILDCARD_MAJOR,
    ERR_BARE_WILDCARD,

    ERR_NEVER_WRITTEN,
    ERR_MIXED_ORDER,
    ERR_SBT_AS_NPM,
    ERR_NEEDS_PRERELEASE_FLAG,
    ERR_INEXPRESSIBLE,

    ERR_FLAGS,
    ERR_DIALECT,
    ERR_FORM,
    ERR_LEVEL,
    ERR_PART,
    ERR_RELATION,
    ERR_MEMORY,
};

/* Where in the text an error is. Its message may name the part and the byte. */
struct error_location {
    size_t offset;
    semver_part part;
    unsigned char byte;
};

/* Fills `error`, which may be NULL, and returns the status for that code. */
semver_status semver__fail_at(semver_error *error, enum error_code code,
                              struct error_location location);

/* Like semver__fail_at(), for an error that has no location. */
semver_status semver__fail(semver_error *error, enum error_code code);

/* Keeps a slow path from being inlined into a fast one, which would then save more registers. */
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
