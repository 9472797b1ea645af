/* What `release --no-tag` and `release --from-files` decide, before and after a pull request. */
#ifndef CLI_TWO_STEPS_H
#define CLI_TWO_STEPS_H

#include "cli/proposal.h"

/*
 * Whether an earlier --no-tag has made the commit for each of the releases. Exits if it has made
 * one for another version, or if --from-files could not read the version back.
 */
bool no_tag_is_done(const struct proposals *due);

/*
 * Returns the version that the view's files declare, for a `struct next_request`. Returns NULL, and
 * says why, if there is nothing to release. `remote_refs` may be NULL. Exits if the files disagree.
 */
const char *from_files_version(const struct view *view, const struct refs *remote_refs);

/* Warns of the commits that came in since the release was prepared. */
void from_files_warn_of_late_commits(const struct proposal *proposal);

/* Says what is left to do for semver.devVersion, since --from-files makes no commit. */
void from_files_hint_at_dev_version(const struct proposal *proposal);

#endif
