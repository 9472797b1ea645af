/* A survey of a repository's tags, grouped by the form of their names. */
#ifndef DETECT_TAG_SURVEY_H
#define DETECT_TAG_SURVEY_H

#include "settings/settings.h"
#include "tags/list.h"
#include "tags/name_parts.h"

/* Tags whose names differ only in their numbers and suffixes. */
struct tag_group {
    struct name_parts parts; /* of any one of the names */
    const char *stem;        /* prefix_stem() of their prefix */
    bool is_non_release;     /* prefix_is_non_release() of their prefix */
    bool is_scoped;          /* prefix_is_scoped() of their prefix */
    struct naming naming;    /* parses all of the names */
    struct refs refs;
    struct tags *tags;     /* highest first; each points at a commit */
    struct tags *releases; /* `tags` without the pre-releases */
    struct tag *latest;    /* the highest release, or if there is none, the highest tag */
};

/* A list of tag groups. */
struct tag_groups {
    struct tag_group **items;
    size_t count;
    size_t capacity;
};

/* A tag that is named like the releases of a group, but is not one of them. */
struct non_release_tag {
    const char *name;
    const char *glob;   /* matches this tag and similar ones */
    const char *reason; /* a clause to follow the name, such as "is an alias" */
    bool is_variant;    /* as "v1.2-docking" is of "v1.2" */
};

/* The tags that no setting accounts for, classified by their names and dates. */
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
    struct refs recent;       /* the ten newest of them, and any that are as new */
};

/* Whether a setting ignores or allows the name, or assigns it to a series other than `series`. */
bool name_is_configured(const struct settings *settings, const struct series *series,
                        const char *name);

/* Classifies the tags in `refs`, except those for which name_is_configured() holds. */
struct tag_survey *tag_survey_make(struct graph *graph, struct commit *tip, const struct refs *refs,
                                   const struct settings *settings, const struct series *series);

/* Whether the name is a version without any setting, as v1.2.3 and 1.2.3 are. */
bool name_is_plain(const char *name);

/* Returns the first tag for which name_is_plain() holds, or NULL. */
struct tag *tags_first_plain(const struct tags *tags);

/* Whether the tag is like v0.0.1 or v0.1.0, which a tool creates when it finds no version. */
bool tag_is_initial_version(const struct tag *tag);

/* Whether `a` was made after `b`: by commit date, or by ancestry if they are within a day. */
bool tag_is_later(struct graph *graph, const struct tag *a, const struct tag *b);

/*
 * Whether the tag is in a history, such as a merged subtree, that `tip`'s first parents never meet.
 */
bool tag_has_unrelated_history(struct graph *graph, struct commit *tip, struct tag *tag);

#endif
