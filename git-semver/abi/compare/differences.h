/* The ways in which an interface has changed, and the release that they call for. */
#ifndef ABI_COMPARE_DIFFERENCES_H
#define ABI_COMPARE_DIFFERENCES_H

#include "util/arena.h"

enum difference_kind {
    DIFFERENCE_BINARY, /* programs that are already built may fail */
    DIFFERENCE_SOURCE, /* built programs still run, but their source may no longer compile */
    DIFFERENCE_ADDITION,
};

struct difference {
    enum difference_kind kind;
    const char *name; /* as the source has it, as in "options.flags" */
    const char *message;
    const char *old; /* the fact's value, or NULL where there is no such fact */
    const char *new;
};

/* A list of differences in the arena, the most severe first. It starts as all zeros. */
struct differences {
    struct difference *items;
    size_t count;
    size_t capacity;
};

/* Merges `more` into `out`, keeping the list ordered by severity. */
void differences_add(struct differences *out, const struct differences *more);

/* Returns the release level that the differences call for: MAJOR, MINOR or NONE. */
semver_level differences_level(const struct differences *differences);

/* Returns "binary", "source" or "addition". */
const char *difference_kind_name(enum difference_kind kind);

/* Appends one line for each difference, with its kind and its message. */
void differences_write(struct buffer *out, const struct differences *differences);

/* Appends the differences as a JSON array under `key`. */
void differences_write_json(struct buffer *out, const char *key,
                            const struct differences *differences);

#endif
