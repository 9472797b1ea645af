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
enum push_state rollback_ask_remote(const struct journal *journal);

/*
 * Whether a commit has `subject` in its message, and the files that the release's latest
 * `git commit` was to commit. If so, `parent` receives its parent, which is someone else's commit
 * if that came in between.
 */
bool rollback_is_own_commit(struct oid *parent, const struct journal *journal,
                            const struct oid *commit, const char *subject);

/*
 * Undoes the tags, the commits and the edits, and removes the journal. Appends a warning to `left`
 * for each thing that is not as before. If it dies, it can be run again.
 */
void rollback_release(struct strings *left, const struct repo *repo, struct journal *journal);

#endif
