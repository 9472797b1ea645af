/* Commits, and why they lead to a version, in words and in JSON. */
#ifndef OUTPUT_EXPLANATION_H
#define OUTPUT_EXPLANATION_H

#include "next/next.h"

/* "abc1234 minor  feat: its subject", printable and of a bounded length. */
const char *change_line(struct graph *graph, const struct change *change);

/* An array of the changes whose level is `at_least` that. */
void changes_write_json(struct buffer *out, const char *key, struct graph *graph,
                        const struct changes *changes, semver_level at_least);

/* Lines that name the base and the deciding commits, of which `limit` are listed. */
const struct strings *next_explanation(const struct view *view, const struct next *next,
                                       size_t limit);

/* Whether nothing is to be released only because no commit tells its level, and what helps. */
bool next_has_only_free_form(const struct view *view, const struct next *next);
const char *free_form_hints(const struct view *view);

/* Warns of what did not count: a breaking change in the wrong words, or an interface without a
 * dump. */
void next_warn(const struct view *view, const struct next *next);

#endif
