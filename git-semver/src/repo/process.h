/* Starting git: always with an argument vector, never through a shell. */
#ifndef REPO_PROCESS_H
#define REPO_PROCESS_H

#include "util/platform.h"

/* The words after "git". */
#define GIT_ARGS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Appends those to words that are being collected. */
void git_add_words(struct strings *words, const char *const *more);

struct process_result {
    int status;
    semver_text output; /* both kept, and ending in NUL */
    const char *errors;
};

/*
 * Starts a command that only reads. It speaks English, ignores replace refs and grafts, and cannot
 * fetch.
 */
struct process *git_start(const char *const *arguments);

/*
 * Writes `input`, collects what the process prints and waits for it. It dies if git has stopped at
 * a bad setting, which must not pass for an answer of "no".
 */
struct process_result git_finish(struct process *process, semver_text input);

/* Both of the above, without input. */
struct process_result git_run(const char *const *arguments);

/* The same for a command that must succeed. If it fails, this calls git_die(). */
semver_text git_output(const char *const *arguments, const char *lead);

/*
 * Runs a command in the user's own environment and terminal, and returns its status. `input` may be
 * NULL.
 */
int git_run_attached(const char *const *arguments, const semver_text *input);

/*
 * The same without input, but it collects the output. Unless `is_stoppable`, an interrupt that is
 * held back is not passed on.
 */
struct process_result git_run_for_output(const char *const *arguments, bool is_stoppable);

/* Dies with what git said, after `lead` if that is not NULL. */
_Noreturn void git_die(const struct process_result *result, const char *lead);

#endif
