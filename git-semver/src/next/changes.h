/* The commits between two points of history, and the release that they call for. */
#ifndef NEXT_CHANGES_H
#define NEXT_CHANGES_H

#include "next/change.h"

/*
 * The commits that `tip` has and `base` has not, within `paths` if any. Either may be NULL. If the
 * two are the same at those paths, there are none.
 */
struct changes changes_between(struct graph *graph, const struct settings *settings,
                               const struct pathspecs *paths, struct commit *base,
                               struct commit *tip);

/* False only if those commits are sure to call for no more than `level`. It is much less work. */
bool changes_may_exceed(struct graph *graph, const struct settings *settings,
                        const struct pathspecs *paths, struct commit *base, struct commit *tip,
                        semver_level level);

/* Just how many of them there are, without reading a message. */
bool changes_count(size_t *out, struct graph *graph, const struct pathspecs *paths,
                   struct commit *base, struct commit *tip);

#endif
