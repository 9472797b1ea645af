/* The top-level "version" of a package.json, or its like in a vcpkg.json. */
#include "version_file/lex.h"
#include "version_file/readers.h"

/* JSON has no comments, but some of the tools that read this file allow them. */
static void skip_blanks(semver_text *rest)
{
    semver_text comment;

    for (;;) {
        *rest = text_trim_start(*rest);
        if (text_take(rest, "//"))
            text_take_line(&comment, rest);
        else if (text_take(rest, "/*"))
            lex_take_to(rest, "*/", false);
        else
            return;
    }
}

static struct declaration read_value(semver_text rest)
{
    skip_blanks(&rest);
    if (!text_take(&rest, "\""))
        return (struct declaration){0};
    return (struct declaration){.kind = DECLARED_VERSION, .text = lex_take_to(&rest, "\"", true)};
}

static bool is_package_key(semver_text key)
{
    return text_is(key, "version");
}

static bool is_vcpkg_key(semver_text key)
{
    return text_take(&key, "version") && (!key.length || text_is(key, "-semver") ||
                                          text_is(key, "-string") || text_is(key, "-date"));
}

static struct declaration read_member(semver_text contents, bool (*is_key)(semver_text key))
{
    struct declaration declaration = {0};
    size_t depth = 0;

    for (skip_blanks(&contents); contents.length; skip_blanks(&contents)) {
        char byte = *contents.data;

        contents = text_after(contents, 1);
        if (byte == '{' || byte == '[') {
            depth++;
        } else if (byte == '}' || byte == ']') {
            depth -= depth != 0;
            if (!depth)
                break;
        } else if (byte == '"' && is_key(lex_take_to(&contents, "\"", true))) {
            skip_blanks(&contents);
            if (depth != 1 || !text_take(&contents, ":"))
                continue;
            if (declaration.kind)
                return (struct declaration){.kind = DECLARED_TWICE,
                                            .text = read_value(contents).text};
            declaration = read_value(contents);
        }
    }
    return declaration;
}

struct declaration read_package_json(semver_text contents)
{
    return read_member(contents, is_package_key);
}

/* Since npm 7, the package itself is also the first of "packages", under the key "". */
struct declaration read_package_lock(semver_text contents)
{
    struct declaration declaration = read_package_json(contents);

    lex_take_to(&contents, "\"packages\"", false);
    lex_take_to(&contents, "{", false);
    skip_blanks(&contents);
    if (text_take(&contents, "\"\""))
        declaration_join(&declaration, read_package_json(contents));
    return declaration;
}

struct declaration read_vcpkg_json(semver_text contents)
{
    return read_member(contents, is_vcpkg_key);
}
