/*
 * Recognising, by their names, the constants that may change in any release without breaking
 * anything: the library's version, and counts. A dump omits their values.
 */
#ifndef ABI_EXTRACT_UNSTABLE_CONSTANTS_H
#define ABI_EXTRACT_UNSTABLE_CONSTANTS_H

#include "collector.h"

/* Whether the constant, macro or variable `name` holds the library's version. */
bool is_version_constant(const struct collector *collector, const char *name);

/*
 * Returns what precedes the version words of a name, as "FOO_" does in FOO_VER_MINOR. Its data is
 * NULL if there are no such words, or if others follow them, as in FOO_VERSION_HAS_SSL.
 */
semver_text name_version_prefix(const char *name);

/* Whether any word of the name suggests a version, which is enough evidence for a string. */
bool name_mentions_version(const char *name);

/* Whether the name is like FOO_MAX or NUM_FOOS, as the last enumerator's often is. */
bool name_is_count(const char *name);

#endif
