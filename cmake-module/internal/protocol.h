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

/* Returns the text with its control characters escaped, for a message. */
const char *printable(semver_text text);

/* Prints an error, and exits with status 2. */
_Noreturn void die(const char *format, ...) PRINTF_LIKE(1, 2);

/* Calls die() with the error's message, unless the library's status is SEMVER_OK. */
void die_on_error(semver_status status, const semver_error *error);

/* Like die(), for text that is no valid `noun`: a caret marks the byte, and the hint follows. */
_Noreturn void die_invalid(const char *subject, const char *noun, const char *text,
                           const semver_error *error, const char *hint);

#endif
