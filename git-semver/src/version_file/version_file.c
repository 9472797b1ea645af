#include "version_file/version_file.h"

#include <ctype.h>
#include <string.h>

#include "base/file.h"
#include "base/glob.h"
#include "base/version.h"
#include "util/text.h"
#include "version_file/readers.h"
#include "version_file/related_macros.h"

/* A version file need not repeat the tag's metadata, but may not contradict it. */
static bool agrees_in_semver(const semver_version *declared, const semver_version *tagged)
{
    return declared->build.length ? !semver_compare_build(declared, tagged)
                                  : semver_eq(declared, tagged);
}

/* A pre-release as Python packaging spells it: "alpha.1" is "a1", and "rc" is "rc0". */
static const char *python_spelling(semver_text prerelease)
{
    static const char *const aliases[][2] = {
        {"alpha", "a"}, {"beta", "b"}, {"c", "rc"}, {"pre", "rc"}, {"preview", "rc"},
    };
    struct buffer spelling = {0};

    for (semver_text rest = prerelease; rest.length;) {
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
    return arena_take_buffer(&spelling);
}

static bool agrees_in_python(const semver_version *declared, const semver_version *tagged)
{
    semver_version respelled = *declared;

    if (!strcmp(python_spelling(declared->prerelease), python_spelling(tagged->prerelease)))
        respelled.prerelease = tagged->prerelease;
    return agrees_in_semver(&respelled, tagged);
}

static bool is_valid_in_cmake(semver_text version)
{
    for (int numbers = 1; numbers <= 4 && text_take_while(&version, isdigit).length; numbers++)
        if (!text_take(&version, "."))
            return !version.length;
    return false;
}

static bool is_valid_in_cargo(semver_text version)
{
    return !semver_parse(&(semver_version){0}, NULL, version.data, version.length);
}

static bool is_valid_in_npm(semver_text version)
{
    return !semver_clean(&(semver_version){0}, NULL, version.data, version.length, SEMVER_LOOSE);
}

static const char *spell_in_cmake(const semver_version *version)
{
    return version_string(version, SEMVER_PART_PRIMARY);
}

static const char *spell_in_python(const semver_version *version)
{
    return version_convert(version, SEMVER_FORM_PEP440, NULL);
}

static const struct version_file_format
    cmake = {"project(... VERSION)", read_cmake,           read_cmake_variable,
             is_valid_in_cmake,      version_same_numbers, spell_in_cmake},
    c_source = {"the version's macros", read_header, read_header_macro, NULL,
                agrees_in_semver,       NULL},
    autoconf = {"the version of AC_INIT", read_autoconf, read_autoconf_macro, NULL,
                agrees_in_semver,         NULL},
    meson = {"project(... version:)", read_meson, NULL, NULL, agrees_in_semver, NULL},
    vcpkg = {"the top-level \"version\"", read_vcpkg_json, NULL, NULL, agrees_in_semver, NULL},
    npm = {"the top-level \"version\"",
           read_package_json,
           NULL,
           is_valid_in_npm,
           agrees_in_semver,
           NULL},
    npm_lock = {"the top-level \"version\"",
                read_package_lock,
                NULL,
                is_valid_in_npm,
                agrees_in_semver,
                NULL},
    cargo = {"the version of [package]", read_cargo,       NULL,
             is_valid_in_cargo,          agrees_in_semver, NULL},
    cargo_lock = {"the version of the package's own entry",
                  read_cargo_lock,
                  read_cargo_lock_entry,
                  is_valid_in_cargo,
                  agrees_in_semver,
                  NULL},
    bazel = {"module(... version =)", read_bazel_module, NULL, NULL, agrees_in_semver, NULL},
    doxygen = {"PROJECT_NUMBER", read_doxyfile, NULL, NULL, agrees_in_semver, NULL},
    python = {"the version of [project]", read_pyproject, NULL, NULL,
              agrees_in_python,           spell_in_python},
    cmake_script = {"the file's only line", read_only_line,
                    read_cmake_variable,    NULL,
                    agrees_in_semver,       NULL},
    m4 = {"the file's only line", read_only_line,
          read_autoconf_macro,    NULL,
          agrees_in_semver,       NULL},
    plain = {"the file's only line", read_only_line, NULL, NULL, agrees_in_semver, NULL};

/* Every kind of file that can be read and written, or that `git semver init` tries. */
static const struct known_file {
    const char *globs; /* for the file's name, separated by spaces */
    const struct version_file_format *format;
    enum init_search search;
} known_files[] = {
    {"CMakeLists.txt", &cmake, SEARCH_PROJECT_FILE},
    {"configure.ac configure.in", &autoconf, SEARCH_PROJECT_FILE},
    {"meson.build", &meson, SEARCH_PROJECT_FILE},
    {"vcpkg.json", &vcpkg, SEARCH_PROJECT_FILE},
    {"package.json", &npm, SEARCH_PROJECT_FILE},
    {"package-lock.json", &npm_lock, SEARCH_SIDE_FILE},
    {"Cargo.toml", &cargo, SEARCH_PROJECT_FILE},
    {"Cargo.lock", &cargo_lock, SEARCH_SIDE_FILE},
    {"MODULE.bazel", &bazel, SEARCH_SIDE_FILE},
    {"Doxyfile Doxyfile.in", &doxygen, SEARCH_DOCUMENTATION},
    {"pyproject.toml", &python, SEARCH_PROJECT_FILE},
    {"*.h *.hh *.hpp *.hxx", &c_source, SEARCH_HEADER},
    {"*.h.in", &c_source, SEARCH_TEMPLATE},
    {"*.hpp.in", &c_source, SEARCH_NOWHERE},
    {"*.c *.cc *.cpp *.cxx", &c_source, SEARCH_IF_NAMED},
    {"*.cmake", &cmake_script, SEARCH_IF_NAMED},
    {"*.m4", &m4, SEARCH_IF_NAMED},
    {"*.mk", &plain, SEARCH_IF_NAMED},
    {"VERSION VERSION.txt .version Makefile", &plain, SEARCH_TOP},
};

static bool is_named(const struct known_file *known, const char *file_name, bool ignore_case)
{
    char glob[32];

    for (semver_text rest = text_of(known->globs), word; text_take_until(&word, &rest, ' ');) {
        snprintf(glob, sizeof glob, "%.*s", TEXT_ARGS(word));
        for (char *at = glob; ignore_case && *at; at++)
            *at = (char)tolower((unsigned char)*at);
        if (glob_matches(glob, file_name))
            return true;
    }
    return false;
}

enum init_search version_file_search(const char *file_name)
{
    const char *lower = arena_lower_case(text_of(file_name));

    for (size_t i = 0; i < COUNT_OF(known_files); i++) {
        bool ignore_case = known_files[i].search != SEARCH_TEMPLATE;

        if (is_named(&known_files[i], ignore_case ? lower : file_name, ignore_case))
            return known_files[i].search;
    }
    return SEARCH_NOWHERE;
}

struct version_file version_file_at(const char *path)
{
    const char *file_name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;

    for (size_t i = 0; i < COUNT_OF(known_files); i++)
        if (is_named(&known_files[i], file_name, false))
            return (struct version_file){path, NULL, known_files[i].format};
    return (struct version_file){path, NULL, &plain};
}

struct version_file version_file_parse(const char *setting)
{
    const char *colon = strrchr(setting, ':');

    if (!colon || colon == setting || !colon[1] || strchr(colon, '/'))
        return version_file_at(setting);

    struct version_file file =
        version_file_at(arena_copy((semver_text){setting, (size_t)(colon - setting)}));
    file.name = colon + 1;
    return file;
}

/*
 * A marker adds its line to the format's usual location. If they differ, a marker on a line of code
 * says which is meant, while one on a banner shows that either of them is out of date.
 */
static struct declaration read_unnamed(const struct version_file_format *format,
                                       semver_text contents)
{
    struct declaration marked = read_marked_lines(contents);
    struct declaration usual = declaration_with_location(format->read(contents));
    semver_buffer version;

    if (!marked.kind)
        return usual;
    if (marked.kind != DECLARED_VERSION || !declaration_parse(&version, &usual))
        return marked;
    if (declarations_agree(&marked, &usual))
        locations_append(&marked.locations, usual.locations);
    else if (is_in_comment_line(contents, marked.locations->text.data))
        return (struct declaration){.kind = DECLARED_TWICE, .text = usual.text};
    return marked;
}

struct declaration version_file_read(const struct version_file *file, semver_text contents)
{
    const struct version_file_format *format = file->format;
    struct declaration declaration = {0};

    if (!file->name)
        return read_unnamed(format, contents);
    if (format->read_named)
        declaration = format->read_named(contents, file->name);
    if (!declaration.kind)
        declaration = read_assignment(contents, file->name);
    return declaration_with_location(declaration);
}

bool version_file_check(const struct version_file *file, const struct declaration *declaration,
                        const semver_version *tagged, const char **error)
{
    const struct version_file_format *format = file->format;
    struct buffer excerpt = {0};
    semver_buffer declared;
    semver_error cause;

    buffer_add_excerpt(&excerpt, declaration->text);

    const char *text = arena_take_buffer(&excerpt);
    if (declaration->kind == DECLARED_NOTHING)
        return set_error(error, file->name ? arena_printf("gives '%s' no version", file->name)
                                           : "declares no version");
    if (declaration->kind == DECLARED_COMPUTED)
        return set_error(
            error, arena_printf("has a computed version, '%s', which cannot be checked", text));
    if (declaration->kind == DECLARED_TWICE)
        return set_error(
            error, arena_printf("has more than one candidate for its version, such as '%s'", text));
    if (format->spell && format->spell(tagged) && text_is(declaration->text, format->spell(tagged)))
        return true;
    if (semver_normalize(&declared, &cause, declaration->text.data, declaration->text.length))
        return set_error(
            error, arena_printf("declares '%s', which is no version: %s", text, cause.message));
    if (!file->name && format->is_valid && !format->is_valid(declaration->text))
        return set_error(
            error,
            arena_printf("declares '%s', which is not a valid version in such a file", text));

    /* A pre-release agrees with its X.Y.Z, since many files have no room for more. */
    if (!semver_is_prerelease(&declared.version))
        declared.version.prerelease = tagged->prerelease;
    if (format->agrees(&declared.version, tagged))
        return true;
    return set_error(error, arena_printf("declares '%s'", text));
}

/* ---- Writing --------------------------------------------------------------------------------- */

static int is_lead_byte(int c)
{
    return !isdigit(c);
}

static size_t count_numbers(semver_text version)
{
    size_t count = 0;

    while (text_take_while(&version, isdigit).length && ++count && text_take(&version, "."))
        continue;
    return count;
}

/*
 * Returns the text that replaces a version, after any "v", or NULL if the format cannot express it.
 */
static const char *spell(const struct version_file_format *format, semver_text old,
                         const semver_version *version, bool is_short)
{
    const char *numbers = version_string(version, SEMVER_PART_PRIMARY);
    const char *text =
        format->spell ? format->spell(version) : version_string(version, SEMVER_PART_FULL);

    if (!text || strncmp(text, numbers, strlen(numbers)) != 0)
        return text;
    if (is_short && !version->patch && !version->minor && count_numbers(old) == 1)
        return arena_printf("%s%s", version_string(version, SEMVER_PART_MAJOR),
                            text + strlen(numbers));
    if (is_short && !version->patch && count_numbers(old) == 2)
        return arena_printf("%.*s%s", (int)(strlen(numbers) - strlen(".0")), numbers,
                            text + strlen(numbers));
    /* Keep a fourth number: the build may rely on it, and only three are compared. */
    if (count_numbers(old) == 4 && !strcmp(text, numbers) && format->spell)
        return arena_printf("%s.0", numbers);
    return text;
}

/* Returns the first location that starts at `from` or later. The list may have duplicates. */
static const struct location *first_location_from(const struct location *locations,
                                                  const char *from)
{
    const struct location *first = NULL;

    for (; locations; locations = locations->next)
        if (locations->text.data >= from && (!first || locations->text.data < first->text.data))
            first = locations;
    return first;
}

static bool rewrite(struct buffer *out, semver_text rest, const struct version_file *file,
                    const struct location *locations, const semver_version *version, bool is_short)
{
    for (const struct location *location; (location = first_location_from(locations, rest.data));) {
        semver_text old = location->text;

        text_take_while(&old, is_lead_byte);
        old = text_trim(old);

        const char *text = location->part == SEMVER_PART_FULL
                               ? spell(file->format, old, version, is_short)
                               : version_string(version, location->part);
        if (!text || !old.length)
            return false;
        buffer_add(out, rest.data, (size_t)(old.data - rest.data));
        buffer_add_string(out, text);
        rest = text_after(rest, (size_t)(old.data + old.length - rest.data));
    }
    buffer_add(out, rest.data, rest.length);
    return true;
}

/* Whether a lone number such as 1002003 would be lowered, as it would if it packs the version. */
static bool looks_packed(semver_text old, uint64_t number, const semver_version *version)
{
    return count_numbers(old) == 1 && number >= 100 && number > version->major;
}

bool version_file_write(semver_text *contents, const struct version_file *file,
                        const semver_version *version, bool is_short, const char **error)
{
    struct declaration declaration = version_file_read(file, *contents);
    struct buffer written = {0};
    const char *cause = "has no way to spell it";
    semver_buffer declared;

    if (!declaration_parse(&declared, &declaration))
        return version_file_check(file, &declaration, version, error);

    if (looks_packed(declaration.text, declared.version.major, version))
        return set_error(error,
                         arena_printf("has a version that is packed into one number, '%.*s'\n"
                                      "in place of that semver.versionFile, set "
                                      "semver.versionLine to a template such as '%s:%s%s%s'",
                                      TEXT_ARGS(declaration.text), file->path,
                                      file->name ? file->name : "", file->name ? " " : "",
                                      "%(major*1000000+minor*1000+patch)"));

    semver_text result = *contents;
    if (file->format == &c_source) {
        if (!related_macros_write(&result, file->path, &declaration, version, error))
            return false;
        declaration = version_file_read(file, result);
    }

    bool is_written = rewrite(&written, result, file, declaration.locations, version, is_short);
    result = text_from_buffer(&written);
    declaration = version_file_read(file, result);
    if (!is_written || !version_file_check(file, &declaration, version, &cause))
        return set_error(error, arena_printf("has no room for that version: it then %s", cause));
    *contents = result;
    return true;
}
