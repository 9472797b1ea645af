#include "util/cmake_lexer.h"

#include <ctype.h>
#include <string.h>

/* Returns the byte at an offset, or NUL beyond the end. */
static char byte_at(semver_text text, size_t offset)
{
    if (offset >= text.length)
        return '\0';
    return text.data[offset];
}

/* Takes `length` bytes, or all that are left. */
static semver_text advance(struct cmake_lexer *lexer, size_t length)
{
    semver_text taken = {lexer->rest.data,
                         length < lexer->rest.length ? length : lexer->rest.length};

    for (size_t i = 0; i < taken.length; i++)
        lexer->newlines += taken.data[i] == '\n';
    lexer->rest = text_after(lexer->rest, taken.length);
    return taken;
}

/* Returns the length of [=[ or ]=] at `offset`, with any number of '='; or 0 if none is there. */
static size_t bracket_length(semver_text text, size_t offset, char bracket)
{
    size_t end = offset + 1;

    if (byte_at(text, offset) != bracket)
        return 0;
    while (byte_at(text, end) == '=')
        end++;
    return byte_at(text, end) == bracket ? end + 1 - offset : 0;
}

/* Takes [[text]] or [=[text]=], which is an argument or, after '#', a comment. */
static bool take_bracketed(semver_text *out, struct cmake_lexer *lexer)
{
    size_t opener = bracket_length(lexer->rest, 0, '[');
    size_t length = 0;

    if (!opener)
        return false;
    advance(lexer, opener);
    /* A newline directly after the opening bracket is not part of the text. */
    if (text_take(&lexer->rest, "\n") || text_take(&lexer->rest, "\r\n"))
        lexer->newlines++;
    while (length < lexer->rest.length && bracket_length(lexer->rest, length, ']') != opener)
        length++;
    *out = advance(lexer, length);
    advance(lexer, opener);
    return true;
}

static void skip_space_and_comments(struct cmake_lexer *lexer)
{
    for (semver_text comment;;) {
        advance(lexer, lexer->rest.length - text_trim_start(lexer->rest).length);
        if (!text_take(&lexer->rest, "#"))
            return;
        if (!take_bracketed(&comment, lexer) && text_take_until(&comment, &lexer->rest, '\n'))
            lexer->newlines++;
    }
}

/* Returns the offset of the first byte from `offset` on that is one of `ends`, and not escaped. */
static size_t find_unescaped(semver_text text, size_t offset, const char *ends)
{
    while (offset < text.length && !(text.data[offset] && strchr(ends, text.data[offset])))
        offset += text.data[offset] == '\\' ? 2 : 1;
    return offset;
}

static int is_identifier_byte(int c)
{
    return isalnum(c) || c == '_';
}

/* An unquoted argument may contain two legacy forms: a "quoted part", and make's $(VARIABLE). */
static size_t unquoted_length(semver_text text)
{
    for (size_t length = 0;;) {
        size_t end = length = find_unescaped(text, length, " \t\r\n()#\"");
        char closer = byte_at(text, length);

        if (closer == '"') {
            end = find_unescaped(text, length + 1, "\r\n()#\"");
        } else if (closer == '(' && byte_at(text, length - 1) == '$') {
            closer = ')';
            for (end++; is_identifier_byte((unsigned char)byte_at(text, end));)
                end++;
        }
        if (end == length || byte_at(text, end) != closer)
            return length;
        length = end + 1;
    }
}

bool cmake_next_argument(struct cmake_argument *out, struct cmake_lexer *lexer)
{
    struct cmake_argument argument = {0};

    skip_space_and_comments(lexer);
    if (!lexer->depth || !lexer->rest.length)
        return false;

    char first = *lexer->rest.data;
    if (first == '(' || first == ')') {
        lexer->depth = first == '(' ? lexer->depth + 1 : lexer->depth - 1;
        argument.text = advance(lexer, 1);
    } else if (text_take(&lexer->rest, "\"")) {
        argument.text = advance(lexer, find_unescaped(lexer->rest, 0, "\""));
        advance(lexer, 1);
    } else if (take_bracketed(&argument.text, lexer)) {
        argument.is_literal = true;
    } else {
        argument.text = advance(lexer, unquoted_length(lexer->rest));
    }
    if (lexer->depth)
        *out = argument;
    return lexer->depth != 0;
}

bool cmake_next_command(struct cmake_command *out, struct cmake_lexer *lexer)
{
    for (struct cmake_argument unread; cmake_next_argument(&unread, lexer);)
        continue;
    for (skip_space_and_comments(lexer); lexer->rest.length; skip_space_and_comments(lexer)) {
        out->line = lexer->newlines + 1;
        out->name = text_take_while(&lexer->rest, is_identifier_byte);
        skip_space_and_comments(lexer);
        lexer->depth = text_take(&lexer->rest, "(");
        if (lexer->depth)
            return true;
        advance(lexer, !out->name.length);
    }
    return false;
}
