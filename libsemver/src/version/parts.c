/* Putting a version together, and replacing its parts. */
#include "version/format.h"
#include "version/parse.h"

static semver_status read_identifiers(semver_text *out, struct scanner *s, semver_part part)
{
    *out = (semver_text){0};
    return scan_done(s) ? SEMVER_OK : semver__scan_identifiers(s, out, part, 0);
}

/* Replaces the numbers and, if `with_prerelease`, the pre-release. */
static semver_status read_head(semver_version *version, struct scanner *s, bool with_prerelease)
{
    semver_version head;

    TRY(semver__read_strict(&head, s, 0));
    if (head.prerelease.length && !with_prerelease)
        return semver__scan_fail_at(s, ERR_UNEXPECTED_AFTER, head.prerelease.data - 1);
    if (head.build.length)
        return semver__scan_fail_at(s, ERR_UNEXPECTED_AFTER, head.build.data - 1);
    if (!with_prerelease)
        head.prerelease = version->prerelease;
    head.build = version->build;
    *version = head;
    return SEMVER_OK;
}

static semver_status read_part(semver_version *version, struct scanner *s, semver_part part)
{
    switch (part) {
    case SEMVER_PART_FULL:
        return semver__read_strict(version, s, 0);
    case SEMVER_PART_RELEASE:
    case SEMVER_PART_PRIMARY:
        return read_head(version, s, part == SEMVER_PART_RELEASE);
    case SEMVER_PART_MAJOR:
        return scan_number(s, &version->major, part, 0);
    case SEMVER_PART_MINOR:
        return scan_number(s, &version->minor, part, 0);
    case SEMVER_PART_PATCH:
        return scan_number(s, &version->patch, part, 0);
    case SEMVER_PART_PRERELEASE:
        return read_identifiers(&version->prerelease, s, part);
    case SEMVER_PART_BUILD:
        return read_identifiers(&version->build, s, part);
    }
    return semver__fail(s->error, ERR_PART);
}

semver_status semver_set(semver_version *version, semver_error *error, semver_part part,
                         const char *text, size_t length)
{
    struct scanner s = scanner_of(text, length, error);
    semver_version changed = *version;

    TRY(scan_check_length(&s));
    TRY(read_part(&changed, &s, part));
    if (!scan_done(&s))
        return semver__scan_fail(&s, ERR_UNEXPECTED_AFTER, part);
    TRY(semver__check_size(&changed, error));
    *version = changed;
    return SEMVER_OK;
}

semver_status semver_make(semver_version *out, semver_error *error, uint64_t major, uint64_t minor,
                          uint64_t patch, semver_text prerelease, semver_text build)
{
    semver_version version = {.major = major, .minor = minor, .patch = patch};

    TRY(semver_set(&version, error, SEMVER_PART_PRERELEASE, prerelease.data, prerelease.length));
    TRY(semver_set(&version, error, SEMVER_PART_BUILD, build.data, build.length));
    *out = version;
    return SEMVER_OK;
}
