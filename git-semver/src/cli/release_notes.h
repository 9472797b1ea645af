/* A release's notes: generated from the commits, or the project's own section of its changelog. */
#ifndef CLI_RELEASE_NOTES_H
#define CLI_RELEASE_NOTES_H

#include "cli/proposal.h"
#include "release/edits.h"

/*
 * Returns the notes of the release that is about to be made, and adds the edit of
 * semver.changelogFile, if that is set. With --edit, it runs the editor. Exits with an error if the
 * changelog has no section or no place for the notes.
 */
semver_text release_notes_prepare(struct edits *edits, const struct proposal *proposal,
                                  const struct arguments *arguments);

/*
 * Returns a release's section of semver.changelogFile, for semver.notes = changelog. A tag without
 * a commit is the next release, which gets what `release` would give it. Exits if there is none.
 */
semver_text release_notes_read(const struct view *view, const struct tag *tag);

#endif
