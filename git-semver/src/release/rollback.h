/* Taking back a release, as far as its journal says that it got. */
#ifndef RELEASE_ROLLBACK_H
#define RELEASE_ROLLBACK_H

#include "release/journal.h"

enum push_state {
    PUSHED_UNKNOWN,
    PUSHED_NO,
    PUSHED_YES,
};

/* Asks the remote, if the tag may have been pushed by us or by hand, whether it has the release's
 * own tag. */
enum push_state rollback_ask_remote(const struct repo *repo, const struct journal *journal);

/*
 * Removes the journal once all is done, and returns a sentence on each thing that it had to leave.
 * If it dies, it can be tried again.
 */
const struct strings *rollback_release(const struct repo *repo, struct journal *journal);

#endif
