/*
 * The lines that a project's releases change, learned from the differences between recent ones.
 * `init` writes them down, and `release` stops rather than leave one behind.
 */
#ifndef DETECT_MOVING_LINES_H
#define DETECT_MOVING_LINES_H

#include "detect/line_fields.h"
#include "settings/settings.h"

/* A template whose matches in one file have followed the releases. */
struct moving_template {
    const char *path;
    size_t line; /* of its first match at the tip */
    struct line_template template;
    enum field_kind kind; /* of its most telling field */
    bool is_unsure;       /* recent releases have changed it only now and then */
};

/* A line that releases have changed, and that no template can write. */
struct manual_line {
    const char *path;
    semver_text text;   /* without blanks at either end */
    size_t count;       /* it is left behind while the file has this many such lines */
    semver_level level; /* only a release of at least this level changes it */
};

struct moving_lines {
    struct release_sample *sample;
    struct {
        struct moving_template *items; /* sorted by path and line */
        size_t count;
        size_t capacity;
    } templates;
    struct {
        struct manual_line *items;
        size_t count;
        size_t capacity;
    } manual;
};

/*
 * Learns from the sample's releases, in the files that belong to `series`, but for its changelog,
 * its dumps and those that semver.staleIgnore names. Only lines that the tip still has are kept.
 */
const struct moving_lines *moving_lines_learn(struct release_sample *sample,
                                              const struct settings *settings,
                                              const struct series *series);

/* Whether one of the templates for `path` matches somewhere in a line. */
bool moving_lines_match(const struct moving_lines *lines, const char *path, semver_text line);

/* Returns how many lines of `contents` are `text`, and sets `*first` to the number of the first. */
size_t count_lines_like(size_t *first, semver_text contents, semver_text text);

#endif
