/* What a tag's name looks like where no setting says how to read it. */
#ifndef TAGS_NAME_PARTS_H
#define TAGS_NAME_PARTS_H

#include "util/arena.h"

/* "json-c-" "0.19" "" "-20260627". Each text points into the name. */
struct name_parts {
    semver_text prefix;
    char separator;
    size_t count;           /* of its numbers, 1 to 3 */
    semver_version numbers; /* just those */
    semver_text suffix;
    semver_text tail; /* "-stable" or a date: text that makes no pre-release */
    bool dated;       /* the tail is a date */
};

/* False for a name that is not like a release: "nightly", "build-123", "2024-01-15". */
bool name_parts_parse(struct name_parts *out, const char *name);

/* The format of such names, in which the numbers after the first `least` of `most` are optional. */
const char *name_parts_to_format(const struct name_parts *parts, size_t least, size_t most);

/* Whether the first number is a year or a date, and so not to be compared with a small one. */
bool version_is_calver(const semver_version *version);

/* What a prefix names, however it is spelled: "cares" for "c-ares-v". Empty for "v" or "release-".
 */
const char *prefix_stem(semver_text prefix);

/* Whether a prefix marks something other than a release, as "nightly-" and "debian/" do. */
bool prefix_is_non_release(semver_text prefix);

/* Whether a prefix has the form of a monorepo's, as "lib/v" and "lib@" do. */
bool prefix_is_scoped(semver_text prefix);

/* The "docking" of "v1.2-docking", if the word marks no pre-release. Else NULL. */
const char *name_last_word(const char *name);

#endif
