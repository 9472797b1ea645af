#ifndef RELEASE_DESCRIBE_H
#define RELEASE_DESCRIBE_H

#include "release/view.h"

/*
 * A version for a commit that lies `distance` commits past `base`, which may be NULL. It sorts
 * above the base, below whatever alpha, beta or rc comes next, and by distance in between.
 */
semver_version describe_version(const struct tag *base, size_t distance, const struct oid *commit,
                                bool dirty);

#endif
