/* Runs shell commands in a scratch folder with its own HOME. functions.sh adds to their vocabulary.
 */
#ifndef TESTS_SHELL_H
#define TESTS_SHELL_H

#include <criterion/criterion.h>
#include <stdbool.h>

/* A suite whose tests each start in an empty folder, or in a new repository on branch main. */
#define SCRATCH_SUITE(name) TestSuite(name, .init = enter_scratch, .fini = leave_scratch)
#define REPOSITORY_SUITE(name) TestSuite(name, .init = enter_repository, .fini = leave_scratch)

void enter_scratch(void);
void enter_repository(void);
void leave_scratch(void);

/* The strings last until the test ends. */
struct outcome {
    int status;
    const char *out; /* without its last newline */
    const char *err;
};

struct outcome shell(const char *command);
const char *format(const char *pattern, ...) __attribute__((format(printf, 1, 2)));
void write_file(const char *path, const char *contents);

/* Makes a shell script a hook, such as ".git/hooks/pre-commit". */
void write_hook(const char *path, const char *script);

/*
 * NULL if the command ends as described, else a report. A NULL `out` is not checked. Standard error
 * must hold each of `said`, or be empty if there are none. One that starts with '!' must be absent.
 */
const char *mismatch(const char *command, int status, const char *out, const char *const *said);

#define CHECK_(command, status, out, ...)                                                          \
    do {                                                                                           \
        const char *report = mismatch(command, status, out, (const char *const[]){__VA_ARGS__});   \
        cr_assert(!report, "%s", report);                                                          \
    } while (0)

/* The command succeeds, whatever it prints. */
#define given(command) CHECK_(command, 0, NULL, "", NULL)

/* It succeeds, prints exactly `out`, and says nothing. */
#define prints(command, out) CHECK_(command, 0, out, NULL)

/* It ends with `status`, prints exactly `out`, and says each of the rest. */
#define answers(command, status, out, ...) CHECK_(command, status, out, __VA_ARGS__, NULL)

/* It succeeds, prints nothing, and says each of the rest. */
#define succeeds(command, ...) CHECK_(command, 0, "", __VA_ARGS__, NULL)

/* It fails with `status`, prints nothing, and says each of the rest. */
#define refuses(command, status, ...) CHECK_(command, status, "", __VA_ARGS__, NULL)

/* Skips the test unless the command succeeds. In CI, where all is installed, that is a failure. */
void skip_unless(const char *command);

#endif
