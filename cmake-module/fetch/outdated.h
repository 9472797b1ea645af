/* The table of the target semver-outdated. */
#ifndef FETCH_OUTDATED_H
#define FETCH_OUTDATED_H

#include "fetch/lock.h"

/* A package without a listing gets question marks. */
const char *outdated_table(struct ledger *ledger, const struct lock *lock);

#endif
