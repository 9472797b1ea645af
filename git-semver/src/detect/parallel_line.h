/* Telling a second line of releases, such as 3.x beside 2.x, from releases cut from the trunk. */
#ifndef DETECT_PARALLEL_LINE_H
#define DETECT_PARALLEL_LINE_H

#include "detect/trunk_guess.h"

/*
 * Returns a clause such as "foo.h says 2.4.1" if the tags, or the version files in `directory`,
 * show that the guessed trunk has a line of its own, below the guess's release. Returns NULL
 * otherwise. `directory` may be NULL.
 */
const char *parallel_line_evidence(struct graph *graph, const struct trunk_guess *guess,
                                   const struct tags *releases, const char *directory);

#endif
