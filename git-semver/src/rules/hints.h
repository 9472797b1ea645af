/*
 * Hints that say how to fix a finding. Each suits the command or hook that ran the rules, and its
 * command is safe to paste: it loses no message or signature, and leaves a published tag alone.
 */
#ifndef RULES_HINTS_H
#define RULES_HINTS_H

#include "rules/rule.h"

/* Returns a hint to delete the tag, or to leave it out of the push. */
const char *hint_to_delete(const struct tag_check *check);

/* Returns a hint to give the tag another name. */
const char *hint_to_rename(const struct tag_check *check, const char *name);

/* Like hint_to_rename(), for another X.Y.Z. Returns NULL if the tag format cannot express it. */
const char *hint_to_renumber(const struct tag_check *check, semver_version numbers);

/*
 * Returns a hint, starting with `purpose`, to create the tag again. `option` is " -a", " -s" or "",
 * and `target` is another commit for it, or NULL.
 */
const char *hint_to_recreate(const struct tag_check *check, const char *purpose, const char *option,
                             const char *target);

/* Returns a hint to fetch the remote's tag in place of the local one. */
const char *hint_to_restore(const struct tag_check *check);

/* Returns a hint, starting with `purpose`, to change the severity of the running rule. */
const char *hint_to_set_severity(const struct tag_check *check, const char *purpose,
                                 const char *severity);

/* Returns " --component <name>" for a `git semver` command about a component's tag, or "". */
const char *hint_component_option(const struct tag_check *check);

/*
 * Returns the remote, quoted for a shell. On a server, which cannot know its name, it is "origin".
 */
const char *hint_remote(const struct tag_check *check);

/* Returns ", on the server" in the pre-receive hook, and "" elsewhere. */
const char *hint_server_suffix(const struct tag_check *check);

/* Returns an object ID abbreviated to 12 digits, which is unique in any repository in practice. */
const char *hint_oid(const struct oid *oid);

#endif
