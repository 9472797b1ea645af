/* The version that a commit's semver.versionFile and semver.versionLine declare together. */
#ifndef RELEASE_DECLARED_H
#define RELEASE_DECLARED_H

#include "next/view.h"

struct declared {
    const char *path; /* of the file that gave `version`; NULL if none declares one */
    semver_version version;
    bool has_room;         /* one of the places can hold a pre-release, and not just X.Y.Z */
    const char *error;     /* says which file has no version, or another one; NULL if all agree */
    bool only_lines_lag;   /* the only errors are lines that still have the current version */
    const char *unmatched; /* a semver.versionLine that matches nothing, or NULL */
};

/* Reads the files of the view's series in `commit`. */
struct declared declared_in_commit(const struct view *view, const struct commit *commit);

#endif
