/* Locks and listings of tags, as files. */
#ifndef FETCH_LOCK_FILE_H
#define FETCH_LOCK_FILE_H

#include "fetch/lock.h"

/* Each of the next two returns a message if it fails, and else NULL. */

/* One that does not exist is empty. */
const char *lock_load(struct lock *out, const char *path);

/* Writes a new file, with the encoding and line ends of the one at `like`. */
const char *lock_save(const char *path, struct lock *lock, const char *like);

struct listed {
    semver_version version;
    semver_text text;
    semver_text commit;
    semver_text tag;
};

/* A repository's version tags, the highest first. */
struct listing {
    struct listed *items;
    size_t count;
    size_t capacity;
    struct strings others; /* some tags that were not read as versions */
};

struct listing *listing_load(const char *path);

/* Each of these gives NULL if there is none. */
const struct listed *listing_highest(const struct listing *listing, const semver_range *range);
const struct listed *listing_find(const struct listing *listing, const char *tag);

#endif
