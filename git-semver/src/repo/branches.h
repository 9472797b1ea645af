/* The local branches, and those of remotes as last fetched. */
#ifndef REPO_BRANCHES_H
#define REPO_BRANCHES_H

#include "repo/repo.h"

struct branch {
    const char *name;   /* without the remote's */
    const char *remote; /* NULL for a local one */
    struct oid oid;
    bool is_current;
    bool is_default; /* the remote's HEAD names it */
};

struct branches {
    struct branch *items;
    size_t count;
    size_t capacity;
};

/* The local ones come first. */
const struct branches *repo_branches(struct repo *repo);

/* Whether the settings know a remote of that name. */
bool repo_has_remote(const struct repo *repo, const char *name);

/* How much of a name below refs/remotes/ is the remote's, which may have a '/' of its own. */
size_t repo_remote_length(const struct repo *repo, const char *name);

#endif
