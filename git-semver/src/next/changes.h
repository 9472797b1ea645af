/* The commits of a range, and the release level that each calls for. */
#ifndef NEXT_CHANGES_H
#define NEXT_CHANGES_H

#include "next/summary.h"

/* One commit of a range, and how it counts towards the next version. */
struct change {
    struct commit *commit;
    struct commit *merge; /* the merge commit that brought it in, or NULL */
    semver_level level;   /* SEMVER_LEVEL_NONE if it does not count, or is covered */
    bool cancelled;       /* the commit and its revert are both in the range */
    bool repeated;        /* a copy or a merge in the range counts in its place */
    bool released;        /* a copy of it, as from a rebase, was released already */
    bool covered;         /* it is free-form, and the title of its pull request counts instead */
    bool restored;        /* a revert of it was reverted, so older reverts do not count */
    bool ignored; /* semver.ignoreAuthor matches its author, or those of all that it merges */
    bool outside; /* it changes none of the paths; changes_between() drops it */
};

/* The commits of a range, newest first, with each merge before the commits that it brought in. */
struct changes {
    struct change *items;
    size_t count;
    size_t capacity;
    semver_level level;  /* the highest */
    size_t free_form;    /* how many commits have a message that gives no level */
    size_t conventional; /* how many have one that does; plain merges are neither */
    bool is_complete;    /* false if the range crosses the boundary of a shallow clone */
};

/* Whether the commit counts towards the level, and belongs in the release notes. */
static inline bool change_counts(const struct change *change)
{
    return !change->cancelled && !change->repeated && !change->released && !change->ignored &&
           !change->outside;
}

/* Makes change_of() work for this list, and no longer for any other. */
void changes_index(const struct changes *changes);

/* Returns the entry for `commit`, or NULL. The list must be the latest given to changes_index(). */
static inline struct change *change_of(const struct changes *changes, const struct commit *commit)
{
    size_t position = commit && commit->summary ? commit->summary->position : SIZE_MAX;

    return position < changes->count && changes->items[position].commit == commit
               ? &changes->items[position]
               : NULL;
}

/*
 * Fills a scratch list with the commits of base..tip that change `paths`, or with all if there are
 * no paths. Either commit may be NULL. The list is empty if the two have the same trees at those
 * paths.
 */
void changes_between(struct changes *out, struct graph *graph, const struct settings *settings,
                     const struct pathspecs *paths, struct commit *base, struct commit *tip);

/* A cheap test: returns false only if changes_between() would find no level above `level`. */
bool changes_may_exceed(struct graph *graph, const struct settings *settings,
                        const struct pathspecs *paths, struct commit *base, struct commit *tip,
                        semver_level level);

/*
 * Counts the commits that changes_between() would list, without reading their messages. Returns
 * false if the range crosses the boundary of a shallow clone.
 */
bool changes_count(size_t *out, struct graph *graph, const struct pathspecs *paths,
                   struct commit *base, struct commit *tip);

#endif
