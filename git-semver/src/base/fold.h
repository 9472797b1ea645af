/* Breaking long lines between words, where a terminal would break them within one. */
#ifndef BASE_FOLD_H
#define BASE_FOLD_H

#include "util/text.h"

/* Where a sentence's closing command starts, as in "to see them: git status"; or its length. */
size_t fold_find_command(semver_text line);

/*
 * Adds `line`, which starts at the column `indent`, and indents what goes on further lines as far.
 * The part from `command` on is for pasting, so it is never broken. With 0 `columns`, nothing is.
 */
void fold_line(struct buffer *out, semver_text line, size_t command, size_t indent, size_t columns);

/* The same for a whole line. If it is a row of a table, the text goes on below its last column. */
void fold_row(struct buffer *out, semver_text line, size_t columns);

/* Folds each row of a result that is for people, if standard output is a terminal. */
void fold_result(struct buffer *result);

#endif
