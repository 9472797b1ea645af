/*
 * A library's interface as sorted text: a first line with the format and the target, a fact on each
 * further line, and "end". docs/interface.md lists the kinds of fact.
 */
#ifndef ABI_COMPARE_DUMP_H
#define ABI_COMPARE_DUMP_H

#include "util/arena.h"

/* "<kind> <name> = <value>" */
struct fact {
    const char *key;   /* the kind and the name */
    const char *value; /* may be empty */
};

struct facts {
    struct fact *items;
    size_t count;
    size_t capacity;
};

struct dump {
    const char *target;   /* such as "x86_64-linux" */
    const char *compiler; /* of a C++ dump, such as "gcc-12". NULL for C */
    struct facts facts;   /* sorted by key */
};

/* Returns what is wrong, going on from the file's name, or NULL. It frees `contents`. */
const char *dump_read(struct dump *out, struct buffer *contents);

/* Sorts the facts, and keeps one of those that have the same key. */
void dump_sort(struct dump *dump);

void dump_write(struct buffer *out, const struct dump *dump);

/* Why the two cannot be compared, or NULL. */
const char *dumps_mismatch(const struct dump *old, const struct dump *new);

/* NULL if there is none. */
const struct fact *dump_find(const struct dump *dump, const char *key);
const char *dump_soname(const struct dump *dump);

/* The facts whose keys start so. */
struct facts dump_starting(const struct dump *dump, const char *start);

/* The key without its first word. */
const char *fact_name(const struct fact *fact);
bool fact_is(const struct fact *fact, const char *kinds);

#endif
