/* What the settings say of a commit's type, and of single commits. */
#ifndef SETTINGS_TYPES_H
#define SETTINGS_TYPES_H

#include "message/header.h"
#include "settings/settings.h"

/* The rule that fits best: by type and scope, by scope, by type, or else '*'. NULL if none does. */
const struct type_rule *type_rule_for(const struct type_rules *rules, const struct header *header);

/* What a header calls for by itself. */
semver_level header_level(const struct settings *settings, const struct header *header);

/* Whether the header has a standard type, or one that a setting names. */
bool header_is_known(const struct settings *settings, const struct header *header);

/* The level that semver.commit.<id>.level gives the commit. False if none does. */
bool settings_commit_level(semver_level *out, const struct settings *settings,
                           const struct oid *commit);

/* The step from `base` that a level asks for: on 0.x, a breaking change is minor. */
semver_level level_for_base(const struct settings *settings, const semver_version *base,
                            semver_level level);

#endif
