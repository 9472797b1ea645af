/* Finding the versions in a checked tag's history, for the rules that compare it with them. */
#ifndef RULES_ANCESTRY_H
#define RULES_ANCESTRY_H

#include "rules/rule.h"

/* Returns the highest release on an ancestor of the tag, or that counts by the trunk; or NULL. */
struct tag *find_previous_release(const struct tag_check *check);

/* Returns a higher release, or higher pre-release of the same X.Y.Z, on an ancestor; or NULL. */
struct tag *find_higher_ancestor(const struct tag_check *check);

/*
 * Returns an existing higher release that forked from the trunk before the tag's commit, or NULL.
 */
struct tag *find_higher_by_trunk(const struct tag_check *check);

/* Returns the highest of `tags` that is below the checked tag, on any commit, or NULL. */
struct tag *find_next_lower(const struct tag_check *check, const struct tags *tags);

#endif
