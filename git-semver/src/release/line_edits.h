/* A release's edits for semver.versionLine. */
#ifndef RELEASE_LINE_EDITS_H
#define RELEASE_LINE_EDITS_H

#include "release/edits.h"

/*
 * Rewrites each match of each semver.versionLine for the release `next`. Exits if a template
 * matches nothing, or cannot hold the version. Call it before edits_set_version().
 */
void edits_set_lines(struct edits *edits, const struct view *view, const struct next *next);

#endif
