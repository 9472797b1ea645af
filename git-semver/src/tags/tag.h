/* A tag with the name of a version. It is a version tag if it also leads to a commit. */
#ifndef TAGS_TAG_H
#define TAGS_TAG_H

#include "history/graph.h"
#include "tags/format.h"

/* What a format makes of a name, beside its version. */
struct spelling {
    const struct pattern *pattern;
    semver_text suffix; /* as it stands after the numbers */

    /* Both as identifiers that sort as people mean them: "rc.10" for "RC10". */
    semver_text prerelease;
    semver_text post_release; /* past the release, as the "b" of "3.7b" is */
};

struct tag {
    /* What naming_read() makes of the name. */
    const char *name;
    size_t prefix_length;
    semver_version version;
    const struct spelling *spelling; /* NULL without a format */

    const struct ref *ref;
    bool peeled;
    enum object_type type; /* these two once it is peeled */
    struct commit *commit;
};

/* The order of tags, in which two that are level are the same version. */
int tag_compare(const struct tag *a, const struct tag *b);

/* Whether it is a name such as "v1.2", which may be an alias. */
static inline bool tag_is_short(const struct tag *tag)
{
    return tag->spelling && tag->spelling->pattern->numbers < 3 && !tag->spelling->suffix.length;
}

/* Whether `tag` is short, and `longer` one of its releases such as "v1.2.5". */
bool tag_abbreviates(const struct tag *tag, const struct tag *longer);

/* Whether the tag leads to an object that can be read. */
bool tag_is_readable(struct graph *graph, struct tag *tag);

/* The tag's commit, or NULL if it leads to something else. A damaged tag is fatal. */
struct commit *tag_commit(struct graph *graph, struct tag *tag);

#endif
