/* How the dumps of semver.abi differ between two commits. Nothing is built or run. */
#ifndef NEXT_ABI_CHANGES_H
#define NEXT_ABI_CHANGES_H

#include "abi/compare/compare.h"
#include "settings/settings.h"

/* One file at one commit. */
struct stored_dump {
    bool exists;
    const char *fault; /* going on from the file's name; NULL if it was read, or does not exist */
    struct dump dump;
};

const struct stored_dump *interface_at(struct graph *graph, const struct commit *commit,
                                       const char *path);

struct interface_change {
    const char *path;
    const struct stored_dump *old;
    const struct stored_dump *new;
    const char *mismatch; /* why the two cannot be compared, although both were read; or NULL */
    bool is_compared;
    struct differences differences; /* kept */
};

/* One for each dump of the series. */
struct interface_changes {
    struct interface_change *items;
    size_t count;
    struct differences all; /* of them together */
};

/* `base` may be NULL, and then has no dumps. */
struct interface_changes interface_between(struct graph *graph, const struct settings *settings,
                                           const struct series *series, const struct commit *base,
                                           const struct commit *tip);

/*
 * Why it cannot be compared, for a sentence that names the two commits so. NULL if a dump is just
 * absent.
 */
const char *interface_obstacle(const struct interface_change *change, const char *base,
                               const char *tip);

#endif
