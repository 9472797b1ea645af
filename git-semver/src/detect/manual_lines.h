/* Lines that each release has changed by hand, in ways for which there is no template. */
#ifndef DETECT_MANUAL_LINES_H
#define DETECT_MANUAL_LINES_H

#include "detect/moving_lines.h"

/*
 * Adds a line with the version that no template can single out, as in a list of many packages.
 * `sample->items[index]` is the release that brought it in.
 */
void manual_lines_add_version(struct moving_lines *lines, const char *path, semver_text line,
                              const struct line_fields *fields, size_t index);

/* Adds a line of the latest release if each release has raised its number by one, as a SOVERSION.
 */
void manual_lines_try_counter(struct moving_lines *lines, const char *path, semver_text line,
                              semver_text before);

/* Adds the lines that stand between releases and in none, such as "#define IS_RELEASE 0". */
void manual_lines_add_flags(struct moving_lines *lines);

/* Sets `shape` to the line without its numbers, and returns that. */
semver_text line_shape(struct buffer *shape, semver_text line);

#endif
