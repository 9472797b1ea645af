/* Putting another version into a project's file. */
#ifndef VERSION_FILE_WRITE_H
#define VERSION_FILE_WRITE_H

#include "version_file/version_file.h"

/*
 * Changes the version's places in `contents`, and nothing else. `is_short` lets "1.2" become "1.3",
 * where it would become "1.3.0". Returns what stands in the way, going on from the file's name;
 * then nothing is changed. NULL if it is done.
 */
const char *manifest_write(struct buffer *contents, const struct manifest *manifest,
                           const semver_version *version, bool is_short);

/*
 * A macro that has the declared version packed into one number, such as 0x010203. NULL if none has.
 */
const char *manifest_packed_macro(semver_text contents, const struct manifest *manifest);

#endif
