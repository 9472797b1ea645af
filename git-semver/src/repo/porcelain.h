/* What is left to git's porcelain commands, since it depends on the user's whole configuration. */
#ifndef REPO_PORCELAIN_H
#define REPO_PORCELAIN_H

#include "repo/repo.h"

/* Whether tracked files differ from HEAD, within git's `pathspecs` if there are any. */
bool repo_is_dirty(const struct repo *repo, const struct strings *pathspecs);

/*
 * Returns the date that git would give a tag at the first call, in the form of
 * identity_local_time(). So all files of a release get the same date.
 */
int64_t repo_local_time(void);

/* Whether tag.gpgSign or tag.forceSignAnnotated is set. */
bool repo_signs_tags(const struct repo *repo);

/* Runs `git tag` for an annotated tag, never replacing one, and returns its exit status. */
int repo_create_tag(const char *name, const struct oid *commit, semver_text message, bool sign);

/* Reads a tag as it is at this moment. Returns false if there is none, and dies if git fails. */
bool repo_find_tag(struct ref *out, const char *name);

/* Deletes a tag, provided that its ref still has the value `oid`. Dies if git fails. */
void repo_delete_tag(const char *name, const struct oid *oid);

/*
 * Returns the directory in which git looks for hooks, which may not exist. `on_receiving` selects
 * the server's hooks, for which a relative core.hooksPath starts at the git directory.
 */
const char *repo_hooks_dir(const struct repo *repo, bool on_receiving);

#endif
