#include "manifest/manifest.h"

#include <ctype.h>
#include <string.h>

#include "base/keep.h"
#include "base/version.h"

static struct declaration read_bare(semver_text contents)
{
    struct declaration declaration = {0};

    for (semver_text line; text_take_line(&line, &contents);) {
        line = text_trim(line);
        if (!line.length || *line.data == '#')
            continue;
        if (declaration.kind)
            return (struct declaration){DECLARED_TWICE, line};
        declaration = (struct declaration){DECLARED_VERSION, line};
    }
    return declaration;
}

/* A manifest need not repeat the tag's metadata, but may not contradict it. */
static bool agrees_wholly(const semver_version *declared, const semver_version *tagged)
{
    return declared->build.length ? !semver_compare_build(declared, tagged)
                                  : semver_eq(declared, tagged);
}

/* A pre-release as Python packaging spells it: "alpha.1" is "a1", and "rc" is "rc0". */
static const char *python_spelling(semver_text rest)
{
    static const char *const aliases[][2] = {
        {"alpha", "a"}, {"beta", "b"}, {"c", "rc"}, {"pre", "rc"}, {"preview", "rc"},
    };
    struct buffer spelling = {0};

    while (rest.length) {
        semver_text word = text_take_while(&rest, isalpha);

        for (size_t i = 0; i < COUNT_OF(aliases); i++)
            if (text_is_ignoring_case(word, aliases[i][0]))
                word = text_of(aliases[i][1]);
        for (size_t i = 0; i < word.length; i++)
            buffer_add_char(&spelling, (char)tolower((unsigned char)word.data[i]));
        text_take_while(&rest, ispunct);

        semver_text number = text_take_while(&rest, isdigit);
        while (text_take(&number, "0"))
            continue;
        buffer_printf(&spelling, "%.*s.", TEXT_ARGS(number));
        text_take_while(&rest, ispunct);
    }
    return keep_buffer(&spelling);
}

static bool agrees_in_python(const semver_version *declared, const semver_version *tagged)
{
    semver_version respelled = *declared;

    if (!strcmp(python_spelling(declared->prerelease), python_spelling(tagged->prerelease)))
        respelled.prerelease = tagged->prerelease;
    return agrees_wholly(&respelled, tagged);
}

const struct manifest_format *manifest_format_of(const char *path)
{
    static const struct manifest_format formats[] = {
        {"CMakeLists.txt", "project(... VERSION)", manifest_read_cmake, same_numbers},
        {"package.json", "the top-level \"version\"", manifest_read_json, agrees_wholly},
        {"Cargo.toml", "the version of [package]", manifest_read_cargo, agrees_wholly},
        {"pyproject.toml", "the version of [project]", manifest_read_pyproject, agrees_in_python},
        {"meson.build", "project(... version:)", manifest_read_meson, agrees_wholly},
        {NULL, "the file's only line", read_bare, agrees_wholly},
    };
    const char *name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    const struct manifest_format *format = formats;

    while (format->file_name && strcmp(format->file_name, name) != 0)
        format++;
    return format;
}
