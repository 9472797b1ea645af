#include "next/abi_changes.h"

#include <string.h>

#include "next/planned.h"
#include "next/version_macros.h"
#include "repo/tree.h"

static struct committed_dump *read_dump(struct graph *graph, const struct commit *commit,
                                        const char *path)
{
    struct committed_dump *stored = arena_alloc(1, sizeof *stored);
    struct buffer contents = {0};

    stored->exists = true;
    if (planned_read_file(&contents, graph->repo, commit, path))
        dump_parse(&stored->dump, &contents, &stored->error);
    else
        stored->error = "is not a regular file";
    buffer_free(&contents);
    return stored;
}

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

    if (!entry.mode)
        return &absent;
    if (planned_changes_file(commit, path))
        return read_dump(graph, commit, path);
    for (size_t i = 0; i < count && i < COUNT_OF(recent); i++)
        if (oid_equal(&recent[i].oid, &entry.oid))
            return recent[i].stored;

    struct committed_dump *stored = read_dump(graph, commit, path);
    recent[count % COUNT_OF(recent)].oid = entry.oid;
    recent[count++ % COUNT_OF(recent)].stored = stored;
    return stored;
}

static bool was_read(const struct committed_dump *stored)
{
    return stored->exists && !stored->error;
}

static bool has_changed_macro(const struct abi_change *change)
{
    for (size_t i = 0; i < change->differences.count; i++)
        if (change->differences.items[i].kind == DIFFERENCE_BINARY &&
            dump_find_name(&change->after->dump, "macro", change->differences.items[i].name))
            return true;
    return false;
}

/* A macro that holds the version is no break, whatever its name. Few comparisons need the list. */
static void compare(struct abi_change *change, struct graph *graph, const struct settings *settings,
                    const struct series *series, const struct commit *tip)
{
    abi_compare(&change->differences, &change->before->dump, &change->after->dump,
                &settings->abi_ignored);
    if (!has_changed_macro(change))
        return;

    struct strings ignored = version_macros_at(graph->repo, series, tip);
    for (size_t i = 0; i < settings->abi_ignored.count; i++)
        ARENA_PUSH(&ignored, settings->abi_ignored.items[i]);
    change->differences = (struct differences){0};
    abi_compare(&change->differences, &change->before->dump, &change->after->dump, &ignored);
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
            compare(change, graph, settings, series, tip);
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

struct soname soname_split(const char *soname)
{
    const char *extension = strstr(soname, ".so.");
    semver_text name = {soname, extension ? (size_t)(extension - soname) : strcspn(soname, ".")};

    text_take(&name, "lib");
    return (struct soname){arena_copy(name), extension ? extension + strlen(".so.") : ""};
}
