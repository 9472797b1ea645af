/* A repository's tags, sorted into families by the shapes of their names. */
#ifndef DETECT_TAG_SURVEY_H
#define DETECT_TAG_SURVEY_H

#include "settings/settings.h"
#include "tags/list.h"
#include "tags/name_parts.h"

/* The tags whose names differ only in their numbers and suffixes. */
struct family {
    struct shape shape; /* of any of them */
    const char *stem;   /* these three are of its lead */
    bool is_auxiliary;
    bool is_scoped;
    struct naming naming; /* reads them all */
    struct refs refs;
    struct tags *tags; /* these two have the highest first, and each is on a commit */
    struct tags *releases;
    struct tag *latest; /* the highest release, or if there is none, the highest tag */
};

struct families {
    struct family **items;
    size_t count;
    size_t capacity;
};

/* A tag that has the shape of a family, and is none of its releases. */
struct stray {
    const char *name;
    const char *glob; /* for it and its like */
    const char *reason;
    bool is_variant; /* as "v1.2-docking" is of "v1.2" */
};

/* The tags that no setting speaks of, as their names and dates group them. */
struct census {
    struct graph *graph;
    struct commit *tip; /* may be NULL */
    struct families families;
    struct {
        struct stray *items;
        size_t count;
        size_t capacity;
    } strays;
    struct refs unclaimed; /* all of those tags */
    struct refs recent;    /* the ten newest, and any that are as new */
};

/* Whether a setting ignores or allows the name, or gives it to another series than `series`. */
bool is_claimed(const struct settings *settings, const struct series *series, const char *name);

struct census *census_take(struct graph *graph, struct commit *tip, const struct refs *refs,
                           const struct settings *settings, const struct series *series);

/* Whether the name is a version without any setting. */
bool is_plain(const char *name);

/* The first of the list with such a name, or NULL. */
struct tag *first_plain(const struct tags *tags);

/* Whether it is the kind of tag that a tool makes when it finds no version: v0.0.1 or v0.1.0. */
bool is_first_attempt(const struct tag *tag);

/* Whether `a` was made after `b`: by ancestry where the dates are close, and else by those. */
bool is_later(struct graph *graph, const struct tag *a, const struct tag *b);

/* Whether the tag is of a history that the first parents of `tip` never meet. */
bool has_unrelated_history(struct graph *graph, struct commit *tip, struct tag *tag);

#endif
