/* The commits between two points of history, and the release that they call for. */
#ifndef RELEASE_CHANGES_H
#define RELEASE_CHANGES_H

#include "release/change.h"

/* The commits that `tip` has and `base` has not, within `paths` if any. Either may be NULL. */
struct changes changes_between(struct graph *graph, const struct settings *settings,
                               const struct strings *paths, struct commit *base,
                               struct commit *tip);

/* Just how many of them there are, without reading a message. */
bool changes_count(size_t *out, struct graph *graph, const struct strings *paths,
                   struct commit *base, struct commit *tip);

#endif
