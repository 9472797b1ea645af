/*
 * The ways to mend a finding. Each fits the command or hook that asked, and its command is safe to
 * paste: it loses no message or signature, and leaves a tag alone that a remote has.
 */
#ifndef RULES_HINTS_H
#define RULES_HINTS_H

#include "rules/rule.h"

/* To give the tag up. */
const char *hint_to_delete(const struct tag_check *check);

/* To name it otherwise, or give it another X.Y.Z. */
const char *hint_to_rename(const struct tag_check *check, const char *name);
const char *hint_to_renumber(const struct tag_check *check, semver_version numbers);

/* To make it anew, with " -a" or " -s" or no option, and on another target unless that is NULL. */
const char *hint_to_recreate(const struct tag_check *check, const char *purpose, const char *option,
                             const char *target);

/* To have the tag as the remote has it. */
const char *hint_to_restore(const struct tag_check *check);

/* To set the rule that is running. */
const char *hint_to_set_severity(const struct tag_check *check, const char *purpose,
                                 const char *severity);

/* What makes a `git semver` command work on the checked tag's series: " --component lib", or "". */
const char *hint_component_option(const struct tag_check *check);

/* The remote of a push as a word of a command. A server does not know what the client calls it. */
const char *hint_remote(const struct tag_check *check);

/* Where a setting is to be made: ", on the server", or "". */
const char *hint_server_suffix(const struct tag_check *check);

/* An object's name, long enough to be unique in any repository. */
const char *hint_oid(const struct oid *oid);

#endif
