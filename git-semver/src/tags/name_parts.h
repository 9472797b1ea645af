/* Splitting a tag name by its looks, where no setting says how to parse it. */
#ifndef TAGS_NAME_PARTS_H
#define TAGS_NAME_PARTS_H

#include "util/arena.h"

/*
 * A tag name in pieces, which point into it. "json-c-0.19-20260627" has the prefix "json-c-", the
 * numbers 0.19, no suffix and the tail "-20260627".
 */
struct name_parts {
    semver_text prefix;
    char separator;         /* the character between the numbers */
    size_t count;           /* how many numbers there are: 1 to 3 */
    semver_version numbers; /* as X.Y.Z, with 0 for any that are absent */
    semver_text suffix;     /* what follows the numbers, such as "rc1" */
    semver_text tail;       /* a last "-stable" or date, which does not mark a pre-release */
    bool dated;             /* whether the tail is a date */
};

/* Splits a name. Returns false for one unlike a release: "nightly", "build-123", "2024-01-15". */
bool name_parts_parse(struct name_parts *out, const char *name);

/*
 * Like name_parts_parse(), for a serial number with no project name, such as "r3" or "release-3".
 * Only the other tags can tell whether that is a release.
 */
bool name_parts_parse_serial(struct name_parts *out, const char *name);

/* Returns a tag format for such names with `most` numbers, of which `least` are required. */
const char *name_parts_to_format(const struct name_parts *parts, size_t least, size_t most);

/* Whether the major number is a year or a date, and so not comparable with a small one. */
bool version_is_calver(const semver_version *version);

/* Returns the project name in a prefix, normalized: "cares" for "c-ares-v", "" for "release-". */
const char *prefix_stem(semver_text prefix);

/* Whether a prefix marks something other than a release, as "nightly-" and "debian/" do. */
bool prefix_is_non_release(semver_text prefix);

/* Whether a prefix names a package of a monorepo, as "lib/v" and "lib@" do. */
bool prefix_is_scoped(semver_text prefix);

/* Returns the "docking" of "v1.2-docking". NULL if there is no such word, or it is like "beta". */
const char *name_last_word(const char *name);

#endif
