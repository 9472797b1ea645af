/* Explaining which commits lead to the next version, in text and in JSON. */
#ifndef OUTPUT_EXPLANATION_H
#define OUTPUT_EXPLANATION_H

#include "next/next.h"

/* Returns a line such as "abc1234 minor  feat: its subject", escaped and of limited length. */
const char *change_line(struct graph *graph, const struct change *change);

/* Appends a JSON array of the changes whose level is `at_least` or higher. */
void changes_write_json(struct buffer *out, const char *key, struct graph *graph,
                        const struct changes *changes, semver_level at_least);

/* Returns lines that name the base version and up to `limit` of the commits that set the level. */
const struct strings *next_explanation(const struct view *view, const struct next *next,
                                       size_t limit);

/* Whether there is nothing to release only because free-form messages give no level. */
bool next_cannot_tell_level(const struct view *view, const struct next *next);

/* Returns the hints for when next_cannot_tell_level() holds. */
const char *free_form_hints(const struct view *view);

/*
 * Returns a commit with a near miss, such as "BREAKING CHANGES:", that would raise the next version
 * if it counted. Returns NULL if there is none, or if the level or version was named.
 */
const struct change *next_deciding_near_miss(const struct view *view, const struct next *next);

/* Returns the `git config` command that gives one commit a level. */
const char *commit_level_command(const struct view *view, const struct commit *commit,
                                 semver_level level);

/* Warns of what did not count: a malformed breaking-change marker, or a missing ABI dump. */
void next_warn(const struct view *view, const struct next *next);

#endif
