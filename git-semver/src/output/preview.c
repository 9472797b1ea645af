#include "output/preview.h"

#include <stdlib.h>

struct rows {
    semver_text *items;
    size_t count;
    size_t capacity;
};

static struct rows rows_of(semver_text text)
{
    struct rows rows = {0};

    for (semver_text line; text_take_line(&line, &text);)
        PUSH(&rows, line);
    return rows;
}

static void write_rows(struct buffer *out, char sign, const struct rows *rows, size_t from,
                       size_t to)
{
    for (size_t i = from; i < to && i < rows->count; i++) {
        buffer_add_char(out, sign);
        for (semver_text rest = rows->items[i], field; text_take_until(&field, &rest, '\t');) {
            buffer_add_printable(out, field);
            if (field.data + field.length < rest.data)
                buffer_add_char(out, '\t');
        }
        buffer_add_char(out, '\n');
    }
}

static void write_hunk(struct buffer *out, const struct rows *old, const struct rows *new,
                       size_t at, size_t removed, size_t added)
{
    buffer_printf(out, "@@ -%zu,%zu +%zu,%zu @@\n", at + (removed != 0), removed, at + (added != 0),
                  added);
    write_rows(out, '-', old, at, at + removed);
    write_rows(out, '+', new, at, at + added);
}

static bool are_same(const struct rows *old, size_t i, const struct rows *new, size_t j)
{
    return i < old->count && j < new->count &&text_equal(old->items[i], new->items[j]);
}

/* A version changes lines where they stand, and notes come in at one place. */
void preview_write(struct buffer *out, const struct edit *edit)
{
    struct rows old = rows_of(edit->before);
    struct rows new = rows_of((semver_text){edit->after.data, edit->after.length});
    size_t first = 0;
    size_t last = 0;

    buffer_add_printable(
        out, text_of(edit->exists ? keep_printf("--- a/%s", edit->path) : "--- /dev/null"));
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
    free(old.items);
    free(new.items);
}
