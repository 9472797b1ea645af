#include "history/paths.h"

#include <string.h>

#include "repo/tree.h"

bool path_exists_at(struct graph *graph, const struct commit *commit, const char *path)
{
    return repo_find_path(graph->repo, &commit->oid, path).mode != 0;
}

/* What two commits have at one path. */
struct pair {
    struct buffer path;
    struct tree_entry sides[2];
};

struct pairs {
    struct pair *items;
    size_t count;
    size_t capacity;
};

/* Git's order, in which a directory's name ends in '/'. */
static int compare_names(struct tree_entry a, struct tree_entry b)
{
    size_t common = a.name.length < b.name.length ? a.name.length : b.name.length;
    int order = memcmp(a.name.data, b.name.data, common);
    int next_a = common < a.name.length ? (unsigned char)a.name.data[common]
                                        : '/' * tree_entry_is_directory(a);
    int next_b = common < b.name.length ? (unsigned char)b.name.data[common]
                                        : '/' * tree_entry_is_directory(b);

    return order ? order : next_a - next_b;
}

static void add_if_different(struct pairs *pending, const char *directory, struct tree_entry a,
                             struct tree_entry b)
{
    struct buffer path = {0};

    if (a.mode == b.mode && oid_equal(&a.oid, &b.oid))
        return;
    buffer_printf(&path, "%s%s", directory, *directory ? "/" : "");
    buffer_add(&path, (a.mode ? a : b).name.data, (a.mode ? a : b).name.length);
    a.name = b.name = (semver_text){0};
    PUSH(pending, ((struct pair){path, {a, b}}));
}

static void open_directories(struct pairs *pending, struct repo *repo, const struct pair *pair)
{
    struct tree trees[2] = {tree_open(repo, pair->sides[0]), tree_open(repo, pair->sides[1])};
    struct tree_entry a = tree_next(&trees[0]);
    struct tree_entry b = tree_next(&trees[1]);
    const struct tree_entry none = {0};

    while (a.mode || b.mode) {
        int order = !a.mode ? 1 : !b.mode ? -1 : compare_names(a, b);

        add_if_different(pending, pair->path.data, order <= 0 ? a : none, order >= 0 ? b : none);
        if (order <= 0)
            a = tree_next(&trees[0]);
        if (order >= 0)
            b = tree_next(&trees[1]);
    }
    buffer_free(&trees[0].data);
    buffer_free(&trees[1].data);
}

static struct tree_entry top_of(struct repo *repo, const struct commit *commit)
{
    return commit ? repo_find_path(repo, &commit->oid, "") : (struct tree_entry){0};
}

bool paths_differ(struct graph *graph, const struct pathspecs *paths, const struct commit *a,
                  const struct commit *b)
{
    struct pairs pending = {0};
    bool differ = false;

    add_if_different(&pending, "", top_of(graph->repo, a), top_of(graph->repo, b));
    while (pending.count) {
        struct pair pair = pending.items[--pending.count];
        bool is_directory = tree_entry_is_directory(pair.sides[!pair.sides[0].mode]);
        enum cover cover =
            differ ? COVERS_NOTHING : pathspecs_cover(paths, pair.path.data, is_directory);

        differ = differ || cover == COVERS_ALL;
        if (cover == COVERS_PART)
            open_directories(&pending, graph->repo, &pair);
        buffer_free(&pair.path);
    }
    LIST_FREE(&pending);
    return differ;
}

bool paths_changed_by(struct graph *graph, const struct pathspecs *paths,
                      const struct commit *commit)
{
    return paths_differ(graph, paths, commit->parent_count ? commit->parents[0] : NULL, commit);
}

bool commit_touches_paths(struct graph *graph, const struct pathspecs *paths,
                          const struct commit *commit)
{
    return !paths->count || paths_changed_by(graph, paths, commit);
}
