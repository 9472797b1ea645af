/* The syntax is in git-config(1). */
#include "repo/config_file.h"

#include <ctype.h>
#include <string.h>

#include "base/report.h"

struct reader {
    semver_text rest; /* the lines that are not begun */
    semver_text line; /* what is left of the one that is */
    size_t number;
    struct buffer section; /* with a final dot */
    struct buffer value;
};

/* Unlike git, this takes a no-break space for padding, and a lone CR for the end of a line. */
static bool next_line(struct reader *reader)
{
    if (!text_take_line(&reader->line, &reader->rest))
        return false;
    reader->line = text_trim(reader->line);
    reader->number++;
    return true;
}

/* NUL at the end of the line. */
static char take_byte(struct reader *reader)
{
    if (!reader->line.length)
        return '\0';
    reader->line.length--;
    return *reader->line.data++;
}

static int is_key_byte(int c)
{
    return isalnum(c) || c == '-';
}

static int is_section_byte(int c)
{
    return is_key_byte(c) || c == '.';
}

static bool read_subsection(struct reader *reader)
{
    if (!text_take(&reader->line, "\""))
        return false;
    while (!text_take(&reader->line, "\"")) {
        text_take(&reader->line, "\\");
        if (!reader->line.length)
            return false;
        buffer_add_char(&reader->section, take_byte(reader));
    }
    buffer_add_char(&reader->section, '.');
    return true;
}

static bool read_section(struct reader *reader)
{
    semver_text name = text_take_while(&reader->line, is_section_byte);

    buffer_truncate(&reader->section, 0);
    buffer_printf(&reader->section, "%s.", arena_lower_case(name));
    if (text_take_while(&reader->line, isblank).length ? !read_subsection(reader) : !name.length)
        return false;
    return text_take(&reader->line, "]");
}

static bool read_escape(struct reader *reader)
{
    static const char letters[] = "tbn\\\"";
    static const char meanings[] = "\t\b\n\\\"";

    if (!reader->line.length) {
        next_line(reader);
        return true;
    }

    const char *letter = strchr(letters, take_byte(reader));
    if (letter)
        buffer_add_char(&reader->value, meanings[letter - letters]);
    return letter != NULL;
}

static bool read_value(struct reader *reader)
{
    size_t without_padding = 0;
    bool quoted = false;

    buffer_truncate(&reader->value, 0);
    for (char byte; (byte = take_byte(reader)) && (quoted || !strchr("#;", byte));) {
        if (!quoted && isblank((unsigned char)byte)) {
            if (reader->value.length)
                buffer_add_char(&reader->value, ' ');
            continue;
        }
        if (byte == '"')
            quoted = !quoted;
        else if (byte != '\\')
            buffer_add_char(&reader->value, byte);
        else if (!read_escape(reader))
            return false;
        without_padding = reader->value.length;
    }
    buffer_truncate(&reader->value, without_padding);
    return !quoted;
}

static bool read_line(struct config *out, struct reader *reader, const char *origin)
{
    struct config_entry entry = {.scope = "file", .origin = origin};

    for (; text_take(&reader->line, "["); text_take_while(&reader->line, isblank))
        if (!read_section(reader))
            return false;
    if (!reader->line.length || strchr("#;", *reader->line.data))
        return true;
    if (!isalpha((unsigned char)*reader->line.data))
        return false;

    entry.key = arena_printf("%s%s", reader->section.data,
                             arena_lower_case(text_take_while(&reader->line, is_key_byte)));
    text_take_while(&reader->line, isblank);
    if (reader->line.length) {
        if (!text_take(&reader->line, "=") || !read_value(reader))
            return false;
        entry.value = arena_copy(text_of(reader->value.data));
    }
    ARENA_PUSH(out, entry);
    return true;
}

bool config_file_parse(struct config *out, size_t *line, semver_text contents, const char *origin)
{
    struct reader reader = {.rest = contents};
    bool is_valid = true;

    buffer_truncate(&reader.section, 0);
    while (is_valid && next_line(&reader))
        is_valid = read_line(out, &reader, origin);
    buffer_free(&reader.section);
    buffer_free(&reader.value);
    *line = reader.number;
    return is_valid;
}

void config_file_load(struct config *out, struct buffer *contents, const char *name)
{
    text_decode(contents);
    if (contents->length && memchr(contents->data, '\0', contents->length))
        die_with_hints(arena_printf("cannot read '%s': it holds a NUL byte", name),
                       "save it as UTF-8");

    size_t line = 0;
    if (!config_file_parse(out, &line, text_from_buffer(contents), arena_printf("in '%s'", name)))
        die_with_hints(
            arena_printf("bad config line %zu in '%s'", line, name),
            "the syntax is git-config's: a line '[semver]', then lines such as 'prefix = v'");
}

const char *config_file_quote(const char *value)
{
    struct buffer quoted = {0};
    semver_text text = text_of(value);

    if (!strpbrk(value, "#;\"\\\t\n") && text_trim(text).length == text.length)
        return value;
    buffer_add_char(&quoted, '"');
    for (; *value; value++) {
        if (*value == '\n')
            buffer_add_string(&quoted, "\\n");
        else
            buffer_printf(&quoted, "%s%c", strchr("\"\\", *value) ? "\\" : "", *value);
    }
    buffer_add_char(&quoted, '"');
    return arena_take_buffer(&quoted);
}
