/* Whether the refs lie where our own look at the files expects them. */
#ifndef REPO_LAYOUT_H
#define REPO_LAYOUT_H

#include "repo/config.h"

/*
 * `ref_format` is what `git rev-parse --show-ref-format` printed. Whatever is unknown gives false.
 */
bool layout_has_plain_refs(const struct config *config, semver_text ref_format);

#endif
