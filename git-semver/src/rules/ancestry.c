/*
 * With few tags to check, each gets a short walk of its own. With many, one walk of the whole
 * history records, for every commit, the highest versions among its ancestors.
 */
#include "rules/ancestry.h"

#include "base/version.h"
#include "history/walk.h"
#include "tags/trunk.h"

enum {
    FEW = 32
};

struct highest {
    struct tag *any;
    struct tag *release;
};

/* The highest versions on each commit, and among its ancestors, by the commit's index. */
struct ancestry {
    struct highest *on;
    struct highest *behind;
};

static void raise_to(struct tag **highest, struct tag *tag)
{
    if (tag && tag != *highest && (!*highest || tag_compare(tag, *highest) > 0))
        *highest = tag;
}

static void merge_highest(struct highest *highest, struct highest other)
{
    raise_to(&highest->any, other.any);
    raise_to(&highest->release, other.release);
}

static struct ancestry *find_ancestry(struct graph *graph, const struct series_state *state)
{
    struct ancestry *ancestry = arena_alloc(1, sizeof *ancestry);
    struct commits commits;

    for (size_t i = 0; i < state->tags->count; i++)
        tag_commit(graph, state->tags->items[i]);
    walk_range(&commits, graph, &state->checked_commits, &(struct commits){0});
    ancestry->on = arena_alloc(graph->count, sizeof(struct highest));
    ancestry->behind = arena_alloc(graph->count, sizeof(struct highest));

    for (size_t i = 0; i < state->tags->count; i++) {
        struct tag *tag = state->tags->items[i];

        if (tag->commit)
            merge_highest(&ancestry->on[tag->commit->index],
                          (struct highest){tag, semver_is_prerelease(&tag->version) ? NULL : tag});
    }
    for (size_t i = commits.count; i--;) {
        const struct commit *commit = commits.items[i];

        for (size_t j = 0; j < commit->parent_count; j++) {
            merge_highest(&ancestry->behind[commit->index],
                          ancestry->on[commit->parents[j]->index]);
            merge_highest(&ancestry->behind[commit->index],
                          ancestry->behind[commit->parents[j]->index]);
        }
    }
    LIST_FREE(&commits);
    return ancestry;
}

/* NULL if there are too few checked tags to be worth a walk of the whole history. */
static const struct highest *highest_among_ancestors(const struct tag_check *check)
{
    struct series_state *state = check->state;

    if (state->checked_commits.count <= FEW && check->transaction->caller != CALLER_AUDIT)
        return NULL;
    if (!state->ancestry)
        state->ancestry = find_ancestry(check->graph, state);
    return &state->ancestry->behind[check->commit->index];
}

static struct tag *first_on_ancestor(const struct tag_check *check, const struct tags *candidates)
{
    return tags_first_reached(check->graph, candidates, check->commit, true);
}

static struct tag *reached_release(const struct tag_check *check)
{
    const struct highest *behind = highest_among_ancestors(check);

    return behind ? behind->release : first_on_ancestor(check, check->state->releases);
}

struct tag *find_previous_release(const struct tag_check *check)
{
    const struct tags *releases = check->state->releases;
    struct tag *reached = reached_release(check);
    size_t first = tags_position(releases, check->tag) + tags_equal_to(releases, check->tag).count;
    size_t end = tags_above(releases, reached).count;

    if (first >= end)
        return reached;

    struct tags between =
        trunk_releases_before(check->graph, &check->state->trunk, check->commit, reached,
                              &(struct tags){releases->items + first, end - first, 0});
    return between.count ? between.items[0] : reached;
}

static bool is_checked(const struct series_state *state, const struct tag *tag)
{
    for (size_t i = 0; i < state->checked.count; i++)
        if (state->checked.items[i] == tag)
            return true;
    return false;
}

/*
 * Tags of the same push are skipped: on separate branches, the graph cannot show which came first.
 */
struct tag *find_higher_by_trunk(const struct tag_check *check)
{
    struct series_state *state = check->state;

    if (!state->trunk.count || check->transaction->caller == CALLER_AUDIT ||
        state->checked.count == state->tags->count)
        return NULL;

    struct tags above = tags_above(state->releases, check->tag);
    struct tags higher = trunk_releases_before(check->graph, &state->trunk, check->commit,
                                               reached_release(check), &above);
    for (size_t i = 0; i < higher.count; i++)
        if (!is_checked(state, higher.items[i]))
            return higher.items[i];
    return NULL;
}

struct tag *find_higher_ancestor(const struct tag_check *check)
{
    const struct highest *behind = highest_among_ancestors(check);
    const struct tags *tags = check->state->tags;
    const struct tag *own = check->tag;
    size_t end = tags_position(tags, own);
    size_t first = end;
    struct tag *release = NULL;

    if (behind && (!behind->any || tag_compare(behind->any, own) <= 0))
        return NULL;
    if (!behind) {
        struct tags above = tags_above(check->state->releases, own);

        release = first_on_ancestor(check, &above);
    } else if (behind->release && tag_compare(behind->release, own) > 0) {
        release = behind->release;
    }
    if (release)
        return release;

    while (first && version_same_numbers(&tags->items[first - 1]->version, &own->version))
        first--;
    return first_on_ancestor(check, &(struct tags){tags->items + first, end - first, 0});
}

struct tag *find_next_lower(const struct tag_check *check, const struct tags *tags)
{
    struct tags below = tags_below(tags, check->tag);

    return tags_first_on_commit(check->graph, &below, 0);
}
