/*
 * The parents and dates in the commit-graph file that `git gc` writes. A walk gets them from there
 * several times as fast as from the compressed commits, and libgit2 does not offer them.
 */
#ifndef REPO_OUTLINES_H
#define REPO_OUTLINES_H

#include "repo/repo.h"

struct commit_outline {
    int64_t date;
    size_t parent_count;
    struct oid parents[2];
};

/* NULL if there is no such file, if it is of no form that we know, or if core.commitGraph is off.
 */
const struct outlines *outlines_open(const struct repo *repo);

/* The same for the file's bytes, which must outlive the result. */
const struct outlines *outlines_parse(semver_text file, size_t oid_size);

/* False if the commit must be read instead: it is newer than the file, or has many parents. */
bool outlines_find(struct commit_outline *out, const struct outlines *outlines,
                   const struct oid *oid);

#endif
