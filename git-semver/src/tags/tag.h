/* A tag whose name is a version. It is a version tag if it also points at a commit. */
#ifndef TAGS_TAG_H
#define TAGS_TAG_H

#include "history/graph.h"
#include "tags/format.h"

/* How a tag that was parsed by semver.tagFormat spells its version. */
struct spelling {
    const struct pattern *pattern;
    semver_text suffix; /* the text after the numbers, unchanged */

    semver_text prerelease;   /* normalized so that it sorts as meant: "rc.10" for "RC10" */
    semver_text post_release; /* normalized too: the "b" of "3.7b", which sorts above "3.7" */
};

/* A tag with its parsed name, and with its target once tag_is_readable() has peeled it. */
struct tag {
    /* Set by naming_parse(). */
    const char *name;
    size_t prefix_length;
    semver_version version;
    const struct spelling *spelling; /* NULL unless semver.tagFormat is set */

    const struct ref *ref; /* set by tags_collect() */
    bool peeled;           /* whether `type` and `commit` have been read */
    enum object_type type; /* of the object that the tag finally points at */
    struct commit *commit; /* NULL if that object is not a commit */
};

/* Compares two tags by version, like strcmp(). Build metadata does not count. */
int tag_compare(const struct tag *a, const struct tag *b);

/* Whether the tag has fewer than three numbers, like "v1.2", and so may be a floating alias. */
static inline bool tag_is_short(const struct tag *tag)
{
    return tag->spelling && tag->spelling->pattern->numbers < 3 && !tag->spelling->suffix.length;
}

/* Whether `tag` is short, like "v1.2", and `longer` is one of its releases, like "v1.2.5". */
bool tag_abbreviates(const struct tag *tag, const struct tag *longer);

/* Peels the tag. Returns false if its ref is broken, or its object is missing or corrupt. */
bool tag_is_readable(struct graph *graph, struct tag *tag);

/* Returns the tag's commit, or NULL if it points at a tree or blob. Dies if it is damaged. */
struct commit *tag_commit(struct graph *graph, struct tag *tag);

#endif
