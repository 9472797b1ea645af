/* libtool's rules for stepping a library's current:revision:age. */
#ifndef VERSION_FILE_LIBTOOL_H
#define VERSION_FILE_LIBTOOL_H

#include "version_file/template.h"

/*
 * Returns the numbers that follow `from`. A PATCH is a change that leaves the interface alone, a
 * MINOR one that adds to it, and a MAJOR one that breaks it.
 */
struct libtool_version libtool_step(const struct libtool_version *from, semver_level change);

/* Whether all three numbers are the same. */
bool libtool_equal(const struct libtool_version *a, const struct libtool_version *b);

/* Whether `to` can be reached from `from` by one or more of libtool's steps. */
bool libtool_is_step(const struct libtool_version *from, const struct libtool_version *to);

/*
 * Returns the change that a step announces, as libtool_step() takes it, or SEMVER_LEVEL_NONE if
 * the numbers are the same.
 */
semver_level libtool_step_level(const struct libtool_version *from,
                                const struct libtool_version *to);

/* Returns "current:revision:age". */
const char *libtool_format(const struct libtool_version *numbers);

/* Returns current minus age, which ends the library's SONAME. */
const char *libtool_soversion(const struct libtool_version *numbers);

#endif
