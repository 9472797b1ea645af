/* Objects that a pack has as changes to another. The format is in gitformat-pack(5). */
#ifndef REPO_DIRECT_DELTA_H
#define REPO_DIRECT_DELTA_H

#include "util/text.h"

/* Takes a size of seven bits a byte, the lowest first. False if it is cut short, or too large. */
bool delta_take_size(size_t *out, semver_text *rest);

/* Replaces `out` with the result. False if the delta is malformed, or made for another base. */
bool delta_apply(struct buffer *out, semver_text base, semver_text delta);

#endif
