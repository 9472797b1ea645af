/* What is left to git's everyday commands, because it depends on the user's whole set-up. */
#ifndef REPO_PORCELAIN_H
#define REPO_PORCELAIN_H

#include "repo/repo.h"

/* Whether tracked files differ from HEAD, within git's `pathspecs` if there are any. */
bool repo_is_dirty(const struct repo *repo, const struct strings *pathspecs);

/* The time that a tag would get now, as identity_local_time() gives it. */
int64_t repo_local_time(void);

/* Whether git's settings ask for annotated tags to be signed. */
bool repo_signs_tags(const struct repo *repo);

/* Creates an annotated tag, never replacing one. If it fails, git has said why. */
bool repo_create_tag(const char *name, const struct oid *commit, semver_text message, bool sign);

/* Deletes a tag that was just created, if it still is `oid`. */
void repo_withdraw_tag(const char *name, const struct oid *oid);

/* Where git looks for hooks. The directory may not exist. */
const char *repo_hooks_dir(const struct repo *repo, bool on_receiving);

#endif
