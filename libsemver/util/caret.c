#include "util/caret.h"

enum {
    EXCERPT = 100,
    CONTEXT = 36
};

/* Moves an offset back to the start of the character that it falls in. */
static size_t character_start(semver_text text, size_t offset)
{
    for (int i = 0; i < 3 && offset && offset < text.length; i++)
        if ((unsigned char)text.data[offset] >> 6 == 2)
            offset--;
    return offset;
}

static void add_cut(struct buffer *buffer, semver_text text, size_t limit)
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
    add_cut(buffer, text, EXCERPT);
}

void print_caret(semver_text text, size_t offset)
{
    size_t from = character_start(text, offset > CONTEXT ? offset - CONTEXT : 0);
    struct buffer line = {0};
    int column = 0;

    buffer_add_string(&line, from ? "  ..." : "  ");
    buffer_add_printable(&line, (semver_text){text.data + from, offset - from});
    for (semver_text rest = {line.data, line.length}; rest.length; column++)
        text_take_character(&rest);
    add_cut(&line, text_after(text, offset), CONTEXT);
    fprintf(stderr, "%s\n%*s^\n", line.data, column, "");
    buffer_free(&line);
}
