/* Which commit a package is fetched at. */
#ifndef FETCH_RESOLVE_H
#define FETCH_RESOLVE_H

#include "fetch/lock_file.h"

/* It has a pin, a need or a refusal. */
struct choice {
    struct pin pin;
    const char *need;    /* why the tags must be listed */
    const char *refusal; /* why none of them will do */
    bool is_new;         /* the commit is not the one that was locked or added */
    const char *news;    /* what has changed, or else been held back, for a status line */
    const char *warning;
};

/* `range` is what all of the package's requests admit. */
struct choice choose(const struct package *package, const semver_range *range,
                     const struct project *project, const struct lock *lock);

#endif
