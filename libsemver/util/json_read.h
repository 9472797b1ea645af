/* Reading JSON, strictly. */
#ifndef UTIL_JSON_READ_H
#define UTIL_JSON_READ_H

#include "util/arena.h"

enum json_kind {
    JSON_OBJECT,
    JSON_ARRAY,
    JSON_STRING,
    JSON_LITERAL, /* a number, true, false or null */
};

struct json {
    enum json_kind kind;
    size_t line;
    const char *key;    /* if it is a member of an object */
    const char *text;   /* of a string, or a literal as it is written */
    struct json *first; /* of its members or items */
    struct json *next;
};

struct json_fault {
    const char *what; /* NULL if nothing is wrong */
    size_t line;
};

/* The value is kept. A string must not hold a NUL. */
struct json_fault json_read(struct json *out, semver_text text);

/* The first member of that name, or NULL. */
const struct json *json_member(const struct json *object, const char *key);

#endif
