/* Entering in the lock what a run has fetched. */
#ifndef FETCH_LOCK_UPDATE_H
#define FETCH_LOCK_UPDATE_H

#include "fetch/lock.h"

/* Returns a line for each package whose entry has changed. */
const char *record_pins(struct lock *lock, const struct ledger *ledger);

/* Drops the entries of packages that the ledger does not fetch. Returns a line for each. */
const char *record_prune(struct lock *lock, const struct ledger *ledger);

#endif
