/* Fork points: where branches left a trunk, and whether that was before or after a commit. */
#ifndef HISTORY_FORKS_H
#define HISTORY_FORKS_H

#include "history/graph.h"

/*
 * Finds the candidates that are on a release branch which left the trunk before `tip`. Sets
 * `behind[i]` if candidate i is not on the trunk, `tip` reaches every commit where its history
 * joins the trunk, and it does not descend from `tip`. A NULL `tip` stands for a new commit on the
 * trunk. If a shallow clone cannot tell, the answer is false.
 */
void forks_find_behind(bool *behind, struct graph *graph, const struct commits *trunk,
                       struct commit *tip, const struct commits *candidates);

/* Sets `descends[i]` to whether candidate i is a descendant of `tip`, and not `tip` itself. */
void forks_find_descendants(bool *descends, struct graph *graph, struct commit *tip,
                            const struct commits *candidates);

/* Returns the first commit on the first-parent chain of `commit` that `bases` reach, or NULL. */
struct commit *forks_follow_first_parents(struct graph *graph, struct commit *commit,
                                          const struct commits *bases);

#endif
