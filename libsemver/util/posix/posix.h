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

/* A child process that os_spawn() started. */
struct process {
    pid_t pid;
    int pipes[3];         /* our ends, or -1 */
    struct buffer errors; /* what os_receive() read from its standard error */
};

/* The `git receive-pack` that a hook runs for. */
struct receive_pack {
    pid_t pid;           /* 0 if there is none, as when the hook is run by hand */
    uint64_t start_time; /* detects a reused pid; 0 if unknown */
};

/* Finds the `git receive-pack` that runs this hook. The pid is 0 if there is none. */
struct receive_pack receive_pack_find(void);

/* Whether that process still runs, and its pid was not reused. */
bool receive_pack_is_running(struct receive_pack receive_pack);

/* Whether that process is an ancestor of this one. */
bool receive_pack_is_ancestor(struct receive_pack receive_pack);

#endif
