/* Holds the copies of a package against all of its ranges. */
#ifndef GATE_CHOOSE_H
#define GATE_CHOOSE_H

#include "gate/package_state.h"

struct verdict {
    semver_range *common;        /* what every range admits; the caller frees it */
    const struct copy *excluded; /* one that is loaded, and may not be */
    const struct copy *best; /* the highest candidate in range, or else one that may be unknown */
};

/* Sets each copy's reason. Ends the program if a range is malformed. */
struct verdict judge(struct package *package);

#endif
