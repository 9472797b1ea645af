/* Detecting the settings that say how a project's version tags are named. */
#ifndef DETECT_TAG_SETTINGS_H
#define DETECT_TAG_SETTINGS_H

#include "detect/series_guess.h"

/* A setting that `init` would write. */
struct detected_setting {
    const char *key; /* without "semver.", as in "tagFormat" */
    const char *value;
    const char *reason; /* a sentence, for the comment above it */
};

/* The detected settings of one configuration section. */
struct detected_settings {
    struct detected_setting *items;
    size_t count;
    size_t capacity;
};

/* Appends a setting, unless the list has that key with that value. */
void detected_settings_add(struct detected_settings *detected, const char *key, const char *value,
                           const char *reason);

/*
 * Adds the tagFormat values that parse the recent tags of a series. Unless `always`, it adds none
 * if those tags are parsed correctly without settings.
 */
void detect_formats(struct detected_settings *out, const struct tag_survey *survey,
                    const struct tag_groups *series, bool always);

/* Like detect_formats() for a component, which gets at least a prefix, and a path if one fits. */
void detect_component(struct detected_settings *out, const struct tag_survey *survey,
                      const struct tag_groups *series);

/* Adds `ignore` globs for tags that the formats in `out` would misread, or the rules reject. */
void detect_ignore_globs(struct detected_settings *out, const struct tag_survey *survey,
                         const struct series_guess *guess);

/* Returns the naming that the detected settings give, on top of the globs in `ignored`. */
const struct naming *detected_settings_naming(const struct detected_settings *detected,
                                              const struct strings *ignored);

#endif
