#include "repo/missing.h"

#include <stdlib.h>

#include "base/file.h"
#include "base/glob.h"
#include "base/report.h"
#include "util/platform.h"

void missing_check_permissions(const struct repo *repo, const struct oid *oid)
{
    const char *packs = arena_printf("%s/pack", repo->objects_dir);
    struct oid_hex hex = oid_hex(oid);

    file_check_permission(
        arena_printf("%s/%.2s/%s", repo->objects_dir, hex.digits, hex.digits + 2));
    file_check_permission(packs);

    struct strings names = {0};
    os_list_directory(&names, packs);
    for (size_t i = 0; i < names.count; i++)
        if (glob_matches("pack-*.idx", names.items[i]) ||
            glob_matches("pack-*.pack", names.items[i]))
            file_check_permission(arena_printf("%s/%s", packs, names.items[i]));
}

const char *missing_object_hint(const struct oid *oid)
{
    return arena_printf("in a partial clone, to fetch it: git cat-file -e %s\n" FSCK_HINT,
                        oid_hex(oid).digits);
}

const char *missing_trees_hint(void)
{
    semver_text version = git_run(GIT_ARGS("version")).output;
    /* Older versions lack --refetch, and can only fetch the trees one by one. */
    bool can_refetch =
        !text_take(&version, "git version 2.") || strtol(version.data, NULL, 10) >= 36;

    return arena_printf("a partial clone needs its trees: %s\n" FSCK_HINT,
                        can_refetch ? "git fetch --refetch --filter=blob:none"
                                    : "git rev-list --quiet --objects --all --filter=blob:none");
}
