/* JSON on one line, valid whatever bytes go in. Commas are added where they are due. */
#ifndef UTIL_JSON_H
#define UTIL_JSON_H

#include "util/text.h"

/* In each, `key` is NULL outside an object. */

/* Opens with '{' or '['. */
void json_open(struct buffer *out, const char *key, char bracket);
void json_close(struct buffer *out, char bracket);

/* Bytes that are not UTF-8 become U+FFFD. */
void json_text(struct buffer *out, const char *key, semver_text text);

/* NULL becomes null. */
void json_string(struct buffer *out, const char *key, const char *string);

/* A number, true, false or null, written out already. */
void json_literal(struct buffer *out, const char *key, const char *literal);

#endif
