/*
 * semver.trunk: a release on a branch of its own also counts for what comes after its fork point.
 */
#ifndef TAGS_TRUNK_H
#define TAGS_TRUNK_H

#include "tags/list.h"

/*
 * Adds the tips of the local branch of that name and of a remote one, since either may be behind.
 */
void trunk_find(struct commits *out, struct graph *graph, const char *name);

/* Dies, saying what to write in the setting. */
_Noreturn void trunk_die_missing(struct graph *graph, const struct config_entry *setting);

/*
 * The releases among `candidates` that count for `tip` although the trunk does not have them.
 * `reached` is the highest tag that `tip` reaches, or NULL. Without a `tip`, they are those that
 * will count for the trunk's next commit.
 */
struct tags trunk_releases_before(struct graph *graph, const struct commits *trunk,
                                  struct commit *tip, const struct tag *reached,
                                  const struct tags *candidates);

#endif
