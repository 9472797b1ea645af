#include "util/json.h"

#include <string.h>

static void begin_value(struct buffer *out, const char *key)
{
    if (out->length && !strchr("{[", out->data[out->length - 1]))
        buffer_add_string(out, ", ");
    if (key)
        buffer_printf(out, "\"%s\": ", key);
}

void json_open(struct buffer *out, const char *key, char bracket)
{
    begin_value(out, key);
    buffer_add_char(out, bracket);
}

void json_close(struct buffer *out, char bracket)
{
    buffer_add_char(out, bracket);
}

void json_text(struct buffer *out, const char *key, semver_text text)
{
    begin_value(out, key);
    buffer_add_char(out, '"');
    while (text.length) {
        const char *from = text.data;
        uint32_t character = text_take_character(&text);

        if (character == NOT_UTF8)
            buffer_add_string(out, "\\ufffd");
        else if (is_control_character(character))
            buffer_printf(out, "\\u%04x", (unsigned)character);
        else if (character == '"' || character == '\\')
            buffer_printf(out, "\\%c", *from);
        else
            buffer_add(out, from, (size_t)(text.data - from));
    }
    buffer_add_char(out, '"');
}

void json_literal(struct buffer *out, const char *key, const char *literal)
{
    begin_value(out, key);
    buffer_add_string(out, literal);
}

void json_string(struct buffer *out, const char *key, const char *string)
{
    if (string)
        json_text(out, key, text_of(string));
    else
        json_literal(out, key, "null");
}
