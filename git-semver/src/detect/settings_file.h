/* Detecting all the settings that a repository needs, and writing them as a .gitsemver. */
#ifndef DETECT_SETTINGS_FILE_H
#define DETECT_SETTINGS_FILE_H

#include "detect/tag_settings.h"

/* One section of a .gitsemver. */
struct config_section {
    const char *name; /* of the subsection, such as a component's; NULL for [semver] itself */
    struct detected_settings detected;
};

/* The .gitsemver that `init` would write. */
struct settings_file {
    struct config_section *items; /* the first is [semver] itself */
    size_t count;
    size_t capacity;
    const struct tag_survey *survey;
    bool has_releases;       /* the whole repository has a series of releases */
    size_t unreadable_files; /* how many possible version files a partial clone lacks */
};

/* Detects how tags are named and releases made. `settings` are those of git's configuration. */
struct settings_file *settings_file_detect(struct graph *graph, const struct settings *settings);

/*
 * Adds the version files and lines that `settings` lack, for the whole repository and for each
 * component. `settings` are those that hold once `file` is written.
 */
void settings_file_detect_files(struct settings_file *file, struct graph *graph,
                                const struct settings *settings);

/*
 * Appends the file's text, with each reason as a comment. Appends nothing if no setting is needed.
 */
void settings_file_write(struct buffer *out, const struct settings_file *file);

#endif
