/*
 * Most repositories are a directory `.git` above the current one, and then `git rev-parse` would
 * only tell what a few files do. Git still has to vouch for it, by reading its configuration.
 */
#ifndef REPO_ORDINARY_H
#define REPO_ORDINARY_H

#include "repo/repo.h"

/* Fills in all but `config`. False if anything is out of the ordinary. */
bool ordinary_find(struct repo *out);

/* Whether git has found such a repository too, trusts it, and has no setting that changes it. */
bool ordinary_is_confirmed(const struct config *config);

#endif
