/* Resolving a package: choosing the commit at which it is fetched. */
#ifndef FETCH_RESOLVE_H
#define FETCH_RESOLVE_H

#include "fetch/lock.h"

/* Exactly one of `pin.commit`, `needs_tags` and `error` is set. */
struct resolution {
    struct pin pin;
    const char *needs_tags; /* why the lock is not enough, so that the tags must be listed */
    const char *error;      /* why no tag is acceptable */
    bool is_new;            /* the commit is not the one that was locked or added */
    const char *status;     /* if it was chosen from the tags: a line that says what has changed */
    const char *warning;    /* set if the locked tag has moved */
};

/* Keeps the package's pin if it still fits, and else takes its highest tag in range. */
struct resolution fetch_resolve(const struct package *package, const struct project *project,
                                const struct lock *lock);

#endif
