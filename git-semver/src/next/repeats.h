/* A change counts once, however many commits tell of it. */
#ifndef NEXT_REPEATS_H
#define NEXT_REPEATS_H

#include "next/changes.h"

/* These two come before the reverts are applied. */

/*
 * Marks the copies, as a rebase makes them, of `released_commits`: released commits that the range
 * may not descend from.
 */
void repeats_find_released(struct changes *changes, struct graph *graph,
                           const struct settings *settings, const struct pathspecs *paths,
                           struct commits *released_commits);

/*
 * Tells each change its merge. A merge that repeats a revert is marked, so that it reverts nothing
 * more.
 */
void repeats_find_merges(struct changes *changes);

/* And this after: marks copies within the range, and merges whose titles add nothing. */
void repeats_find_others(struct changes *changes, struct graph *graph);

#endif
