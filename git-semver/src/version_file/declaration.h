/* What a file says its version is, and the places in it that say so. */
#ifndef VERSION_FILE_DECLARATION_H
#define VERSION_FILE_DECLARATION_H

#include "util/arena.h"

/* Text of the file that holds the version, or one number of it. */
struct location {
    semver_text text;
    semver_part part; /* FULL, MAJOR, MINOR or PATCH */
    struct location *next;
};

struct declaration {
    enum {
        DECLARED_NOTHING,
        DECLARED_COMPUTED, /* `text` is the expression, or the start of it */
        DECLARED_TWICE,    /* in different ways, as in the branches of an if() */
        DECLARED_VERSION,
    } kind;
    semver_text text; /* borrowed, unless it was put together from several places */
    struct location
        *locations; /* of a version. A reader leaves it NULL if `text` is the one place */
};

struct location *location_new(semver_text text, semver_part part);

/* Appends one list to another. */
void locations_append(struct location **list, struct location *more);

/* Adds another declaration of the same version, or makes the first DECLARED_TWICE. */
void declaration_join(struct declaration *declaration, struct declaration more);

/* Makes the text of a declared version its place, unless it has others. */
struct declaration declaration_with_location(struct declaration declaration);

/* Whether each place holds one number, so that there is no room for a pre-release. */
bool declaration_is_in_parts(const struct declaration *declaration);

bool declaration_parse(semver_buffer *out, const struct declaration *declaration);

#endif
