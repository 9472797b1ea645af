/* Rolling back a release, as far as its journal says that it got. */
#ifndef RELEASE_ROLLBACK_H
#define RELEASE_ROLLBACK_H

#include "release/journal.h"

/* Whether a release has reached the remote. */
enum push_state {
    PUSHED_UNKNOWN,
    PUSHED_NO,
    PUSHED_YES,
};

/* Finds out whether the release was pushed, by us or by hand. It may contact the remote. */
enum push_state rollback_ask_remote(const struct repo *repo, const struct journal *journal);

/*
 * Undoes the tags, the commit and the edits, and removes the journal. Returns a warning for each
 * thing that it had to leave. If it dies, it can be run again.
 */
const struct strings *rollback_release(const struct repo *repo, struct journal *journal);

#endif
