#include "output/markdown.h"

#include <ctype.h>
#include <string.h>

static int is_blank(int c)
{
    return c == ' ' || c == '\t' || c == '\r' || c == '\n';
}

/* What would open a heading or a list if the text started a block: its offset, or SIZE_MAX. */
static size_t block_marker(semver_text text)
{
    size_t digits = text_take_while(&text, isdigit).length;

    if (!text.length || !*text.data || !strchr(digits ? ".)" : "#+-=", *text.data))
        return SIZE_MAX;
    return !digits || text.length == 1 || is_blank(text.data[1]) ? digits : SIZE_MAX;
}

/* Takes a character, or a run of blanks, and appends it as nothing but itself. */
static void add_character(struct buffer *out, semver_text *rest)
{
    const char *from = rest->data;

    if (text_take_while(rest, is_blank).length) {
        buffer_add_char(out, ' ');
        return;
    }

    uint32_t character = text_take_character(rest);
    if (character == NOT_UTF8 || is_control_character(character))
        buffer_add_string(out, "\xef\xbf\xbd");
    else
        buffer_add(out, from, (size_t)(rest->data - from));
}

static void add_escaped(struct buffer *out, semver_text *rest, bool always)
{
    if (text_take(rest, "<")) {
        buffer_add_string(out, "&lt;");
    } else if (text_take(rest, ">")) {
        buffer_add_string(out, "&gt;");
    } else if (text_take(rest, "&")) {
        buffer_add_string(out, "&amp;");
    } else {
        if (always || (*rest->data && strchr("\\`*_[]|~$", *rest->data)))
            buffer_add_char(out, '\\');
        add_character(out, rest);
    }
}

void markdown_add_text(struct buffer *out, semver_text text)
{
    text = text_trim(text);

    size_t marker = block_marker(text);
    for (semver_text rest = text; rest.length;)
        add_escaped(out, &rest, text.length - rest.length == marker);
}

/* ---- Prose ----------------------------------------------------------------------------------- */

static int is_backtick(int c)
{
    return c == '`';
}

static int is_no_backtick(int c)
{
    return c != '`';
}

/* A span ends at the next run of as many backticks. A run without one is text. */
static void add_backticks(struct buffer *out, semver_text *rest)
{
    enum {
        LONGEST_RUN = 16 /* renderers give up on long ones, and would read what lies between */
    };
    semver_text ahead = *rest;
    size_t opener = text_take_while(&ahead, is_backtick).length;
    bool is_closed = false;

    while (ahead.length && !is_closed && opener <= LONGEST_RUN) {
        text_take_while(&ahead, is_no_backtick);
        is_closed = text_take_while(&ahead, is_backtick).length == opener;
    }

    semver_text span = {rest->data, is_closed ? rest->length - ahead.length : opener};
    *rest = text_after(*rest, span.length);
    while (span.length && is_closed)
        add_character(out, &span);
    while (span.length)
        add_escaped(out, &span, true);
}

static bool is_word_byte(semver_text text, size_t offset)
{
    return offset < text.length && isalnum((unsigned char)text.data[offset]);
}

/* GitHub and GitLab make links of "https://..." and "www...", unless that sign is escaped. */
static bool continues_address(semver_text text, size_t offset)
{
    semver_text rest = text_after(text, offset);

    return text_take(&rest, "://") ||
           (offset >= 3 && *rest.data == '.' &&
            text_is_ignoring_case((semver_text){rest.data - 3, 3}, "www"));
}

void markdown_add_prose(struct buffer *out, semver_text text)
{
    text = text_trim(text);

    size_t marker = block_marker(text);
    for (semver_text rest = text; rest.length;) {
        size_t offset = text.length - rest.length;
        bool is_plain =
            is_word_byte(text, offset) ||
            (*rest.data == '_' && is_word_byte(text, offset - 1) && is_word_byte(text, offset + 1));

        if (is_plain) {
            buffer_add(out, rest.data, 1);
            rest = text_after(rest, 1);
        } else if (*rest.data == '`') {
            add_backticks(out, &rest);
        } else if (rest.length > 1 && !is_blank(rest.data[1]) && text_take(&rest, "@")) {
            /* No escape stops a mention or a mail address, but an invisible word joiner does. */
            buffer_add_string(out, "@&#8288;");
        } else {
            add_escaped(out, &rest, offset == marker || continues_address(text, offset));
        }
    }
}
