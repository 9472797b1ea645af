/* A change counts once, however many commits tell of it. */
#ifndef RELEASE_REPEATS_H
#define RELEASE_REPEATS_H

#include "release/change.h"

/*
 * Marks what a rebase or a cherry-pick has copied, within the range or from `beside`: released
 * commits that some of the range may not descend from.
 */
void repeats_find_copies(struct changes *changes, struct graph *graph,
                         const struct settings *settings, const struct commits *beside);

/* Tells each change its merge, and marks one of the two if they have the same description. */
void repeats_find_titles(struct changes *changes);

/* After the reverts: the title of a pull request does not count if none of its commits does. */
void repeats_drop_empty_requests(struct changes *changes);

#endif
