/*
 * How the CMake module talks to its program, semver-cmake.
 *
 * The input and the reply are each a run of fields: an ASCII record separator, a name, '=' and a
 * value. An error goes to standard error instead, and stops the configure.
 */
#ifndef INTERNAL_PROTOCOL_H
#define INTERNAL_PROTOCOL_H

#include "util/arena.h"

#define FIELD_SEPARATOR '\x1e'

/* Takes the next field off the input. Returns false at the end of the input. */
bool field_next(semver_text *name, const char **value, semver_text *input);

/* Returns the value of the input's first field with that name, or "" if there is none. */
const char *field_find(const char *input, const char *name);

/* Prints one field of the reply, which CMake gets as a variable. NULL is printed as "". */
void reply(const char *name, const char *value);

/* Like reply(), for a value that is TRUE or FALSE. */
void reply_bool(const char *name, bool value);

/* Prints an error, and exits with status 2. */
_Noreturn void die(const char *format, ...) PRINTF_LIKE(1, 2);

/* Calls die() with the error's message, unless the library's status is SEMVER_OK. */
void die_on_error(semver_status status, const semver_error *error);

/* Like die(), for text that is no valid `noun`: a caret marks the byte, and the hint follows. */
_Noreturn void die_invalid(const char *subject, const char *noun, const char *text,
                           const semver_error *error, const char *hint);

/*
 * The commands of semver-cmake. Each takes the input, and either prints the fields of its reply,
 * which are named here in capitals, or calls die().
 */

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

/*
 * Lists each unconditional call of semver_fetch(), semver_require() or semver_find_package() in the
 * field `file`, as a CMake list of its name and arguments: CALL1, CALL2 and so on.
 */
void cmd_lookahead(const char *input);

/* Lists the packages that the lock cannot resolve without their remote's tags: NAMES. */
void cmd_stale(const char *input);

/*
 * Replies with the commit to fetch: NEEDS_TAGS, or else COMMIT, TAG, VERSION, IS_NEW, STATUS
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
