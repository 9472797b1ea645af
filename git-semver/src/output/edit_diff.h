/* What a release would write, as a diff for a person to read. */
#ifndef OUTPUT_EDIT_DIFF_H
#define OUTPUT_EDIT_DIFF_H

#include "release/edits.h"

void edit_write_diff(struct buffer *out, const struct edit *edit);

#endif
