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

/* Returns NULL if there is no commit-graph, its format is unknown, or core.commitGraph is off. */
const struct commit_graph *commit_graph_open(const struct repo *repo);

/*
 * Parses one file of a chain, whose lower files are `base`, or NULL for the first. Returns NULL if
 * it is malformed. The bytes are not copied.
 */
const struct commit_graph *commit_graph_parse(semver_text file, size_t oid_size,
                                              const struct commit_graph *base);

/* Returns the number of commits in the graph, which may be NULL. */
uint32_t commit_graph_count(const struct commit_graph *graph);

/* Looks up a commit's position. Returns false if the commit is not in the graph. */
bool commit_graph_find(uint32_t *position, const struct commit_graph *graph, const struct oid *oid);

/*
 * Returns the position that commit_graph_find() gives for the commit at `position`. The two can
 * differ because git 2.29 could put a commit into two files of a chain.
 */
uint32_t commit_graph_first_copy(const struct commit_graph *graph, uint32_t position);

/* Returns the ID of the commit at a position. */
struct oid commit_graph_oid(const struct commit_graph *graph, uint32_t position);

/* Reads the entry at a position. Returns false if it is damaged. */
bool commit_graph_read(struct commit_graph_entry *out, const struct commit_graph *graph,
                       uint32_t position);

/* Returns the position of an entry's parent, where `index` is below its parent_count. */
uint32_t commit_graph_parent(const struct commit_graph_entry *entry, size_t index);

/*
 * Whether each commit's generation is above those of its parents. This reads every entry. Git has
 * written wrong generations, as for dates past the year 2514.
 */
bool commit_graph_is_ordered(const struct commit_graph *graph);

#endif
