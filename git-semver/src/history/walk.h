/*
 * Ancestry. No answer depends on commit dates, which only decide where to look first.
 *
 * walk_range() and walk_find_reached() return false if the boundary of a shallow clone may hide a
 * commit that would change the answer. They then still answer for the history that is there.
 */
#ifndef HISTORY_WALK_H
#define HISTORY_WALK_H

#include "history/graph.h"

/* Makes a list of the one commit `*commit`, or an empty list if that is NULL. */
#define ONE_COMMIT(commit) (&(const struct commits){(commit), *(commit) != NULL, 0})

/*
 * Fills the scratch list `out` with the commits that `tips` reach and `bases` do not, children
 * first, as `git rev-list <tips> --not <bases>` would list them.
 */
bool walk_range(struct commits *out, struct graph *graph, const struct commits *tips,
                const struct commits *bases);

/*
 * Like walk_range(), and also fills the scratch list `parallel` with the commits of parallel lines
 * of history: at least each commit that `bases` reach and that some commit of the range does not.
 */
bool walk_range_with_parallel(struct commits *out, struct commits *parallel, struct graph *graph,
                              const struct commits *tips, const struct commits *bases);

enum walk_strategy {
    WALK_NEAR,  /* walk from the candidates until the tips' history is met */
    WALK_WHOLE, /* walk the tips' whole history */
};

/* Sets `reached[i]` to whether candidate i is one of `tips` or an ancestor of one. */
bool walk_find_reached(bool *reached, struct graph *graph, const struct commits *tips,
                       const struct commits *candidates, enum walk_strategy strategy);

/* Whether `commit` is `tip` or one of its ancestors, as far as the history is there. */
bool walk_reaches(struct graph *graph, struct commit *tip, struct commit *commit);

/* Whether the history of `tip` reaches the boundary of a shallow clone. */
bool walk_is_shallow(struct graph *graph, struct commit *tip);

#endif
