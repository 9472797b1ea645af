/* A repository's tags, sorted into groups by the shapes of their names. */
#ifndef DETECT_TAG_SURVEY_H
#define DETECT_TAG_SURVEY_H

#include "settings/settings.h"
#include "tags/list.h"
#include "tags/name_parts.h"

/* The tags whose names differ only in their numbers and suffixes. */
struct tag_group {
    struct name_parts parts; /* of any of them */
    const char *stem;        /* these three are of its prefix */
    bool is_non_release;
    bool is_scoped;
    struct naming naming; /* reads them all */
    struct refs refs;
    struct tags *tags; /* these two have the highest first, and each is on a commit */
    struct tags *releases;
    struct tag *latest; /* the highest release, or if there is none, the highest tag */
};

struct tag_groups {
    struct tag_group **items;
    size_t count;
    size_t capacity;
};

/* A tag that has the shape of a group, and is none of its releases. */
struct non_release_tag {
    const char *name;
    const char *glob; /* for it and its like */
    const char *reason;
    bool is_variant; /* as "v1.2-docking" is of "v1.2" */
};

/* The tags that no setting speaks of, as their names and dates group them. */
struct tag_survey {
    struct graph *graph;
    struct commit *tip; /* may be NULL */
    struct tag_groups groups;
    struct {
        struct non_release_tag *items;
        size_t count;
        size_t capacity;
    } non_releases;
    struct refs unconfigured; /* all of those tags */
    struct refs recent;       /* the ten newest, and any that are as new */
};

/* Whether a setting ignores or allows the name, or gives it to another series than `series`. */
bool name_is_configured(const struct settings *settings, const struct series *series,
                        const char *name);

struct tag_survey *tag_survey_make(struct graph *graph, struct commit *tip, const struct refs *refs,
                                   const struct settings *settings, const struct series *series);

/* Whether the name is a version without any setting. */
bool name_is_plain(const char *name);

/* The first of the list with such a name, or NULL. */
struct tag *tags_first_plain(const struct tags *tags);

/* Whether it is the kind of tag that a tool makes when it finds no version: v0.0.1 or v0.1.0. */
bool tag_is_initial_version(const struct tag *tag);

/* Whether `a` was made after `b`: by ancestry where the dates are close, and else by those. */
bool tag_is_later(struct graph *graph, const struct tag *a, const struct tag *b);

/* Whether the tag is of a history that the first parents of `tip` never meet. */
bool tag_has_unrelated_history(struct graph *graph, struct commit *tip, struct tag *tag);

#endif
