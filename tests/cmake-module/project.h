/* Consumer projects, configured for real. */
#ifndef TESTS_PROJECT_H
#define TESTS_PROJECT_H

#include "support/shell.h"

/* Writes a CMakeLists.txt whose line 4 is the first of `body`. */
void project(const char *languages, const char *body);

/* The configure step, which says on standard error what it loads, and what `message()` is given. */
#define CONFIGURE "configure >../log "

/* The same in a new build directory. */
#define AFRESH "rm -rf build; " CONFIGURE

/* The same, printing what it says. */
#define SAYING "rm -rf build; configure 2>&1 >../log "

/* A call for the repository ../NAME. */
#define FETCH(name, range, keywords)                                                               \
    "semver_fetch(" name " \"" range "\" GIT_REPOSITORY file://$ENV{SCRATCH}/" name " " keywords   \
    ")\n"

#endif
