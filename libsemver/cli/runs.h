/*
 * A long list of versions, as runs of lines that are each in order. A line takes a tenth of the
 * memory that a parsed version does.
 */
#ifndef SEMVER_RUNS_H
#define SEMVER_RUNS_H

#include "cli.h"

/* Starts as all zeros, but for the first two. */
struct runs {
    semver_dialect dialect;
    bool is_descending;
    struct buffer *items;
    size_t count;
    size_t capacity;
};

/* Sorts the versions, and adds them as one run. */
void runs_add(struct runs *runs, semver_version *versions, size_t count);

/* Prints all the lines in order. */
void runs_print(const struct runs *runs);

void runs_free(struct runs *runs);

#endif
