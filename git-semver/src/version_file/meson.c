/*
 * The first statement of a meson.build, project('name', version: '1.2.3'), and its like in a
 * MODULE.bazel, module(version = "1.2.3").
 */
#include "version_file/lex.h"
#include "version_file/readers.h"

static bool take_string(semver_text *out, semver_text *rest)
{
    if (text_take(rest, "'''"))
        *out = lex_take_to(rest, "'''", false);
    else if (text_take(rest, "'"))
        *out = lex_take_to(rest, "'", true);
    else if (text_take(rest, "\""))
        *out = lex_take_to(rest, "\"", true);
    else
        return false;
    return true;
}

/* A backslash continues a line. */
static void skip_blanks(semver_text *rest)
{
    do
        lex_skip_blanks(rest);
    while (text_take(rest, "\\"));
}

static struct declaration read_value(semver_text rest)
{
    semver_text value = {0};

    skip_blanks(&rest);

    semver_text expression = rest;
    bool is_string = take_string(&value, &rest);
    skip_blanks(&rest);
    if (is_string && (lex_peek(rest) == ',' || lex_peek(rest) == ')'))
        return (struct declaration){.kind = DECLARED_VERSION, .text = value};
    text_take_line(&value, &expression);
    return (struct declaration){.kind = DECLARED_COMPUTED, .text = text_trim(value)};
}

static struct declaration read_call(semver_text contents, const char *function,
                                    const char *separator)
{
    size_t depth = 0;

    /* A string before the call is the file's documentation. */
    do
        skip_blanks(&contents);
    while (take_string(&(semver_text){0}, &contents));
    if (!text_is(lex_take_word(&contents), function))
        return (struct declaration){0};
    do {
        skip_blanks(&contents);

        semver_text word = lex_take_word(&contents);
        char byte = lex_peek(contents);
        if (word.length) {
            skip_blanks(&contents);
            if (depth == 1 && text_is(word, "version") && text_take(&contents, separator))
                return read_value(contents);
        } else if (contents.length && !take_string(&word, &contents)) {
            depth += byte == '(' || byte == '[' || byte == '{';
            depth -= depth && (byte == ')' || byte == ']' || byte == '}');
            contents = text_after(contents, 1);
        }
    } while (depth && contents.length);
    return (struct declaration){0};
}

struct declaration read_meson(semver_text contents)
{
    return read_call(contents, "project", ":");
}

struct declaration read_bazel_module(semver_text contents)
{
    return read_call(contents, "module", "=");
}
