/* A strict JSON parser. */
#ifndef UTIL_JSON_READ_H
#define UTIL_JSON_READ_H

#include "util/arena.h"

enum json_kind {
    JSON_OBJECT,
    JSON_ARRAY,
    JSON_STRING,
    JSON_LITERAL, /* a number, true, false or null */
};

/* A parsed JSON value. It is in the arena. */
struct json {
    enum json_kind kind;
    size_t line;        /* where the value starts, counted from 1 */
    const char *key;    /* its name if it is a member of an object, or NULL */
    const char *text;   /* a string's contents, or a literal as it was written */
    struct json *first; /* an object's first member, or an array's first item */
    struct json *next;  /* the next member or item of the parent */
};

/*
 * Parses `text` as one JSON value, in which no string may contain NUL. Returns false if it is
 * invalid; `out->line` is then the line of the error.
 */
bool json_parse(struct json *out, semver_text text, const char **error);

/* Returns the object's first member named `key`, or NULL. */
const struct json *json_member(const struct json *object, const char *key);

#endif
