/* Globs as in fnmatch(3), by bytes and the same on every system. '*' also matches '/'. */
#ifndef BASE_GLOB_H
#define BASE_GLOB_H

#include "util/arena.h"

bool glob_matches(const char *glob, const char *name);
bool matches_any(const struct strings *globs, const char *name);

#endif
