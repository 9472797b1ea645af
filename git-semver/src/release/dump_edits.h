/* A release's edits for semver.abi: what a dump holds of the version follows the version. */
#ifndef RELEASE_DUMP_EDITS_H
#define RELEASE_DUMP_EDITS_H

#include "release/edits.h"

/*
 * Gives each dump the SONAME, symbol versions and macro values that a build will have after the
 * other edits, and records all edits with planned_set_file(). Call it after edits_set_version().
 */
void edits_update_dumps(struct edits *edits, const struct view *view, const struct next *next);

#endif
