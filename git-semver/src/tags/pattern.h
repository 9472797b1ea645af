/* Matching a tag name against one pattern of a tag format, and filling a pattern in. */
#ifndef TAGS_PATTERN_H
#define TAGS_PATTERN_H

#include "tags/format.h"

/* The pieces of a tag name that matched a pattern. Each points into the name. */
struct match {
    const struct pattern *pattern;
    semver_text numbers[3];
    semver_text suffix; /* the text between the numbers and the pattern's tail */
    semver_text star;   /* the text that the pattern's '*' matched */
};

/* Matches the name, and replaces `*best` if this match is more plausible. Start with all zeros. */
void pattern_match(struct match *best, const struct pattern *pattern, const char *name);

/* Converts the numbers and the suffix to a version. Returns false if they do not form one. */
bool match_normalize(semver_buffer *out, const struct match *match, semver_error *error);

/* Returns the tag name that the pattern gives for the numbers, suffix and text for its '*'. */
const char *pattern_fill(const struct pattern *pattern, const semver_version *numbers,
                         const char *suffix, const char *star);

/* Whether the pattern contains a '*'. */
bool pattern_has_star(const struct pattern *pattern);

/* Whether the text starts, after any separator, with a word such as "rc" or "beta2". */
bool starts_with_prerelease_word(semver_text text);

#endif
