/* The versionFile and versionLine settings that write all that earlier releases have changed. */
#ifndef DETECT_LINE_SETTINGS_H
#define DETECT_LINE_SETTINGS_H

#include "detect/moving_lines.h"
#include "detect/tag_settings.h"

/*
 * Adds settings for the learned templates that neither `out` nor the series `configured` has
 * covered. It prefers a versionFile to a template, and a glob to a list of files.
 */
void detect_version_lines(struct detected_settings *out, const struct moving_lines *lines,
                          const struct series *configured);

/* Enables the settings that detect_version_lines() has commented out, for lack of evidence. */
void enable_unsure_lines(struct detected_settings *detected);

#endif
