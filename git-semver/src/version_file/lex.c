#include "version_file/lex.h"

#include <ctype.h>

char lex_peek(semver_text rest)
{
    if (!rest.length)
        return '\0';
    return *rest.data;
}

int lex_is_identifier_byte(int c)
{
    return isalnum(c) || c == '_';
}

static int is_word_byte(int c)
{
    return lex_is_identifier_byte(c) || c == '-';
}

semver_text lex_take_word(semver_text *rest)
{
    return text_take_while(rest, is_word_byte);
}

semver_text lex_between(semver_text from, semver_text rest)
{
    return (semver_text){from.data, from.length - rest.length};
}

semver_text lex_take_to(semver_text *rest, const char *closer, bool escapes)
{
    semver_text from = *rest;

    while (rest->length) {
        semver_text taken = lex_between(from, *rest);

        if (text_take(rest, closer))
            return taken;
        *rest = text_after(*rest, escapes && *rest->data == '\\' && rest->length > 1 ? 2 : 1);
    }
    return from;
}

void lex_skip_blanks(semver_text *rest)
{
    semver_text comment;

    do
        *rest = text_trim_start(*rest);
    while (lex_peek(*rest) == '#' && text_take_line(&comment, rest));
}
