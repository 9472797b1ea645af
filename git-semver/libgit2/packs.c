/* Packed objects through libgit2, which is trusted with nothing else. */
#include <git2.h>
#include <git2/odb_backend.h>
#include <string.h>

#include "repo/direct/libgit2.h"

static git_odb *odb;
static git_odb_object *held; /* the last one read */

static bool start(void)
{
    if (git_libgit2_init() < 0)
        return false;
    /* Few objects are read twice, and like git's own walks we do not hash each of them again. */
    git_libgit2_opts(GIT_OPT_ENABLE_CACHING, 0);
    git_libgit2_opts(GIT_OPT_ENABLE_STRICT_HASH_VERIFICATION, 0);
    return !git_odb_new(&odb);
}

/* Only packs: libgit2 1.5 never returns from a loose object that was cut short, as by a crash. */
static bool add_packs(const char *objects_dir)
{
    git_odb_backend *packs = NULL;

    if (!odb && !start())
        return false;
#ifdef LIBGIT2_PACK_TAKES_OPTIONS
    int error = git_odb_backend_pack(&packs, objects_dir, NULL);
#else
    int error = git_odb_backend_pack(&packs, objects_dir);
#endif
    return !error && !git_odb_add_backend(odb, packs, 1);
}

static struct object read_object(const struct oid *oid)
{
    git_oid id = {0};

    git_odb_object_free(held);
    held = NULL;
    memcpy(id.id, oid->bytes, 20);
#ifdef LIBGIT2_OID_HAS_TYPE
    id.type = GIT_OID_SHA1;
#endif
    if (git_odb_read(&held, odb, &id))
        return (struct object){OBJECT_MISSING, {0}};
    return (struct object){(enum object_type)git_odb_object_type(held),
                           {git_odb_object_data(held), git_odb_object_size(held)}};
}

const struct libgit2_module git_semver_libgit2_1 = {add_packs, read_object};
