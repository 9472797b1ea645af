/* A version as text. */
#ifndef SEMVER_FORMAT_H
#define SEMVER_FORMAT_H

#include "writer.h"

void semver__write_version(struct writer *out, const semver_version *version, semver_part part);

/* Fails if the version, written out, would be past the limit. */
semver_status semver__check_size(const semver_version *version, semver_error *error);

/* Sets `out->version` from `out->text`, which holds a whole version with the given numbers. */
void semver__borrow_own_text(semver_buffer *out, uint64_t major, uint64_t minor, uint64_t patch);

#endif
