/* project(<name> ... VERSION <version> ...) in a CMakeLists.txt. */
#include <string.h>

#include "manifest/lex.h"
#include "manifest/manifest.h"

static int is_equals_sign(int c)
{
    return c == '=';
}

/* Takes [[text]] or [=[text]=], which quote an argument or, after '#', make a comment. */
static bool take_bracketed(semver_text *out, semver_text *rest)
{
    semver_text ahead = *rest;

    if (!text_take(&ahead, "["))
        return false;

    semver_text level = text_take_while(&ahead, is_equals_sign);
    if (!text_take(&ahead, "["))
        return false;

    struct buffer closer = {0};
    buffer_printf(&closer, "]%.*s]", TEXT_ARGS(level));
    *out = lex_take_to(&ahead, closer.data, false);
    *rest = ahead;
    buffer_free(&closer);
    return true;
}

static void skip_blanks(semver_text *rest)
{
    semver_text comment;

    for (*rest = text_trim_start(*rest); text_take(rest, "#"); *rest = text_trim_start(*rest))
        if (!take_bracketed(&comment, rest))
            text_take_line(&comment, rest);
}

/* Takes an argument. False once the call, `*depth` parentheses deep, has ended. */
static bool take_argument(semver_text *out, semver_text *rest, size_t *depth)
{
    for (skip_blanks(rest); rest->length && *depth; skip_blanks(rest)) {
        if (text_take(rest, "(")) {
            ++*depth;
        } else if (text_take(rest, ")")) {
            --*depth;
        } else if (text_take(rest, "\"")) {
            *out = lex_take_to(rest, "\"", true);
            return true;
        } else if (take_bracketed(out, rest)) {
            return true;
        } else {
            semver_text from = *rest;

            do
                *rest = text_after(*rest, *rest->data == '\\' && rest->length > 1 ? 2 : 1);
            while (rest->length && !strchr(" \t\r\n()#\"", *rest->data));
            *out = lex_between(from, *rest);
            return true;
        }
    }
    return false;
}

static struct declaration read_project(semver_text *rest, size_t *depth)
{
    semver_text argument;

    take_argument(&argument, rest, depth);
    while (take_argument(&argument, rest, depth)) {
        bool is_version = text_is(argument, "VERSION");

        if ((is_version || text_is(argument, "DESCRIPTION")) &&
            take_argument(&argument, rest, depth) && is_version && argument.length) {
            bool computed = memchr(argument.data, '$', argument.length) ||
                            memchr(argument.data, '@', argument.length);

            return (struct declaration){computed ? DECLARED_COMPUTED : DECLARED_VERSION, argument};
        }
    }
    return (struct declaration){0};
}

struct declaration manifest_read_cmake(semver_text contents)
{
    struct declaration first = {0};

    for (skip_blanks(&contents); contents.length; skip_blanks(&contents)) {
        semver_text command = lex_take_word(&contents);
        struct declaration found = {0};
        size_t depth = 1;

        skip_blanks(&contents);
        if (!text_take(&contents, "(")) {
            contents = text_after(contents, !command.length && contents.length);
            continue;
        }
        if (text_is_ignoring_case(command, "project"))
            found = read_project(&contents, &depth);
        for (semver_text argument; take_argument(&argument, &contents, &depth);)
            continue;

        if (!first.kind)
            first = found;
        else if (found.kind && !text_equal(found.text, first.text))
            return (struct declaration){DECLARED_TWICE, found.text};
    }
    return first;
}
