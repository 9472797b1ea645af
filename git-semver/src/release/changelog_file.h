/* Inserting release notes into an existing, possibly hand-written, changelog. */
#ifndef RELEASE_CHANGELOG_FILE_H
#define RELEASE_CHANGELOG_FILE_H

#include "util/text.h"

/*
 * Returns the changelog `whole` with the notes above the older releases, and below the title, the
 * introduction and any "Unreleased" section. The notes get the file's line endings, and an empty
 * file gets a title.
 */
semver_text changelog_insert(semver_text whole, semver_text notes);

/* Whether a heading starts a section for that tag name or version, and does not just mention it. */
bool changelog_has_section(semver_text contents, const char *name);

/* Whether the changelog has an "Unreleased" section with any entries. */
bool changelog_has_unreleased(semver_text contents);

#endif
