/* The calls that a project is sure to make, read from its files before CMake gets to them. */
#ifndef FETCH_LOOKAHEAD_H
#define FETCH_LOOKAHEAD_H

#include "util/arena.h"

/*
 * Adds each call of semver_fetch(), semver_require() or semver_find_package() that is in no block,
 * as a CMake list of its name and arguments. Variables are left as ${name} or $ENV{name}; a call
 * with anything less plain is left out. It follows add_subdirectory() and include() of a plain
 * path.
 */
void calls_foresee(struct strings *out, const char *file);

#endif
