/* Reading and writing semver.lock. */
#ifndef FETCH_LOCK_H
#define FETCH_LOCK_H

#include "gate/package_state.h"

#define LOCK_FORMAT 1

/* What the lock records of one package. */
struct lock_entry {
    const char *name;
    struct origin origin;
    struct pin pin;
    struct requests ranges;
};

struct lock {
    struct lock_entry *items;
    size_t count;
    size_t capacity;
};

/*
 * Parses a lock from UTF-8 without a byte-order mark. Returns NULL if it is invalid; `*error` then
 * continues a message that starts with the file's path.
 */
struct lock *lock_read(semver_text text, const char **error);

/* Reads a lock file; a missing one is empty. Returns NULL if it is unreadable or invalid. */
struct lock *lock_load(const char *path, const char **error);

/* Like lock_load(), but dies instead of failing. */
struct lock *lock_load_or_die(const char *path);

/* Sorts the lock and returns its text. Two locks that mean the same have the same text. */
const char *lock_write(struct lock *lock);

/* Writes the lock to a new file, in the encoding and line ends of the file `like`, or dies. */
void lock_save(struct lock *lock, const char *path, const char *like);

/* Returns the entry of that name, ignoring case, or NULL. */
struct lock_entry *lock_find(const struct lock *lock, const char *name);

/* Returns whether two origins would be written to a lock alike. */
bool origin_equal(const struct origin *a, const struct origin *b);

/* Returns whether one of the ranges would be written to a lock just as the request would. */
bool ranges_include(const struct requests *ranges, const struct request *request);

#endif
