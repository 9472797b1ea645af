/* Settings that the evidence calls for, each with its reason. */
#ifndef DETECT_TAG_SETTINGS_H
#define DETECT_TAG_SETTINGS_H

#include "detect/series_guess.h"

struct detected_setting {
    const char *key; /* as in "tagFormat" */
    const char *value;
    const char *reason; /* a sentence */
};

struct detected_settings {
    struct detected_setting *items;
    size_t count;
    size_t capacity;
};

/* Adds one, unless it is there already. */
void detected_settings_add(struct detected_settings *detected, const char *key, const char *value,
                           const char *reason);

/* The formats that make its recent tags count. Unless `always`, none if they count already. */
void detect_formats(struct detected_settings *out, const struct tag_survey *survey,
                    const struct tag_groups *series, bool always);

/* The same for a component, which needs at least a prefix. */
void detect_component(struct detected_settings *out, const struct tag_survey *survey,
                      const struct tag_groups *series);

/* After the formats: globs for the tags that those would misread, or the rules refuse. */
void detect_ignore_globs(struct detected_settings *out, const struct tag_survey *survey,
                         const struct series_guess *guess);

/* How tags are read once the advice is taken, on top of the globs that are set already. */
const struct naming *detected_settings_naming(const struct detected_settings *detected,
                                              const struct strings *ignored);

#endif
