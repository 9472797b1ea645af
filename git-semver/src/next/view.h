/* One series of version tags, as seen from one commit. */
#ifndef NEXT_VIEW_H
#define NEXT_VIEW_H

#include "next/changes.h"
#include "tags/list.h"

/* The version tags of a component that the series names in dependsOn. */
struct dependency {
    size_t component; /* its index in `settings->components` */
    const struct tags *tags;
    const struct tags *releases;
};

/* What the view_*() queries have noticed so far, for the command to print. */
struct view_warnings {
    bool maybe_higher;   /* the boundary of a shallow clone may hide a higher version */
    bool none_reachable; /* there are version tags, but none counts from the tip */
    bool only_stable;    /* view_current() was last asked to leave out pre-releases */
};

/*
 * The tags of one series, and the commit that they are seen from. A view never changes once it is
 * built, so its queries may come in any order. A tag "counts" if the tip reaches it, or if it is a
 * release that was branched off the trunk before the tip (see tags/trunk.h).
 */
struct view {
    /* What view_open() was given. */
    struct graph *graph;
    const struct settings *settings;
    const struct series *series;
    const char *revision;
    bool all; /* every tag counts, reachable or not */

    /* What view_open() read from the repository. */
    struct commit *tip;          /* the commit of `revision`; NULL before the first commit */
    struct commit *original_tip; /* after view_at_commit(), the original tip; else NULL */
    struct commits trunk;        /* the tips of semver.trunk; empty if there is no such branch */
    const struct refs *refs;     /* every tag of the repository */
    const struct tags *tags;     /* the version tags of the series */
    const struct tags *releases; /* `tags` without the pre-releases */
    const struct dependency *dependencies; /* one for each entry of `series->depends_on` */

    /* The only memory that a query writes to. */
    struct view_cache *cache;
    struct view_warnings *warnings; /* shared with the views that are derived from this one */
};

/* Reads the tags and the trunk of `series`. Dies if `revision` names no commit. */
const struct view *view_open(struct graph *graph, const struct settings *settings,
                             const struct series *series, const char *revision, bool all);

/* Returns a copy of the view with other version tags, named as `series` says, and another trunk. */
const struct view *view_with_tags(const struct view *view, const struct series *series,
                                  const struct tags *tags, struct commits trunk);

/* Returns a copy of the view whose tip is `commit`, and in which `all` is false. */
const struct view *view_at_commit(const struct view *view, struct commit *commit);

/* Whether the view is of a whole repository that has components, and no versions of its own. */
bool view_has_only_components(const struct view *view);

/*
 * Returns the highest of `candidates` that counts, or NULL. In a shallow clone it dies if it finds
 * none, and else records that a higher one may be hidden.
 */
struct tag *view_highest(const struct view *view, const struct tags *candidates);

/* Like view_highest(), but does not die or warn in a shallow clone. */
struct tag *view_peek_highest(const struct view *view, const struct tags *candidates);

/* Like view_highest() for all version tags, or with `stable` for the releases. */
struct tag *view_current(const struct view *view, bool stable);

/* Like view_current(), but does not die or warn in a shallow clone. */
struct tag *view_peek_current(const struct view *view, bool stable);

/* Removes the tags that do not count. tag_commit() must have found a commit for each. */
void view_keep_counted(const struct view *view, struct tags *tags);

/* Returns a path of the series that no commit up to `tip` or `original_tip` has, or NULL. */
const char *view_unknown_path(const struct view *view, struct commit *tip);

/*
 * Like changes_between() for the paths of the series, with the result in the arena. Dies if the
 * range crosses the boundary of a shallow clone, or if view_unknown_path() finds a path.
 */
const struct changes *view_changes(const struct view *view, struct commit *base,
                                   struct commit *tip);

/* Counts the commits of the series from `base` to the tip. Dies where view_changes() does. */
size_t view_distance(const struct view *view, struct commit *base);

/*
 * Returns the name of each dependency's highest tag that the tip reaches and `base` does not.
 * `pending_tags` is NULL, or has for each component the tag that it is about to get, or NULL.
 */
struct strings view_dependency_releases(const struct view *view, struct commit *base,
                                        bool prereleases, const char *const *pending_tags);

#endif
