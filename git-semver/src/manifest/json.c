/* The top-level "version" of a package.json. */
#include "manifest/lex.h"
#include "manifest/manifest.h"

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
    return (struct declaration){DECLARED_VERSION, lex_take_to(&rest, "\"", true)};
}

struct declaration manifest_read_json(semver_text contents)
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
        } else if (byte == '"' && text_is(lex_take_to(&contents, "\"", true), "version")) {
            skip_blanks(&contents);
            if (depth != 1 || !text_take(&contents, ":"))
                continue;
            if (declaration.kind)
                return (struct declaration){DECLARED_TWICE, read_value(contents).text};
            declaration = read_value(contents);
        }
    }
    return declaration;
}
