/*
 * The lock that serializes pushes of version tags on a server. Git updates the refs only after
 * pre-receive has exited, so the lock must be held until receive-pack exits. The kernel releases it
 * with its holder, so it is never stale.
 */
#ifndef HOOK_PUSH_LOCK_H
#define HOOK_PUSH_LOCK_H

#include "repo/repo.h"

/* A held push lock. */
struct push_lock {
    int fd; /* -1 if no lock was taken, or if an enclosing push holds it */
};

/* Takes the lock, or exits with an error after waiting for that many seconds. */
struct push_lock push_lock_acquire(const struct repo *repo, unsigned seconds);

/* Starts a process that holds the lock until receive-pack exits. Otherwise our exit releases it. */
void push_lock_hand_over(struct push_lock lock);

#endif
