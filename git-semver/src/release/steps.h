/* The steps of a release that change something. Each ends the program if it fails. */
#ifndef RELEASE_STEPS_H
#define RELEASE_STEPS_H

#include "release/edits.h"
#include "release/journal.h"
#include "release/push_target.h"

/* Starts the journal, whose tags and remote must be set. */
void step_begin(struct journal *journal, const struct commit *start, const struct edits *edits);

/* Writes the files, each whole or not at all, and commits them. */
struct commit *step_commit(struct journal *journal, struct graph *graph, const struct edits *edits);

/* False if it arrived at only some of the remote's addresses. If it fails and `journal->is_pushing`
 * is still set, it may have arrived. */
bool step_push(struct journal *journal, const struct repo *repo, const struct push_target *target);

/* Ends the program if Ctrl-C or the like has come. */
void stop_if_interrupted(void);

#endif
