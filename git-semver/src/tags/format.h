/* The syntax of semver.tagFormat. */
#ifndef TAGS_FORMAT_H
#define TAGS_FORMAT_H

#include "util/arena.h"

/*
 * One variant of a tag format, in which each optional part is either present or absent. Either
 * `prefix` or `tail` may contain one '*'.
 */
struct pattern {
    const char *prefix;        /* the text before the major number */
    const char *separators[2]; /* the text between the numbers */
    size_t numbers;            /* how many numbers there are: 1 to 3 */
    const char *tail;          /* the text after the numbers and any pre-release suffix */
};

/* A parsed value of semver.tagFormat. */
struct tag_format {
    const char *text;
    struct pattern *patterns; /* every variant; the first has no optional part */
    size_t count;
};

/* Parses a tag format. Returns false if it is malformed. `text` must outlive the result. */
bool tag_format_parse(struct tag_format *out, const char *text, const char **error);

#endif
