/* Sorted object names, as pack indexes and commit-graph files have them. */
#ifndef REPO_FANOUT_H
#define REPO_FANOUT_H

#include "repo/object.h"

enum {
    FANOUT_SIZE = 256 * 4
};

struct fanout {
    const char *table; /* how many names start with each byte or a lower one */
    const char *names;
    uint32_t count;
};

/* The number of names that a table announces. */
uint32_t fanout_count(const char *table);

/* The names must be of the size of `oid`. */
bool fanout_find(uint32_t *position, const struct fanout *fanout, const struct oid *oid);

#endif
