/* Where the notes of a new release go in a changelog that people have written. */
#ifndef RELEASE_CHANGELOG_FILE_H
#define RELEASE_CHANGELOG_FILE_H

#include "util/text.h"

/*
 * Puts the notes above the older releases: below the title, its introduction and any section for
 * what is unreleased. They get the file's line ends, and an empty file gets a title.
 */
semver_text changelog_insert(semver_text whole, semver_text notes);

/* Whether a heading has that name or version as a word. */
bool changelog_has_section(semver_text contents, const char *name);

/* Whether its section for what is unreleased has any entries. */
bool changelog_has_unreleased(semver_text contents);

#endif
