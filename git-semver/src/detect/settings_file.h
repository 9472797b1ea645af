/* All the settings that a repository calls for. */
#ifndef DETECT_SETTINGS_FILE_H
#define DETECT_SETTINGS_FILE_H

#include "detect/tag_settings.h"

struct section {
    const char *name; /* of the subsection, such as a component's; NULL for [semver] itself */
    struct advices advices;
};

struct plan {
    struct section *items; /* the first is the whole repository's */
    size_t count;
    size_t capacity;
    const struct census *census;
    bool has_releases;
    size_t unreadable_files;
};

/* `settings` are those that will hold beside the plan. */
const struct plan *plan_make(struct graph *graph, const struct settings *settings);

/* Appends it as a commented .gitsemver. Nothing if no setting is needed. */
void plan_write(struct buffer *out, const struct plan *plan);

#endif
