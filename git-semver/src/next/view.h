/* One series of a repository, seen from one commit. */
#ifndef NEXT_VIEW_H
#define NEXT_VIEW_H

#include "next/changes.h"
#include "tags/list.h"

/* A component that the series depends on. */
struct dependency {
    size_t component; /* its place among those of the settings */
    const struct tags *tags;
    const struct tags *releases;
};

struct view {
    struct graph *graph;
    const struct settings *settings;
    const struct series *series;
    const struct refs *refs;               /* every tag */
    const struct tags *tags;               /* those of the series */
    const struct dependency *dependencies; /* one for each that the series names */
    const char *revision;
    struct commit *tip;       /* NULL before the first commit */
    struct commit *later_tip; /* if this looks back at a release: from where. A path may be new */
    struct commits trunk;     /* its tips; none if releases count only where they are reachable */
    bool all;                 /* reachability does not count */

    const struct tags *releases; /* once they are asked for */
    struct {
        bool is_known;
        struct tag *tag;
    } current[2]; /* of all tags, and of the releases */

    /* What came up on the way, for the command to pass on. */
    bool maybe_higher;   /* a shallow boundary may hide a higher version */
    bool none_reachable; /* although there are such tags */
    bool only_stable;    /* were looked for */
};

/* Reads the tags of the series, and of those that it depends on, from `refs`. */
void view_collect_tags(struct view *view);

/* Those of the series' tags that are no pre-releases. */
const struct tags *view_releases(struct view *view);

/* Whether it is that of a whole repository which has components, and no versions of its own. */
bool view_has_only_components(const struct view *view);

/* Looks up the series' trunk, if it has one. It dies if that branch is not there. */
void view_find_trunk(struct view *view);

/* The first of `candidates` that counts from here, as far as the history shows, or NULL. */
struct tag *view_first_counted(const struct view *view, const struct tags *candidates);

/* The same, but it notes what a shallow history may hide, and dies rather than guess at none. */
struct tag *view_highest(struct view *view, const struct tags *candidates);

/* Drops those of the list, whose commits are known, that do not count from here. */
void view_keep_counted(struct view *view, struct tags *tags);

/* The current version, or the highest that is no pre-release. */
struct tag *view_current(struct view *view, bool stable);

/* The same as far as the history shows, with nothing noted. */
struct tag *view_peek_current(struct view *view, bool stable);

/* One of the series' paths that no commit up to `tip` or `later_tip` has, or NULL. */
const char *view_unknown_path(const struct view *view, struct commit *tip);

/* The series' commits after `base`. Both die if the range crosses a shallow boundary. */
struct changes *view_changes(const struct view *view, struct commit *base, struct commit *tip);
size_t view_distance(const struct view *view, struct commit *base);

/*
 * For each dependency of the view's series, its highest tag that the tip has, unless `base` has
 * that too. `alongside` may be NULL, or have for each component the tag that it is about to get, or
 * NULL.
 */
struct strings dependencies_since(const struct view *view, struct commit *base, bool prereleases,
                                  const char *const *alongside);

#endif
