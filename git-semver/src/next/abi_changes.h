/* Comparing the ABI dumps of semver.abi between two commits. Nothing is built or run. */
#ifndef NEXT_ABI_CHANGES_H
#define NEXT_ABI_CHANGES_H

#include "abi/compare/compare.h"
#include "settings/settings.h"

/* An ABI dump file as it is in one commit. */
struct committed_dump {
    bool exists;
    const char *error; /* why it is unreadable, as a clause after its name; else NULL */
    struct dump dump;
};

/* Reads the dump at `path` in `commit`, which may be NULL. Never returns NULL. */
const struct committed_dump *abi_dump_at(struct graph *graph, const struct commit *commit,
                                         const char *path);

/* The comparison of one dump file between two commits. */
struct abi_change {
    const char *path;
    const struct committed_dump *before;
    const struct committed_dump *after;
    const char *mismatch; /* why two readable dumps cannot be compared, or NULL */
    bool is_compared;     /* both exist, are readable, and are comparable */
    struct differences differences;
};

/* One comparison for each dump file of a series. */
struct abi_changes {
    struct abi_change *items;
    size_t count;
    struct differences all; /* the differences of all the files together */
};

/* Compares each dump file of the series between `base`, which may be NULL, and `tip`. */
struct abi_changes abi_changes_between(struct graph *graph, const struct settings *settings,
                                       const struct series *series, const struct commit *base,
                                       const struct commit *tip);

/*
 * Returns why the dumps could not be compared, calling the two commits `base` and `tip`. Returns
 * NULL if they were compared, or if `base` has no dump.
 */
const char *abi_change_error(const struct abi_change *change, const char *base, const char *tip);

/* The parts of a SONAME such as "libfoo.so.1.2". */
struct soname {
    const char *library; /* "foo" */
    const char *version; /* "1.2", or empty */
};

/* Splits a SONAME into its parts. */
struct soname soname_split(const char *soname);

#endif
