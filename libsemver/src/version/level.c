/* The kinds of release: their names, and which of them lies between two versions. */
#include <string.h>

#include "error.h"

static const char *const names[] = {
    [SEMVER_LEVEL_NONE] = "none",         [SEMVER_LEVEL_PATCH] = "patch",
    [SEMVER_LEVEL_MINOR] = "minor",       [SEMVER_LEVEL_MAJOR] = "major",
    [SEMVER_LEVEL_PREPATCH] = "prepatch", [SEMVER_LEVEL_PREMINOR] = "preminor",
    [SEMVER_LEVEL_PREMAJOR] = "premajor", [SEMVER_LEVEL_PRERELEASE] = "prerelease",
    [SEMVER_LEVEL_RELEASE] = "release",
};

const char *semver_level_name(semver_level level)
{
    return (size_t)level < sizeof names / sizeof *names ? names[level] : NULL;
}

semver_status semver_level_parse(semver_level *out, semver_error *error, const char *text,
                                 size_t length)
{
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (strlen(names[i]) == length && !memcmp(names[i], text, length)) {
            *out = (semver_level)i;
            return SEMVER_OK;
        }
    }
    return semver__fail(error, ERR_LEVEL);
}

semver_level semver_diff(const semver_version *a, const semver_version *b)
{
    int order = semver_compare(a, b);

    if (!order)
        return SEMVER_LEVEL_NONE;

    const semver_version *low = order < 0 ? a : b;
    bool to_prerelease = semver_is_prerelease(order < 0 ? b : a);
    bool from_prerelease = semver_is_prerelease(low);

    /* Leaving the pre-releases of X.0.0 completes a major release, wherever the step lands. */
    if (from_prerelease && !to_prerelease && !low->minor && !low->patch)
        return SEMVER_LEVEL_MAJOR;
    if (a->major != b->major)
        return to_prerelease ? SEMVER_LEVEL_PREMAJOR : SEMVER_LEVEL_MAJOR;
    if (a->minor != b->minor)
        return to_prerelease ? SEMVER_LEVEL_PREMINOR : SEMVER_LEVEL_MINOR;
    if (a->patch != b->patch)
        return to_prerelease ? SEMVER_LEVEL_PREPATCH : SEMVER_LEVEL_PATCH;
    if (to_prerelease)
        return SEMVER_LEVEL_PRERELEASE;
    return low->patch ? SEMVER_LEVEL_PATCH : SEMVER_LEVEL_MINOR;
}
