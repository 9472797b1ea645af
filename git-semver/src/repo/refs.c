/* Lists refs, with the broken ones that git would pass over. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "repo/backend.h"
#include "repo/ref_files.h"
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

/* Sorts what is in `root``below` into files and directories, named from `root` on. */
static void scan(struct strings *files, struct strings *directories, const char *root,
                 const char *below)
{
    const char *path = arena_printf("%s%s", root, below);
    struct strings names = {0};

    if (!os_list(&names, path) && errno != ENOENT && errno != ENOTDIR)
        die("cannot read '%s': %s", path, strerror(errno));
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        struct os_status status;

        if (!may_be_ref(name))
            continue;
        if (os_stat(&status, arena_printf("%s%s", path, name)) && status.kind == OS_DIRECTORY)
            PUSH(directories, arena_printf("%s%s/", below, name));
        else
            PUSH(files, arena_printf("%s%s", below, name));
    }
}

/* An object name's size is 0 where the file was not read, or is not simply that of a ref. */
static struct refs list_loose(const struct repo *repo, const char *directory)
{
    const char *root = arena_printf("%s/%s", repo->common_dir, directory);
    struct strings files = {0};
    struct strings directories = {0};
    struct refs loose = {0};

    if (repo->plain_refs)
        PUSH(&directories, "");
    for (size_t i = 0; i < directories.count; i++)
        scan(&files, &directories, root, directories.items[i]);
    for (size_t i = 0; i < files.count; i++) {
        struct ref ref = {.name = files.items[i]};

        if (repo->direct &&
            !loose_ref_read(&ref.oid, repo, arena_printf("%s%s", directory, ref.name)))
            ref.oid.size = 0;
        PUSH(&loose, ref);
    }
    free(directories.items);
    free(files.items);
    return loose;
}

/* Such a file is broken, unless it is symbolic, or `git gc` or `git tag` came in between. */
static bool look_again(struct ref *ref, const struct repo *repo, const char *full_name)
{
    const char *path = arena_printf("%s/%s", repo->common_dir, full_name);
    struct process_result result = git_run(GIT_ARGS("show-ref", "--verify", "--hash", full_name));

    *ref = (struct ref){.name = ref->name};
    if (!result.status && oid_parse(&ref->oid, text_trim(result.output)))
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
        else if (look_again(&ref, repo, arena_printf("%s%s", directory, ref.name)))
            sorted->items[kept - 1] = ref;
    }
    sorted->count = kept;
}

struct refs *repo_list_refs(struct repo *repo, const char *directory)
{
    directory = arena_printf("%s%s", repo->ref_prefix, directory);

    /* Files first: a ref that is created or packed meanwhile must not be left out. */
    struct refs loose = list_loose(repo, directory);
    struct refs *refs = arena_alloc(1, sizeof *refs);
    bool is_from_git = !repo->direct || !packed_refs_read(refs, repo, directory);

    if (is_from_git) {
        refs->count = 0;
        plumbing_list_refs(refs, directory);
    }
    refs_sort(refs);
    drop_duplicates(refs, repo, directory);

    size_t listed = refs->count;
    for (size_t i = 0; i < loose.count; i++) {
        struct ref fresh = loose.items[i];
        struct ref *ref = refs_find(&(struct refs){refs->items, listed, listed}, fresh.name);

        if (ref && is_from_git)
            continue;

        bool exists =
            fresh.oid.size || look_again(&fresh, repo, arena_printf("%s%s", directory, fresh.name));
        if (ref && exists) {
            *ref = fresh;
        } else if (ref) {
            memmove(ref, ref + 1, (size_t)(refs->items + --refs->count - ref) * sizeof *ref);
            listed--;
        } else if (exists) {
            PUSH(refs, fresh);
        }
    }
    refs_sort(refs);
    free(loose.items);
    return refs;
}
