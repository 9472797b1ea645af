/* Reading and writing semver.lock as a file. */
#ifndef FETCH_LOCK_FILE_H
#define FETCH_LOCK_FILE_H

#include "fetch/lock.h"

/* Reads a lock; one that does not exist is empty. Returns NULL if it is unreadable or invalid. */
struct lock *lock_load(const char *path, const char **error);

/*
 * Writes the lock to a new file at `path`, with the encoding and line ends of the file at `like`.
 * Returns false if that fails.
 */
bool lock_save(struct lock *lock, const char *path, const char *like, const char **error);

#endif
