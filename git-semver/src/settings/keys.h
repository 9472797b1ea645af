/* The keys of the settings: what each takes, and what it sets. */
#ifndef SETTINGS_KEYS_H
#define SETTINGS_KEYS_H

#include "settings/settings.h"

/* With `overrides_file`, the entry is the first for its key in git's configuration. */
void settings_apply_entry(struct settings *settings, const struct config_entry *entry,
                          bool overrides_file);

/* The name of each key without placeholders in it, after "semver."; NULL past the last. */
const char *settings_key_name(size_t index);

#endif
