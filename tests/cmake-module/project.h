/* Consumer projects, configured for real. */
#ifndef TESTS_PROJECT_H
#define TESTS_PROJECT_H

#include "support/shell.h"

/* Writes a CMakeLists.txt whose line 4 is the first of `body`. */
void project(const char *languages, const char *body);

/* Like enter_scratch(), with Ninja as the generator, for which FetchContent's own builds cost less.
 */
void enter_scratch_with_ninja(void);

/* Returns whether the CMake on PATH has that version or a later one. */
bool cmake_is_at_least(const char *version);

/* Returns what follows -Wno- or -Werror= for warnings to a project's authors. CMake 4.4 renamed it.
 */
const char *author_warnings(void);

/* An option that shares the programs of a checkout between tests, so that they are compiled once.
 */
#define SHARED_TOOLS " -DSEMVER_TOOLS_DIR=$PREFIX/tools"

/* A call for the repository ../NAME. */
#define FETCH(name, range, keywords)                                                               \
    "semver_fetch(" name " \"" range "\" GIT_REPOSITORY file://$ENV{SCRATCH}/" name " " keywords   \
    ")\n"

#endif
