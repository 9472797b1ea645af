/* The C macros that hold a project's version, whatever their names. */
#ifndef NEXT_VERSION_MACROS_H
#define NEXT_VERSION_MACROS_H

#include "settings/settings.h"

/* Splits a line such as `#define FOO "x"`, without a comment after it. Returns false for others. */
bool macro_definition_parse(semver_text *name, semver_text *value, semver_text line);

/*
 * Returns the macros of a commit that are defined on a line which a release writes, or from a
 * variable such as @PROJECT_VERSION@ in a file that ends in ".in".
 */
struct strings version_macros_at(struct repo *repo, const struct series *series,
                                 const struct commit *commit);

#endif
