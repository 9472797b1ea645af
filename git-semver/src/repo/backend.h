/* The two ways to read a repository: from its files, and through git's commands. */
#ifndef REPO_BACKEND_H
#define REPO_BACKEND_H

#include "repo/repo.h"

struct backend {
    struct object (*read)(struct backend *backend, const struct oid *oid);
};

/* Whatever it does not find or understand is missing to it. */
struct backend *direct_backend(const struct repo *repo, bool prefers_libgit2);

struct backend *plumbing_backend(void);

/* Appends the sound refs below `directory`, as git lists them. */
void plumbing_list_refs(struct refs *out, const char *directory);

#endif
