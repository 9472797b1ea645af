/*
 * The commands of semver-cmake. Each takes the input that internal/protocol.h describes, and either
 * prints the fields of its reply, which are named here in capitals, or calls die().
 */
#ifndef INTERNAL_COMMANDS_H
#define INTERNAL_COMMANDS_H

/* Normalizes the field `version`: FULL, CORE, MAJOR, MINOR, PATCH, PRERELEASE and BUILD. */
void cmd_parse(const char *input);

/* Compares the fields `a` and `b` as versions: ORDER, which is -1, 0 or 1. */
void cmd_compare(const char *input);

/* Tests the field `version` against `range`, `dialect` and `prerelease`: SATISFIES. */
void cmd_satisfies(const char *input);

/* The remaining commands, except cmd_lookahead(), take the input of gate/package_state.h. */

/*
 * Replies with gate_choose()'s choice: ACCEPTED or UNBOUND, with that candidate's LOCATION, TEXT
 * and VERSION; or else REJECTION and SEARCH_ON. BOUNDS is a list for Find modules: the lowest
 * version in range, the highest as in a CMake range, and the X.Y that holds the whole range. Any of
 * the three may be empty.
 */
void cmd_choose(const char *input);

/* Describes every package for semver_summary(): TEXT and JSON. */
void cmd_summary(const char *input);

/* Runs lookahead_find_calls() on the field `file`: CALL1, CALL2 and so on. */
void cmd_lookahead(const char *input);

/* Lists the packages that the lock cannot resolve without their remote's tags: NAMES. */
void cmd_stale(const char *input);

/*
 * Replies with fetch_resolve()'s result: NEEDS_TAGS, or else COMMIT, TAG, VERSION, IS_NEW, STATUS
 * and WARNING. LATE is an error for the end of the configure, if the version that was added is out.
 */
void cmd_resolve(const char *input);

/* Enters the packages in the lock: CHANGES. If there are any, writes the lock to `draft`. */
void cmd_record(const char *input);

/* Like cmd_record(), but also drops the lock's entries for all other packages. */
void cmd_prune(const char *input);

/* Makes the table of the target semver-outdated: TEXT. */
void cmd_outdated(const char *input);

#endif
