/* Matching a name against one pattern of a format, and filling one in. */
#ifndef TAGS_PATTERN_H
#define TAGS_PATTERN_H

#include "tags/format.h"

/* Each points into the name. */
struct match {
    const struct pattern *pattern;
    semver_text numbers[3];
    semver_text suffix; /* between the numbers and the tail */
    semver_text star;
};

/* Replaces `*best`, which starts as all zeros, with any likelier way to read the name. */
void pattern_match(struct match *best, const struct pattern *pattern, const char *name);

/* What the numbers and the suffix mean to semver_normalize(). */
bool match_normalize(semver_buffer *out, const struct match *match, semver_error *error);

const char *pattern_fill(const struct pattern *pattern, const semver_version *numbers,
                         const char *suffix, const char *star);

bool pattern_has_star(const struct pattern *pattern);

/* Whether the text starts, after any separator, with a word such as "rc" or "beta2". */
bool starts_with_prerelease_word(semver_text text);

#endif
