/*
 * Making a change count once, however many commits describe it. changes_between() calls these in
 * the order of their declarations, with reverts_cancel() before the last.
 */
#ifndef NEXT_REPEATS_H
#define NEXT_REPEATS_H

#include "next/changes.h"

/*
 * Marks as `released` each copy, as a rebase makes them, of one of `released_commits`. Those are
 * ancestors of the range's base that some commit of the range may not descend from.
 */
void repeats_find_released(struct changes *changes, struct graph *graph,
                           const struct settings *settings, const struct pathspecs *paths,
                           struct commits *released_commits);

/* Sets each change's `merge`. A merge whose title repeats a revert is marked as `repeated`. */
void repeats_find_merges(struct changes *changes);

/* Marks copies within the range, and merges whose titles add nothing, as `repeated`. */
void repeats_find_others(struct changes *changes, struct graph *graph);

#endif
