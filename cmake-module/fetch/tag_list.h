/* The version tags of a dependency's remote, as `git-semver listed` has written them. */
#ifndef FETCH_TAG_LIST_H
#define FETCH_TAG_LIST_H

#include "util/arena.h"

struct remote_tag {
    semver_version version;
    semver_text text; /* the version */
    semver_text commit;
    semver_text name;
};

/* The tags are sorted, the highest version first. */
struct tag_list {
    struct remote_tag *items;
    size_t count;
    size_t capacity;
    struct strings others; /* the names of some tags that were not read as versions */
};

/* Reads the list from a file. One that cannot be read gives an empty list. */
const struct tag_list *tag_list_load(const char *path);

/* Returns the highest tag in the range, or NULL. */
const struct remote_tag *tag_list_highest(const struct tag_list *tags, const semver_range *range);

/* Returns the tag of that name, or NULL. */
const struct remote_tag *tag_list_find(const struct tag_list *tags, const char *name);

#endif
