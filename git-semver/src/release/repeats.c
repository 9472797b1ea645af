#include "release/repeats.h"

#include <stdlib.h>

#include "history/walk.h"

static bool has_merge(const struct changes *changes)
{
    for (size_t i = 0; i < changes->count; i++)
        if (changes->items[i].commit->parent_count > 1)
            return true;
    return false;
}

static void pair(struct change *kept, struct change *repeat)
{
    repeat->repeated = true;
    repeat->twin = kept->commit;
    kept->twin = repeat->commit;
}

/* ---- Copies ---------------------------------------------------------------------------------- */

/* Commits by their identity. Its size is a power of two, and it is never more than half full. */
struct table {
    struct commit **slots;
    size_t size;
};

static struct commit **slot_for(const struct table *table, const struct commit *commit)
{
    for (uint64_t at = commit->summary->identity;; at++) {
        struct commit **slot = &table->slots[at & (table->size - 1)];

        if (!*slot || (*slot)->summary->identity == commit->summary->identity)
            return slot;
    }
}

void repeats_find_copies(struct changes *changes, struct graph *graph,
                         const struct settings *settings, const struct commits *beside)
{
    struct table table = {NULL, 2};

    if (!changes->count || (!beside->count && !has_merge(changes)))
        return;
    while (table.size < 2 * (changes->count + beside->count))
        table.size *= 2;
    table.slots = xcalloc(table.size, sizeof(struct commit *));
    for (size_t i = beside->count; i--;) {
        summary_of(graph, settings, beside->items[i]);
        *slot_for(&table, beside->items[i]) = beside->items[i];
    }

    /* A script can make several commits with one subject in one second, but one after another. */
    for (size_t i = changes->count; i--;) {
        struct change *change = &changes->items[i];
        struct commit **slot = slot_for(&table, change->commit);
        struct change *original = change_of(changes, *slot);

        if (change->outside)
            continue;
        if (!*slot || walk_reaches(graph, change->commit, *slot))
            *slot = change->commit;
        else if (!original)
            change->released = true;
        else if (original->level == change->level)
            pair(original, change);
    }
    free(table.slots);
}

/* ---- Titles ---------------------------------------------------------------------------------- */

/* What a merge brought in is what its other parents have, and its first has not. */
static void find_merges(struct changes *changes)
{
    struct step {
        struct change *change;
        struct commit *merge;
    };
    struct {
        struct step *items;
        size_t count;
        size_t capacity;
    } stack = {0};
    bool *seen = xcalloc(changes->count, sizeof *seen);

    PUSH(&stack, ((struct step){changes->items, NULL}));
    while (stack.count) {
        struct step step = stack.items[--stack.count];

        if (!step.change || seen[step.change - changes->items])
            continue;
        seen[step.change - changes->items] = true;
        step.change->merge = step.merge;

        struct commit *commit = step.change->commit;
        for (size_t i = commit->parent_count; i--;)
            PUSH(&stack,
                 ((struct step){change_of(changes, commit->parents[i]), i ? commit : step.merge}));
    }
    free(stack.items);
    free(seen);
}

/* Whether the merge says more than the commit, as when only the title has the type or the '!'. */
static bool says_more(const struct change *merge, const struct change *change)
{
    if (merge->commit->summary->is_corrected != change->commit->summary->is_corrected)
        return merge->commit->summary->is_corrected;
    return !change->commit->summary->is_known || merge->level > change->level;
}

void repeats_find_titles(struct changes *changes)
{
    if (!has_merge(changes))
        return;
    find_merges(changes);
    for (size_t i = 0; i < changes->count; i++) {
        struct change *change = &changes->items[i];
        struct change *merge = change_of(changes, change->merge);
        const struct summary *title = merge ? merge->commit->summary : NULL;

        if (!title || !title->is_known || merge->outside)
            continue;
        change->covered = change->commit->summary->is_free_form && title->is_wrapped;
        if (title->description != change->commit->summary->description || !change_counts(merge) ||
            change->outside)
            continue;
        if (change_counts(change) && says_more(merge, change))
            pair(merge, change);
        else
            pair(change, merge);
    }
}

void repeats_drop_empty_requests(struct changes *changes)
{
    bool *has_brought = xcalloc(changes->count, sizeof *has_brought);

    for (size_t i = changes->count; i--;) {
        struct change *change = &changes->items[i];
        const struct change *merge = change_of(changes, change->merge);
        bool is_empty = change->commit->parent_count > 1 && !has_brought[i];

        if (is_empty && change->commit->summary->is_wrapped && change_counts(change))
            change->repeated = true;
        if (merge && !is_empty && !change->cancelled && !change->released)
            has_brought[merge - changes->items] = true;
    }
    free(has_brought);
}
