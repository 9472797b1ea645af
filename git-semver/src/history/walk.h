/*
 * Questions about ancestry. No answer depends on commit dates, which only decide where to look
 * first. walk_range() and walk_find_reached() return whether their answer is sure: it is not if
 * the boundary of a shallow clone hides something that matters.
 */
#ifndef HISTORY_WALK_H
#define HISTORY_WALK_H

#include "history/graph.h"

/* A list of the one commit `*commit`, or of none if that is NULL. */
#define JUST(commit) (&(const struct commits){(commit), *(commit) != NULL, 0})

/* The commits that `tips` reach and `bases` do not, children first. The caller frees `items`. */
bool walk_range(struct commits *out, struct graph *graph, const struct commits *tips,
                const struct commits *bases);

/*
 * The same, and in `beside` at least those commits of `bases` that are no ancestors of some commit
 * of the range. The caller frees that too.
 */
bool walk_range_beside(struct commits *out, struct commits *beside, struct graph *graph,
                       const struct commits *tips, const struct commits *bases);

enum walk_plan {
    WALK_NEAR,  /* read what the candidates have and the tips do not, and little more */
    WALK_WHOLE, /* read all that the tips reach */
};

/* Sets `reached[i]` to whether candidate i is one of `tips` or an ancestor of one. */
bool walk_find_reached(bool *reached, struct graph *graph, const struct commits *tips,
                       const struct commits *candidates, enum walk_plan plan);

/* Whether `tip` is known to reach `commit`. */
bool walk_reaches(struct graph *graph, struct commit *tip, struct commit *commit);

/* Whether the history of `tip` ends at the boundary of a shallow clone anywhere. */
bool walk_is_cut(struct graph *graph, struct commit *tip);

#endif
