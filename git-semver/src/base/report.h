/*
 * Everything said on standard error. Messages may hold any bytes: they are made printable here.
 * Only commands/, cli/ and output/ say things; the layers below them return what they know, or
 * die().
 */
#ifndef BASE_REPORT_H
#define BASE_REPORT_H

#include "util/arena.h"

enum {
    EXIT_DONE = 0,
    EXIT_NO = 1,
    EXIT_FATAL = 128, /* the repository or its configuration cannot answer */
    EXIT_USAGE = 129,
};

enum label {
    LABEL_NONE,
    LABEL_HINT,
    LABEL_WARNING,
    LABEL_ERROR,
};

void say(enum label label, const char *format, ...) PRINTF_LIKE(2, 3);

/* Tells a person what is going on. A script, which has no terminal, is told nothing. */
void say_on_terminal(const char *format, ...) PRINTF_LIKE(1, 2);

/* Says each line of `lines`, which may be NULL, as a hint. A command in one follows a ": ". */
void say_hints(const char *lines);

/* Says an error and its hints, and ends the program. */
_Noreturn void fail(int status, const char *hints, const char *format, ...) PRINTF_LIKE(3, 4);

#define die(...) fail(EXIT_FATAL, __VA_ARGS__)

#define UNSHALLOW_HINT "to get the whole history: git fetch --unshallow --tags"
#define FSCK_HINT "to see what is damaged: git fsck"

/* Has a failure call that function, once, before the program ends. NULL calls none. */
void report_on_failure(void (*clean_up)(void));

/* Notes a change that was made, so that a failure to print the result can say that it stands. */
void report_change(const char *change);

/* Prints the result, or dies. */
void report_result(semver_text result);

void report_forbid_colour(void);

#endif
