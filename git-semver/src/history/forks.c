#include "history/forks.h"

#include <stdlib.h>

#include "history/walk.h"

/* What a commit outside the bases has among its ancestors. */
enum {
    OUTSIDE = 1 << 0,
    HAS_FORK = 1 << 1,
    HAS_FORK_THAT_TIP_LACKS = 1 << 2,
    HAS_TIP = 1 << 3,
};

/* The commits that some tips have and the bases have not, with marks by their indexes. */
struct branching {
    struct commits own;
    unsigned char *marks;
    bool is_complete; /* no shallow boundary was in the way */
};

static struct branching branch_off(struct graph *graph, const struct commits *tips,
                                   const struct commits *bases)
{
    struct branching branching = {0};

    branching.is_complete = walk_range(&branching.own, graph, tips, bases);
    branching.marks = xcalloc(graph->count, 1);
    for (size_t i = 0; i < branching.own.count; i++)
        branching.marks[branching.own.items[i]->index] = OUTSIDE;
    return branching;
}

static void branching_free(struct branching *branching)
{
    LIST_FREE(&branching->own);
    free(branching->marks);
}

static void mark_forks(struct branching *branching, struct graph *graph, struct commit *tip)
{
    struct commits forks = {0};

    for (size_t i = 0; i < branching->own.count; i++) {
        const struct commit *commit = branching->own.items[i];

        for (size_t j = 0; j < commit->parent_count; j++) {
            if (!branching->marks[commit->parents[j]->index]) {
                branching->marks[commit->parents[j]->index] = HAS_FORK;
                PUSH(&forks, commit->parents[j]);
            }
        }
    }

    bool *reached = xcalloc(forks.count, sizeof *reached);
    if (tip)
        walk_find_reached(reached, graph, ONE_COMMIT(&tip), &forks, WALK_NEAR);
    for (size_t i = 0; tip && i < forks.count; i++)
        if (!reached[i])
            branching->marks[forks.items[i]->index] |= HAS_FORK_THAT_TIP_LACKS;
    free(reached);
    LIST_FREE(&forks);
}

static void inherit_marks(struct branching *branching, const struct commit *tip)
{
    for (size_t i = branching->own.count; i--;) {
        const struct commit *commit = branching->own.items[i];

        for (size_t j = 0; j < commit->parent_count; j++)
            branching->marks[commit->index] |= branching->marks[commit->parents[j]->index] |
                                               (commit->parents[j] == tip ? HAS_TIP : 0);
    }
}

void forks_find_behind(bool *behind, struct graph *graph, const struct commits *trunk,
                       struct commit *tip, const struct commits *candidates)
{
    struct branching branching = branch_off(graph, candidates, trunk);

    mark_forks(&branching, graph, tip);
    inherit_marks(&branching, tip);
    for (size_t i = 0; i < candidates->count; i++)
        behind[i] = branching.is_complete && candidates->items[i] != tip &&
                    branching.marks[candidates->items[i]->index] == (OUTSIDE | HAS_FORK);
    branching_free(&branching);
}

void forks_find_descendants(bool *descends, struct graph *graph, struct commit *tip,
                            const struct commits *candidates)
{
    struct branching branching = branch_off(graph, candidates, ONE_COMMIT(&tip));

    inherit_marks(&branching, tip);
    for (size_t i = 0; i < candidates->count; i++)
        descends[i] = branching.marks[candidates->items[i]->index] & HAS_TIP;
    branching_free(&branching);
}

struct commit *forks_follow_first_parents(struct graph *graph, struct commit *commit,
                                          const struct commits *bases)
{
    struct branching branching = branch_off(graph, ONE_COMMIT(&commit), bases);

    while (commit && branching.marks[commit->index])
        commit = commit->parent_count ? commit->parents[0] : NULL;
    branching_free(&branching);
    return commit;
}
