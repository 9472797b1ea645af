#ifndef OUTPUT_MARKDOWN_H
#define OUTPUT_MARKDOWN_H

#include "support/text.h"

/* Appends text on one line, such that no renderer takes any of it for Markdown or HTML. */
void markdown_add_text(struct buffer *out, semver_text text);

#endif
