/* Advice on a name that is no version. */
#ifndef TAGS_MISNAMED_H
#define TAGS_MISNAMED_H

#include "tags/naming.h"

/* How much of the name suggests that it was meant for the series; 0 if nothing does. */
size_t misnamed_prefix_match(const struct naming *naming, const char *name);

/* What is wrong with the name. */
const char *misnamed_reason(const struct naming *naming, const char *name);

/* The name that was probably meant, or NULL. */
const char *misnamed_correction(const struct naming *naming, const char *name);

/* The prefix that would make the name a version, or NULL. */
const char *misnamed_prefix(const char *name);

#endif
