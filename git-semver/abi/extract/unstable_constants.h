/* What a name tells, above all whether its value may change without breaking anything. */
#ifndef ABI_EXTRACT_NAMES_H
#define ABI_EXTRACT_NAMES_H

#include "util/arena.h"

/* "c" for "a::b::c". */
const char *name_unqualified(const char *name);

/*
 * What stands before the words of a version, as "FOO_" does in FOO_VER_MINOR. Its data is NULL if
 * there are none, or if others follow, as in FOO_VERSION_HAS_SSL.
 */
semver_text name_before_version(const char *name);

/* Whether that is just a library's name, as "FOO_" and "FOO_API_" are, and "FOO_ERR_" is not. */
bool name_is_one_word(semver_text prefix);

/* Whether it speaks of a version anywhere, which is enough for a string. */
bool name_mentions_version(const char *name);

/* FOO_MAX or NUM_FOOS, for an enumerator that comes last. */
bool name_is_of_count(const char *name);

/* FOO_PATCH may as well be a method of HTTP. It is a version if there is a FOO_MAJOR, which this
 * gives. Else NULL. */
const char *name_of_major_beside(const char *name);

#endif
