/* The two ways to read a repository. */
#ifndef REPO_BACKEND_H
#define REPO_BACKEND_H

#include "repo/repo.h"

struct backend {
    /* Appends the sound refs below `directory`. False if they cannot be read. */
    bool (*list_refs)(struct backend *backend, struct refs *out, const char *directory);

    /* Whether a ref that was listed still has that value. NULL if a list is always right. */
    bool (*confirm)(struct backend *backend, const char *full_name, const struct oid *oid);

    struct object (*read)(struct backend *backend, const struct oid *oid);
};

/* NULL if libgit2 cannot open the repository. */
struct backend *libgit2_backend(const struct repo *repo);

struct backend *plumbing_backend(void);

#endif
