/* The number of a new pre-release, and how it is spelled. */
#ifndef NEXT_PRERELEASE_H
#define NEXT_PRERELEASE_H

#include "next/view.h"

/* "rc.1", "rc1" or "RC-01", taken apart. */
struct prerelease_counter {
    semver_text word;
    semver_text separator;
    semver_text digits;
};

/* False unless the pre-release is a word and one number. */
bool prerelease_counter_parse(struct prerelease_counter *out, const struct tag *tag);

/* Whether the tag's counter has that word. Only under a format does case not matter. */
bool prerelease_has_id(const struct tag *tag, const char *preid);

struct prerelease {
    const char *text;
    const struct tag *like; /* the one whose spelling it follows, or NULL */
};

/* The one after that of a tag which has a counter. */
struct prerelease prerelease_after(const struct tag *tag);

/* The first with that word, of any X.Y.Z. */
struct prerelease prerelease_first(const struct view *view, const char *preid);

/* The next of an X.Y.Z. Tags on other branches count: they hold their numbers. */
struct prerelease prerelease_next(const struct view *view, const semver_version *numbers,
                                  const char *preid);

#endif
