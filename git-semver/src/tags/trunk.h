/*
 * semver.trunk: a release that is tagged on a branch of its own, and never merged back, still
 * counts for the trunk's commits after its fork point.
 */
#ifndef TAGS_TRUNK_H
#define TAGS_TRUNK_H

#include "tags/list.h"

/*
 * Appends the tips of the local and of a remote-tracking branch of that name, since either may be
 * behind. Appends nothing if there is neither.
 */
void trunk_find(struct commits *out, struct graph *graph, const char *name);

/* Dies because the branch in semver.trunk does not exist, with hints on what to set. */
_Noreturn void trunk_die_missing(struct graph *graph, const struct config_entry *setting);

/*
 * Returns the releases among `candidates` that the trunk does not contain, but that forked from it
 * before `tip`. `reached` is the highest tag that is reachable from `tip`, or NULL. A NULL `tip`
 * stands for the trunk's next commit.
 */
struct tags trunk_releases_before(struct graph *graph, const struct commits *trunk,
                                  struct commit *tip, const struct tag *reached,
                                  const struct tags *candidates);

#endif
