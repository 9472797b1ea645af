/* A release that is in the files and has no tag yet, as `release --no-tag` leaves it. */
#ifndef RELEASE_PREPARED_H
#define RELEASE_PREPARED_H

#include "next/next.h"
#include "release/declared.h"

/*
 * Returns the latest commit since the current version that has the subject of a release commit for
 * `version`, or NULL.
 */
struct commit *prepared_find_commit(const struct view *view, const semver_version *version);

/* Whether the tip's files hold a version that only leads to a release, and is not one. */
bool prepared_is_development(const struct view *view, const struct declared *declared);

/*
 * Returns the changes that the release `next` has, but that were not there when it was prepared.
 * After a squash merge, those before the merge are known only by their absence from the changelog.
 */
struct changes prepared_late_changes(const struct view *view, const struct next *next);

#endif
