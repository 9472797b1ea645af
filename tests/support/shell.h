/*
 * Runs shell commands in a scratch folder with its own HOME, and asserts on their results. The
 * commands run under `set -e`, and may call the shell functions in functions.sh.
 */
#ifndef TESTS_SHELL_H
#define TESTS_SHELL_H

#include <criterion/criterion.h>
#include <stdbool.h>

/* Declares a suite whose tests each start in an empty folder. */
#define SCRATCH_SUITE(name) TestSuite(name, .init = enter_scratch, .fini = leave_scratch)

/* Declares a suite whose tests each start in a new repository, on the branch main. */
#define REPOSITORY_SUITE(name) TestSuite(name, .init = enter_repository, .fini = leave_scratch)

/* Creates the folder $SCRATCH, sets HOME to $SCRATCH/home, and changes to $SCRATCH/work. */
void enter_scratch(void);

/* Like enter_scratch(), and then runs `git init`. */
void enter_repository(void);

/* Deletes the folder that enter_scratch() created. */
void leave_scratch(void);

/* The result of a shell command. Its strings last until the test ends. */
struct command_result {
    int status;      /* the exit status, or -1 if a signal ended the shell */
    const char *out; /* standard output, without its last newline */
    const char *err; /* standard error */
};

/* Runs a shell command without input, and asserts nothing. It is killed after five minutes. */
struct command_result shell(const char *command);

/* Like sprintf(), but returns a string that lasts until the test ends. */
const char *format(const char *pattern, ...) __attribute__((format(printf, 1, 2)));

/* Creates or replaces a file. An error fails the test. */
void write_file(const char *path, const char *contents);

/* Writes an executable shell script, such as the hook ".git/hooks/pre-commit". */
void write_hook(const char *path, const char *script);

/*
 * Runs a shell command, and returns NULL if its result is as expected, or else a report of how it
 * differs. Standard output must equal `out`, unless that is NULL. `messages` ends with NULL.
 * Standard error must contain each of them, or be empty if there are none; a message that starts
 * with '!' must be absent, and "" allows anything.
 */
const char *check_command(const char *command, int status, const char *out,
                          const char *const *messages);

#define CHECK_(command, status, out, ...)                                                          \
    do {                                                                                           \
        const char *report =                                                                       \
            check_command(command, status, out, (const char *const[]){__VA_ARGS__});               \
        cr_assert(!report, "%s", report);                                                          \
    } while (0)

/* Runs a step of set-up: asserts that the command exits with 0, whatever it prints. */
#define given(command) CHECK_(command, 0, NULL, "", NULL)

/* Asserts that the command exits with 0, prints exactly `out`, and leaves standard error empty. */
#define prints(command, out) CHECK_(command, 0, out, NULL)

/* Asserts the exit status, the output and the messages on standard error, as check_command() does.
 */
#define answers(command, status, out, ...) CHECK_(command, status, out, __VA_ARGS__, NULL)

/* Like answers(), for a command that exits with 0 and leaves standard output empty. */
#define succeeds(command, ...) CHECK_(command, 0, "", __VA_ARGS__, NULL)

/* Like answers(), for a command that fails with `status` and leaves standard output empty. */
#define refuses(command, status, ...) CHECK_(command, status, "", __VA_ARGS__, NULL)

/* Skips the test unless the command succeeds. With SEMVER_TESTS_MUST_RUN set, as in .ci/run, it
 * fails the test instead. */
void skip_unless(const char *command);

#endif
