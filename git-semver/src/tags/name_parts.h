/* What a tag's name looks like where no setting says how to read it. */
#ifndef TAGS_NAME_PARTS_H
#define TAGS_NAME_PARTS_H

#include "util/arena.h"

/* "json-c-" "0.19" "" "-20260627". Each text points into the name. */
struct shape {
    semver_text lead;
    char separator;
    size_t count;           /* of its numbers, 1 to 3 */
    semver_version numbers; /* just those */
    semver_text suffix;
    semver_text tail; /* "-stable" or a date: text that makes no pre-release */
    bool dated;       /* the tail is a date */
};

/* False for a name that is not like a release: "nightly", "build-123", "2024-01-15". */
bool shape_read(struct shape *out, const char *name);

/* The format of such names, in which the numbers after the first `least` of `most` are optional. */
const char *shape_format(const struct shape *shape, size_t least, size_t most);

/* Whether the first number is a year or a date, and so not to be compared with a small one. */
bool is_calendar(const semver_version *version);

/* What a lead names, however it is spelled: "cares" for "c-ares-v". Empty for "v" or "release-". */
const char *lead_stem(semver_text lead);

/* Whether a lead marks something other than a release, as "nightly-" and "debian/" do. */
bool lead_is_auxiliary(semver_text lead);

/* Whether a lead has the form of a monorepo's, as "lib/v" and "lib@" do. */
bool lead_is_scoped(semver_text lead);

/* The "docking" of "v1.2-docking", if the word marks no pre-release. Else NULL. */
const char *name_last_word(const char *name);

#endif
