#include "next/abi_changes.h"

#include "repo/tree.h"

/* Consecutive releases mostly share a dump, so the last few are cached by object ID. */
const struct committed_dump *abi_dump_at(struct graph *graph, const struct commit *commit,
                                         const char *path)
{
    static const struct committed_dump absent;
    static struct {
        struct oid oid;
        struct committed_dump *stored;
    } recent[16];
    static size_t count;
    struct tree_entry entry =
        commit ? repo_find_path(graph->repo, &commit->oid, path) : (struct tree_entry){0};
    struct buffer contents = {0};

    if (!entry.mode)
        return &absent;
    for (size_t i = 0; i < count && i < COUNT_OF(recent); i++)
        if (oid_equal(&recent[i].oid, &entry.oid))
            return recent[i].stored;

    struct committed_dump *stored = arena_alloc(1, sizeof *stored);
    stored->exists = true;
    if (repo_read_file(&contents, graph->repo, &commit->oid, path))
        dump_parse(&stored->dump, &contents, &stored->error);
    else
        stored->error = "is not a regular file";
    buffer_free(&contents);
    recent[count % COUNT_OF(recent)].oid = entry.oid;
    recent[count++ % COUNT_OF(recent)].stored = stored;
    return stored;
}

static bool was_read(const struct committed_dump *stored)
{
    return stored->exists && !stored->error;
}

struct abi_changes abi_changes_between(struct graph *graph, const struct settings *settings,
                                       const struct series *series, const struct commit *base,
                                       const struct commit *tip)
{
    struct abi_changes changes = {
        arena_alloc(series->dumps.count, sizeof *changes.items), series->dumps.count, {0}};

    for (size_t i = 0; i < changes.count; i++) {
        struct abi_change *change = &changes.items[i];

        change->path = series->dumps.items[i];
        change->before = abi_dump_at(graph, base, change->path);
        change->after = abi_dump_at(graph, tip, change->path);
        if (!was_read(change->before) || !was_read(change->after))
            continue;
        change->mismatch = dump_mismatch_reason(&change->before->dump, &change->after->dump);
        change->is_compared = !change->mismatch;
        if (change->is_compared && change->before != change->after)
            abi_compare(&change->differences, &change->before->dump, &change->after->dump,
                        &settings->abi_ignored);
        differences_add(&changes.all, &change->differences);
    }
    return changes;
}

const char *abi_change_error(const struct abi_change *change, const char *base, const char *tip)
{
    if (change->after->error || change->before->error)
        return arena_printf("'%s' of %s %s", change->path, change->after->error ? tip : base,
                            change->after->error ? change->after->error : change->before->error);
    if (change->before->exists && !change->after->exists)
        return arena_printf("'%s' of %s has vanished", change->path, base);
    return change->mismatch ? arena_printf("'%s' cannot be compared with that of %s: %s",
                                           change->path, base, change->mismatch)
                            : NULL;
}
