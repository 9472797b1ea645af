/* Inserting generated release notes into a changelog in Markdown. */
#ifndef CHANGELOG_INSERT_H
#define CHANGELOG_INSERT_H

#include "changelog/sections.h"

/* Whether a file is Markdown, by the extension in its path, or else by its headings. */
bool changelog_is_markdown(const struct changelog *changelog, const char *path);

/* Returns the level of Markdown heading that the file gives its releases; 2 if it has none. */
size_t changelog_release_level(const struct changelog *changelog);

/*
 * Returns the changelog with the notes above the older releases, and below the title, the
 * introduction and any "Unreleased" section. The notes get the file's line endings, and an empty
 * file gets a title.
 */
semver_text changelog_insert(const struct changelog *changelog, semver_text notes);

#endif
