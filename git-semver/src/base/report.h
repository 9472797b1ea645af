/*
 * Messages on standard error, and how a function fails.
 *
 * A function that can fail either calls die(), or returns false (NULL, if its result is a pointer).
 * Success is never 0 or NULL. If the caller needs the cause, the last parameter is
 * `const char **error`, which receives a message in the arena; the os_*() functions set errno.
 *
 * Only commands/, cli/ and output/ print warnings. The layers below return them.
 */
#ifndef BASE_REPORT_H
#define BASE_REPORT_H

#include "util/arena.h"

enum {
    EXIT_DONE = 0,
    EXIT_NO = 1,      /* the answer is no, or a rule refuses */
    EXIT_FATAL = 128, /* the repository or its configuration is unusable */
    EXIT_USAGE = 129,
};

/* The word that starts a message, such as "warning: ". */
enum label {
    LABEL_NONE,
    LABEL_HINT,
    LABEL_WARNING,
    LABEL_ERROR,
};

/* Stores `message` in `*error`, unless `error` is NULL, and returns false. */
static inline bool set_error(const char **error, const char *message)
{
    if (error)
        *error = message;
    return false;
}

/* Prints one line on standard error, after "warning: " or the like. Control bytes are escaped. */
void say(enum label label, const char *format, ...) PRINTF_LIKE(2, 3);

/* Like say() with no label, but prints nothing unless standard error is a terminal. */
void say_on_terminal(const char *format, ...) PRINTF_LIKE(1, 2);

/* Prints each line of `lines`, which may be NULL, as a hint. */
void say_hints(const char *lines);

/* Prints an error, and exits with EXIT_FATAL. */
_Noreturn void die(const char *format, ...) PRINTF_LIKE(1, 2);

/* Like die(), and then prints `hints` as say_hints() does. */
_Noreturn void die_with_hints(const char *message, const char *hints);

/* Like die_with_hints(), with another exit status. */
_Noreturn void exit_with_error(int status, const char *message, const char *hints);

#define UNSHALLOW_HINT "to get the whole history: git fetch --unshallow --tags"
#define FSCK_HINT "to see what is damaged: git fsck"

/* Registers a function that die() and its variants call once before they exit. NULL removes it. */
void report_on_failure(void (*clean_up)(void));

/*
 * Records that the repository was changed, as in "tag 'v1.0.0' was created". If report_result()
 * then fails, its error includes that.
 */
void report_change(const char *change);

/* Writes a command's result to standard output, or dies. */
void report_result(semver_text result);

/* Turns colours off, even on a terminal. */
void report_forbid_colour(void);

#endif
