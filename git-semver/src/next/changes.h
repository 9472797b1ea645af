/* The commits between two points of history, and the release that they call for. */
#ifndef NEXT_CHANGES_H
#define NEXT_CHANGES_H

#include "next/summary.h"

struct change {
    struct commit *commit;
    struct commit *merge; /* the one that brought it in, or NULL */
    semver_level level;   /* none if one of the next three holds */
    bool cancelled;       /* it and its revert are both in the range */
    bool repeated;        /* another commit of the range counts in its place */
    bool released;        /* already, as another commit */
    bool covered;         /* it is free-form, and the title of its pull request speaks for it */
    bool restored;        /* a revert of it was reverted, so that older ones do not count */
    bool outside;         /* it changes none of the paths, and is about to be dropped */
};

/* Newest first, with each merge before what it brought in. The caller frees `items`. */
struct changes {
    struct change *items;
    size_t count;
    size_t capacity;
    semver_level level;  /* the highest */
    size_t free_form;    /* how many do not tell their level */
    size_t conventional; /* and how many do. Plain merges are neither */
    bool is_complete;    /* false if the range crosses the boundary of a shallow clone */
};

static inline bool change_counts(const struct change *change)
{
    return !change->cancelled && !change->repeated && !change->released && !change->outside;
}

/* While the list is being made, the change of a commit. NULL if it has none, or is NULL. */
static inline struct change *change_of(const struct changes *changes, const struct commit *commit)
{
    size_t position = commit && commit->summary ? commit->summary->position : SIZE_MAX;

    return position < changes->count && changes->items[position].commit == commit
               ? &changes->items[position]
               : NULL;
}

/*
 * The commits that `tip` has and `base` has not, within `paths` if any. Either may be NULL. If the
 * two are the same at those paths, there are none.
 */
void changes_between(struct changes *out, struct graph *graph, const struct settings *settings,
                     const struct pathspecs *paths, struct commit *base, struct commit *tip);

/* False only if those commits are sure to call for no more than `level`. It is much less work. */
bool changes_may_exceed(struct graph *graph, const struct settings *settings,
                        const struct pathspecs *paths, struct commit *base, struct commit *tip,
                        semver_level level);

/* Just how many of them there are, without reading a message. */
bool changes_count(size_t *out, struct graph *graph, const struct pathspecs *paths,
                   struct commit *base, struct commit *tip);

#endif
