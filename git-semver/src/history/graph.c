#include "history/graph.h"

#include <string.h>

#include "base/file.h"
#include "base/progress.h"
#include "base/report.h"
#include "repo/commit_graph.h"
#include "repo/tree.h"
#include "util/platform.h"

static struct commit *new_commit(struct graph *graph, struct oid oid)
{
    struct commit *commit = arena_alloc(1, sizeof *commit);

    commit->oid = oid;
    commit->index = graph->count++;
    return commit;
}

static struct commit *intern_at(struct graph *graph, uint32_t position)
{
    position = commit_graph_first_copy(graph->commit_graph, position);

    struct commit **slot = &graph->by_position[position];
    if (!*slot) {
        *slot = new_commit(graph, commit_graph_oid(graph->commit_graph, position));
        (*slot)->position = position + 1;
    }
    return *slot;
}

struct commit *graph_find(struct graph *graph, const struct oid *oid)
{
    uint32_t position = 0;

    return commit_graph_find(&position, graph->commit_graph, oid)
               ? intern_at(graph, position)
               : table_get(&graph->by_oid, TABLE_KEY(*oid));
}

static struct commit *intern(struct graph *graph, const struct oid *oid)
{
    struct commit *commit = graph_find(graph, oid);

    if (commit)
        return commit;
    commit = new_commit(graph, *oid);
    table_set(&graph->by_oid, TABLE_KEY(commit->oid), commit);
    return commit;
}

static bool lacks_a_parent(struct repo *repo, const struct oid *oid)
{
    struct object object = repo_read(repo, oid);
    struct commit_object commit;
    struct oid parent;

    if (object.type != OBJECT_COMMIT || !commit_object_parse(&commit, object.data))
        return false;
    for (commit.parents.data = arena_copy(commit.parents);
         commit_take_parent(&parent, &commit.parents);)
        if (repo_read(repo, &parent).type != OBJECT_COMMIT)
            return true;
    return false;
}

static void read_shallow_file(struct graph *graph, const char *path, bool is_trusted)
{
    struct buffer lines = {0};

    file_read(&lines, path);
    for (semver_text rest = text_of(arena_take_buffer(&lines)), line;
         text_take_line(&line, &rest);) {
        struct oid oid;

        if (!oid_parse(&oid, line))
            die_with_hints(arena_printf("bad line in '%s'", path), FSCK_HINT);
        if (is_trusted || lacks_a_parent(graph->repo, &oid))
            graph->shallow = intern(graph, &oid)->is_shallow = true;
    }
}

struct graph *graph_open(struct repo *repo)
{
    struct graph *graph = arena_alloc(1, sizeof *graph);

    graph->repo = repo;
    read_shallow_file(graph, repo->shallow_file, true);
    if (repo->pushed_shallow_file)
        read_shallow_file(graph, repo->pushed_shallow_file, false);
    if (!graph->shallow)
        graph->commit_graph = commit_graph_open(repo);
    graph->by_position =
        arena_alloc(commit_graph_count(graph->commit_graph), sizeof(struct commit *));
    return graph;
}

static struct commit_object in_utf8(struct commit_object object)
{
    if (object.encoding.length)
        object.message = os_to_utf8(object.message, arena_copy(object.encoding));
    return object;
}

/* Returns false for a shallow boundary, whose parents are left out. */
static bool begin_filling(struct commit *commit, int64_t date, size_t parent_count)
{
    progress_tick();
    commit->loaded = true;
    commit->date = date;
    commit->generation = GENERATION_UNKNOWN;
    /* A clone that is just deep enough lists the root too. */
    commit->is_shallow = commit->is_shallow && parent_count;
    commit->parents = arena_alloc(parent_count, sizeof(struct commit *));
    return !commit->is_shallow;
}

static void fill(struct graph *graph, struct commit *commit, struct commit_object object)
{
    struct oid parent;

    if (begin_filling(commit, object.date, object.parent_count))
        while (commit_take_parent(&parent, &object.parents))
            commit->parents[commit->parent_count++] = intern(graph, &parent);
    if (graph->observer) {
        object = in_utf8(object);
        graph->observer(graph->observer_context, commit, &object);
    }
}

