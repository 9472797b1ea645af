#include "version/format.h"

#include <string.h>

#include "error.h"
#include "version/compare.h"

static void write_prerelease(struct writer *out, semver_text rest)
{
    semver_identifier identifier;

    while (semver_identifier_next(&identifier, &rest)) {
        semver_text text = semver__without_zeros(identifier.text);

        semver__write_bytes(out, text.data, text.length);
        if (rest.length)
            semver__write(out, ".");
    }
}

static void write_whole(struct writer *out, const semver_version *version, semver_part part)
{
    semver__write_number(out, version->major);
    semver__write(out, ".");
    semver__write_number(out, version->minor);
    semver__write(out, ".");
    semver__write_number(out, version->patch);
    if (part != SEMVER_PART_PRIMARY && version->prerelease.length) {
        semver__write(out, "-");
        write_prerelease(out, version->prerelease);
    }
    if (part == SEMVER_PART_FULL && version->build.length) {
        semver__write(out, "+");
        semver__write_bytes(out, version->build.data, version->build.length);
    }
}

void semver__write_version(struct writer *out, const semver_version *version, semver_part part)
{
    switch (part) {
    case SEMVER_PART_FULL:
    case SEMVER_PART_RELEASE:
    case SEMVER_PART_PRIMARY:
        write_whole(out, version, part);
        break;
    case SEMVER_PART_MAJOR:
        semver__write_number(out, version->major);
        break;
    case SEMVER_PART_MINOR:
        semver__write_number(out, version->minor);
        break;
    case SEMVER_PART_PATCH:
        semver__write_number(out, version->patch);
        break;
    case SEMVER_PART_PRERELEASE:
        write_prerelease(out, version->prerelease);
        break;
    case SEMVER_PART_BUILD:
        semver__write_bytes(out, version->build.data, version->build.length);
        break;
    }
}

size_t semver_format(char *out, size_t size, const semver_version *version, semver_part part)
{
    struct writer writer = semver__writer(out, size);

    semver__write_version(&writer, version, part);
    return writer.length;
}

semver_status semver__check_size(const semver_version *version, semver_error *error)
{
    if (semver_format(NULL, 0, version, SEMVER_PART_FULL) > SEMVER_VERSION_MAX)
        return semver__fail(error, ERR_VERSION_TOO_LONG);
    return SEMVER_OK;
}

void semver__point_into_buffer(semver_buffer *out, uint64_t major, uint64_t minor, uint64_t patch)
{
    const char *at = out->text + strcspn(out->text, "-+");

    out->version = (semver_version){.major = major, .minor = minor, .patch = patch};
    if (*at == '-') {
        out->version.prerelease = (semver_text){at + 1, strcspn(at + 1, "+")};
        at += 1 + out->version.prerelease.length;
    }
    if (*at == '+')
        out->version.build = (semver_text){at + 1, strlen(at + 1)};
}

semver_status semver_copy(semver_buffer *out, semver_error *error, const semver_version *version)
{
    char text[sizeof out->text];

    TRY(semver__check_size(version, error));
    memcpy(out->text, text, semver_format(text, sizeof text, version, SEMVER_PART_FULL) + 1);
    semver__point_into_buffer(out, version->major, version->minor, version->patch);
    return SEMVER_OK;
}
