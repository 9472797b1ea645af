#include "dialects/dialect.h"

#include <string.h>

static const struct dialect *const dialects[] = {
    [SEMVER_DIALECT_NPM] = &semver__npm,           [SEMVER_DIALECT_SALVE] = &semver__salve,
    [SEMVER_DIALECT_STOIRIDH] = &semver__stoiridh, [SEMVER_DIALECT_SBT] = &semver__sbt,
    [SEMVER_DIALECT_CMAKE] = &semver__cmake,
};

enum {
    DIALECT_COUNT = sizeof dialects / sizeof(const struct dialect *)
};

const char *semver_dialect_name(semver_dialect dialect)
{
    return (size_t)dialect < DIALECT_COUNT ? dialects[dialect]->name : NULL;
}

semver_status semver_dialect_parse(semver_dialect *out, semver_error *error, const char *text,
                                   size_t length)
{
    for (size_t i = 0; i < DIALECT_COUNT; i++) {
        if (strlen(dialects[i]->name) == length && !memcmp(dialects[i]->name, text, length)) {
            *out = (semver_dialect)i;
            return SEMVER_OK;
        }
    }
    return semver__fail(error, ERR_DIALECT);
}

semver_status semver__dialect_for(const struct dialect **out, semver_error *error,
                                  semver_dialect dialect, unsigned flags)
{
    if ((size_t)dialect >= DIALECT_COUNT)
        return semver__fail(error, ERR_DIALECT);
    if (flags & ~(SEMVER_LOOSE | SEMVER_INCLUDE_PRERELEASE))
        return semver__fail(error, ERR_FLAGS);
    *out = dialects[dialect];
    return SEMVER_OK;
}

semver_status semver_parse_as(semver_version *out, semver_error *error, const char *text,
                              size_t length, semver_dialect dialect, unsigned flags)
{
    struct scanner s = scanner_of(text, length, error);
    const struct dialect *grammar = &semver__npm;

    TRY(semver__dialect_for(&grammar, error, dialect, flags));
    if (read_small_version(out, text, length))
        return SEMVER_OK;
    TRY(scan_check_length(&s));
    return grammar->read_version(out, &s, flags);
}

int semver_compare_as(const semver_version *a, const semver_version *b, semver_dialect dialect)
{
    const struct dialect *grammar = &semver__npm;

    (void)semver__dialect_for(&grammar, NULL, dialect, 0);
    return semver__compare(a, b, grammar->order);
}
