/*
 * What a project's CMake code makes of its version, as far as that can be told without running it:
 * from set(), project() and semver_from_git(), where those leave no doubt.
 */
#ifndef RELEASE_CMAKE_VALUES_H
#define RELEASE_CMAKE_VALUES_H

#include "settings/settings.h"

/*
 * Reads the CMake files of a commit, which may be the planned one. semver_from_git() gives
 * `tagged`. Another computed version of the project is taken to be that of the first
 * semver.versionFile that has one, or else `tagged` too.
 */
const struct cmake_code *cmake_code_read(struct repo *repo, const struct series *series,
                                         const struct commit *commit, const semver_version *tagged);

/*
 * Returns `text` with its ${variables} and @variables@ replaced, as they are in the directory of
 * the file `path`. Returns NULL if one of them cannot be told.
 */
const char *cmake_code_expand(const struct cmake_code *code, const char *path, semver_text text);

/*
 * Returns what a property of a library, which has `value` in `before`, becomes in `after`. Returns
 * NULL if that cannot be told. As in CMake, "SOVERSION" defaults to the library's VERSION.
 */
const char *cmake_code_follow(const struct cmake_code *before, const struct cmake_code *after,
                              const char *library, const char *property, const char *value);

#endif
