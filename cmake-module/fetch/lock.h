/* The format of semver.lock. */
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

/* Why a text is no lock that this release can use. */
struct lock_error {
    enum {
        LOCK_DAMAGED,
        LOCK_CONFLICTED, /* it has the markers of a merge conflict */
        LOCK_NEWER,      /* its format is newer than LOCK_FORMAT */
    } kind;
    size_t line;
    const char *detail; /* what is damaged, or the newer format's number */
};

/* Parses a lock from UTF-8 without a byte-order mark. Returns NULL if it is invalid. */
struct lock *lock_read(semver_text text, struct lock_error *error);

/* Sorts the lock and returns its text. Two locks that mean the same have the same text. */
const char *lock_write(struct lock *lock);

/* Returns the entry of that name, ignoring case, or NULL. */
struct lock_entry *lock_find(const struct lock *lock, const char *name);

/* Returns whether two origins would be written to a lock alike. */
bool origin_equal(const struct origin *a, const struct origin *b);

/* Returns whether one of the ranges would be written to a lock just as the request would. */
bool ranges_include(const struct requests *ranges, const struct request *request);

#endif
