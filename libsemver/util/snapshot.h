/* The version of a commit that has no tag. */
#ifndef UTIL_SNAPSHOT_H
#define UTIL_SNAPSHOT_H

#include <semver.h>

/*
 * The version of a commit that lies `distance` commits past `base`, or `base` itself if that is 0.
 * It sorts above the base, below a later alpha, beta or rc, and by distance in between.
 * `label` is any text, which is made safe for the metadata, or NULL.
 */
semver_status snapshot_version(semver_buffer *out, semver_error *error, const semver_version *base,
                               size_t distance, const char *commit, const char *label, bool dirty);

#endif
