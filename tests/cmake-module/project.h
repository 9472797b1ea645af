/* Consumer projects, configured for real. */
#ifndef TESTS_PROJECT_H
#define TESTS_PROJECT_H

#include "support/shell.h"

/* Writes a CMakeLists.txt whose line 4 is the first of `body`. */
void project(const char *languages, const char *body);

/* A call for the repository ../NAME. */
#define FETCH(name, range, keywords)                                                               \
    "semver_fetch(" name " \"" range "\" GIT_REPOSITORY file://$ENV{SCRATCH}/" name " " keywords   \
    ")\n"

#endif
