/* How the tags of a series are named. Nothing else reads a version from a name, or writes one. */
#ifndef TAGS_NAMING_H
#define TAGS_NAMING_H

#include "base/glob.h"
#include "repo/ref_name.h"
#include "tags/tag.h"

struct naming {
    const char *prefix; /* NULL takes both "v" and none */
    struct {
        struct tag_format *items; /* in place of the prefix; the first names new tags */
        size_t count;
        size_t capacity;
    } formats;
    struct strings ignored;
};

/* Whether a setting or an option says how tags are named. */
static inline bool naming_is_explicit(const struct naming *naming)
{
    return naming->prefix || naming->formats.count;
}

/* Fills in what a name says. One that is ignored, or of another form, is SEMVER_ERROR_ARGUMENT. */
bool naming_parse(struct tag *out, const struct naming *naming, const char *name);

semver_error naming_parse_error(const struct naming *naming, const char *name);

/* Whether the name starts as those of the series do, whatever follows. */
bool naming_matches_prefix(const struct naming *naming, const char *name);

/* The text before the version in a new name that follows `like`, which may be NULL. */
const char *naming_prefix(const struct naming *naming, const struct tag *like);

/*
 * A name that reads back as the version, spelled after `like` where the settings leave a choice.
 * NULL if the format has none.
 */
const char *naming_format(const struct naming *naming, const semver_version *version,
                          const struct tag *like);

/* What the first format lacks for a version that it cannot write. */
enum naming_format_error {
    FORMAT_NO_MINOR,
    FORMAT_NO_PATCH,
    FORMAT_NEEDS_METADATA, /* it is the version that lacks this, for the format's '*' */
    FORMAT_BAD_SUFFIX,
};

enum naming_format_error naming_format_error(const struct naming *naming,
                                             const semver_version *version);

/* " with the prefix 'v'" or " of the format '...'", for messages. Empty without a setting. */
const char *naming_describe(const struct naming *naming);

#endif
