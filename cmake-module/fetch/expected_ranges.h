/*
 * Ranges that nobody has asked for yet in this run, but that are likely to come. Heeding them
 * spares a second run. They bind nothing: one that cannot be met is passed over.
 */
#ifndef FETCH_EXPECTED_RANGES_H
#define FETCH_EXPECTED_RANGES_H

#include "fetch/lock.h"

struct wishes {
    struct requests fresh; /* of later calls and of new dependencies; they can move a locked pin */
    struct requests recorded; /* in the lock, by dependencies that stay as they are */
};

/* It is kept. */
const struct wishes *wishes_for(const struct package *package, const struct project *project,
                                const struct lock *lock);

#endif
