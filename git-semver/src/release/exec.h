/* --exec: the user's commands, which change more files for the release commit. */
#ifndef RELEASE_EXEC_H
#define RELEASE_EXEC_H

#include "release/edits.h"
#include "release/journal.h"

/* Runs a shell command for the release `next`, at the top of the work tree. Exits if it fails. */
void exec_run(const char *command, const struct next *next);

/*
 * Stages the tracked files that the commands have changed in the journal's index, and returns their
 * paths, with those of the files that the release wrote.
 */
const struct strings *exec_stage_changes(const struct journal *journal);

/* Returns edits that have only a path and, as `after`, what that file of the work tree has now. */
struct edits exec_read_results(const struct repo *repo, const struct strings *paths);

#endif
