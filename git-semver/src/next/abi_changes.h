/* How the dumps of semver.abi differ between two commits. Nothing is built or run. */
#ifndef NEXT_ABI_CHANGES_H
#define NEXT_ABI_CHANGES_H

#include "abi/compare/compare.h"
#include "settings/settings.h"

/* One file at one commit. */
struct committed_dump {
    bool exists;
    const char *error; /* going on from the file's name; NULL if it was read, or does not exist */
    struct dump dump;
};

const struct committed_dump *abi_dump_at(struct graph *graph, const struct commit *commit,
                                         const char *path);

struct abi_change {
    const char *path;
    const struct committed_dump *before;
    const struct committed_dump *after;
    const char *mismatch; /* why the two cannot be compared, although both were read; or NULL */
    bool is_compared;
    struct differences differences; /* kept */
};

/* One for each dump of the series. */
struct abi_changes {
    struct abi_change *items;
    size_t count;
    struct differences all; /* of them together */
};

/* `base` may be NULL, and then has no dumps. */
struct abi_changes abi_changes_between(struct graph *graph, const struct settings *settings,
                                       const struct series *series, const struct commit *base,
                                       const struct commit *tip);

/*
 * Why it cannot be compared, for a sentence that names the two commits so. NULL if a dump is just
 * absent.
 */
const char *abi_change_error(const struct abi_change *change, const char *base, const char *tip);

#endif
