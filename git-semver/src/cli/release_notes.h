/* The notes of the release that `git semver release` is about to make. */
#ifndef CLI_RELEASE_NOTES_H
#define CLI_RELEASE_NOTES_H

#include "cli/proposal.h"
#include "release/edits.h"

/* Returns the release's notes, and adds the edit of semver.changelogFile, if that is set. */
semver_text release_notes_prepare(struct edits *edits, const struct proposal *proposal,
                                  const struct arguments *arguments);

#endif
