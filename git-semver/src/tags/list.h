/* The version tags of one series. Names are read at once, objects only when they are asked for. */
#ifndef TAGS_LIST_H
#define TAGS_LIST_H

#include "tags/naming.h"

struct tags {
    struct tag **items;
    size_t count;
    size_t capacity;
};

/*
 * The refs that are named like versions of the series, highest first, but for floating aliases.
 * `graph` is NULL for another repository's refs.
 */
struct tags *tags_collect(struct graph *graph, const struct refs *refs,
                          const struct naming *naming);

/* Highest first. */
void tags_sort(struct tags *tags);

/* Whether a short name on that commit would only be an alias of one of the list. */
bool tags_have_full_version(struct graph *graph, const struct tags *tags, const struct tag *tag,
                            const struct commit *commit);

/* Where `tag` is, or would be, in a list that has the highest first. */
size_t tags_position(const struct tags *tags, const struct tag *tag);

/* The part of such a list that is level with `tag`. */
struct tags tags_equal_to(const struct tags *tags, const struct tag *tag);

/* The part of such a list that is above `tag`: all of it if that is NULL. */
struct tags tags_above(const struct tags *tags, const struct tag *tag);

/* And the part that is below it. */
struct tags tags_below(const struct tags *tags, const struct tag *tag);

/* Drops those that are not `wanted`, by their positions. */
void tags_filter(struct tags *tags, const bool *wanted);

/* Those of the list that are no pre-releases. */
struct tags *tags_releases(const struct tags *tags);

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
