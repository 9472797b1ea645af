/* Writing a version as text. */
#ifndef SEMVER_FORMAT_H
#define SEMVER_FORMAT_H

#include "writer.h"

/* Appends one part of a version, as semver_format() writes it. */
void semver__write_version(struct writer *out, const semver_version *version, semver_part part);

/* Returns SEMVER_ERROR_TOO_LONG if the version, written out, would exceed SEMVER_VERSION_MAX. */
semver_status semver__check_size(const semver_version *version, semver_error *error);

/* Sets `out->version` from `out->text`, which holds a whole version with the given numbers. */
void semver__point_into_buffer(semver_buffer *out, uint64_t major, uint64_t minor, uint64_t patch);

#endif
