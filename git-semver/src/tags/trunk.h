/* semver.trunk: a release on a branch of its own also counts for what comes after its fork point.
 */
#ifndef TAGS_TRUNK_H
#define TAGS_TRUNK_H

#include "tags/list.h"

/* The tip of the local branch of that name, or else of a remote one. NULL if there is neither. */
struct commit *trunk_find(struct graph *graph, const char *name);

/* Dies, saying what to write in the setting. */
_Noreturn void trunk_missing(struct graph *graph, const struct config_entry *setting);

/* The releases among `candidates` that count for `tip` although the trunk does not have them. */
struct tags trunk_releases_behind(struct graph *graph, const struct commits *trunk,
                                  struct commit *tip, const struct tags *candidates);

#endif
