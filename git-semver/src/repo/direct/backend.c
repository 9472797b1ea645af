/* Objects straight from their files, and through libgit2 once its cache of deltas' bases pays. */
#include "repo/backend.h"

#include <stdlib.h>
#include <string.h>

#include "base/libexec.h"
#include "repo/direct/libgit2.h"
#include "repo/direct/loose.h"
#include "repo/direct/pack.h"
#include "util/platform.h"

enum {
    LOADING_COST = 1 << 20 /* of libgit2, as a detour of pack_read() */
};

struct listed_pack {
    const char *path; /* NULL once that file was tried */
    struct pack pack;
};

struct direct {
    struct backend backend;
    size_t oid_size;
    struct strings directories;
    struct {
        struct listed_pack *items; /* the one that served last comes first */
        size_t count;
        size_t capacity;
    } packs;
    size_t detour;
    bool has_tried_libgit2;
    const struct libgit2_module *libgit2;
};

static void list_packs(struct direct *direct, const char *objects_dir)
{
    struct strings names = {0};

    os_list(&names, arena_printf("%s/pack", objects_dir));
    for (size_t i = 0; i < names.count; i++) {
        const char *suffix = strrchr(names.items[i], '.');
        struct listed_pack listed;

        if (!suffix || strcmp(suffix, ".idx") != 0)
            continue;

        const char *stem = arena_printf("%s/pack/%.*s", objects_dir, (int)(suffix - names.items[i]),
                                        names.items[i]);
        listed.path = arena_printf("%s.pack", stem);
        if (pack_parse_index(&listed.pack, os_map(arena_printf("%s.idx", stem)), direct->oid_size))
            PUSH(&direct->packs, listed);
    }
}

/* libgit2 is asked only for what some pack has, since it lists them all again at each miss. */
static struct object read_packed(struct direct *direct, const struct oid *oid)
{
    for (size_t i = 0; i < direct->packs.count; i++) {
        uint64_t offset = pack_find(&direct->packs.items[i].pack, oid);

        if (!offset)
            continue;
        if (direct->libgit2)
            return direct->libgit2->read(oid);

        struct listed_pack found = direct->packs.items[i];
        if (found.path)
            pack_attach(&found.pack, os_map(found.path));
        found.path = NULL;
        direct->packs.items[i] = direct->packs.items[0];
        direct->packs.items[0] = found;
        return pack_read(&direct->detour, &found.pack, offset);
    }
    return (struct object){0};
}

static const struct libgit2_module *load_libgit2(const struct direct *direct)
{
    const char *path = direct->oid_size == 20 ? libexec_find(LIBGIT2_MODULE) : NULL;
    const struct libgit2_module *module = path ? os_load(path, "git_semver_libgit2_1") : NULL;

    for (size_t i = 0; module && i < direct->directories.count; i++)
        if (!module->add_packs(direct->directories.items[i]))
            return NULL;
    return module;
}

static struct object read_object(struct backend *backend, const struct oid *oid)
{
    struct direct *direct = (struct direct *)backend;

    if (direct->detour >= LOADING_COST && !direct->has_tried_libgit2) {
        direct->has_tried_libgit2 = true;
        direct->libgit2 = load_libgit2(direct);
    }

    struct object object = read_packed(direct, oid);
    for (size_t i = 0; object.type == OBJECT_MISSING && i < direct->directories.count; i++)
        object = loose_read(direct->directories.items[i], oid);
    return object;
}

struct backend *direct_backend(const struct repo *repo, bool prefers_libgit2)
{
    struct direct *direct = arena_alloc(1, sizeof *direct);

    direct->backend.read = read_object;
    direct->oid_size = repo->oid_size;
    direct->detour = prefers_libgit2 ? LOADING_COST : 0;
    PUSH(&direct->directories, repo->objects_dir);
    if (repo->incoming_dir)
        PUSH(&direct->directories, repo->incoming_dir);
    for (size_t i = 0; i < direct->directories.count; i++)
        list_packs(direct, direct->directories.items[i]);
    return &direct->backend;
}
