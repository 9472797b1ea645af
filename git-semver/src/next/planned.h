/*
 * The release commit before it is made: its parent, with the contents that the release is going to
 * write. That lets a dry run check what it never commits.
 */
#ifndef NEXT_PLANNED_H
#define NEXT_PLANNED_H

#include "history/graph.h"

/* Records the contents, as UTF-8, that the release is going to give a file. They are not copied. */
void planned_set_file(const char *path, semver_text contents);

/*
 * Returns a stand-in for the release commit on top of `parent`. It is only for reading files, and
 * only planned_read_file() tells it from its parent.
 */
const struct commit *planned_commit(const struct commit *parent);

/* Whether `commit` is the result of planned_commit(), and the file has planned contents. */
bool planned_changes_file(const struct commit *commit, const char *path);

/* Like repo_read_file() and text_decode(), but `commit` may be the result of planned_commit(). */
bool planned_read_file(struct buffer *out, struct repo *repo, const struct commit *commit,
                       const char *path);

#endif
