/* The dump that a project keeps in a file. */
#ifndef ABI_EXTRACT_STORED_H
#define ABI_EXTRACT_STORED_H

#include "abi/compare/dump.h"

/* Says what is stale, and returns the exit status: 77 for another target or C++ compiler. */
int stored_check(const char *path, const struct dump *fresh, bool is_static);

/* Replaces the file in one step, unless it holds a dump for another target. */
void stored_update(const char *path, const struct dump *fresh, semver_text text);

#endif
