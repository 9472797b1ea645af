/* The version that a file declares, and where in the file it stands. */
#ifndef VERSION_FILE_DECLARATION_H
#define VERSION_FILE_DECLARATION_H

#include "util/arena.h"

/* A span of the file that holds the version or one of its numbers, as a linked list. */
struct location {
    semver_text text;
    semver_part part; /* FULL, MAJOR, MINOR or PATCH */
    struct location *next;
};

/* The result of looking for the version in a file. */
struct declaration {
    enum {
        DECLARED_NOTHING,
        DECLARED_COMPUTED, /* not a literal; `text` is the expression, or its start */
        DECLARED_TWICE,    /* with different values, as in the branches of an if() */
        DECLARED_VERSION,
    } kind;
    semver_text text;           /* points into the file, unless it joins several locations */
    struct location *locations; /* a reader may leave this NULL if `text` is the only location */
};

/* Returns a list of one location. */
struct location *location_new(semver_text text, semver_part part);

/* Appends the list `more` to `*list`. */
void locations_append(struct location **list, struct location *more);

/* Whether two versions are the same. If `other` is in parts, only those that it has are compared.
 */
bool declarations_agree(const struct declaration *whole, const struct declaration *other);

/* Merges in another declaration. If their versions differ, the result is DECLARED_TWICE. */
void declaration_join(struct declaration *declaration, struct declaration more);

/* Returns the declaration with its `text` as its location, if it is a version that has none. */
struct declaration declaration_with_location(struct declaration declaration);

/* Whether each location holds a single number, which leaves no room for a pre-release. */
bool declaration_is_in_parts(const struct declaration *declaration);

/* Normalizes the declared text. Returns false unless it is one literal, valid version. */
bool declaration_parse(semver_buffer *out, const struct declaration *declaration);

#endif
