#include "next/repeats.h"

#include <stdlib.h>

#include "history/paths.h"
#include "history/walk.h"

static bool has_merge(const struct changes *changes)
{
    for (size_t i = 0; i < changes->count; i++)
        if (changes->items[i].commit->parent_count > 1)
            return true;
    return false;
}

/* ---- Copies ---------------------------------------------------------------------------------- */

static int by_identity(const void *a, const void *b)
{
    uint64_t first = (*(struct commit *const *)a)->summary->identity;
    uint64_t second = (*(struct commit *const *)b)->summary->identity;

    return (first > second) - (first < second);
}

/* Binary search: returns the index of the first commit whose identity is not below this one's. */
static size_t first_alike(const struct commits *sorted, struct commit *commit)
{
    size_t low = 0;

    for (size_t high = sorted->count; low < high;) {
        size_t middle = low + (high - low) / 2;

        if (by_identity(&sorted->items[middle], &commit) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* A revert that is an ancestor of either commit was about an earlier attempt, and is ignored. */
static bool was_reverted(struct graph *graph, const struct commits *released_commits,
                         struct commit *copy, struct commit *original)
{
    for (size_t i = 0; i < released_commits->count; i++)
        if (released_commits->items[i]->summary->reverted == copy->summary->description &&
            !walk_reaches(graph, copy, released_commits->items[i]) &&
            !walk_reaches(graph, original, released_commits->items[i]))
            return true;
    return false;
}

/*
 * A script can make several commits with one author, date and subject, but each then descends from
 * the last, so an ancestor is never a copy. That also makes the result independent of which
 * ancestors the walk has put into `released_commits`.
 */
void repeats_find_released(struct changes *changes, struct graph *graph,
                           const struct settings *settings, const struct pathspecs *paths,
                           struct commits *released_commits)
{
    if (!changes->count || !released_commits->count)
        return;
    for (size_t i = 0; i < released_commits->count; i++)
        summary_of(graph, settings, released_commits->items[i]);
    qsort(released_commits->items, released_commits->count, sizeof(struct commit *), by_identity);

    for (struct change *change = changes->items; change < changes->items + changes->count;
         change++) {
        for (size_t i = first_alike(released_commits, change->commit);
             !change->released && i < released_commits->count &&
             !by_identity(&released_commits->items[i], &change->commit);
             i++) {
            struct commit *copy = released_commits->items[i];

            change->released = copy->summary->level >= change->level &&
                               !walk_reaches(graph, change->commit, copy) &&
                               !was_reverted(graph, released_commits, copy, change->commit) &&
                               commit_touches_paths(graph, paths, copy);
        }
    }
}

static void find_copies(struct changes *changes, struct graph *graph)
{
    struct table first_by_identity = {0};

    for (size_t i = changes->count; i--;) {
        struct change *change = &changes->items[i];
        semver_text identity = TABLE_KEY(change->commit->summary->identity);
        struct commit *first = table_get(&first_by_identity, identity);

        if (!change_counts(change))
            continue;
        if (first && change_of(changes, first)->level >= change->level &&
            !walk_reaches(graph, change->commit, first))
            change->repeated = true;
        else
            table_set(&first_by_identity, identity, change->commit);
    }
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
    bool *seen = arena_alloc(changes->count, sizeof *seen);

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
    LIST_FREE(&stack);
}

/* Whether the merge's title says more than the commit, as when only it has the type or the '!'. */
static bool says_more(const struct change *merge, const struct change *change)
{
    if (merge->commit->summary->is_overridden != change->commit->summary->is_overridden)
        return merge->commit->summary->is_overridden;
    return !change->commit->summary->is_known || merge->level > change->level;
}

/* The merge that brought the change in, if it has the same description. */
static struct change *repeating_merge(const struct changes *changes, const struct change *change)
{
    struct change *merge = change_of(changes, change->merge);

    return merge && merge->commit->summary->is_known &&
                   merge->commit->summary->description == change->commit->summary->description
               ? merge
               : NULL;
}

void repeats_find_merges(struct changes *changes)
{
    if (!changes->items || !has_merge(changes))
        return;
    find_merges(changes);
    for (size_t i = 0; i < changes->count; i++) {
        struct change *merge = repeating_merge(changes, &changes->items[i]);

        if (merge && changes->items[i].commit->summary->reverts)
            merge->repeated = true;
    }
}

/* A merge whose title repeats a commit of another component belongs to that component. */
static void find_titles(struct changes *changes)
{
    for (struct change *change = changes->items; change < changes->items + changes->count;
         change++) {
        struct change *merge =
            change->cancelled || change->ignored ? NULL : repeating_merge(changes, change);

        if (!merge || !change_counts(merge))
            continue;
        if (change->outside && change->commit->summary->is_known)
            merge->outside = true;
        else if (!says_more(merge, change))
            merge->repeated = true;
        else if (!change->released)
            change->repeated = true;
    }
    for (struct change *change = changes->items; change < changes->items + changes->count;
         change++) {
        const struct change *merge = change_of(changes, change->merge);

        change->covered = change->commit->summary->is_free_form && merge && !merge->outside &&
                          !merge->cancelled && merge->commit->summary->is_pull_request &&
                          merge->commit->summary->is_known;
    }
}

/* The title of a pull request does not count if none of its commits does. */
static void drop_empty_requests(struct changes *changes)
{
    bool *has_commits = arena_alloc(changes->count, sizeof *has_commits);

    for (size_t i = changes->count; i--;) {
        struct change *change = &changes->items[i];
        const struct change *merge = change_of(changes, change->merge);
        bool is_empty = change->commit->parent_count > 1 && !has_commits[i];

        if (is_empty && change->commit->summary->is_pull_request && change_counts(change))
            change->repeated = true;
        if (merge && !is_empty && !change->cancelled && !change->released)
            has_commits[merge - changes->items] = true;
    }
}

void repeats_find_others(struct changes *changes, struct graph *graph)
{
    if (!has_merge(changes))
        return;
    find_copies(changes, graph);
    find_titles(changes);
    drop_empty_requests(changes);
}
