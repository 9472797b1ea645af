/*
 * One walk answers everything: it paints what the tips reach as included and what the bases reach
 * as excluded, newest first, until no included commit is left to expand.
 *
 * In the order of generations, that is the end. In the order of dates, git stops about there, and
 * over-counts if they are skewed: an excluded commit that still waits may yet lead to an included
 * one. So we go on until each of those is proven to be an ancestor of every bottom, an included
 * commit without an included parent. Then none can be a descendant of one.
 */
#include "history/walk.h"

enum {
    INCLUDED = 1 << 0,
    EXCLUDED = 1 << 1,
    QUEUED = 1 << 2,
    SORTED = 1 << 3,
};

struct walk {
    struct graph *graph;
    struct commits queue; /* a heap, newest on top */
    struct commits seen;
    struct commits pending;
    int64_t floor;    /* the question is about no commit of a lower generation */
    bool needs_proof; /* even where generations would do */
    size_t included_queued;
    bool lost_included; /* a commit that was included turned out to be excluded */
    bool met_shallow;
};

static unsigned marks_of(const struct walk *walk, const struct commit *commit)
{
    return commit->walk == walk->graph->walks ? commit->marks : 0;
}

/* Among equal dates, the commit that was met first is more likely the child. */
static bool goes_before(const struct commit *a, const struct commit *b)
{
    if (a->generation != b->generation)
        return a->generation > b->generation;
    return a->date != b->date ? a->date > b->date : a->index < b->index;
}

static void enqueue(struct commits *heap, struct commit *commit)
{
    size_t at = heap->count;

    PUSH(heap, commit);
    for (; at && goes_before(commit, heap->items[(at - 1) / 2]); at = (at - 1) / 2)
        heap->items[at] = heap->items[(at - 1) / 2];
    heap->items[at] = commit;
}

static struct commit *dequeue(struct commits *heap)
{
    struct commit *top = heap->items[0];
    struct commit *last = heap->items[--heap->count];
    size_t at = 0;

    for (size_t child = 1; child < heap->count; at = child, child = 2 * at + 1) {
        if (child + 1 < heap->count && goes_before(heap->items[child + 1], heap->items[child]))
            child++;
        if (!goes_before(heap->items[child], last))
            break;
        heap->items[at] = heap->items[child];
    }
    heap->items[at] = last;
    return top;
}

static void paint(struct walk *walk, struct commit *commit, unsigned colour)
{
    unsigned marks = marks_of(walk, commit);

    if (marks & (colour | EXCLUDED))
        return;
    if (!marks) {
        graph_load(walk->graph, commit);
        commit->walk = walk->graph->walks;
        commit->bits = 0;
        walk->met_shallow = walk->met_shallow || commit->is_shallow;
        PUSH(&walk->seen, commit);
    }
    if (colour == INCLUDED)
        walk->included_queued++;
    else if (marks == (INCLUDED | QUEUED))
        walk->included_queued--;
    walk->lost_included = walk->lost_included || (marks & INCLUDED);
    if (!(marks & QUEUED))
        enqueue(&walk->queue, commit);
    commit->marks = (unsigned char)(colour | QUEUED);
}

static struct commit *expand_next(struct walk *walk)
{
    struct commit *commit = dequeue(&walk->queue);

    commit->marks &= (unsigned char)~QUEUED;
    if (commit->marks == INCLUDED)
        walk->included_queued--;
    for (size_t i = 0; i < commit->parent_count; i++)
        paint(walk, commit->parents[i], commit->marks);
    return commit;
}

/* Whether generations show that what still waits cannot change the answer. */
static bool is_settled(struct walk *walk)
{
    int64_t next = walk->queue.count ? walk->queue.items[0]->generation : GENERATION_UNKNOWN;

    return !walk->needs_proof && next != GENERATION_UNKNOWN &&
           (!walk->included_queued || next < walk->floor) && graph_is_ordered(walk->graph);
}

/*
 * Hands the bits of the pending commits down to their ancestors, as far as those are painted.
 * Newest first, so that most get all theirs at once.
 */
static void spread(struct walk *walk)
{
    while (walk->pending.count) {
        const struct commit *commit = dequeue(&walk->pending);

        for (size_t i = 0; i < commit->parent_count; i++) {
            struct commit *parent = commit->parents[i];

            if (commit->bits & ~parent->bits && parent->marks == EXCLUDED)
                enqueue(&walk->pending, parent);
            parent->bits |= commit->bits;
        }
    }
}

static bool all_have(const struct commits *commits, uint64_t bits, bool only_shallow)
{
    for (size_t i = 0; i < commits->count; i++) {
        const struct commit *commit = commits->items[i];

        if (commit->bits != bits &&
            (!only_shallow || (commit->is_shallow && commit->marks & EXCLUDED)))
            return false;
    }
    return true;
}

static bool is_bottom(const struct commit *commit)
{
    for (size_t i = 0; i < commit->parent_count; i++)
        if (commit->parents[i]->marks == INCLUDED)
            return false;
    return commit->marks == INCLUDED;
}

/*
 * Each bottom hands a bit down to its ancestors, 64 bottoms at a time. Gives up if the paint
 * changes. Returns whether the excluded commits at a shallow boundary got their proof too.
 */
