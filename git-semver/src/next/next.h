/* Computing the next version. */
#ifndef NEXT_NEXT_H
#define NEXT_NEXT_H

#include "next/abi_changes.h"
#include "next/view.h"

/* What the user asked for. */
struct next_request {
    semver_level level;  /* SEMVER_LEVEL_NONE takes the level from the commits */
    const char *version; /* an explicit version or tag name, in place of the level; or NULL */
    const char *preid;   /* --preid, already validated; or NULL */
    const char *build;   /* --build, already validated; or NULL */
    bool stable;         /* ignore pre-releases when finding the current version */
    const char *const *pending_tags; /* see view_dependency_releases() */
};

/* The next version, and how it was arrived at. */
struct next {
    const char *name; /* of the next tag, or of the current one if there is nothing to release */
    const struct naming *naming;
    const struct tag *like; /* the tag whose spelling the name follows, or NULL */
    semver_version version;
    struct tag tag;     /* `name` as parsed; not valid if there is an error or nothing to release */
    semver_level level; /* SEMVER_LEVEL_NONE if there is nothing to release */
    struct tag *current;             /* the current version's tag, or NULL */
    const char *const *pending_tags; /* copied from the request */

    /* Set only if the level was taken from the commits. */
    struct tag *base; /* the tag after which the commits were read, or NULL */
    const struct changes *changes;
    struct strings dependencies; /* the tags of dependencies that were released since `base` */
    struct abi_changes interface;
    bool follows_prerelease; /* the current pre-release is for a higher X.Y.Z than they call for */

    bool is_named;                 /* the request or a Release-As footer gave the version */
    const struct commit *named_by; /* the commit with that footer, or NULL */

    const struct tag *released; /* for a pre-release: its final release, if that exists already */

    const char *error; /* why this version cannot be tagged, or NULL */
    const char *hint;  /* what to do about the error; may be NULL */
    /* If the version is taken, the next free one at its level; else NULL. */
    const char *free_version;
};

/* Computes the next version. One that cannot be tagged is returned with its `error` set. */
struct next *next_version(const struct view *view, const struct next_request *request);

#endif
