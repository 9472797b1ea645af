/* The readings of text that is one version and nothing else. */
#ifndef SEMVER_PARSE_H
#define SEMVER_PARSE_H

#include "scan.h"

/* Each reads all that is left of the scanner, for a dialect's row. Only npm's looks at `flags`. */
semver_status semver__read_strict(semver_version *out, struct scanner *s, unsigned flags);
semver_status semver__read_npm(semver_version *out, struct scanner *s, unsigned flags);
semver_status semver__read_short(semver_version *out, struct scanner *s, unsigned flags);

#endif
