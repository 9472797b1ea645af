/*
 * Ranges that no call has asked for yet in this configure, but that are likely to come. Applying
 * them early saves a second configure. They are not binding: one that cannot be met is ignored.
 */
#ifndef FETCH_EXPECTED_RANGES_H
#define FETCH_EXPECTED_RANGES_H

#include "fetch/lock.h"

struct expected_ranges {
    struct requests upcoming; /* of later calls and new dependencies; they can move a locked pin */
    struct requests recorded; /* in the lock, by dependencies that keep their commit */
};

/* Collects the package's expected ranges. There are none under SEMVER_OVERRIDE_<Pkg>. */
struct expected_ranges expected_ranges_find(const struct package *package,
                                            const struct project *project, const struct lock *lock);

#endif
