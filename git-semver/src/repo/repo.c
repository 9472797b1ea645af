/* Picks the backend, and lets git have the last word wherever the files give no answer. */
#include "base/report.h"
#include "repo/backend.h"
#include "repo/missing.h"
#include "util/platform.h"

semver_text repo_wanted_backend(void)
{
    const char *wanted = os_getenv("GIT_SEMVER_BACKEND");

    return text_of(wanted ? wanted : "");
}

void repo_open(struct repo *repo)
{
    semver_text wanted = repo_wanted_backend();

    if (!repo->found)
        die_with_hints(repo->reason,
                       "run this inside a repository, or name one: git -C <path> semver");
    if (wanted.length && !text_is(wanted, "git") && !text_is(wanted, "libgit2"))
        die_with_hints(arena_printf("bad value '%s' in GIT_SEMVER_BACKEND", wanted.data),
                       "it takes 'libgit2' or 'git'");
    if (repo->plumbing)
        return;
    repo->plumbing = plumbing_backend();
#ifdef LIBGIT2_MODULE
    if (repo->plain_refs && !text_is(wanted, "git"))
        repo->direct = direct_backend(repo, text_is(wanted, "libgit2"));
#endif
}

struct object repo_read(struct repo *repo, const struct oid *oid)
{
    struct object object = {0};

    if (repo->direct)
        object = repo->direct->read(repo->direct, oid);
    /* It may be in an alternate object directory, or in a pack that has just been made. */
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
        die_with_hints(arena_printf("%s %s is missing or corrupt", object_type_name(type),
                                    oid_hex(oid).digits),
                       type == OBJECT_TREE ? missing_trees_hint() : FSCK_HINT);
    if (object.type != type)
        die_with_hints(arena_printf("object %s is a %s, not a %s", oid_hex(oid).digits,
                                    object_type_name(object.type), object_type_name(type)),
                       FSCK_HINT);
    return object.data;
}
