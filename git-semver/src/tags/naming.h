/* How the tags of a series are named. Nothing else reads a version from a name, or writes one. */
#ifndef TAGS_NAMING_H
#define TAGS_NAMING_H

#include "tags/tag.h"

struct naming {
    const char *prefix; /* NULL takes both "v" and none */
};

/* Fills in what a name says. One that is not of the series at all is SEMVER_ERROR_ARGUMENT. */
semver_status naming_read(struct tag *out, semver_error *error, const struct naming *naming,
                          const char *name);

/* Whether the name starts as those of the series do, whatever follows. */
bool naming_claims(const struct naming *naming, const char *name);

/* The text before the version in a new name that follows `like`, which may be NULL. */
const char *naming_prefix(const struct naming *naming, const struct tag *like);

/* The name for a version, spelled after `like` where the settings leave a choice. */
const char *naming_write(const struct naming *naming, const semver_version *version,
                         const struct tag *like);

/* Why no tag can start with `prefix`, or NULL. */
const char *prefix_fault(const char *prefix);

#endif
