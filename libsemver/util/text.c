#include "util/text.h"

#include <string.h>

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

semver_text text_of(const char *string)
{
    return (semver_text){string, strlen(string)};
}

bool text_equal(semver_text a, semver_text b)
{
    return a.length == b.length && (!a.length || !memcmp(a.data, b.data, a.length));
}

bool text_is(semver_text text, const char *string)
{
    return text_equal(text, text_of(string));
}

static int lower(char c)
{
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool text_is_ignoring_case(semver_text text, const char *string)
{
    for (size_t i = 0; i < text.length; i++)
        if (!string[i] || lower(text.data[i]) != lower(string[i]))
            return false;
    return !string[text.length];
}

bool text_is_one_of(semver_text text, const char *words)
{
    for (semver_text rest = text_of(words), word; text_take_until(&word, &rest, ' ');) {
        size_t same = 0;

        while (same < word.length && same < text.length &&
               lower(word.data[same]) == lower(text.data[same]))
            same++;
        if (same == word.length && same == text.length)
            return true;
    }
    return false;
}

semver_text text_after(semver_text text, size_t count)
{
    return count ? (semver_text){text.data + count, text.length - count} : text;
}

bool text_take(semver_text *text, const char *prefix)
{
    size_t length = strlen(prefix);

    if (length > text->length || (length && memcmp(text->data, prefix, length) != 0))
        return false;
    *text = text_after(*text, length);
    return true;
}

bool text_take_until(semver_text *out, semver_text *rest, char separator)
{
    if (!rest->length)
        return false;

    const char *end = memchr(rest->data, separator, rest->length);
    *out = (semver_text){rest->data, end ? (size_t)(end - rest->data) : rest->length};
    *rest = text_after(*rest, out->length + (end != NULL));
    return true;
}

semver_text text_take_while(semver_text *rest, int (*matches)(int))
{
    semver_text taken = {rest->data, 0};

    while (taken.length < rest->length && matches((unsigned char)rest->data[taken.length]))
        taken.length++;
    *rest = text_after(*rest, taken.length);
    return taken;
}

bool text_take_line(semver_text *out, semver_text *rest)
{
    size_t length = 0;

    if (!rest->length)
        return false;
    while (length < rest->length && rest->data[length] != '\n' && rest->data[length] != '\r')
        length++;
    *out = (semver_text){rest->data, length};
    if (length < rest->length && rest->data[length] == '\r')
        length++;
    if (length < rest->length && rest->data[length] == '\n')
        length++;
    *rest = text_after(*rest, length);
    return true;
}

/* Returns the length of the white space character that `text` starts or ends with, or 0. */
static size_t space_length(semver_text text, bool at_end)
{
    static const char *const wide[] = {"\xc2\xa0", BYTE_ORDER_MARK};

    if (!text.length)
        return 0;

    unsigned char byte = (unsigned char)text.data[at_end ? text.length - 1 : 0];
    if (byte < 0x80)
        return byte == ' ' || (byte >= '\t' && byte <= '\r');
    for (size_t i = 0; i < COUNT_OF(wide); i++) {
        size_t length = strlen(wide[i]);

        if (length <= text.length &&
            !memcmp(text.data + (at_end ? text.length - length : 0), wide[i], length))
            return length;
    }
    return 0;
}

semver_text text_trim_start(semver_text text)
{
    for (size_t length; (length = space_length(text, false));)
        text = text_after(text, length);
    return text;
}

semver_text text_trim(semver_text text)
{
    text = text_trim_start(text);
    for (size_t length; (length = space_length(text, true));)
        text.length -= length;
    return text;
}

void buffer_add_character(struct buffer *buffer, uint32_t character)
{
    static const unsigned char leads[] = {0, 0xc0, 0xe0, 0xf0};
    unsigned more =
        (unsigned)(character >= 0x80U) + (character >= 0x800U) + (character >= 0x10000U);

    buffer_add_char(buffer, (char)(leads[more] | character >> 6 * more));
    while (more--)
        buffer_add_char(buffer, (char)(0x80 | (character >> 6 * more & 0x3f)));
}

/* The UTF-16 unit at `offset`; U+FFFD if it is cut short. */
static uint32_t unit_at(semver_text text, size_t offset, bool big_endian)
{
    const unsigned char *bytes = (const unsigned char *)text.data;

    if (offset + 1 >= text.length)
        return 0xfffd;
    return (uint32_t)bytes[offset + !big_endian] << 8 | bytes[offset + big_endian];
}

void text_decode(struct buffer *buffer)
{
    semver_text text = {buffer->data, buffer->length};
    bool big_endian = text_take(&text, "\xfe\xff");
    struct buffer decoded = {0};

    if (big_endian || text_take(&text, "\xff\xfe")) {
        buffer_truncate(&decoded, 0);
        for (size_t offset = 0; offset < text.length; offset += 2) {
            uint32_t unit = unit_at(text, offset, big_endian);
            uint32_t next = unit_at(text, offset + 2, big_endian);

            if (unit >> 10 == 0x36 && next >> 10 == 0x37) {
                unit = 0x10000 + ((unit & 0x3ff) << 10 | (next & 0x3ff));
                offset += 2;
            }
            buffer_add_character(&decoded, unit);
        }
    } else if (text_take(&text, BYTE_ORDER_MARK)) {
        buffer_add(&decoded, text.data, text.length);
    } else {
        return;
    }
    buffer_free(buffer);
    *buffer = decoded;
}

static void add_unit(struct buffer *out, uint32_t unit, bool big_endian)
{
    buffer_add_char(out, (char)(big_endian ? unit >> 8 : unit));
    buffer_add_char(out, (char)(big_endian ? unit : unit >> 8));
}

void text_encode(struct buffer *out, semver_text text, semver_text like)
{
    bool big_endian = text_take(&like, "\xfe\xff");

    if (!big_endian && !text_take(&like, "\xff\xfe")) {
        buffer_add_string(out, text_take(&like, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "");
        buffer_add(out, text.data, text.length);
        return;
    }
    add_unit(out, 0xfeff, big_endian);
    while (text.length) {
        uint32_t character = text_take_character(&text);

        if (character == NOT_UTF8)
            character = 0xfffd;
        if (character >= 0x10000) {
            add_unit(out, 0xd800 + ((character - 0x10000) >> 10), big_endian);
            character = 0xdc00 + (character & 0x3ff);
        }
        add_unit(out, character, big_endian);
    }
}

uint32_t text_take_character(semver_text *rest)
{
    static const uint32_t lowest[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)rest->data;
    size_t more = (size_t)(bytes[0] >= 0xc0) + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
    uint32_t character = more ? bytes[0] & 0x3fU >> more : bytes[0];
    bool valid = more ? more < rest->length && bytes[0] < 0xf8 : character < 0x80;

    for (size_t i = 1; valid && i <= more; i++) {
        valid = bytes[i] >> 6 == 2;
        character = character << 6 | (bytes[i] & 0x3fU);
    }
    valid = valid && character >= lowest[more] && character <= 0x10ffff && character >> 11 != 0x1b;
    *rest = text_after(*rest, valid ? more + 1 : 1);
    return valid ? character : NOT_UTF8;
}

bool is_control_character(uint32_t character)
{
    return character < 0x20 || (character >= 0x7f && character <= 0x9f) ||
           (character >= 0x2028 && character <= 0x202e) ||
           (character >= 0x2066 && character <= 0x2069);
}

void buffer_add_printable(struct buffer *buffer, semver_text text)
{
    buffer_add(buffer, "", 0);
    while (text.length) {
        const char *from = text.data;
        uint32_t character = text_take_character(&text);

        if (character != NOT_UTF8 && !is_control_character(character))
            buffer_add(buffer, from, (size_t)(text.data - from));
        else
            for (; from < text.data; from++)
                buffer_printf(buffer, "\\x%02x", (unsigned char)*from);
    }
}

/* ---- Quoting text in a message --------------------------------------------------------------- */

enum {
    MAX_EXCERPT = 100,
    CARET_CONTEXT = 36
};

/* Moves an offset back to the start of the character that it falls in. */
static size_t character_start(semver_text text, size_t offset)
{
    for (int i = 0; i < 3 && offset && offset < text.length; i++)
        if ((unsigned char)text.data[offset] >> 6 == 2)
            offset--;
    return offset;
}

static void add_truncated(struct buffer *buffer, semver_text text, size_t limit)
{
    if (text.length <= limit) {
        buffer_add_printable(buffer, text);
        return;
    }
    buffer_add_printable(buffer, (semver_text){text.data, character_start(text, limit)});
    buffer_add_string(buffer, "...");
}

void buffer_add_excerpt(struct buffer *buffer, semver_text text)
{
    add_truncated(buffer, text, MAX_EXCERPT);
}

void print_caret(semver_text text, size_t offset)
{
    size_t from = character_start(text, offset > CARET_CONTEXT ? offset - CARET_CONTEXT : 0);
    struct buffer line = {0};
    int column = 0;

    buffer_add_string(&line, from ? "  ..." : "  ");
    buffer_add_printable(&line, (semver_text){text.data + from, offset - from});
    for (semver_text rest = {line.data, line.length}; rest.length; column++)
        text_take_character(&rest);
    add_truncated(&line, text_after(text, offset), CARET_CONTEXT);
    fprintf(stderr, "%s\n%*s^\n", line.data, column, "");
    buffer_free(&line);
}
