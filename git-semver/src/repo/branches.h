/* Local and remote-tracking branches. */
#ifndef REPO_BRANCHES_H
#define REPO_BRANCHES_H

#include "repo/repo.h"

struct branch {
    const char *name;   /* "main", also for origin/main */
    const char *remote; /* NULL for a local branch */
    struct oid oid;
    bool is_current; /* it is checked out */
    bool is_default; /* the remote's HEAD names it */
};

struct branches {
    struct branch *items;
    size_t count;
    size_t capacity;
};

/* Returns the local branches, and then the remote-tracking ones. The result is cached. */
const struct branches *repo_branches(struct repo *repo);

/* Whether git's configuration has a remote of that name. */
bool repo_has_remote(const struct repo *repo, const char *name);

/*
 * Returns the length of the remote's name in one such as "origin/main". It may itself have a '/'.
 */
size_t repo_remote_length(const struct repo *repo, const char *name);

#endif
