/* The parsers of text that is one version and nothing else. A dialect picks one. */
#ifndef SEMVER_PARSE_H
#define SEMVER_PARSE_H

#include "scan.h"

/* Parses the rest of the text as strict SemVer. It ignores `flags`. */
semver_status semver__read_strict(semver_version *out, struct scanner *s, unsigned flags);

/* Parses the rest of the text as npm does: with padding or a "v", and more with SEMVER_LOOSE. */
semver_status semver__read_npm(semver_version *out, struct scanner *s, unsigned flags);

/* Parses the rest of the text, allowing leading zeros and missing numbers. It ignores `flags`. */
semver_status semver__read_short(semver_version *out, struct scanner *s, unsigned flags);

#endif
