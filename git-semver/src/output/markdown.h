/* Escaping users' text for Markdown. */
#ifndef OUTPUT_MARKDOWN_H
#define OUTPUT_MARKDOWN_H

#include "util/text.h"

/* Appends text on one line, escaped so that no renderer takes any of it for Markdown or HTML. */
void markdown_add_text(struct buffer *out, semver_text text);

/*
 * Like markdown_add_text(), for published notes: code spans are kept, and bare URLs and @mentions
 * do not become links.
 */
void markdown_add_prose(struct buffer *out, semver_text text);

#endif
