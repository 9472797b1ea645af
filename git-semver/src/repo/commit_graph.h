/*
 * The parents and dates in the commit-graph file that `git gc` writes. A walk gets them from there
 * several times as fast as from the compressed commits, and libgit2 does not offer them.
 */
#ifndef REPO_COMMIT_GRAPH_H
#define REPO_COMMIT_GRAPH_H

#include "repo/repo.h"

struct commit_graph_entry {
    int64_t date;
    size_t parent_count;
    struct oid parents[2];
};

/* NULL if there is no such file, if it is of no form that we know, or if core.commitGraph is off.
 */
const struct commit_graph *commit_graph_open(const struct repo *repo);

/* The same for the file's bytes, which must outlive the result. */
const struct commit_graph *commit_graph_parse(semver_text file, size_t oid_size);

/* False if the commit must be read instead: it is newer than the file, or has many parents. */
bool commit_graph_find(struct commit_graph_entry *out, const struct commit_graph *commit_graph,
                       const struct oid *oid);

#endif
