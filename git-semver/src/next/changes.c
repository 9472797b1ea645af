#include "next/changes.h"

#include "history/paths.h"
#include "history/walk.h"
#include "next/repeats.h"
#include "next/reverts.h"

/* Commits may change the paths, and merges undo that, so compare the trees of the two ends. */
static bool is_unchanged(struct graph *graph, const struct pathspecs *paths,
                         const struct commit *base, const struct commit *tip)
{
    return paths->count && base && tip && !paths_differ(graph, paths, base, tip);
}

void changes_index(const struct changes *changes)
{
    for (size_t i = 0; i < changes->count; i++)
        changes->items[i].commit->summary->position = (uint32_t)i;
}

/* Who merges is seldom who wrote, so a merge goes by the authors of the commits that it brings. */
static void find_ignored(struct changes *changes)
{
    bool *has_others = arena_alloc(changes->count, sizeof *has_others);

    for (size_t i = changes->count; i--;) {
        struct change *change = &changes->items[i];
        struct change *merge = change_of(changes, change->merge);
        const struct summary *summary = change->commit->summary;
        bool is_other = change->commit->parent_count > 1 ? has_others[i] : !summary->is_ignored;

        change->ignored =
            (change->ignored || summary->is_ignored) && !is_other && !summary->is_overridden;
        if (merge && is_other)
            has_others[merge - changes->items] = true;
        else if (merge && change->ignored)
            merge->ignored = true;
    }
}

static void sum_levels(struct changes *changes)
{
    size_t kept = 0;

    for (size_t i = 0; i < changes->count; i++) {
        struct change change = changes->items[i];
        bool has_level = change_counts(&change) && !change.covered;

        if (change.outside)
            continue;
        if (!has_level)
            change.level = SEMVER_LEVEL_NONE;
        else if (change.commit->summary->is_free_form)
            changes->free_form++;
        else if (change.level || change.commit->summary->is_known)
            changes->conventional++;
        changes->level = higher_level(changes->level, change.level);
        changes->items[kept++] = change;
    }
    changes->count = kept;
}

void changes_between(struct changes *out, struct graph *graph, const struct settings *settings,
                     const struct pathspecs *paths, struct commit *base, struct commit *tip)
{
    struct commits commits;
    struct commits released_commits;

    *out = (struct changes){.is_complete = true};
    if (is_unchanged(graph, paths, base, tip))
        return;
    out->is_complete = walk_range_with_parallel(&commits, &released_commits, graph,
                                                ONE_COMMIT(&tip), ONE_COMMIT(&base));

    for (size_t i = 0; i < commits.count; i++) {
        struct commit *commit = commits.items[i];
        const struct summary *summary = summary_of(graph, settings, commit);

        PUSH(out, ((struct change){.commit = commit,
                                   .level = summary->level,
                                   .outside = !commit_touches_paths(graph, paths, commit)}));
    }
    changes_index(out);
    repeats_find_released(out, graph, settings, paths, &released_commits);
    repeats_find_merges(out);
    reverts_cancel(out, graph);
    if (settings->ignored_authors.count || settings->commit_message.count)
        find_ignored(out);
    repeats_find_others(out, graph);
    sum_levels(out);
    LIST_FREE(&commits);
    LIST_FREE(&released_commits);
}

/* Other commits can only lower a commit's level, except that a revert may count as a patch. */
bool changes_may_exceed(struct graph *graph, const struct settings *settings,
                        const struct pathspecs *paths, struct commit *base, struct commit *tip,
                        semver_level level)
{
    if (is_unchanged(graph, paths, base, tip))
        return false;

    struct commits commits;
    bool may = !walk_range(&commits, graph, ONE_COMMIT(&tip), ONE_COMMIT(&base)) ||
               level < SEMVER_LEVEL_PATCH;
    for (size_t i = 0; i < commits.count && !may; i++)
        may = summary_of(graph, settings, commits.items[i])->level > level &&
              commit_touches_paths(graph, paths, commits.items[i]);
    LIST_FREE(&commits);
    return may;
}

bool changes_count(size_t *out, struct graph *graph, const struct pathspecs *paths,
                   struct commit *base, struct commit *tip)
{
    *out = 0;
    if (is_unchanged(graph, paths, base, tip))
        return true;

    struct commits commits;
    bool is_complete = walk_range(&commits, graph, ONE_COMMIT(&tip), ONE_COMMIT(&base));
    for (size_t i = 0; i < commits.count; i++)
        *out += commit_touches_paths(graph, paths, commits.items[i]);
    LIST_FREE(&commits);
    return is_complete;
}
