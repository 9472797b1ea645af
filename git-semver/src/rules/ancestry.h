/* Which versions lie behind a tag, for the rules that compare it with its past. */
#ifndef RULES_ANCESTRY_H
#define RULES_ANCESTRY_H

#include "rules/rule.h"

/* The highest release on an ancestor of the checked tag's commit, or that counts by the trunk. */
struct tag *find_previous_release(const struct tag_check *check);

/* A release, or a pre-release of the checked tag's own X.Y.Z, that is above it and on an ancestor.
 */
struct tag *find_higher_ancestor(const struct tag_check *check);

/* A higher release that exists already, and counts for the checked tag's commit by the trunk. */
struct tag *find_higher_by_trunk(const struct tag_check *check);

/* The highest of `tags` below the checked tag, on any commit, or NULL. */
struct tag *find_next_lower(const struct tag_check *check, const struct tags *tags);

#endif
