/*
 * Lists refs. Git and libgit2 both pass over a broken loose ref, which would make an older version
 * look current. So the names of the loose files are compared with what the back end has listed.
 */
#include <errno.h>
#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "repo/backend.h"
#include "util/platform.h"

static int by_name(const void *a, const void *b)
{
    return strcmp(((const struct ref *)a)->name, ((const struct ref *)b)->name);
}

void refs_sort(struct refs *refs)
{
    for (size_t i = 1; i < refs->count; i++) {
        if (by_name(&refs->items[i - 1], &refs->items[i]) > 0) {
            qsort(refs->items, refs->count, sizeof *refs->items, by_name);
            return;
        }
    }
}

struct ref *refs_find(const struct refs *refs, const char *name)
{
    if (!refs->count)
        return NULL;
    return bsearch(&(struct ref){.name = name}, refs->items, refs->count, sizeof *refs->items,
                   by_name);
}

static bool may_be_ref(const char *name)
{
    const char *suffix = strrchr(name, '.');

    return *name != '.' && !(suffix && !strcmp(suffix, ".lock"));
}

/* Appends the names of the files below `root`, at any depth, relative to `root`. */
static void list_loose_names(struct strings *files, const char *root)
{
    struct strings directories = {0};

    PUSH(&directories, "");
    for (size_t next = 0; next < directories.count; next++) {
        const char *path = arena_printf("%s%s", root, directories.items[next]);
        struct strings names = {0};

        if (!os_list_directory(&names, path) && errno != ENOENT && errno != ENOTDIR)
            die("cannot read '%s': %s", path, strerror(errno));
        for (size_t i = 0; i < names.count; i++) {
            const char *name = arena_printf("%s%s", directories.items[next], names.items[i]);
            struct os_status status;

            if (!may_be_ref(names.items[i]))
                continue;
            if (os_stat(&status, arena_printf("%s%s", root, name)) && status.kind == OS_DIRECTORY)
                PUSH(&directories, arena_printf("%s/", name));
            else
                PUSH(files, name);
        }
    }
    LIST_FREE(&directories);
}

/* Looks up `ref->name` by itself, and sets the rest of `ref`. False if it has been deleted. */
static bool read_ref(struct ref *ref, const struct repo *repo, struct backend *first,
                     const char *directory)
{
    const char *full_name = arena_printf("%s%s", directory, ref->name);
    const char *path = arena_printf("%s/%s", repo->common_dir, full_name);

    *ref = (struct ref){.name = ref->name};
    if (first->read_ref(first, &ref->oid, full_name) ||
        (first != repo->git && repo->git->read_ref(repo->git, &ref->oid, full_name)))
        return true;
    file_check_permission(path);
    ref->broken = file_exists(path);
    return ref->broken;
}

/* A hand-edited `packed-refs` can have a name twice. Git lists both, but resolves it to one. */
static void drop_duplicates(struct refs *sorted, const struct repo *repo, const char *directory)
{
    size_t kept = 0;

    for (size_t i = 0; i < sorted->count; i++) {
        struct ref ref = sorted->items[i];

        if (!kept || by_name(&sorted->items[kept - 1], &ref))
            sorted->items[kept++] = ref;
        else if (read_ref(&ref, repo, repo->git, directory))
            sorted->items[kept - 1] = ref;
    }
    sorted->count = kept;
}

/* Corrects a sorted list for the loose refs, which may be broken, symbolic or changed meanwhile. */
static void check_loose_refs(struct refs *refs, const struct strings *names,
                             const struct repo *repo, struct backend *backend,
                             const char *directory)
{
    size_t listed = refs->count;

    for (size_t i = 0; i < names->count; i++) {
        struct ref loose = {.name = names->items[i]};
        struct ref *ref = refs_find(&(struct refs){refs->items, listed, listed}, loose.name);

        /* Only libgit2 falls back on the packed value of a broken ref. */
        if (ref && backend == repo->git)
            continue;

        bool exists = read_ref(&loose, repo, backend, directory);
        if (ref && exists) {
            *ref = loose;
        } else if (ref) {
            memmove(ref, ref + 1, (size_t)(refs->items + --refs->count - ref) * sizeof *ref);
            listed--;
        } else if (exists) {
            ARENA_PUSH(refs, loose);
        }
    }
    refs_sort(refs);
}

struct refs *repo_list_refs(struct repo *repo, const char *directory)
{
    struct refs *refs = arena_alloc(1, sizeof *refs);
    struct backend *backend = repo->libgit2;
    struct strings loose_names = {0};

    directory = arena_printf("%s%s", repo->ref_prefix, directory);
    /* The files first: a ref that is packed meanwhile must not be left out. */
    if (repo->has_ref_files)
        list_loose_names(&loose_names, arena_printf("%s/%s", repo->common_dir, directory));
    if (!backend || !backend->list_refs(backend, refs, directory)) {
        refs->count = 0;
        backend = repo->git;
        backend->list_refs(backend, refs, directory);
    }
    refs_sort(refs);
    drop_duplicates(refs, repo, directory);
    check_loose_refs(refs, &loose_names, repo, backend, directory);
    LIST_FREE(&loose_names);
    return refs;
}
