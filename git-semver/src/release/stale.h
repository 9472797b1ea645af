/* Stopping a release that would leave a line behind. */
#ifndef RELEASE_STALE_H
#define RELEASE_STALE_H

#include "release/edits.h"

/* A line that earlier releases have changed, and that this one would not. */
struct stale_line {
    const char *path;
    size_t number;
    semver_text text;
    bool has_template; /* `git semver init --update` would add a setting that writes it */
};

struct stale_lines {
    struct stale_line *items;
    size_t count;
    size_t capacity;
    size_t unreadable; /* how many files could not be compared, as in a partial clone */
};

/* Appends the lines of a series that would be stale once `edits` are made for the release `next`.
 */
void stale_lines_find(struct stale_lines *out, const struct edits *edits, const struct view *view,
                      const struct next *next);

#endif
