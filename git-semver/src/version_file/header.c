/* The macros of a C or C++ file. */
#include <ctype.h>
#include <string.h>

#include "version_file/lex.h"
#include "version_file/readers.h"
#include "version_file/symbols.h"

/* Blanks, comments and continued lines: all that may stand within a directive. */
static void skip_blanks(semver_text *rest)
{
    for (size_t before = 0; before != rest->length;) {
        before = rest->length;
        text_take_while(rest, isblank);
        if (text_take(rest, "/*"))
            lex_take_to(rest, "*/", false);
        if (!text_take(rest, "\\\r\n") && !text_take(rest, "\\\n") && !text_take(rest, "\xc2\xa0"))
            text_take(rest, "\\\r");
    }
}

static bool at_line_end(semver_text rest)
{
    return !rest.length || *rest.data == '\r' || *rest.data == '\n' || text_take(&rest, "//");
}

/*
 * A comment that opens on this line hides the directives within it, and one in a string does not.
 */
static void skip_line(semver_text *rest)
{
    semver_text skipped;

    for (skip_blanks(rest); !at_line_end(*rest); skip_blanks(rest)) {
        char byte = *rest->data;

        *rest = text_after(*rest, 1);
        if (byte == '"' || byte == '\'') {
            semver_text ahead = *rest;
            semver_text line = {0};

            text_take_line(&line, &ahead);
            size_t length = line.length;
            lex_take_to(&line, byte == '"' ? "\"" : "'", true);
            *rest = text_after(*rest, length - line.length);
        }
    }
    text_take_line(&skipped, rest);
}

static int is_number_suffix(int c)
{
    return c && strchr("uUlL", c);
}

/* A literal is one string or one number, maybe in parentheses. */
static struct symbol read_definition(semver_text rest)
{
    struct symbol symbol = {.name = text_take_while(&rest, lex_is_identifier_byte)};
    bool has_parameters = lex_peek(rest) == '(';
    semver_text line = {0};

    skip_blanks(&rest);
    text_take_line(&line, &(semver_text){rest.data, rest.length});

    bool enclosed = text_take(&rest, "(");
    skip_blanks(&rest);
    if (text_take(&rest, "\"")) {
        symbol.value = lex_take_to(&rest, "\"", true);
    } else {
        symbol.value = text_take_while(&rest, isdigit);
        text_take_while(&rest, is_number_suffix);
    }
    skip_blanks(&rest);
    if (enclosed && text_take(&rest, ")"))
        skip_blanks(&rest);
    if (has_parameters)
        return (struct symbol){0};
    if (!at_line_end(rest))
        return (struct symbol){symbol.name, text_trim(line), true};
    return symbol;
}

void read_header_definitions(struct symbols *out, semver_text contents)
{
    for (; (contents = text_trim_start(contents)).length; skip_line(&contents)) {
        skip_blanks(&contents);
        if (!text_take(&contents, "#"))
            continue;
        skip_blanks(&contents);
        if (!text_is(text_take_while(&contents, lex_is_identifier_byte), "define"))
            continue;
        skip_blanks(&contents);
        PUSH(out, read_definition(contents));
    }
}

struct declaration read_header_macro(semver_text contents, const char *name)
{
    struct symbols symbols = {0};

    read_header_definitions(&symbols, contents);

    struct declaration declaration = symbols_find_version(&symbols, name);
    LIST_FREE(&symbols);
    return declaration;
}

struct declaration read_header(semver_text contents)
{
    struct declaration declaration = read_header_macro(contents, NULL);
    struct declaration line = read_only_line(contents);

    /* Whatever its name, a file may hold just the version. */
    if (!declaration.kind && line.kind == DECLARED_VERSION &&
        (isdigit((unsigned char)*line.text.data) || tolower((unsigned char)*line.text.data) == 'v'))
        return line;
    return declaration;
}
