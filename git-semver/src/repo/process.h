/* Starting git: always with an argument vector, and a shell only for the user's own commands. */
#ifndef REPO_PROCESS_H
#define REPO_PROCESS_H

#include "util/platform.h"

/* Makes the NULL-terminated list of the arguments that follow "git". */
#define GIT_ARGS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* Appends the arguments of a GIT_ARGS() to a scratch list, without the NULL. */
void git_add_arguments(struct strings *words, const char *const *more);

struct process_result {
    int status;
    semver_text output; /* standard output, in the arena and followed by NUL */
    const char *errors; /* standard error */
};

/*
 * Lets git fetch the objects that a partial clone lacks, for the rest of this run. A command that
 * needs the files of earlier releases calls it before it opens the repository.
 */
void git_allow_fetching(void);

/*
 * Starts a git command whose output we parse. Its messages are in English, it ignores replace refs
 * and grafts, and it cannot fetch before git_allow_fetching(). Dies if git cannot be run.
 */
struct process *git_start(const char *const *arguments);

/* Like git_start(), but git uses the index file `index`, unless that is NULL. */
struct process *git_start_with_index(const char *index, const char *const *arguments);

/*
 * Writes `input` to a process from git_start(), collects its output and waits for it. Dies if git
 * stopped at a bad setting, which must not be mistaken for an answer of "no".
 */
struct process_result git_finish(struct process *process, semver_text input);

/* Calls git_start() and then git_finish(), with no input. */
struct process_result git_run(const char *const *arguments);

/* Like git_run(), but returns only the output, and calls git_die() if the command fails. */
semver_text git_output(const char *const *arguments, const char *lead);

/*
 * Runs a git command with the user's own environment and terminal, and returns its exit status. If
 * `input` is NULL, git shares our standard input.
 */
int git_run_attached(const char *const *arguments, const semver_text *input);

/*
 * Like git_run_attached(), but collects standard output. If `is_stoppable`, a signal that
 * os_defer_interrupts() has deferred is forwarded to git.
 */
struct process_result git_run_for_output(const char *const *arguments, bool is_stoppable);

/* Like git_run_attached(), with the index file `index`. Git's output goes to standard error. */
int git_run_attached_with_index(const char *index, const char *const *arguments);

/*
 * Runs a command of the user's with git's shell, at the top of the work tree, and returns its exit
 * status. Its output goes to standard error. `variables` is as for os_spawn().
 */
int git_run_shell(const char *command, const char *const *variables);

/* Dies with git's error message, as "<lead>: <message>" unless `lead` is NULL. */
_Noreturn void git_die(const struct process_result *result, const char *lead);

#endif
