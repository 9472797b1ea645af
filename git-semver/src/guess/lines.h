/* Which families of tags are one line of releases, spelled in several ways over the years. */
#ifndef GUESS_LINES_H
#define GUESS_LINES_H

#include "guess/families.h"

struct lines {
    /* In each line, the first family has the latest release. */
    struct families own; /* the repository's; empty if it has none, or several run side by side */
    struct {
        struct families *items;
        size_t count;
        size_t capacity;
    } components;
    struct families rest;
};

struct lines *lines_find(const struct census *census);

/* Where a family's component lies at the census's tip, or NULL. */
const char *family_directory(const struct census *census, const struct family *family);

/* The lead without its "v" and separators: "lib" for "lib/v". */
const char *family_name(const struct family *family);

/* Whether one of the family's tags is among the census's recent ones. */
bool family_is_recent(const struct census *census, const struct family *family);

#endif
