/* The ways in which an interface has changed, and the release that they call for. */
#ifndef ABI_COMPARE_DIFFERENCES_H
#define ABI_COMPARE_DIFFERENCES_H

#include "util/arena.h"

enum difference_kind {
    DIFFERENCE_BINARY, /* programs that were built may fail */
    DIFFERENCE_SOURCE, /* they run, but may not compile again */
    DIFFERENCE_ADDITION,
};

struct difference {
    enum difference_kind kind;
    const char *name; /* as the source has it, as in "options.flags" */
    const char *message;
    const char *old; /* the fact's value, or NULL where there is no such fact */
    const char *new;
};

/* The gravest first. They are kept. */
struct differences {
    struct difference *items;
    size_t count;
    size_t capacity;
};

void differences_add(struct differences *out, const struct differences *more);

semver_level differences_level(const struct differences *differences);

/* "binary", "source" or "addition". */
const char *difference_kind_name(enum difference_kind kind);

/* A line for each. */
void differences_write(struct buffer *out, const struct differences *differences);

void differences_write_json(struct buffer *out, const char *key,
                            const struct differences *differences);

#endif
