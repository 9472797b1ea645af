/* Explanations and corrections for a tag name that is not a version. */
#ifndef TAGS_MISNAMED_H
#define TAGS_MISNAMED_H

#include "tags/naming.h"

/* Returns the length of the prefix, less any last 'v', if the name starts with it; else 0. */
size_t misnamed_prefix_match(const struct naming *naming, const char *name);

/* Returns why naming_parse() rejects the name, as a clause for a message. */
const char *misnamed_reason(const struct naming *naming, const char *name);

/* Returns the version tag that was probably meant, or NULL. */
const char *misnamed_correction(const struct naming *naming, const char *name);

/* Returns the semver.prefix under which the name would be a version, or NULL. */
const char *misnamed_prefix(const char *name);

#endif
