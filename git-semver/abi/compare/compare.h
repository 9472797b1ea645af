/* What differs between two dumps of an interface, and the release that this calls for. */
#ifndef ABI_COMPARE_COMPARE_H
#define ABI_COMPARE_COMPARE_H

#include "abi/compare/dump.h"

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

/*
 * Adds the differences between two dumps to `out`, except for names that match a glob in `ignored`.
 * The caller has checked dump_mismatch_reason().
 */
void abi_compare(struct differences *out, const struct dump *old, const struct dump *new,
                 const struct strings *ignored);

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
