/*
 * Writing JSON on one line. The result is valid whatever bytes go in, and commas are added where
 * needed. Each function appends a member named `key`, or a bare value if `key` is NULL.
 */
#ifndef UTIL_JSON_H
#define UTIL_JSON_H

#include "util/text.h"

/* Begins an object or an array. `bracket` is '{' or '['. */
void json_open(struct buffer *out, const char *key, char bracket);

/* Ends an object or an array. `bracket` is '}' or ']'. */
void json_close(struct buffer *out, char bracket);

/* Appends a JSON string. Bytes that are not UTF-8 become U+FFFD. */
void json_text(struct buffer *out, const char *key, semver_text text);

/* Like json_text(), for a C string. NULL becomes null. */
void json_string(struct buffer *out, const char *key, const char *string);

/* Appends a number, true, false or null, exactly as `literal` spells it. */
void json_literal(struct buffer *out, const char *key, const char *literal);

#endif
