/* Manifests: a declared version is text of the file, and a BOM or blank lines do not change it. */
#include "manifest/manifest.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const names[] = {"CMakeLists.txt", "package.json", "Cargo.toml",
                                        "pyproject.toml", "meson.build",  "VERSION"};
    semver_text text = {(const char *)data, size};
    struct buffer padded = {0};
    struct buffer decoded = {0};

    buffer_add(&decoded, data, size);
    text_decode(&decoded);
    CHECK(decoded.length <= 2 * size);
    buffer_add_string(&padded, "\xef\xbb\xbf\r\n \n");
    buffer_add(&padded, data, size);
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const struct manifest_format *format = manifest_format_of(names[i]);
        struct declaration plain = format->read(text);
        struct declaration same = format->read((semver_text){padded.data, padded.length});
        semver_buffer version;

        CHECK(plain.kind == same.kind && text_equal(plain.text, same.text));
        CHECK(plain.kind != DECLARED_VERSION || is_within(plain.text, text));
        if (plain.kind == DECLARED_VERSION &&
            !semver_normalize(&version, NULL, plain.text.data, plain.text.length))
            CHECK(format->agrees(&version.version, &version.version));
    }
    buffer_free(&padded);
    buffer_free(&decoded);
    return 0;
}
