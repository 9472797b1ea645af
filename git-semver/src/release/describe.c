#include "release/describe.h"

#include <string.h>

#include "base/report.h"

static void check(semver_status status, const semver_error *error)
{
    if (status != SEMVER_OK)
        die(NULL, "cannot describe this commit: %s", error->message);
}

static void append(semver_version *version, semver_part part, semver_text before, const char *more)
{
    const char *text = before.length ? keep_printf("%.*s.%s", TEXT_ARGS(before), more) : more;
    semver_error error;

    check(semver_set(version, &error, part, text, strlen(text)), &error);
}

semver_version describe_version(const struct tag *base, size_t distance, const struct oid *commit,
                                bool dirty)
{
    semver_version version = base ? base->version : (semver_version){0};
    semver_error error;

    if (distance || !base) {
        semver_text prerelease = version.prerelease;

        if (!prerelease.length) {
            check(semver_bump(&version, &error, &version, SEMVER_LEVEL_PATCH), &error);
            prerelease = text_of("0");
        }
        append(&version, SEMVER_PART_PRERELEASE, prerelease, keep_printf("dev.%zu", distance));
        append(&version, SEMVER_PART_BUILD, text_of(""),
               keep_printf("g%.*s", OID_SHORT, oid_hex(commit).digits));
    }
    if (dirty)
        append(&version, SEMVER_PART_BUILD, version.build, "dirty");
    return version;
}
