/* One reader for each kind of version file, for the table in version_file.c. */
#ifndef VERSION_FILE_READERS_H
#define VERSION_FILE_READERS_H

#include "version_file/declaration.h"

/* Reads the second argument of AC_INIT in a configure.ac. */
struct declaration read_autoconf(semver_text contents);

/* Reads the version of [package], or of [workspace.package], in a Cargo.toml. */
struct declaration read_cargo(semver_text contents);

/* Reads the VERSION of project() in a CMakeLists.txt. */
struct declaration read_cmake(semver_text contents);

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

/* Reads an assignment to `name` in any file, such as NAME = "1.2" or <NAME>1.2. */
struct declaration read_assignment(semver_text contents, const char *name);

#endif
