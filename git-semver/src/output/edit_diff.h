/* Showing what a release would write, for --dry-run. */
#ifndef OUTPUT_EDIT_DIFF_H
#define OUTPUT_EDIT_DIFF_H

#include "release/edits.h"

/* Appends the edit as a unified diff without context lines. */
void edit_write_diff(struct buffer *out, const struct edit *edit);

#endif
