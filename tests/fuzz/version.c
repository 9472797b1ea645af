/* Whatever a reading accepts prints as strict SemVer, and reads back as the same version. */
#include "fuzz.h"

static void check_steps(const semver_version *version, semver_text identifier)
{
    for (semver_level level = SEMVER_LEVEL_PATCH; level <= SEMVER_LEVEL_RELEASE; level++) {
        semver_buffer next;
        semver_version again;

        if (!semver_inc(&next, NULL, version, level, NULL))
            CHECK(semver_gt(&next.version, version) && semver_diff(version, &next.version));
        if (!semver_inc(&next, NULL, version, level,
                        &(semver_inc_options){.identifier = identifier}))
            CHECK(!semver_parse(&again, NULL, next.text, strlen(next.text)) &&
                  semver_eq(&again, &next.version));
    }
}

static void check_result(semver_status status, const semver_version *version,
                         const semver_error *error, size_t size)
{
    semver_buffer written;
    semver_version again;

    if (status != SEMVER_OK) {
        check_error(status, error, size);
        return;
    }

    size_t length = semver_format(written.text, sizeof written.text, version, SEMVER_PART_FULL);
    CHECK(!semver_parse(&again, NULL, written.text, length));
    CHECK(!semver_compare_build(version, &again) && !semver_compare_build(&again, version));
    check_steps(version, version->build);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *text = (const char *)data;
    semver_buffer normalized;
    semver_version version;
    semver_error error;

    check_result(semver_parse(&version, &error, text, size), &version, &error, size);
    check_result(semver_normalize(&normalized, &error, text, size), &normalized.version, &error,
                 size);
    if (!semver_parse(&version, NULL, text, size))
        CHECK(text_is((semver_text){text, size}, normalized.text));
    for (unsigned flags = 0; flags <= SEMVER_LOOSE; flags++) {
        check_result(semver_parse_as(&version, &error, text, size, SEMVER_DIALECT_NPM, flags),
                     &version, &error, size);
        check_result(semver_clean(&version, &error, text, size, flags), &version, &error, size);
    }
    check_result(semver_parse_as(&version, &error, text, size, SEMVER_DIALECT_SBT, 0), &version,
                 &error, size);
    for (unsigned flags = 0; flags < 8; flags += 3)
        check_result(semver_coerce(&version, &error, text, size, flags), &version, &error, size);
    check_result(semver_coerce(&version, &error, text, size, 7), &version, &error, size);
    return 0;
}
