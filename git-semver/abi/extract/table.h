/* A map from texts, which must outlive it, to pointers. It starts as all zeros, and is kept. */
#ifndef ABI_EXTRACT_TABLE_H
#define ABI_EXTRACT_TABLE_H

#include "util/arena.h"

struct table {
    struct slot *slots;
    size_t size;
    size_t count;
};

/* NULL if the key has none. */
void *table_get(const struct table *table, semver_text key);

void table_set(struct table *table, semver_text key, void *value);

#endif
