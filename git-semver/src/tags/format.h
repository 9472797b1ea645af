/* The syntax of semver.tagFormat. */
#ifndef TAGS_FORMAT_H
#define TAGS_FORMAT_H

#include "util/arena.h"

/* A format with each optional part either in or out. Its prefix or its tail may hold one '*'. */
struct pattern {
    const char *prefix;
    const char *separators[2]; /* between the numbers */
    size_t numbers;            /* 1 to 3 */
    const char *tail;          /* after the numbers and whatever suffix they have */
};

struct tag_format {
    const char *text;
    struct pattern *patterns; /* the first has no optional part */
    size_t count;
};

/* Returns what is wrong with the text, or NULL. */
bool tag_format_parse(struct tag_format *out, const char *text, const char **error);

#endif
