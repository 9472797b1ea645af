/* What a constant's name tells: its value may change without breaking anything. */
#ifndef DUMP_NAMES_H
#define DUMP_NAMES_H

#include "support/keep.h"

/* FOO_VERSION or FOO_VER_MINOR, but not FOO_VERSION_HAS_SSL. */
bool name_is_of_version(const char *name);

/* Whether it speaks of a version anywhere, which is enough for a string. */
bool name_mentions_version(const char *name);

/* FOO_MAX or NUM_FOOS, for an enumerator that comes last. */
bool name_is_of_count(const char *name);

/* FOO_PATCH may as well be a method of HTTP. It is a version if there is a FOO_MAJOR, which this
 * gives. Else NULL. */
const char *name_of_major_beside(const char *name);

#endif
