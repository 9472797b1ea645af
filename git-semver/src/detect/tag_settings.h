/* Settings that the evidence calls for, each with its reason. */
#ifndef DETECT_TAG_SETTINGS_H
#define DETECT_TAG_SETTINGS_H

#include "detect/series_guess.h"

struct advice {
    const char *key; /* as in "tagFormat" */
    const char *value;
    const char *reason; /* a sentence */
};

struct advices {
    struct advice *items;
    size_t count;
    size_t capacity;
};

/* Adds one, unless it is there already. */
void advise(struct advices *advices, const char *key, const char *value, const char *reason);

/* The formats that make its recent tags count. Unless `always`, none if they count already. */
void advise_formats(struct advices *out, const struct census *census, const struct families *series,
                    bool always);

/* The same for a component, which needs at least a prefix. */
void advise_component(struct advices *out, const struct census *census,
                      const struct families *series);

/* After the formats: globs for the tags that those would misread, or the rules refuse. */
void advise_ignoring(struct advices *out, const struct census *census,
                     const struct series_guess *guess);

/* How tags are read once the advice is taken, on top of the globs that are set already. */
const struct naming *advised_naming(const struct advices *advices, const struct strings *ignored);

#endif
