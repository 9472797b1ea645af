/* The gate's decision: which copy of a package is accepted, and what happens if none is. */
#ifndef GATE_CHOOSE_H
#define GATE_CHOOSE_H

#include "gate/package_state.h"

/* Without candidates, only `range` is set. */
struct choice {
    const semver_range *range;   /* the versions that every request accepts */
    const struct copy *accepted; /* the candidate to load or keep, or NULL */
    const char *rejection;       /* why none is accepted; the package counts as not found */
    const struct copy *unbound;  /* one that may stay in the build although no range accepts it */
    bool searches_on;            /* none is accepted, and the next tier is to be listed */
};

/*
 * Chooses among the package's candidates. Dies if a range is malformed, if the ranges exclude each
 * other or a loaded copy, or if the rejection is one that must stop the configure.
 */
struct choice gate_choose(const struct package *package);

#endif
