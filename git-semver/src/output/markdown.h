/* Users' text in Markdown. */
#ifndef OUTPUT_MARKDOWN_H
#define OUTPUT_MARKDOWN_H

#include "util/text.h"

/* Appends text on one line, such that no renderer takes any of it for Markdown or HTML. */
void markdown_add_text(struct buffer *out, semver_text text);

/*
 * The same for text that is published. Its code spans stay code spans, and neither a bare address
 * nor a mention becomes a link.
 */
void markdown_add_prose(struct buffer *out, semver_text text);

#endif
