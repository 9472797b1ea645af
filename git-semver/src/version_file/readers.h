/* One reader for each kind of file, for the table in version file.c. */
#ifndef VERSION_FILE_READERS_H
#define VERSION_FILE_READERS_H

#include "version_file/declaration.h"

struct declaration read_autoconf(semver_text contents);
struct declaration read_cargo(semver_text contents);
struct declaration read_cmake(semver_text contents);
struct declaration read_header(semver_text contents);
struct declaration read_meson(semver_text contents);
struct declaration read_package_json(semver_text contents);
struct declaration read_package_lock(semver_text contents);
struct declaration read_pyproject(semver_text contents);
struct declaration read_vcpkg_json(semver_text contents);

struct declaration read_autoconf_macro(semver_text contents, const char *name);
struct declaration read_cmake_variable(semver_text contents, const char *name);
struct declaration read_header_macro(semver_text contents, const char *name);

/* For any file: its only line, the lines that are marked, and an assignment to a name. */
struct declaration read_only_line(semver_text contents);
struct declaration read_marked_lines(semver_text contents);
struct declaration read_assignment(semver_text contents, const char *name);

#endif
