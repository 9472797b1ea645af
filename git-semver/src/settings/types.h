/* The release level that the settings give to a commit type, or to a single commit. */
#ifndef SETTINGS_TYPES_H
#define SETTINGS_TYPES_H

#include "message/header.h"
#include "settings/settings.h"

/* Returns the best matching rule, or NULL: by type and scope, by scope, by type, and then '*'. */
const struct type_rule *type_rule_for(const struct type_rules *rules, const struct header *header);

/* Returns the level that a commit header calls for, without regard to the body. */
semver_level header_level(const struct settings *settings, const struct header *header);

/* Whether the header has a standard type, or one that a setting names. */
bool header_is_known(const struct settings *settings, const struct header *header);

/* A commit's author. The texts point into the commit. */
struct author {
    semver_text name;
    semver_text email;
};

/* Splits an identity such as "A U Thor <a@example.org> 1700000000". A missing part is empty. */
struct author author_parse(semver_text identity);

/* Whether a value of semver.ignoreAuthor is, or as a glob matches, the name or the address. */
bool settings_ignore_author(const struct settings *settings, semver_text identity);

/* Looks up semver.commit.<id>.level for the commit. Returns false if it is not set. */
bool settings_commit_level(semver_level *out, const struct settings *settings,
                           const struct oid *commit);

/*
 * Returns the level to apply to `base`: on 0.x, major becomes minor unless semver.leaveZero is set.
 */
semver_level level_for_base(const struct settings *settings, const semver_version *base,
                            semver_level level);

#endif
