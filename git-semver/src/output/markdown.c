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

void markdown_add_text(struct buffer *out, semver_text text)
{
    text = text_trim(text);

    size_t marker = block_marker(text);
    for (semver_text rest = text; rest.length;) {
        const char *from = rest.data;

        if (text_take_while(&rest, is_blank).length) {
            buffer_add_char(out, ' ');
            continue;
        }

        uint32_t character = text_take_character(&rest);
        if (character == NOT_UTF8 || is_control_character(character))
            buffer_add_string(out, "\xef\xbf\xbd");
        else if (character == '<' || character == '>')
            buffer_add_string(out, character == '<' ? "&lt;" : "&gt;");
        else if (character == '&')
            buffer_add_string(out, "&amp;");
        else if (strchr("\\`*_[]|~$", *from) || (size_t)(from - text.data) == marker)
            buffer_printf(out, "\\%c", *from);
        else
            buffer_add(out, from, (size_t)(rest.data - from));
    }
}
