/* Guessing semver.trunk: whether releases are tagged on unmerged branches, and off which branch. */
#ifndef DETECT_TRUNK_GUESS_H
#define DETECT_TRUNK_GUESS_H

#include "tags/list.h"

/* A branch that would change the current version if it were semver.trunk. */
struct trunk_guess {
    const char *name;
    struct commits tips;
    struct tag *release; /* the highest that would count with that trunk, and does not without */
    struct tag *current; /* the highest that counts without the trunk, or NULL */
    bool is_git_flow;    /* the branch is like develop, and one like main has that release */
    bool only_patches;   /* that release is just a patch on a maintenance branch */
};

/*
 * Returns a trunk that would raise the version above `current`, the highest of `tags` that is
 * reachable from `tip`; or NULL. A NULL `tip` stands for the trunk's next commit, and `current` is
 * then ignored.
 */
struct trunk_guess *guess_trunk(struct graph *graph, const struct tags *tags, struct commit *tip,
                                struct tag *current);

/*
 * Whether `tip` is on a branch that is named like "1.2.x" or "maint": the one that is checked out,
 * or else all that end there.
 */
bool tip_is_on_release_branch(struct graph *graph, const struct commit *tip);

#endif
