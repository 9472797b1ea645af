/*
 * Version files, of which each target reads those that its FILES names: a version has places within
 * the file, a BOM or blank lines do not change it, and one that is written reads back.
 */
#include "fuzz.h"
#include "version_file/version_file.h"

static void check(const char *setting, semver_text text, semver_text padded)
{
    struct version_file file = version_file_parse(setting);
    struct declaration plain = version_file_read(&file, text);
    struct declaration same = version_file_read(&file, padded);
    semver_buffer version;

    CHECK(plain.kind == same.kind && text_equal(plain.text, same.text));
    CHECK((plain.kind == DECLARED_VERSION) == (plain.locations != NULL));
    for (const struct location *location = plain.locations; location; location = location->next)
        CHECK(is_within(location->text, text));
    if (plain.kind != DECLARED_VERSION ||
        semver_normalize(&version, NULL, plain.text.data, plain.text.length))
        CHECK(!version_file_check(&file, &plain, &(semver_version){0}, NULL));
    else
        CHECK(file.format->agrees(&version.version, &version.version));

    static const semver_version next = {.major = 2, .minor = 3, .patch = 4};
    if (version_file_write(&text, &file, &next, false, NULL)) {
        plain = version_file_read(&file, text);
        CHECK(version_file_check(&file, &plain, &next, NULL));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct buffer padded = {0};
    struct buffer decoded = {0};

    buffer_add(&decoded, data, size);
    text_decode(&decoded);
    CHECK(decoded.length <= 2 * size);
    buffer_add_string(&padded, "\xef\xbb\xbf\r\n \n");
    buffer_add(&padded, data, size);
    for (semver_text rest = text_of(FILES), setting; text_take_until(&setting, &rest, ',');)
        check(arena_copy(setting), (semver_text){(const char *)data, size},
              (semver_text){padded.data, padded.length});
    buffer_free(&padded);
    buffer_free(&decoded);
    return 0;
}
