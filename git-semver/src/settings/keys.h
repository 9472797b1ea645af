/* The semver.* keys: which values each takes, and what it sets. */
#ifndef SETTINGS_KEYS_H
#define SETTINGS_KEYS_H

#include "settings/settings.h"

/*
 * Applies one configuration entry, and dies if its value is bad. `overrides_file` says that it is
 * the first entry for its key in git's configuration, and so replaces a list from .gitsemver.
 */
void settings_apply_entry(struct settings *settings, const struct config_entry *entry,
                          bool overrides_file);

/* Returns the name of a fixed key, such as "prefix", or NULL if `index` is past the last. */
const char *settings_key_name(size_t index);

#endif
