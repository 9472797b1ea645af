/* What the files of this folder share. Each includes it first. */
#ifndef UTIL_POSIX_H
#define UTIL_POSIX_H

/*
 * Glibc and musl hide POSIX from strict C. The BSDs and macOS would hide flock() if asked for it.
 */
#define _DEFAULT_SOURCE /* NOLINT(bugprone-reserved-identifier) */

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "util/platform.h"

struct process {
    pid_t pid;
    int pipes[3];         /* our ends, or -1 */
    struct buffer errors; /* that came while only output was asked for */
};

/* The `git receive-pack` that a hook runs for. */
struct receiver {
    pid_t pid;        /* 0 if there is none, as when the hook is run by hand */
    uint64_t started; /* tells it from a later process of that id; 0 where that is not known */
};

struct receiver receiver_find(void);
bool receiver_is_running(struct receiver receiver);

/* Whether this program runs on behalf of that one, however many steps away. */
bool receiver_is_ancestor(struct receiver receiver);

#endif
