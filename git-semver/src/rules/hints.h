/*
 * The ways to mend a finding. Each fits the command or hook that asked, and its command is safe to
 * paste: it loses no message or signature, and leaves a tag alone that a remote has.
 */
#ifndef RULES_HINTS_H
#define RULES_HINTS_H

#include "rules/rule.h"

/* To give the tag up. */
const char *hint_to_drop(const struct subject *subject);

/* To name it otherwise, or give it another X.Y.Z. */
const char *hint_to_rename(const struct subject *subject, const char *name);
const char *hint_to_renumber(const struct subject *subject, semver_version numbers);

/* To make it anew, with " -a" or " -s" or no option, and on another target unless that is NULL. */
const char *hint_to_redo(const struct subject *subject, const char *purpose, const char *option,
                         const char *target);

/* To have the tag as the remote has it. */
const char *hint_to_restore(const struct subject *subject);

/* To set the rule that is running. */
const char *hint_to_set(const struct subject *subject, const char *purpose, const char *severity);

/* What makes a `git semver` command work on the subject's series: " --component lib", or "". */
const char *series_option(const struct subject *subject);

/* The remote of a push as a word of a command. A server does not know what the client calls it. */
const char *remote_word(const struct subject *subject);

/* Where a setting is to be made: ", on the server", or "". */
const char *on_the_server(const struct subject *subject);

/* An object's name, long enough to be unique in any repository. */
const char *id_word(const struct oid *oid);

#endif
