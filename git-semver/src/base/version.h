/* Shorthands over libsemver. */
#ifndef BASE_VERSION_H
#define BASE_VERSION_H

#include "base/report.h"

/* Whether the two have the same X.Y.Z. */
static inline bool version_same_numbers(const semver_version *a, const semver_version *b)
{
    semver_version first;
    semver_version second;

    semver_truncate(&first, NULL, a, SEMVER_LEVEL_PATCH);
    semver_truncate(&second, NULL, b, SEMVER_LEVEL_PATCH);
    return semver_eq(&first, &second);
}

static inline const char *version_string(const semver_version *version, semver_part part)
{
    semver_buffer written;

    semver_format(written.text, sizeof written.text, version, part);
    return arena_copy(text_of(written.text));
}

/* NULL if the form cannot express the version. */
static inline const char *version_convert(const semver_version *version, semver_form form,
                                          const char **error)
{
    char *converted = NULL;
    semver_error cause;

    if (semver_convert(&converted, &cause, version, form)) {
        set_error(error, arena_copy(text_of(cause.message)));
        return NULL;
    }

    const char *kept = arena_copy(text_of(converted));
    semver_string_free(converted);
    return kept;
}

#endif
