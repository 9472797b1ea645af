/*
 * The macros that repeat a header's version in another form: packed into one number, as
 * FOO_VERSION_NUM, or only its pre-release, as FOO_RC.
 */
#ifndef VERSION_FILE_RELATED_MACROS_H
#define VERSION_FILE_RELATED_MACROS_H

#include "version_file/declaration.h"

/*
 * Writes `version` into the related macros of `declaration`, which was read from `*contents` and
 * stays as it is. Returns false if a packed number is ambiguous or has no room. The error is a
 * clause to follow the file's name, with a hint after a '\n'.
 */
bool related_macros_write(semver_text *contents, const char *path,
                          const struct declaration *declaration, const semver_version *version,
                          const char **error);

#endif
