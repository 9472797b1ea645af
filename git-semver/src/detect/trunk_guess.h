/* Guessing semver.trunk: whether releases are tagged on unmerged branches, and off which branch. */
#ifndef DETECT_TRUNK_GUESS_H
#define DETECT_TRUNK_GUESS_H

#include "tags/list.h"

/* A branch that would change the current version if it were semver.trunk. */
struct trunk_guess {
    const char *name;
    struct commits tips;
    struct tag *release; /* the highest that would count with that trunk, and does not without */
    bool only_patches;   /* that release is just a patch on a maintenance branch */
};

/*
 * Returns a trunk that would raise the version above `current`, the highest of `tags` that is
 * reachable from `tip`; or NULL. A NULL `tip` stands for the trunk's next commit, and `current` is
 * then ignored.
 */
struct trunk_guess *guess_trunk(struct graph *graph, const struct tags *tags, struct commit *tip,
                                struct tag *current);

#endif
