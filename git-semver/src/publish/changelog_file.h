/* Where the notes of a new release go in a changelog that people have written. */
#ifndef PUBLISH_CHANGELOG_FILE_H
#define PUBLISH_CHANGELOG_FILE_H

#include "support/text.h"

/*
 * Puts the notes above the older releases: below the title, its introduction and any section for
 * what is unreleased. They get the file's line ends, and an empty file gets a title.
 */
void changelog_insert(struct buffer *contents, semver_text notes);

#endif
