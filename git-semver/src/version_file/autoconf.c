/* The second argument of AC_INIT in a configure.ac, and the m4 macros that it is made of. */
#include <ctype.h>
#include <string.h>

#include "version_file/lex.h"
#include "version_file/readers.h"
#include "version_file/symbols.h"

static enum piece take_piece(semver_text *out, semver_text *rest)
{
    char byte = *rest->data;

    *out = text_take_while(rest, isdigit((unsigned char)byte) ? isdigit : lex_is_identifier_byte);
    if (out->length)
        return isdigit((unsigned char)byte) ? PIECE_TEXT : PIECE_WORD;

    /* m4's quotes and white space add nothing to the value. */
    out->length = strchr(".-+~", byte) != NULL;
    *rest = text_after(*rest, 1);
    return byte && strchr(".-+~[] \t\r\n", byte) ? PIECE_TEXT : PIECE_COMPUTED;
}

static void skip_blanks(semver_text *rest)
{
    for (semver_text ahead, comment;; text_take_line(&comment, rest)) {
        lex_skip_blanks(rest);
        ahead = *rest;
        if (!text_is(text_take_while(&ahead, lex_is_identifier_byte), "dnl"))
            return;
    }
}

/* Takes an argument and the comma after it. After the last, the rest are empty. */
static semver_text take_argument(semver_text *rest)
{
    size_t depth = 0;
    size_t quotes = 0;

    skip_blanks(rest);

    semver_text from = *rest;
    for (; rest->length && (depth || quotes || !strchr(",)", *rest->data));
         *rest = text_after(*rest, 1)) {
        quotes += *rest->data == '[';
        quotes -= quotes && *rest->data == ']';
        depth += !quotes && *rest->data == '(';
        depth -= !quotes && depth && *rest->data == ')';
    }

    semver_text argument = text_trim(lex_between(from, *rest));
    text_take(rest, ",");
    if (argument.length > 1 && argument.data[argument.length - 1] == ']' &&
        text_take(&argument, "["))
        argument.length--;
    return argument;
}

/* Collects the definitions, and returns the version of AC_INIT as it is written. */
static semver_text scan(struct symbols *symbols, semver_text rest)
{
    semver_text version = {0};
    size_t quotes = 0;

    for (skip_blanks(&rest); rest.length; skip_blanks(&rest)) {
        semver_text word = text_take_while(&rest, lex_is_identifier_byte);

        if (!word.length) {
            quotes += *rest.data == '[';
            quotes -= quotes && *rest.data == ']';
            rest = text_after(rest, 1);
        } else if ((text_is(word, "m4_define") || text_is(word, "define")) &&
                   text_take(&rest, "(")) {
            semver_text name = take_argument(&rest);

            /* One within quotes belongs to another macro, such as m4_if. */
            PUSH(symbols, ((struct symbol){name, take_argument(&rest), quotes != 0}));
        } else if (text_is(word, "AC_INIT") && !version.data && text_take(&rest, "(")) {
            take_argument(&rest);
            version = take_argument(&rest);
        }
    }
    return version;
}

struct declaration read_autoconf_macro(semver_text contents, const char *name)
{
    struct symbols symbols = {.take_piece = take_piece};
    semver_text version = scan(&symbols, contents);
    struct declaration declaration = {0};

    if (name)
        declaration = symbols_find_version(&symbols, name);
    else if (version.length)
        declaration = symbols_expand(&symbols, version);
    LIST_FREE(&symbols);

    /* A word that is left over is a macro from another file. */
    if (declaration.kind == DECLARED_VERSION) {
        semver_text rest = declaration.text;

        text_take(&rest, "v");
        if (!isdigit((unsigned char)lex_peek(rest)) || memchr(rest.data, '_', rest.length))
            return (struct declaration){.kind = DECLARED_COMPUTED, .text = declaration.text};
    }
    return declaration;
}

struct declaration read_autoconf(semver_text contents)
{
    return read_autoconf_macro(contents, NULL);
}
