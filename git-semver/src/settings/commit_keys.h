/* The keys that say what commits mean: semver.type.<type>.* and semver.commit.<id>.level. */
#ifndef SETTINGS_COMMIT_KEYS_H
#define SETTINGS_COMMIT_KEYS_H

#include "settings/settings.h"

/* False if the entry has another key. */
bool commit_keys_apply(struct settings *settings, const struct config_entry *entry,
                       semver_text subsection, const char *name);

#endif
