/* The steps of a release that change the repository. Each exits with an error if it fails. */
#ifndef RELEASE_STEPS_H
#define RELEASE_STEPS_H

#include "release/edits.h"
#include "release/journal.h"
#include "release/push_target.h"
#include "repo/work_tree.h"

/* Checks that HEAD, and each file that is to be edited, is still as the release has read it. */
void step_check_unchanged(const struct journal *journal, const struct repo *repo,
                          const struct edits *edits);

/* Replaces each file atomically, and stages it in the journal's index, on top of journal_base(). */
void step_write(struct journal *journal, const struct repo *repo, const struct edits *edits);

/*
 * Commits the journal's index after step_write(), and returns the commit. That has nothing else,
 * but for what the commit hooks stage.
 */
struct commit *step_commit(struct journal *journal, struct graph *graph, const struct edits *edits,
                           const char *message, struct commit_options options);

/*
 * Pushes the branch, unless the target has none, and any tags that were made. Returns false if only
 * some of the remote's URLs received them. If it exits with `journal->is_pushing` still set, the
 * push may have arrived.
 */
bool step_push(struct journal *journal, const struct repo *repo, const struct push_target *target,
               bool skips_hook);

/* Dies if a signal such as Ctrl-C has arrived. */
void stop_if_interrupted(void);

#endif
