/* How version tags are named. No other code reads a version from a name, or writes a name. */
#ifndef TAGS_NAMING_H
#define TAGS_NAMING_H

#include "base/glob.h"
#include "repo/ref_name.h"
#include "tags/tag.h"

/* The settings that say which tag names are versions. */
struct naming {
    const char *prefix; /* semver.prefix; NULL accepts both "v" and no prefix */
    struct {
        /* semver.tagFormat, which overrides `prefix`; new tags use the first. */
        struct tag_format *items;
        size_t count;
        size_t capacity;
    } formats;
    struct strings ignored; /* the globs of semver.ignore */
};

/* Whether a setting or an option says how tags are named. */
static inline bool naming_is_explicit(const struct naming *naming)
{
    return naming->prefix || naming->formats.count;
}

/* Parses a tag name into `out`. Returns false if it is ignored, or is not a version. */
bool naming_parse(struct tag *out, const struct naming *naming, const char *name);

/*
 * Returns why naming_parse() rejects the name. The kind is SEMVER_ERROR_ARGUMENT, with no message,
 * if the name is ignored or fits no prefix or format, and SEMVER_OK if it is accepted.
 */
semver_error naming_parse_error(const struct naming *naming, const char *name);

/* Whether the name starts like a version tag, whatever follows the prefix. */
bool naming_matches_prefix(const struct naming *naming, const char *name);

/* Returns the prefix for a new tag. Without a setting it follows `like`, which may be NULL. */
const char *naming_prefix(const struct naming *naming, const struct tag *like);

/*
 * Returns the tag name for a version, spelled like the tag `like` where the settings leave a
 * choice. Returns NULL if the format has no name that would parse back as that version.
 */
const char *naming_format(const struct naming *naming, const semver_version *version,
                          const struct tag *like);

/* Whether new tags have a single number, as "r3" does, so that every release must raise it. */
bool naming_is_serial(const struct naming *naming);

/* Why the first tag format cannot express a version. */
enum naming_format_error {
    FORMAT_NO_MINOR,
    FORMAT_NO_PATCH,
    FORMAT_NEEDS_METADATA, /* the version has no build metadata to fill the format's '*' */
    FORMAT_BAD_SUFFIX,     /* the pre-release or the metadata would not parse back */
};

/* Returns why naming_format() returned NULL for the version. */
enum naming_format_error naming_format_error(const struct naming *naming,
                                             const semver_version *version);

/*
 * Returns " with the prefix 'v'" or " of the format '...'" for a message, or "" if neither is set.
 */
const char *naming_describe(const struct naming *naming);

#endif
