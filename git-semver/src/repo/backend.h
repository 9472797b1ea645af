/* The two ways to read refs and objects: through libgit2, and through git's commands. */
#ifndef REPO_BACKEND_H
#define REPO_BACKEND_H

#include "repo/repo.h"

/* Whenever libgit2's back end has no answer, git's is asked, and that answer is final. */
struct backend {
    /*
     * Appends the refs below a directory such as "refs/tags/", in any order. A broken loose ref is
     * left out, or has its older, packed value. Returns false if the refs cannot be listed.
     */
    bool (*list_refs)(struct backend *backend, struct refs *out, const char *directory);

    /* Looks up one ref by its full name. Returns false if it is absent or broken. */
    bool (*read_ref)(struct backend *backend, struct oid *out, const char *full_name);

    /* Reads an object, whose data lasts until the next call. Its type may be OBJECT_MISSING. */
    struct object (*read_object)(struct backend *backend, const struct oid *oid);
};

/* Returns the back end that runs git's commands. Its list_refs() dies rather than return false. */
struct backend *backend_open_git(void);

/* Initializes libgit2, which takes some milliseconds. Call it once, while git is being waited for.
 */
void backend_init_libgit2(void);

/* Returns libgit2's back end, or NULL if that is not built in or cannot read this repository. */
struct backend *backend_open_libgit2(const struct repo *repo);

#endif
