/* Detecting semver.commitMessage from the commits of earlier releases. */
#ifndef DETECT_RELEASE_SUBJECT_H
#define DETECT_RELEASE_SUBJECT_H

#include "detect/release_sample.h"
#include "detect/tag_settings.h"

/*
 * Adds a commitMessage if the commits of the two latest releases have the same subject but for
 * version and date, and if `out` has a file for a release to commit.
 */
void detect_release_subject(struct detected_settings *out, const struct release_sample *sample);

#endif
