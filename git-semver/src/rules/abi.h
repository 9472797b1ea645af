/* What the rules about a library's interface share. */
#ifndef RULES_ABI_H
#define RULES_ABI_H

#include "next/abi_changes.h"
#include "rules/rule.h"

/* The ABI changes, and the version increment, from the previous release to the checked tag. */
struct abi_step {
    const struct tag_check *check;
    const struct commit *commit; /* that of the tag; in a dry run, the planned one */
    const struct tag *previous;  /* may be NULL */
    struct abi_changes changes;
    semver_level level;
    semver_level breaking; /* the level that may break: on 0.x, that is minor */
};

/* Compares the checked tag with the release before it. */
const struct abi_step *abi_step_of(const struct tag_check *check);

/* Returns "<the first difference> (and 2 more)", or NULL if there is none of that kind. */
const char *abi_summary(const struct differences *differences, enum difference_kind kind);

/* Returns a hint to list the differences. The step must have a previous release. */
const char *hint_to_list_changes(const struct abi_step *step);

#endif
