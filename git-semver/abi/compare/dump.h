/*
 * A library's interface as sorted text: a first line with the format and the target, a fact on each
 * further line, and "end". docs/interface.md lists the kinds of fact.
 */
#ifndef ABI_COMPARE_DUMP_H
#define ABI_COMPARE_DUMP_H

#include "abi/compare/fact.h"

/* A list of facts. With a capacity of 0, it is a slice of another list. */
struct facts {
    struct fact *items;
    size_t count;
    size_t capacity;
};

struct dump {
    const char *target;   /* such as "x86_64-linux" */
    const char *compiler; /* such as "gcc-12" for C++; NULL for C */
    struct facts facts;   /* sorted by key */
};

/*
 * Parses a dump file, first converting `contents` to UTF-8. Returns false if it is invalid;
 * `*error` then continues a sentence that starts with the file's name.
 */
bool dump_parse(struct dump *out, struct buffer *contents, const char **error);

/* Sorts the facts by key, and keeps only the first of those with the same key. */
void dump_sort(struct dump *dump);

/* Appends the text of the dump file. */
void dump_write(struct buffer *out, const struct dump *dump);

/* Returns the reason why two dumps cannot be compared, or NULL if there is none. */
const char *dump_mismatch_reason(const struct dump *old, const struct dump *new);

/* Returns the fact with this key, or NULL. */
const struct fact *dump_find(const struct dump *dump, const char *key);

/* Like dump_find(), trying `name` with each of the space-separated `kinds` in turn. */
const struct fact *dump_find_name(const struct dump *dump, const char *kinds, const char *name);

/* Returns the facts whose keys begin with `start`. */
struct facts dump_find_prefix(const struct dump *dump, const char *start);

/* Returns the library's SONAME, or NULL if the dump has none. */
const char *dump_soname(const struct dump *dump);

#endif
