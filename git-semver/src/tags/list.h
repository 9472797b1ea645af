/* Lists of version tags. Names are parsed at once; objects are read only when they are needed. */
#ifndef TAGS_LIST_H
#define TAGS_LIST_H

#include "tags/naming.h"

/* A list of tags. Every function but tags_sort() expects the highest version first. */
struct tags {
    struct tag **items;
    size_t count;
    size_t capacity;
};

/*
 * Returns the refs whose names are versions under `naming`, highest first. Floating aliases, such
 * as v1.2 on the commit of v1.2.5, are left out. `graph` is NULL for the refs of a remote.
 */
struct tags *tags_collect(struct graph *graph, const struct refs *refs,
                          const struct naming *naming);

/* Sorts the list so that the highest version comes first. */
void tags_sort(struct tags *tags);

/* Whether `tag` is a short name such as v1.2, and `commit` has a tag such as v1.2.5. */
bool tags_have_full_version(struct graph *graph, const struct tags *tags, const struct tag *tag,
                            const struct commit *commit);

/* Returns the index that `tag` has, or would have, in the list. */
size_t tags_position(const struct tags *tags, const struct tag *tag);

/* Returns the slice of the list that has the same version as `tag`. */
struct tags tags_equal_to(const struct tags *tags, const struct tag *tag);

/* Returns the slice of the list that is higher than `tag`, or all of it if `tag` is NULL. */
struct tags tags_above(const struct tags *tags, const struct tag *tag);

/* Returns the slice of the list that is lower than `tag`. */
struct tags tags_below(const struct tags *tags, const struct tag *tag);

/* Removes each tag whose entry in `wanted` is false. */
void tags_filter(struct tags *tags, const bool *wanted);

/* Returns a copy of the list without the pre-releases. */
struct tags *tags_releases(const struct tags *tags);

/* Returns the first tag, from index `from` on, that points at a commit, or NULL. */
struct tag *tags_first_on_commit(struct graph *graph, const struct tags *tags, size_t from);

/* Returns the first tag that points at `commit`, or NULL. Damaged tags are skipped. */
struct tag *tags_first_at(struct graph *graph, const struct tags *tags,
                          const struct commit *commit);

/*
 * Returns the first of `candidates` that is reachable from `tip`, or NULL. With `ancestors_only`,
 * the tags on `tip` itself are skipped.
 */
struct tag *tags_first_reached(struct graph *graph, const struct tags *candidates,
                               struct commit *tip, bool ancestors_only);

#endif
