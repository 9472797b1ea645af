/* A hash table from byte strings to pointers. It lives in the arena, and starts as all zeros. */
#ifndef UTIL_TABLE_H
#define UTIL_TABLE_H

#include "util/arena.h"

struct table {
    struct table_entry **buckets;
    size_t size;
    size_t count;
};

/* The bytes of a variable, such as a number or an object ID, as a key. */
#define TABLE_KEY(variable) ((semver_text){(const char *)&(variable), sizeof(variable)})

/* Returns the value for `key`, or NULL if it has none. */
void *table_get(const struct table *table, semver_text key);

/* Sets or replaces the value for `key`. The key is not copied, so it must outlive the table. */
void table_set(struct table *table, semver_text key, void *value);

#endif
