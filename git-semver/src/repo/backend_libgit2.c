/*
 * Refs and packed objects through libgit2. Each comment below names a case that libgit2 is known to
 * get wrong, and that is therefore left to git.
 */
#include "repo/backend.h"

#ifdef SEMVER_WITH_LIBGIT2

#include <git2.h>
#include <git2/odb_backend.h>
#include <git2/sys/odb_backend.h>
#include <string.h>

enum {
    SHA1_SIZE = 20,
    SHA1_DIGITS = 2 * SHA1_SIZE,
};

struct libgit2_backend {
    struct backend backend;
    git_repository *repository;
    git_odb *packs;
    git_odb_object *last_read;
};

static bool is_initialized;

static struct oid oid_from_libgit2(const git_oid *id)
{
    struct oid oid = {.size = SHA1_SIZE};

    memcpy(oid.bytes, id->id, SHA1_SIZE);
    return oid;
}

/*
 * Git writes each name once, in order. If a hand-edited file has a name twice, libgit2 mixes the
 * two values, and it accepts CRLF, which git does not.
 */
static bool packed_refs_are_in_order(const char *git_dir)
{
    semver_text file = os_map(arena_printf("%spacked-refs", git_dir));
    semver_text previous = text_of("");
    bool in_order = !file.length || !memchr(file.data, '\r', file.length);

    for (semver_text rest = file, line; in_order && text_take_until(&line, &rest, '\n');) {
        if (line.length <= SHA1_DIGITS || line.data[SHA1_DIGITS] != ' ' || *line.data == '#')
            continue;

        semver_text name = text_after(line, SHA1_DIGITS);
        int order = memcmp(previous.data, name.data,
                           previous.length < name.length ? previous.length : name.length);
        in_order = order < 0 || (!order && previous.length < name.length);
        previous = name;
    }
    os_unmap(file);
    return in_order;
}

/* A symbolic ref is left out, for git to resolve. To git, the null object ID is a broken ref. */
static bool add_ref(struct refs *out, const git_reference *reference, const char *directory)
{
    const git_oid *target = git_reference_target(reference);
    const git_oid *peeled = git_reference_target_peel(reference);

    if (!target)
        return true;

    struct ref ref = {
        .name = arena_copy(text_of(git_reference_name(reference) + strlen(directory))),
        .oid = oid_from_libgit2(target),
    };
    if (peeled)
        ref.peeled = oid_from_libgit2(peeled);
    ARENA_PUSH(out, ref);
    return !git_oid_is_zero(target);
}

static bool list_refs(struct backend *backend, struct refs *out, const char *directory)
{
    git_repository *repository = ((struct libgit2_backend *)backend)->repository;
    git_reference_iterator *iterator = NULL;
    git_reference *reference = NULL;

    if (!packed_refs_are_in_order(git_repository_path(repository)))
        return false;

    int status =
        git_reference_iterator_glob_new(&iterator, repository, arena_printf("%s*", directory));
    while (!status && !(status = git_reference_next(&reference, iterator))) {
        status = add_ref(out, reference, directory) ? 0 : GIT_ERROR;
        git_reference_free(reference);
    }
    git_reference_iterator_free(iterator);
    return status == GIT_ITEROVER;
}

static bool read_ref(struct backend *backend, struct oid *out, const char *full_name)
{
    git_reference *reference = NULL;

    if (git_reference_lookup(&reference, ((struct libgit2_backend *)backend)->repository,
                             full_name))
        return false;

    const git_oid *target = git_reference_target(reference);
    bool is_direct = target && !git_oid_is_zero(target);
    if (is_direct)
        *out = oid_from_libgit2(target);
    git_reference_free(reference);
    return is_direct;
}

static struct object read_object(struct backend *backend, const struct oid *oid)
{
    struct libgit2_backend *self = (struct libgit2_backend *)backend;
    git_oid id = {0};

    git_odb_object_free(self->last_read);
    self->last_read = NULL;
    memcpy(id.id, oid->bytes, SHA1_SIZE);
#ifdef LIBGIT2_OID_HAS_TYPE
    id.type = GIT_OID_SHA1;
#endif
    if (oid->size != SHA1_SIZE || git_odb_read(&self->last_read, self->packs, &id))
        return (struct object){.type = OBJECT_MISSING};
    return (struct object){
        (enum object_type)git_odb_object_type(self->last_read),
        {git_odb_object_data(self->last_read), git_odb_object_size(self->last_read)}};
}

/* Only packs: up to 1.9.7, libgit2 never returns from a loose object that a crash has cut short. */
static bool add_packs(git_odb *odb, const char *objects_dir)
{
    git_odb_backend *packs = NULL;

#ifdef LIBGIT2_PACK_TAKES_OPTIONS
    if (git_odb_backend_pack(&packs, objects_dir, NULL))
#else
    if (git_odb_backend_pack(&packs, objects_dir))
#endif
        return false;
    /* Each loose object would have the packs listed again. Git finds a new pack in any case. */
    packs->refresh = NULL;
    return !git_odb_add_backend(odb, packs, 1);
}

void backend_init_libgit2(void)
{
    is_initialized = git_libgit2_init() > 0;
    if (!is_initialized)
        return;
    /* Git reads the user's configuration. libgit2 would miss `git -c`, and fail on newer syntax. */
    for (int level = GIT_CONFIG_LEVEL_PROGRAMDATA; level <= GIT_CONFIG_LEVEL_GLOBAL; level++)
        git_libgit2_opts(GIT_OPT_SET_SEARCH_PATH, level, "");
    /* Few objects are read twice, and like git's own walks we do not hash each of them again. */
    git_libgit2_opts(GIT_OPT_ENABLE_CACHING, 0);
    git_libgit2_opts(GIT_OPT_ENABLE_STRICT_HASH_VERIFICATION, 0);
}

struct backend *backend_open_libgit2(const struct repo *repo)
{
    struct libgit2_backend *self = arena_alloc(1, sizeof *self);

    self->backend = (struct backend){list_refs, read_ref, read_object};
    /* libgit2 1.5 opens a repository with SHA-256, reftable or relocated refs, and finds no tags.
     */
    if (!is_initialized || repo->oid_size != SHA1_SIZE || !repo->has_ref_files)
        return NULL;
    if (git_repository_open_bare(&self->repository, repo->common_dir) ||
        git_odb_new(&self->packs) || !add_packs(self->packs, repo->objects_dir) ||
        (repo->quarantine_dir && !add_packs(self->packs, repo->quarantine_dir)))
        return NULL;
    return &self->backend;
}

#else

void backend_init_libgit2(void)
{
}

struct backend *backend_open_libgit2(const struct repo *repo)
{
    (void)repo;
    return NULL;
}

#endif
