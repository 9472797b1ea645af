/* The libtool numbers that a release gets. */
#ifndef RELEASE_LIBTOOL_STEP_H
#define RELEASE_LIBTOOL_STEP_H

#include "next/next.h"

/*
 * Returns the numbers for a file in which `line` matches: those of the release before, stepped,
 * unless they have been stepped already. Exits if they cannot be read, or no step is right.
 */
struct libtool_version libtool_for_release(const struct view *view, const struct next *next,
                                           const struct version_line *line, const char *path);

#endif
