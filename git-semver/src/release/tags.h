/* The version tags of one series. Names are read at once, objects only when they are asked for. */
#ifndef RELEASE_TAGS_H
#define RELEASE_TAGS_H

#include "release/settings.h"

/* A tag with the name of a version. It is a version tag if it also leads to a commit. */
struct tag {
    const struct ref *ref;
    const char *name;
    size_t prefix_length;
    semver_version version;
    bool peeled;
    enum object_type type; /* these two once it is peeled */
    struct commit *commit;
};

struct tags {
    struct tag **items;
    size_t count;
    size_t capacity;
};

/* How much of `name` is the series' prefix, or -1 if it does not start with that. */
int series_prefix_length(const struct series *series, const char *name);

/* Reads a tag's name. Without the series' prefix, that fails as SEMVER_ERROR_ARGUMENT. */
semver_status series_parse_name(semver_version *out, semver_error *error,
                                const struct series *series, const char *name);

/* The refs that are named like versions of the series, highest first. */
struct tags *tags_collect(const struct refs *refs, const struct series *series);

/* Where `version` is, or would be, in a list that has the highest first. */
size_t tags_position(const struct tags *tags, const semver_version *version);

/* The part of such a list that has the precedence of `version`. */
struct tags tags_equal_to(const struct tags *tags, const semver_version *version);

/* Those of the list that are no pre-releases. */
struct tags *tags_releases(const struct tags *tags);

/* The tag's commit, or NULL if it leads to something else. A damaged tag is fatal. */
struct commit *tag_commit(struct graph *graph, struct tag *tag);

/* The first of the list from `from` on that is on a commit, or NULL. */
struct tag *tags_first_on_commit(struct graph *graph, const struct tags *tags, size_t from);

/* The first of the list that is on `commit`, or NULL. Damaged tags are passed over. */
struct tag *tags_first_at(struct graph *graph, const struct tags *tags,
                          const struct commit *commit);

/*
 * The first of `candidates` that `tip` reaches, or NULL. If `ancestors_only`, the tags on `tip`
 * itself do not count.
 */
struct tag *tags_first_reached(struct graph *graph, const struct tags *candidates,
                               struct commit *tip, bool ancestors_only);

#endif
