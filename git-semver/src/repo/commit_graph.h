/*
 * The commit-graph that `git gc` or `git maintenance` writes, as one file or a chain of them. A
 * walk gets parents and dates from it several times as fast as from the compressed commits.
 *
 * It has every ancestor of the commits that it has. Each is at a position, counted from 0.
 */
#ifndef REPO_COMMIT_GRAPH_H
#define REPO_COMMIT_GRAPH_H

#include "repo/repo.h"

struct commit_graph_entry {
    int64_t date;
    int64_t generation; /* see commit_graph_is_ordered() */
    size_t parent_count;
    const char *first_parent; /* these two are for commit_graph_parent() */
    const char *other_parents;
};

/* NULL if there is none, if it is of no form that we know, or if core.commitGraph is off. */
const struct commit_graph *commit_graph_open(const struct repo *repo);

/* One file, on top of `base` unless that is NULL. Its bytes must outlive the result. */
const struct commit_graph *commit_graph_parse(semver_text file, size_t oid_size,
                                              const struct commit_graph *base);

uint32_t commit_graph_count(const struct commit_graph *graph);

/* False if the commit is newer than the files. */
bool commit_graph_find(uint32_t *position, const struct commit_graph *graph, const struct oid *oid);

/* Git 2.29 could put a commit into two files of a chain. This is the one that a search finds. */
uint32_t commit_graph_first_copy(const struct commit_graph *graph, uint32_t position);

struct oid commit_graph_name(const struct commit_graph *graph, uint32_t position);

/* False if the entry is damaged. */
bool commit_graph_read(struct commit_graph_entry *out, const struct commit_graph *graph,
                       uint32_t position);

/* The position of a parent. */
uint32_t commit_graph_parent(const struct commit_graph_entry *entry, size_t index);

/*
 * Whether each generation is above those of the commit's parents, which takes a look at them all.
 * Git has written wrong ones, as for dates past the year 2514.
 */
bool commit_graph_is_ordered(const struct commit_graph *graph);

#endif
