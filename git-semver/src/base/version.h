/* Shorthands for libsemver calls, with their results in the arena. */
#ifndef BASE_VERSION_H
#define BASE_VERSION_H

#include "base/report.h"

/* Whether two versions have the same X.Y.Z, whatever their pre-release and build metadata. */
static inline bool version_same_numbers(const semver_version *a, const semver_version *b)
{
    semver_version first;
    semver_version second;

    semver_truncate(&first, NULL, a, SEMVER_LEVEL_PATCH);
    semver_truncate(&second, NULL, b, SEMVER_LEVEL_PATCH);
    return semver_eq(&first, &second);
}

/* Returns one part of a version, or all of it, as a string. */
static inline const char *version_string(const semver_version *version, semver_part part)
{
    semver_buffer written;

    semver_format(written.text, sizeof written.text, version, part);
    return arena_copy(text_of(written.text));
}

/* Returns the version in a packaging form, or NULL if that form cannot express it. */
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
