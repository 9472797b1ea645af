#include "util/json_read.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_DEPTH = 32
};

struct reader {
    semver_text rest;
    size_t line;
    const char *error;
};

static bool fail(struct reader *reader, const char *what)
{
    reader->error = reader->rest.length ? what : "it ends too early";
    return false;
}

static void skip_space(struct reader *reader)
{
    semver_text trimmed = text_trim_start(reader->rest);

    for (size_t i = 0; i < reader->rest.length - trimmed.length; i++)
        reader->line += reader->rest.data[i] == '\n';
    reader->rest = trimmed;
}

static bool take_punctuation(struct reader *reader, const char *mark)
{
    skip_space(reader);
    return text_take(&reader->rest, mark);
}

static bool take_code_unit(uint32_t *out, semver_text *rest)
{
    char digits[5] = {0};

    if (!text_take(rest, "\\u") || rest->length < 4)
        return false;
    memcpy(digits, rest->data, 4);
    *rest = text_after(*rest, 4);
    *out = (uint32_t)strtoul(digits, NULL, 16);
    return strspn(digits, "0123456789abcdefABCDEF") == 4;
}

static bool take_escape(struct buffer *out, semver_text *rest)
{
    static const char letters[] = "\"\\/bfnrt";
    static const char meanings[] = "\"\\/\b\f\n\r\t";
    const char *letter = rest->length > 1 && rest->data[1] ? strchr(letters, rest->data[1]) : NULL;
    uint32_t character = 0;
    uint32_t low = 0;

    if (letter) {
        buffer_add_char(out, meanings[letter - letters]);
        *rest = text_after(*rest, 2);
        return true;
    }
    if (!take_code_unit(&character, rest) || !character || (character & 0xfc00) == 0xdc00)
        return false;
    if ((character & 0xfc00) == 0xd800) {
        if (!take_code_unit(&low, rest) || (low & 0xfc00) != 0xdc00)
            return false;
        character = 0x10000 + ((character & 0x3ff) << 10 | (low & 0x3ff));
    }
    buffer_add_character(out, character);
    return true;
}

/* Reads a string whose opening quote was already taken. */
static bool read_string(const char **out, struct reader *reader)
{
    semver_text *rest = &reader->rest;
    struct buffer string = {0};
    bool is_valid = true;

    while (is_valid && !text_take(rest, "\"")) {
        if (!rest->length || (unsigned char)*rest->data < ' ') {
            is_valid = fail(reader, "a string lacks its closing quote");
        } else if (*rest->data == '\\') {
            is_valid = take_escape(&string, rest) || fail(reader, "a string has a bad escape");
        } else {
            buffer_add_char(&string, *rest->data);
            *rest = text_after(*rest, 1);
        }
    }
    *out = arena_take_buffer(&string);
    return is_valid;
}

static int is_literal_byte(int c)
{
    return isalnum(c) || c == '-' || c == '+' || c == '.';
}

static bool read_literal(struct json *out, struct reader *reader)
{
    char *end = NULL;

    out->kind = JSON_LITERAL;
    out->text = arena_copy(text_take_while(&reader->rest, is_literal_byte));
    strtod(out->text, &end);
    if (isdigit((unsigned char)out->text[*out->text == '-']) && !*end)
        return true;
    return !strcmp(out->text, "true") || !strcmp(out->text, "false") ||
           !strcmp(out->text, "null") || fail(reader, "a value is missing, or lacks its quotes");
}

static bool read_key(struct json *out, struct reader *reader)
{
    if (!take_punctuation(reader, "\""))
        return fail(reader, "a name in quotes is missing, or there is a comma too many");
    return read_string(&out->key, reader) &&
           (take_punctuation(reader, ":") || fail(reader, "a colon is missing"));
}

/* NOLINTNEXTLINE(misc-no-recursion): no deeper than MAX_DEPTH */
static bool read_value(struct json *out, struct reader *reader, size_t depth)
{
    skip_space(reader);
    out->line = reader->line;
    if (take_punctuation(reader, "\"")) {
        out->kind = JSON_STRING;
        return read_string(&out->text, reader);
    }
    if (take_punctuation(reader, "{"))
        out->kind = JSON_OBJECT;
    else if (take_punctuation(reader, "["))
        out->kind = JSON_ARRAY;
    else
        return read_literal(out, reader);

    const char *end = out->kind == JSON_OBJECT ? "}" : "]";
    if (depth == MAX_DEPTH)
        return fail(reader, "it is nested too deeply");
    for (struct json *last = NULL; !take_punctuation(reader, end);) {
        struct json *item = arena_alloc(1, sizeof *item);

        if (last && !take_punctuation(reader, ","))
            return fail(reader, "a comma or a closing bracket is missing");
        *(last ? &last->next : &out->first) = item;
        if ((out->kind == JSON_OBJECT && !read_key(item, reader)) ||
            !read_value(item, reader, depth + 1))
            return false;
        last = item;
    }
    return true;
}

bool json_parse(struct json *out, semver_text text, const char **error)
{
    struct reader reader = {text, 1, NULL};

    *out = (struct json){0};
    if (read_value(out, &reader, 0)) {
        skip_space(&reader);
        if (!reader.rest.length)
            return true;
        fail(&reader, "there is more after its end");
    }
    out->line = reader.line;
    *error = reader.error;
    return false;
}

const struct json *json_member(const struct json *object, const char *key)
{
    for (const struct json *member = object->first; member; member = member->next)
        if (member->key && !strcmp(member->key, key))
            return member;
    return NULL;
}
