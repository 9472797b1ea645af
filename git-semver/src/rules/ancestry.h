/* Which versions lie behind a tag, for the rules that compare it with its past. */
#ifndef RULES_ANCESTRY_H
#define RULES_ANCESTRY_H

#include "rules/rule.h"

/* The highest release on an ancestor of the subject's commit, or that counts by the trunk. */
struct tag *previous_release(const struct subject *subject);

/* A release, or a pre-release of the subject's own X.Y.Z, that is above it and on an ancestor. */
struct tag *higher_ancestor(const struct subject *subject);

/* A higher release that exists already, and counts for the subject's commit by the trunk. */
struct tag *higher_by_trunk(const struct subject *subject);

/* The highest of `tags` below the subject, on any commit, or NULL. */
struct tag *next_lower(const struct subject *subject, const struct tags *tags);

#endif
