/* Refs and objects through libgit2, which is trusted with nothing else. */
#include <git2.h>
#include <git2/odb_backend.h>
#include <git2/sys/repository.h>
#include <string.h>

#include "repo/backend.h"

struct library {
    struct backend backend;
    git_repository *repository;
    git_odb *odb;
    git_odb_object *held; /* the last one read */
};

enum {
    SHA1_SIZE = 20
};

static struct oid oid_from_library(const git_oid *oid)
{
    struct oid result = {.size = SHA1_SIZE};

    memcpy(result.bytes, oid->id, SHA1_SIZE);
    return result;
}

static void add_ref(const struct library *library, struct refs *out, const git_reference *reference,
                    size_t directory_length)
{
    const char *name = git_reference_name(reference);
    const git_oid *target = git_reference_target(reference);
    const git_oid *peeled = git_reference_target_peel(reference);
    git_oid resolved;

    if (!target && git_reference_name_to_id(&resolved, library->repository, name))
        return;

    struct ref ref = {.name = keep_text(text_of(name + directory_length)),
                      .oid = oid_from_library(target ? target : &resolved)};
    if (peeled)
        ref.peeled = oid_from_library(peeled);
    PUSH(out, ref);
}

static bool list_refs(struct backend *backend, struct refs *out, const char *directory)
{
    struct library *library = (struct library *)backend;
    git_reference_iterator *iterator = NULL;
    git_reference *reference = NULL;
    size_t length = strlen(directory);
    int status = git_reference_iterator_glob_new(&iterator, library->repository,
                                                 keep_printf("%s*", directory));

    while (!status && !(status = git_reference_next(&reference, iterator))) {
        add_ref(library, out, reference, length);
        git_reference_free(reference);
    }
    git_reference_iterator_free(iterator);
    return status == GIT_ITEROVER;
}

/* The iterator passes over a broken loose ref and gives its older, packed value. A lookup fails. */
static bool confirm(struct backend *backend, const char *full_name, const struct oid *listed)
{
    git_oid oid;

    return !git_reference_name_to_id(&oid, ((struct library *)backend)->repository, full_name) &&
           !memcmp(oid.id, listed->bytes, SHA1_SIZE);
}

static struct object read_object(struct backend *backend, const struct oid *oid)
{
    struct library *library = (struct library *)backend;
    git_oid id = {0};

    git_odb_object_free(library->held);
    library->held = NULL;
    memcpy(id.id, oid->bytes, SHA1_SIZE);
#ifdef LIBGIT2_OID_HAS_TYPE
    id.type = GIT_OID_SHA1;
#endif
    if (git_odb_read(&library->held, library->odb, &id))
        return (struct object){OBJECT_MISSING, {0}};
    return (struct object){
        (enum object_type)git_odb_object_type(library->held),
        {git_odb_object_data(library->held), git_odb_object_size(library->held)}};
}

/* Only packs: libgit2 1.5 never returns from a loose object that was cut short, as by a crash. */
static bool add_packs(git_odb *odb, const char *objects_dir)
{
    git_odb_backend *packs = NULL;

#ifdef LIBGIT2_PACK_TAKES_OPTIONS
    int error = git_odb_backend_pack(&packs, objects_dir, NULL);
#else
    int error = git_odb_backend_pack(&packs, objects_dir);
#endif
    return !error && !git_odb_add_backend(odb, packs, 1);
}

static bool open_library(struct library *library, const struct repo *repo)
{
    git_config *no_config = NULL;

    if (git_libgit2_init() < 0)
        return false;
    /* Few objects are read twice, and like git's own walks we do not hash each of them again. */
    git_libgit2_opts(GIT_OPT_ENABLE_CACHING, 0);
    git_libgit2_opts(GIT_OPT_ENABLE_STRICT_HASH_VERIFICATION, 0);
    if (git_repository_open_bare(&library->repository, repo->common_dir) ||
        git_config_new(&no_config))
        return false;
    git_repository_set_config(library->repository, no_config);
    git_config_free(no_config);

    return !git_odb_new(&library->odb) && add_packs(library->odb, repo->objects_dir) &&
           (!repo->incoming_dir || add_packs(library->odb, repo->incoming_dir));
}

struct backend *libgit2_backend(const struct repo *repo)
{
    struct library *library = keep_alloc(1, sizeof *library);

    library->backend = (struct backend){list_refs, confirm, read_object};
    /* It would open these, and find no tags in them. */
    if (repo->oid_size != SHA1_SIZE || !repo->plain_refs)
        return NULL;
    return open_library(library, repo) ? &library->backend : NULL;
}
