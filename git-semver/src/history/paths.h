/* Comparing the trees of commits within a set of pathspecs. */
#ifndef HISTORY_PATHS_H
#define HISTORY_PATHS_H

#include "history/graph.h"
#include "history/pathspec.h"

/* Whether the commit has a file or a directory at `path`, which starts at the top. */
bool path_exists_at(struct graph *graph, const struct commit *commit, const char *path);

/* Whether two commits differ in any file that `paths` match. NULL stands for an empty tree. */
bool paths_differ(struct graph *graph, const struct pathspecs *paths, const struct commit *a,
                  const struct commit *b);

/* Whether the commit differs from its first parent in any file that `paths` match. */
bool paths_changed_by(struct graph *graph, const struct pathspecs *paths,
                      const struct commit *commit);

/* Like paths_changed_by(), but true for every commit, even an empty one, if `paths` is empty. */
bool commit_touches_paths(struct graph *graph, const struct pathspecs *paths,
                          const struct commit *commit);

#endif
