/* Which families of tags are one series, spelled in several ways over the years. */
#ifndef DETECT_SERIES_GUESS_H
#define DETECT_SERIES_GUESS_H

#include "detect/tag_survey.h"

/* A series is a list of families, of which the first, its leader, has the latest release. */
struct series_guess {
    struct families main; /* the repository's; empty if it has none, or several run side by side */
    struct {
        struct families *items;
        size_t count;
        size_t capacity;
    } components;
    struct families rest; /* of no series */
};

struct series_guess *guess_series(const struct census *census);

/* Where a family's component lies at the census's tip, or NULL. */
const char *family_directory(const struct census *census, const struct family *family);

/* The lead without its "v" and separators: "lib" for "lib/v". */
const char *family_name(const struct family *family);

#endif
