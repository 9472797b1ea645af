/* Where commits stand to a trunk that they left, and to a commit that they may follow. */
#ifndef HISTORY_FORKS_H
#define HISTORY_FORKS_H

#include "history/graph.h"

/*
 * Sets `behind[i]` to whether candidate i lies off the trunk, on a branch that left it at a commit
 * which `tip` has, and does not descend from `tip`. A NULL `tip` stands for a new commit on
 * the trunk. What a shallow clone cannot tell is false.
 */
void forks_find_behind(bool *behind, struct graph *graph, const struct commits *trunk,
                       struct commit *tip, const struct commits *candidates);

/* Sets `descends[i]` to whether `tip` is an ancestor of candidate i, and not that itself. */
void forks_find_descendants(bool *descends, struct graph *graph, struct commit *tip,
                            const struct commits *candidates);

/* Where the first parents of `commit` lead into the history of `bases`. NULL if they never do. */
struct commit *forks_follow_first_parents(struct graph *graph, struct commit *commit,
                                          const struct commits *bases);

#endif
