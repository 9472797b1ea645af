/* Entering in the lock what a configure has fetched. */
#ifndef FETCH_LOCK_UPDATE_H
#define FETCH_LOCK_UPDATE_H

#include "fetch/lock.h"

/* Enters each package's pin and ranges. Returns a line, after a newline, for each changed entry. */
const char *lock_record_pins(struct lock *lock, const struct state *state);

/* Drops the entries of packages that the state lacks. Returns lines as lock_record_pins() does. */
const char *lock_prune(struct lock *lock, const struct state *state);

#endif
