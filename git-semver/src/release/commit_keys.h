/* The keys that say what commits mean: semver.type.<type>.* and semver.commit.<id>.level. */
#ifndef RELEASE_COMMIT_KEYS_H
#define RELEASE_COMMIT_KEYS_H

#include "release/settings.h"

/* False if the entry has another key. */
bool commit_keys_apply(struct settings *settings, const struct config_entry *entry,
                       semver_text subsection, const char *name);

#endif
