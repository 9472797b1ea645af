/* Showing in a message the text that it is about. */
#ifndef UTIL_CARET_H
#define UTIL_CARET_H

#include "util/text.h"

/* Appends printable text, cut short with "..." if it is too long for a message. */
void buffer_add_excerpt(struct buffer *buffer, semver_text text);

/* Prints the text around `offset` on standard error, with a caret under that byte. */
void print_caret(semver_text text, size_t offset);

#endif
