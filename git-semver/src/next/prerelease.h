/* Numbering and spelling a new pre-release. */
#ifndef NEXT_PRERELEASE_H
#define NEXT_PRERELEASE_H

#include "next/view.h"

/* A pre-release such as "rc.1", "rc1" or "RC-01", in pieces. */
struct prerelease_counter {
    semver_text word;
    semver_text separator;
    semver_text digits;
};

/* Splits the tag's pre-release. Returns false unless it is a word and one number. */
bool prerelease_counter_parse(struct prerelease_counter *out, const struct tag *tag);

/* Whether the tag's pre-release is `preid` and a number. Under a tag format, case is ignored. */
bool prerelease_has_id(const struct tag *tag, const char *preid);

/* The pre-release part of a new version. */
struct prerelease {
    const char *text;
    const struct tag *like; /* the tag whose spelling it follows, or NULL */
};

/* Returns the tag's pre-release with its number incremented. The tag must have a counter. */
struct prerelease prerelease_after(const struct tag *tag);

/* Returns the first pre-release for `preid`, such as "rc.0", spelled like earlier ones. */
struct prerelease prerelease_first(const struct view *view, const char *preid);

/* Returns the next unused pre-release of an X.Y.Z for `preid`, counting tags on all branches. */
struct prerelease prerelease_next(const struct view *view, const semver_version *numbers,
                                  const char *preid);

#endif
