#include "base/fold.h"

#include <string.h>

#include "util/platform.h"

enum {
    NARROWEST = 20, /* columns of text; below that, folding makes it no easier to read */
    WIDEST_LEAD = 30,
};

static size_t width_of(semver_text text)
{
    size_t width = 0;

    for (size_t i = 0; i < text.length; i++)
        width += (text.data[i] & 0xc0) != 0x80;
    return width;
}

void fold_line(struct buffer *out, semver_text line, size_t command, size_t indent, size_t columns)
{
    size_t column = indent;

    if (columns < indent + NARROWEST) {
        buffer_add(out, line.data, line.length);
        return;
    }
    for (size_t start = 0, end = 0; start < line.length; start = end) {
        while (end < line.length && line.data[end] == ' ')
            end++;

        size_t word = end;
        while (end < line.length && (line.data[end] != ' ' || word >= command))
            end++;
        if (start && word < end &&
            column + width_of((semver_text){line.data + start, end - start}) > columns) {
            buffer_printf(out, "\n%*s", (int)indent, "");
            column = indent;
            start = word;
        }

        semver_text piece = {line.data + start, end - start};
        buffer_add(out, piece.data, piece.length);
        column += width_of(piece);
    }
}

size_t fold_find_command(semver_text line)
{
    static const char mark[] = ": git ";

    for (size_t i = 0; i + strlen(mark) <= line.length; i++)
        if (!memcmp(line.data + i, mark, strlen(mark)))
            return i + strlen(": ");
    return line.length;
}

/* A gap of two spaces ends a column. Further right, one is more likely part of the text. */
static size_t last_column(semver_text line)
{
    size_t start = 0;

    for (size_t i = 2; i < line.length && i < WIDEST_LEAD; i++)
        if (line.data[i - 2] == ' ' && line.data[i - 1] == ' ' && line.data[i] != ' ')
            start = i;
    return start;
}

void fold_row(struct buffer *out, semver_text line, size_t columns)
{
    semver_text lead = {line.data, last_column(line)};
    semver_text text = {line.data + lead.length, line.length - lead.length};

    buffer_add(out, lead.data, lead.length);
    fold_line(out, text, fold_find_command(text), width_of(lead), columns);
}

void fold_result(struct buffer *result)
{
    size_t columns = os_columns(stdout);
    struct buffer folded = {0};

    if (!columns)
        return;
    for (semver_text rest = {result->data, result->length}, line; text_take_line(&line, &rest);) {
        fold_row(&folded, line, columns);
        buffer_add_char(&folded, '\n');
    }
    buffer_free(result);
    *result = folded;
}
