/* The format of semver.lock. */
#ifndef FETCH_LOCK_H
#define FETCH_LOCK_H

#include "gate/package_state.h"

#define LOCK_FORMAT 1

struct entry {
    const char *name;
    struct origin origin;
    struct pin pin;
    struct requests ranges;
};

struct lock {
    struct entry *items;
    size_t count;
    size_t capacity;
};

struct lock_fault {
    enum {
        LOCK_SOUND,
        LOCK_DAMAGED,
        LOCK_CONFLICTED,
        LOCK_NEWER,
    } kind;
    size_t line;
    const char *what; /* the damage, or the newer format's number */
};

/* The text is UTF-8 without a mark. */
struct lock_fault lock_read(struct lock *out, semver_text text);

/* Sorts the lock. Two that mean the same have the same text. */
const char *lock_write(struct lock *lock);

/* Names ignore case. NULL if there is none. */
struct entry *lock_find(const struct lock *lock, const char *name);

/* These two compare as the lock would hold them. */
bool origin_equal(const struct origin *a, const struct origin *b);
bool ranges_include(const struct requests *ranges, const struct request *request);

#endif
