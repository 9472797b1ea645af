/* Lists of globs, in which '*' also matches '/'. */
#ifndef BASE_GLOB_H
#define BASE_GLOB_H

#include "support/keep.h"

bool matches_any(const struct strings *globs, const char *name);

#endif
