/* Whether releases are cut on branches of their own, and from which. */
#ifndef DETECT_TRUNK_GUESS_H
#define DETECT_TRUNK_GUESS_H

#include "tags/list.h"

struct trunk_guess {
    const char *name;
    struct commits tips;
    struct tag *release; /* the highest that would count with that trunk, and does not without */
    bool only_patches;   /* it is just a patch on a maintenance branch, which changes little */
};

/*
 * NULL unless a trunk would raise `current`, the highest of `tags` that `tip` reaches. Without a
 * `tip`, the trunk's next commit is taken, and `current` is not looked at.
 */
struct trunk_guess *guess_trunk(struct graph *graph, const struct tags *tags, struct commit *tip,
                                struct tag *current);

#endif
