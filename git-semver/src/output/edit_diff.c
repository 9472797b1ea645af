#include "output/edit_diff.h"

struct lines {
    semver_text *items;
    size_t count;
    size_t capacity;
};

static struct lines lines_of(semver_text text)
{
    struct lines lines = {0};

    for (semver_text line; text_take_line(&line, &text);)
        ARENA_PUSH(&lines, line);
    return lines;
}

static void write_lines(struct buffer *out, char sign, const struct lines *lines, size_t from,
                        size_t to)
{
    for (size_t i = from; i < to && i < lines->count; i++) {
        buffer_add_char(out, sign);
        for (semver_text rest = lines->items[i], field; text_take_until(&field, &rest, '\t');) {
            buffer_add_printable(out, field);
            if (field.data + field.length < rest.data)
                buffer_add_char(out, '\t');
        }
        buffer_add_char(out, '\n');
    }
}

static void write_hunk(struct buffer *out, const struct lines *old, const struct lines *new,
                       size_t at, size_t removed, size_t added)
{
    buffer_printf(out, "@@ -%zu,%zu +%zu,%zu @@\n", at + (removed != 0), removed, at + (added != 0),
                  added);
    write_lines(out, '-', old, at, at + removed);
    write_lines(out, '+', new, at, at + added);
}

static bool are_same(const struct lines *old, size_t i, const struct lines *new, size_t j)
{
    return j < new->count &&i < old->count &&text_equal(old->items[i], new->items[j]);
}

/* A version changes lines where they stand, and notes come in at one place. */
void preview_write(struct buffer *out, const struct edit *edit)
{
    struct lines old = lines_of(edit->before);
    struct lines new = lines_of(edit->after);
    size_t first = 0;
    size_t last = 0;

    buffer_add_printable(
        out, text_of(edit->exists ? arena_printf("--- a/%s", edit->path) : "--- /dev/null"));
    buffer_add_string(out, "\n+++ b/");
    buffer_add_printable(out, text_of(edit->path));
    buffer_add_char(out, '\n');
    if (old.count == new.count) {
        for (; first < old.count; first = last + 1) {
            for (last = first; last < old.count && !are_same(&old, last, &new, last);)
                last++;
            if (last > first)
                write_hunk(out, &old, &new, first, last - first, last - first);
        }
    } else {
        while (are_same(&old, first, &new, first))
            first++;
        while (first + last < old.count &&
               are_same(&old, old.count - last - 1, &new, new.count - last - 1))
            last++;
        write_hunk(out, &old, &new, first, old.count - first - last, new.count - first - last);
    }
}
