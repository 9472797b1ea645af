/* Picks the backend, and lets git have the last word wherever libgit2 fails. */
#include <stdlib.h>
#include <string.h>

#include "base/report.h"
#include "repo/backend.h"
#include "repo/missing.h"

void repo_open(struct repo *repo)
{
    const char *wanted = getenv("GIT_SEMVER_BACKEND");

    if (!repo->found)
        die("run this inside a repository, or name one: git -C <path> semver", "%s", repo->reason);
    if (wanted && *wanted && strcmp(wanted, "git") != 0 && strcmp(wanted, "libgit2") != 0)
        die("it takes 'libgit2' or 'git'", "bad value '%s' in GIT_SEMVER_BACKEND", wanted);
    if (repo->plumbing)
        return;
    repo->plumbing = plumbing_backend();
#ifdef HAVE_LIBGIT2
    if (!wanted || strcmp(wanted, "git") != 0)
        repo->library = libgit2_backend(repo);
#endif
}

struct object repo_read(struct repo *repo, const struct oid *oid)
{
    struct object object = {0};

    if (repo->library)
        object = repo->library->read(repo->library, oid);
    /* It may be loose, or in an alternate object directory. */
    if (object.type == OBJECT_MISSING)
        object = repo->plumbing->read(repo->plumbing, oid);
    if (object.type == OBJECT_MISSING)
        missing_check_permissions(repo, oid);
    return object;
}

semver_text repo_read_as(struct repo *repo, const struct oid *oid, enum object_type type)
{
    struct object object = repo_read(repo, oid);

    if (object.type == OBJECT_MISSING)
        die(type == OBJECT_TREE ? missing_trees_hint() : FSCK_HINT, "%s %s is missing or corrupt",
            object_type_name(type), oid_hex(oid).digits);
    if (object.type != type)
        die(FSCK_HINT, "object %s is a %s, not a %s", oid_hex(oid).digits,
            object_type_name(object.type), object_type_name(type));
    return object.data;
}
