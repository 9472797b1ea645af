/* The table of the target semver-outdated. */
#ifndef FETCH_OUTDATED_H
#define FETCH_OUTDATED_H

#include "fetch/lock.h"

/* Returns the table. A package whose tags could not be listed gets question marks. */
const char *outdated_table(const struct state *state, const struct lock *lock);

#endif
