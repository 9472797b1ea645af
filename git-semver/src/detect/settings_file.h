/* All the settings that a repository calls for. */
#ifndef DETECT_SETTINGS_FILE_H
#define DETECT_SETTINGS_FILE_H

#include "detect/tag_settings.h"

struct config_section {
    const char *name; /* of the subsection, such as a component's; NULL for [semver] itself */
    struct detected_settings detected;
};

struct settings_file {
    struct config_section *items; /* the first is the whole repository's */
    size_t count;
    size_t capacity;
    const struct tag_survey *survey;
    bool has_releases;
    size_t unreadable_files;
};

/* `settings` are those that will hold beside the plan. */
const struct settings_file *settings_file_detect(struct graph *graph,
                                                 const struct settings *settings);

/* Appends it as a commented .gitsemver. Nothing if no setting is needed. */
void settings_file_write(struct buffer *out, const struct settings_file *file);

#endif
