/* What commits have at some paths. */
#ifndef HISTORY_PATHS_H
#define HISTORY_PATHS_H

#include "history/graph.h"
#include "history/pathspec.h"

bool path_exists_at(struct graph *graph, const struct commit *commit, const char *path);

/*
 * Whether the two differ in anything that the paths cover. NULL stands for a commit without files.
 */
bool paths_differ(struct graph *graph, const struct pathspecs *paths, const struct commit *a,
                  const struct commit *b);

/* Whether the commit changes any of that. A merge is compared with its first parent. */
bool paths_changed_by(struct graph *graph, const struct pathspecs *paths,
                      const struct commit *commit);

/* The same, but without any paths it holds for every commit, even an empty one. */
bool commit_is_within(struct graph *graph, const struct pathspecs *paths,
                      const struct commit *commit);

#endif
