/* Giving a hand-written changelog the section of a new release, in the file's own style. */
#ifndef CHANGELOG_REWRITE_H
#define CHANGELOG_REWRITE_H

#include "changelog/sections.h"

/*
 * Returns the file with the `pending` section turned into that of the key's release, or with a new,
 * empty section above the older releases if `pending` is NULL and there are any.
 * The heading is spelled like that of the release before, with the day of `time`. In the style of
 * Keep a Changelog, an empty "Unreleased" stays, and the links follow.
 */
semver_text changelog_name_release(const struct changelog *changelog,
                                   const struct changelog_section *pending,
                                   const struct changelog_key *key, int64_t time);

/* Returns the file with other entries in one section. They get the file's line ends. */
semver_text changelog_replace_body(const struct changelog *changelog,
                                   const struct changelog_section *section, semver_text entries);

#endif
