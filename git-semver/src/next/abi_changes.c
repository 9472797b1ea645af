#include "next/abi_changes.h"

#include "repo/tree.h"

/* Most releases have the dump of the one before, so the last few are kept at hand. */
const struct stored_dump *interface_at(struct graph *graph, const struct commit *commit,
                                       const char *path)
{
    static const struct stored_dump absent;
    static struct {
        struct oid oid;
        struct stored_dump *stored;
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

    struct stored_dump *stored = arena_alloc(1, sizeof *stored);
    stored->exists = true;
    stored->fault = repo_read_file(&contents, graph->repo, &commit->oid, path)
                        ? dump_read(&stored->dump, &contents)
                        : "is not a regular file";
    recent[count % COUNT_OF(recent)].oid = entry.oid;
    recent[count++ % COUNT_OF(recent)].stored = stored;
    return stored;
}

static bool was_read(const struct stored_dump *stored)
{
    return stored->exists && !stored->fault;
}

struct interface_changes interface_between(struct graph *graph, const struct settings *settings,
                                           const struct series *series, const struct commit *base,
                                           const struct commit *tip)
{
    struct interface_changes changes = {
        arena_alloc(series->dumps.count, sizeof *changes.items), series->dumps.count, {0}};

    for (size_t i = 0; i < changes.count; i++) {
        struct interface_change *change = &changes.items[i];

        change->path = series->dumps.items[i];
        change->old = interface_at(graph, base, change->path);
        change->new = interface_at(graph, tip, change->path);
        if (!was_read(change->old) || !was_read(change->new))
            continue;
        change->mismatch = dumps_mismatch(&change->old->dump, &change->new->dump);
        change->is_compared = !change->mismatch;
        if (change->is_compared && change->old != change->new)
            abi_compare(&change->differences, &change->old->dump, &change->new->dump,
                        &settings->abi_ignored);
        differences_add(&changes.all, &change->differences);
    }
    return changes;
}

const char *interface_obstacle(const struct interface_change *change, const char *base,
                               const char *tip)
{
    if (change->new->fault || change->old->fault)
        return arena_printf("'%s' of %s %s", change->path, change->new->fault ? tip : base,
                            change->new->fault ? change->new->fault : change->old->fault);
    if (change->old->exists && !change->new->exists)
        return arena_printf("'%s' of %s has vanished", change->path, base);
    return change->mismatch ? arena_printf("'%s' cannot be compared with that of %s: %s",
                                           change->path, base, change->mismatch)
                            : NULL;
}
