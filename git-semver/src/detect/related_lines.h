/* Templates that no single changed line shows, but the lines around it do. */
#ifndef DETECT_RELATED_LINES_H
#define DETECT_RELATED_LINES_H

#include "detect/moving_lines.h"

/* If a line that the latest release has changed is one of three with libtool's numbers, adds those.
 */
void related_lines_try_libtool(struct moving_lines *lines, const char *path, semver_text line);

/*
 * Adds what belongs to the templates found so far: a MAJOR that has never moved beside a MINOR that
 * has, and a pre-release's suffix. Drops libtool's numbers where they did not step by its rules.
 */
void related_lines_add(struct moving_lines *lines);

#endif