static bool prove(struct walk *walk)
{
    bool is_complete = true;

    walk->lost_included = false;
    for (size_t next = 0; next < walk->seen.count && !walk->lost_included && !is_settled(walk);) {
        uint64_t all = 0;

        for (size_t i = 0; i < walk->seen.count; i++)
            walk->seen.items[i]->bits = 0;
        for (; next < walk->seen.count && all != UINT64_MAX; next++) {
            if (is_bottom(walk->seen.items[next])) {
                walk->seen.items[next]->bits = all + 1;
                enqueue(&walk->pending, walk->seen.items[next]);
                all = all << 1 | 1;
            }
        }
        spread(walk);
        while (!walk->lost_included && !all_have(&walk->queue, all, false) && !is_settled(walk)) {
            enqueue(&walk->pending, expand_next(walk));
            spread(walk);
        }
        is_complete = is_complete && (!walk->met_shallow || all_have(&walk->seen, all, true));
    }
    return is_complete;
}

/* Leaves the commits of the range marked as just INCLUDED. The caller ends the walk. */
static bool run(struct walk *walk, const struct commits *tips, const struct commits *bases)
{
    walk->graph->walks++;
    for (size_t i = 0; i < bases->count; i++)
        paint(walk, bases->items[i], EXCLUDED);
    for (size_t i = 0; i < tips->count; i++)
        paint(walk, tips->items[i], INCLUDED);
    while (walk->included_queued && !is_settled(walk))
        expand_next(walk);
    if (!bases->count)
        return !walk->met_shallow;

    bool is_complete = prove(walk);
    if (walk->lost_included) {
        /* The dates are no guide here, and starting over at each surprise could be quadratic. */
        while (walk->queue.count && !is_settled(walk))
            expand_next(walk);
        is_complete = !walk->met_shallow || prove(walk);
    }
    for (size_t i = 0; walk->met_shallow && i < walk->seen.count; i++)
        is_complete = is_complete &&
                      !(walk->seen.items[i]->is_shallow && walk->seen.items[i]->marks == INCLUDED);
    return is_complete;
}

static void end(struct walk *walk)
{
    LIST_FREE(&walk->queue);
    LIST_FREE(&walk->seen);
    LIST_FREE(&walk->pending);
}

/* Appends the included ancestors of `tip`, parents first. `bits` counts the parents done. */
static void add_parents_first(struct commits *out, struct walk *walk, struct commit *tip)
{
    struct commit *next = tip;

    do {
        if (next && marks_of(walk, next) == INCLUDED) {
            next->marks |= SORTED;
            next->bits = 0;
            PUSH(&walk->pending, next);
        }
        if (!walk->pending.count)
            return;

        struct commit *top = walk->pending.items[walk->pending.count - 1];
        next = top->bits < top->parent_count ? top->parents[top->bits++] : NULL;
        if (!next)
            PUSH(out, walk->pending.items[--walk->pending.count]);
    } while (walk->pending.count);
}

/* What still waits is proven to be an ancestor of the whole range, and so is all behind it. */
static void add_parallel(struct commits *parallel, const struct walk *walk)
{
    *parallel = (struct commits){0};
    for (size_t i = 0; i < walk->seen.count; i++)
        if (walk->seen.items[i]->marks == EXCLUDED)
            PUSH(parallel, walk->seen.items[i]);
}

bool walk_range_with_parallel(struct commits *out, struct commits *parallel, struct graph *graph,
                              const struct commits *tips, const struct commits *bases)
{
    struct walk walk = {.graph = graph, .needs_proof = parallel != NULL};
    bool is_complete = run(&walk, tips, bases);

    if (parallel)
        add_parallel(parallel, &walk);
    *out = (struct commits){0};
    for (size_t i = 0; i < tips->count; i++)
        add_parents_first(out, &walk, tips->items[i]);
    for (size_t i = 0; i < out->count / 2; i++) {
        struct commit *held = out->items[i];

        out->items[i] = out->items[out->count - 1 - i];
        out->items[out->count - 1 - i] = held;
    }
    end(&walk);
    if (!bases->count)
        graph_assign_generations(graph, out);
    return is_complete;
}

bool walk_range(struct commits *out, struct graph *graph, const struct commits *tips,
                const struct commits *bases)
{
    return walk_range_with_parallel(out, NULL, graph, tips, bases);
}

bool walk_find_reached(bool *reached, struct graph *graph, const struct commits *tips,
                       const struct commits *candidates, enum walk_strategy strategy)
{
    /* Only the whole walk tells whether the tips' history is cut, and a shallow one is short. */
    bool whole = strategy == WALK_WHOLE || graph->shallow;
    struct walk walk = {.graph = graph, .floor = GENERATION_UNKNOWN};

    for (size_t i = 0; i < candidates->count; i++) {
        graph_load(graph, candidates->items[i]);
        if (candidates->items[i]->generation < walk.floor)
            walk.floor = candidates->items[i]->generation;
    }

    bool is_complete =
        whole ? run(&walk, tips, &(struct commits){0}) : run(&walk, candidates, tips);
    for (size_t i = 0; i < candidates->count; i++)
        reached[i] = (marks_of(&walk, candidates->items[i]) == INCLUDED) == whole;
    end(&walk);
    return is_complete;
}

bool walk_reaches(struct graph *graph, struct commit *tip, struct commit *commit)
{
    bool reached = false;

    walk_find_reached(&reached, graph, ONE_COMMIT(&tip), ONE_COMMIT(&commit), WALK_NEAR);
    return reached;
}

bool walk_is_shallow(struct graph *graph, struct commit *tip)
{
    return graph->shallow &&
           !walk_find_reached(NULL, graph, ONE_COMMIT(&tip), &(struct commits){0}, WALK_WHOLE);
}
