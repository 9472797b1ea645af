/* One reader for each kind of version file, for the table in version_file.c. */
#ifndef VERSION_FILE_READERS_H
#define VERSION_FILE_READERS_H

#include "version_file/symbols.h"

/* Reads the second argument of AC_INIT in a configure.ac. */
struct declaration read_autoconf(semver_text contents);

/* Reads the `version =` of module() in a MODULE.bazel. */
struct declaration read_bazel_module(semver_text contents);

/* Reads the version of [package], or of [workspace.package], in a Cargo.toml. */
struct declaration read_cargo(semver_text contents);

/* Reads the version of the only package in a Cargo.lock that has no `source`. */
struct declaration read_cargo_lock(semver_text contents);

/* Like read_cargo_lock(), for the package `name` of a workspace. */
struct declaration read_cargo_lock_entry(semver_text contents, const char *name);

/* Returns the name of [package] in a Cargo.toml, or NULL. */
const char *read_cargo_name(semver_text contents);

/* Reads the VERSION of project() in a CMakeLists.txt. */
struct declaration read_cmake(semver_text contents);

/* Reads the PROJECT_NUMBER of a Doxyfile. */
struct declaration read_doxyfile(semver_text contents);

/* Appends the macros of a C or C++ file to the scratch list `out`. */
void read_header_definitions(struct symbols *out, semver_text contents);

/* Reads the macros of a C or C++ file that are named like a version. */
struct declaration read_header(semver_text contents);

/* Reads the `version:` of project() in a meson.build. */
struct declaration read_meson(semver_text contents);

/* Reads the top-level "version" of a package.json. */
struct declaration read_package_json(semver_text contents);

/* Like read_package_json(), and also reads the package's own entry in "packages". */
struct declaration read_package_lock(semver_text contents);

/* Reads the version of [project], or of [tool.poetry], in a pyproject.toml. */
struct declaration read_pyproject(semver_text contents);

/* Reads the top-level "version", "version-semver" or the like of a vcpkg.json. */
struct declaration read_vcpkg_json(semver_text contents);

/* Reads the m4 macro `name`. */
struct declaration read_autoconf_macro(semver_text contents, const char *name);

/* Reads the CMake variable `name`. */
struct declaration read_cmake_variable(semver_text contents, const char *name);

/* Reads the C macro `name`. */
struct declaration read_header_macro(semver_text contents, const char *name);

/* Reads a file whose only line, apart from comments, is the version. */
struct declaration read_only_line(semver_text contents);

/* Reads the lines of any file that have the comment "git-semver: version". */
struct declaration read_marked_lines(semver_text contents);

/* Whether `at`, which points into `contents`, is on a line that starts as a comment does. */
bool is_in_comment_line(semver_text contents, const char *at);

/* Reads an assignment to `name` in any file, such as NAME = "1.2" or <NAME>1.2. */
struct declaration read_assignment(semver_text contents, const char *name);

#endif
