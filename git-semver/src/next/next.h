/* What the next version is. */
#ifndef NEXT_NEXT_H
#define NEXT_NEXT_H

#include "next/abi_changes.h"
#include "next/view.h"

struct next_request {
    semver_level level;  /* SEMVER_LEVEL_NONE reads it from the commits */
    const char *version; /* or a tag's name, in place of the level; may be NULL */
    const char *preid;   /* these two are valid, or NULL */
    const char *build;
    bool stable;                     /* pre-releases are no base */
    const char *const *pending_tags; /* as for view_dependency_releases() */
};

struct next {
    const char *name; /* with nothing to release, the current one */
    const struct naming *naming;
    const struct tag *like; /* the tag whose spelling the name follows, or NULL */
    semver_version version;
    struct tag tag;     /* what the name reads as, unless there is an obstacle */
    semver_level level; /* SEMVER_LEVEL_NONE if there is nothing to release */
    struct tag *current;
    const char *const *pending_tags; /* the request's */

    /* If the commits decided: the tag after which they were read, or NULL, and the commits. */
    struct tag *base;
    const struct changes *changes;
    struct strings dependencies; /* their releases since then */
    struct abi_changes interface;
    bool follows_prerelease; /* the current pre-release is for a higher X.Y.Z than they ask */

    bool is_named;                 /* the request, or a footer, gave the version */
    const struct commit *named_by; /* the commit with that footer */

    const struct tag *released; /* the release that this pre-release is for, if that exists */

    /* Why this version cannot be had, or NULL. */
    const char *error;
    const char *hint;
    const char *free_version; /* if it is taken: the next one of its kind that is not; else NULL */
};

struct next *next_version(const struct view *view, const struct next_request *request);

#endif
