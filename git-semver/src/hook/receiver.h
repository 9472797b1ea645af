/* The `git receive-pack` that a hook runs for. */
#ifndef HOOK_RECEIVER_H
#define HOOK_RECEIVER_H

#include <stdbool.h>
#include <stdint.h>
#include <sys/types.h>

struct receiver {
    pid_t pid;        /* 0 if there is none, as when the hook is run by hand */
    uint64_t started; /* tells it from a later process of that id; 0 where that is not known */
};

struct receiver receiver_find(void);
bool receiver_is_running(struct receiver receiver);

/* Whether this program runs on behalf of that one, however many steps away. */
bool receiver_is_ancestor(struct receiver receiver);

#endif
