/* The calls that a project is sure to make, read from its files before CMake gets to them. */
#ifndef FETCH_LOOKAHEAD_H
#define FETCH_LOOKAHEAD_H

#include "util/arena.h"

/*
 * Returns each unconditional call of semver_fetch(), semver_require() or semver_find_package(), as
 * a CMake list of its name and arguments. It follows add_subdirectory() and include() of a literal
 * path. Variables stay as ${name}. A call that needs any other evaluation is left out.
 */
struct strings lookahead_find_calls(const char *file);

#endif
