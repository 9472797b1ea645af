/* Globs as in fnmatch(3), matched bytewise and alike on every system. */
#ifndef BASE_GLOB_H
#define BASE_GLOB_H

#include "util/arena.h"

/* Whether the glob matches all of `name`. '*' also matches '/'. */
bool glob_matches(const char *glob, const char *name);

/* Whether glob_matches() holds for any of the globs. */
bool glob_matches_any(const struct strings *globs, const char *name);

#endif