static bool fill_from_commit_graph(struct graph *graph, struct commit *commit)
{
    struct commit_graph_entry entry;

    if (!commit->position || !commit_graph_read(&entry, graph->commit_graph, commit->position - 1))
        return false;
    begin_filling(commit, entry.date, entry.parent_count);
    commit->generation = entry.generation;
    for (size_t i = 0; i < entry.parent_count; i++)
        commit->parents[commit->parent_count++] = intern_at(graph, commit_graph_parent(&entry, i));
    return true;
}

void graph_load(struct graph *graph, struct commit *commit)
{
    if (!commit->loaded && !fill_from_commit_graph(graph, commit))
        fill(graph, commit, repo_read_commit(graph->repo, &commit->oid));
}

bool graph_is_ordered(struct graph *graph)
{
    /* Most walks are over sooner than a check of the whole commit-graph would be. */
    if (graph->order == ORDER_UNCHECKED &&
        graph->count >= commit_graph_count(graph->commit_graph) / 256)
        graph->order = commit_graph_is_ordered(graph->commit_graph) ? ORDER_HOLDS : ORDER_BROKEN;
    return graph->order == ORDER_HOLDS;
}

void graph_assign_generations(struct graph *graph, const struct commits *history)
{
    /* Beyond a shallow boundary, any commit could lead to any other. */
    for (size_t i = graph->shallow ? 0 : history->count; i--;) {
        struct commit *commit = history->items[i];
        int64_t generation = commit->date;

        if (commit->generation != GENERATION_UNKNOWN)
            continue;
        for (size_t j = 0; j < commit->parent_count; j++)
            if (generation <= commit->parents[j]->generation)
                generation = commit->parents[j]->generation +
                             (commit->parents[j]->generation != GENERATION_UNKNOWN);
        commit->generation = generation;
    }
}

struct peeled_object graph_peel(struct graph *graph, const struct oid *oid)
{
    struct oid at = *oid;
    struct oid checkpoint = at;

    for (size_t depth = 1;; depth++) {
        struct commit *commit = graph_find(graph, &at);

        if (commit && (commit->loaded || fill_from_commit_graph(graph, commit)))
            return (struct peeled_object){OBJECT_COMMIT, at, commit};

        struct object object = repo_read(graph->repo, &at);
        struct commit_object fields;
        struct tag_object tag;
        if (object.type == OBJECT_TREE || object.type == OBJECT_BLOB)
            return (struct peeled_object){object.type, at, NULL};
        if (object.type == OBJECT_COMMIT && commit_object_parse(&fields, object.data)) {
            fill(graph, intern(graph, &at), fields);
            continue;
        }
        /* Only objects stored under a false name can form a loop, but it must not hang us. */
        if (object.type != OBJECT_TAG || !tag_object_parse(&tag, object.data) ||
            oid_equal(&tag.target, &checkpoint))
            return (struct peeled_object){OBJECT_MISSING, at, NULL};
        at = tag.target;
        if (!(depth & (depth - 1)))
            checkpoint = at;
    }
}

struct commit *graph_resolve(struct graph *graph, const char *revision)
{
    struct oid oid;

    if (!repo_resolve(&oid, graph->repo, revision)) {
        if (!strcmp(revision, "HEAD"))
            return NULL;
        if (strstr(revision, ".."))
            die_with_hints(arena_printf("'%s' is a range, not a revision", revision),
                           "name each end by itself, as in: git semver changelog v1.0.0 HEAD");
        die_with_hints(arena_printf("unknown revision '%s'", revision),
                       graph->shallow ? UNSHALLOW_HINT : NULL);
    }

    struct peeled_object target = graph_peel(graph, &oid);
    if (target.type == OBJECT_MISSING)
        die_with_hints(arena_printf("'%s' leads to object %s, which is missing or corrupt",
                                    revision, oid_hex(&target.oid).digits),
                       FSCK_HINT);
    if (!target.commit)
        die("'%s' is a %s, not a commit", revision, object_type_name(target.type));
    return target.commit;
}

struct commit_object graph_read(struct graph *graph, const struct commit *commit)
{
    progress_tick();
    return in_utf8(repo_read_commit(graph->repo, &commit->oid));
}

semver_text graph_message(struct graph *graph, const struct commit *commit)
{
    return graph_read(graph, commit).message;
}
