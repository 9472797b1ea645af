/* Detecting that a project writes the notes of each release by hand. */
#ifndef DETECT_OWN_NOTES_H
#define DETECT_OWN_NOTES_H

#include "detect/release_sample.h"
#include "detect/tag_settings.h"
#include "next/view.h"

/*
 * Adds changelogFile and `notes = changelog` if a file in `directory`, or one level below it, has
 * hand-written sections for the latest releases. Returns that file's path, or NULL.
 */
const char *detect_own_notes(struct detected_settings *out, const struct view *view,
                             struct release_sample *sample, const char *directory);

#endif
