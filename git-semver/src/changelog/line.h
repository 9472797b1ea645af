/* The lines and words of a changelog, in Markdown, reStructuredText or plain text. */
#ifndef CHANGELOG_LINE_H
#define CHANGELOG_LINE_H

#include "util/arena.h"

struct changelog_line {
    enum {
        LINE_BLANK,
        LINE_COMMENT, /* a whole HTML comment */
        LINE_CODE,    /* a whole fenced block */
        LINE_RULER,   /* such as "-----" */
        LINE_TEXT,
    } kind;
    semver_text text; /* without its line end */
    size_t level;     /* of a heading with '#' or an underline; 0 for any other line */
};

/* Takes the next line, or a whole comment or block of code. Returns false if `rest` is empty. */
bool changelog_take_line(struct changelog_line *out, semver_text *rest);

/* Takes the next word, and skips punctuation, URLs and HTML tags. Returns false at the end. */
bool changelog_take_word(semver_text *out, semver_text *rest);

/* Returns the label of a line such as "[1.2.0]: https://...". It is empty for any other line. */
semver_text changelog_link_label(semver_text line);

/* Whether a line starts with the bullet of a list. */
bool changelog_is_bullet(semver_text line);

/* Returns the line end that a file uses: LF, CRLF or CR. */
const char *changelog_line_end(semver_text contents);

/* Appends lines, each with `line_end`. */
void changelog_add_lines(struct buffer *out, semver_text lines, const char *line_end);

/* Appends as many line ends as it takes for `out` to end in a blank line, unless it is empty. */
void changelog_end_paragraph(struct buffer *out, const char *line_end);

/* Returns the first place in `text` that has `string`, or NULL. */
const char *text_find(semver_text text, const char *string);

/* Returns the address just past a text, whose data must not be NULL. */
static inline const char *text_end(semver_text text)
{
    return text.data + text.length;
}

/* Returns the text from `start` up to `end`. */
static inline semver_text text_between(const char *start, const char *end)
{
    return (semver_text){start, (size_t)(end - start)};
}

#endif
