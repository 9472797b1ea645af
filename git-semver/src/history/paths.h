/* Paths within a repository, which pick the commits of one component. */
#ifndef HISTORY_PATHS_H
#define HISTORY_PATHS_H

#include "history/graph.h"

/*
 * Turns a path from `directory` ("" or "src/") into one from the top, without "." and "..".
 * A leading ":/" or "/" starts at the top. NULL if the path leaves the repository.
 */
const char *path_from_top(const char *directory, const char *path);

bool path_exists_at(struct graph *graph, const struct commit *commit, const char *path);

/* Whether the commit changes anything at the path. A merge is compared with its first parent. */
bool path_changed_by(struct graph *graph, const struct commit *commit, const char *path);

#endif
