/*
 * Pushes that carry version tags take turns. Git changes the refs only after pre-receive has ended,
 * so a turn must last until the receive-pack ends. It is a lock that the kernel drops with its
 * holder, so that none is ever stale.
 */
#ifndef HOOK_PUSH_LOCK_H
#define HOOK_PUSH_LOCK_H

#include "repo/repo.h"

struct push_lock {
    int fd; /* -1 if the turn is not this program's to pass on */
};

/* Waits for at most that long, and then dies. */
struct push_lock push_lock_acquire(const struct repo *repo, unsigned seconds);

/* Leaves a process behind that keeps the turn for the receive-pack. Else it ends at exit. */
void push_lock_hand_over(struct push_lock lock);

#endif
