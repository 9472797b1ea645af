/* The development version of a commit that has no tag, such as 1.2.4-0.dev.5+g1a2b3c4. */
#ifndef UTIL_DEV_VERSION_H
#define UTIL_DEV_VERSION_H

#include <semver.h>

/*
 * Computes the version of a commit that is `distance` commits past `base`, or `base` itself at
 * distance 0. It sorts above the base, below a later alpha, beta or rc, and by distance in between.
 * `label` is NULL, or any text to add to the metadata. Fails as the functions of semver.h do.
 */
semver_status dev_version_make(semver_buffer *out, semver_error *error, const semver_version *base,
                               size_t distance, const char *commit, const char *label, bool dirty);

#endif
