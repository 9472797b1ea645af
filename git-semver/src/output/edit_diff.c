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

static void write_hunk(struct buffer *out, const struct lines *before, const struct lines *after,
                       size_t at, size_t removed, size_t added)
{
    buffer_printf(out, "@@ -%zu,%zu +%zu,%zu @@\n", at + (removed != 0), removed, at + (added != 0),
                  added);
    write_lines(out, '-', before, at, at + removed);
    write_lines(out, '+', after, at, at + added);
}

static bool are_same(const struct lines *before, size_t i, const struct lines *after, size_t j)
{
    return j < after->count && i < before->count && text_equal(before->items[i], after->items[j]);
}

/* No general diff is needed: a version changes lines in place, and notes are one insertion. */
void edit_write_diff(struct buffer *out, const struct edit *edit)
{
    struct lines before = lines_of(edit->before);
    struct lines after = lines_of(edit->after);
    size_t first = 0;
    size_t last = 0;

    buffer_add_printable(
        out, text_of(edit->exists ? arena_printf("--- a/%s", edit->path) : "--- /dev/null"));
    buffer_add_string(out, "\n+++ b/");
    buffer_add_printable(out, text_of(edit->path));
    buffer_add_char(out, '\n');
    if (before.count == after.count) {
        for (; first < before.count; first = last + 1) {
            for (last = first; last < before.count && !are_same(&before, last, &after, last);)
                last++;
            if (last > first)
                write_hunk(out, &before, &after, first, last - first, last - first);
        }
    } else {
        while (are_same(&before, first, &after, first))
            first++;
        while (first + last < before.count &&
               are_same(&before, before.count - last - 1, &after, after.count - last - 1))
            last++;
        write_hunk(out, &before, &after, first, before.count - first - last,
                   after.count - first - last);
    }
}
