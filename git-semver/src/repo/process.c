#include "repo/process.h"

#include <errno.h>
#include <string.h>

#include "base/progress.h"
#include "base/report.h"

void git_add_arguments(struct strings *words, const char *const *more)
{
    for (; *more; more++)
        PUSH(words, *more);
}

static struct process *spawn(const char *index, const char *const *arguments,
                             const char *const *variables, unsigned pipes)
{
    struct strings argv = {0};
    struct strings environment = {0};

    PUSH(&argv, "git");
    git_add_arguments(&argv, arguments);
    PUSH(&argv, NULL);
    git_add_arguments(&environment, variables);
    if (index)
        PUSH(&environment, arena_printf("GIT_INDEX_FILE=%s", index));
    PUSH(&environment, NULL);

    struct process *process = os_spawn(argv.items, environment.items, pipes);
    int error = errno;
    LIST_FREE(&argv);
    LIST_FREE(&environment);
    if (!process)
        die_with_hints(arena_printf("cannot run git: %s", strerror(error)),
                       "git-semver needs git 2.31 or later on PATH");
    return process;
}

static bool may_fetch;

void git_allow_fetching(void)
{
    may_fetch = true;
}

struct process *git_start_with_index(const char *index, const char *const *arguments)
{
    enum {
        FETCH_VARIABLES = 2
    };
    static const char *const variables[] = {
        /* Older versions of git do not know the first, but have no protocol left to use. */
        "GIT_NO_LAZY_FETCH=1",
        "GIT_ALLOW_PROTOCOL=none",
        "LC_ALL=C",
        "GIT_NO_REPLACE_OBJECTS=1",
        "GIT_OPTIONAL_LOCKS=0",
        "GIT_GRAFT_FILE=",
        "GIT_LITERAL_PATHSPECS=0",
        "GIT_GLOB_PATHSPECS=0",
        "GIT_NOGLOB_PATHSPECS=0",
        "GIT_ICASE_PATHSPECS=0",
        /* It would show `git config` another configuration than the rest of git has. */
        "GIT_CONFIG",
        NULL,
    };

    return spawn(index, arguments, variables + (may_fetch ? FETCH_VARIABLES : 0),
                 OS_INPUT | OS_OUTPUT | OS_ERRORS);
}

struct process *git_start(const char *const *arguments)
{
    return git_start_with_index(NULL, arguments);
}

/* Git reads most settings only in the commands that need them. */
static bool is_bad_setting(const char *errors)
{
    const char *fatal = strstr(errors, "fatal: ");

    return fatal && ((fatal == strstr(fatal, "fatal: bad ") && strstr(fatal, " config ")) ||
                     strstr(fatal, "command-line config"));
}

struct process_result git_finish(struct process *process, semver_text input)
{
    struct buffer output = {0};
    struct buffer errors = {0};
    struct process_result result = {.status = os_communicate(&output, &errors, process, input)};

    if (result.status < 0)
        die("cannot read from git: %s", strerror(errno));
    result.output.length = output.length;
    result.output.data = arena_take_buffer(&output);
    result.errors = arena_take_buffer(&errors);
    if (result.status && is_bad_setting(result.errors))
        git_die(&result, NULL);
    return result;
}

struct process_result git_run(const char *const *arguments)
{
    return git_finish(git_start(arguments), text_of(""));
}

semver_text git_output(const char *const *arguments, const char *lead)
{
    struct process_result result = git_run(arguments);

    if (result.status)
        git_die(&result, lead);
    return result.output;
}

static struct process_result run_attached(const char *index, const char *const *arguments,
                                          unsigned pipes, semver_text input, bool is_stoppable)
{
    progress_clear();

    struct process *process = spawn(index, arguments, (const char *const[]){NULL}, pipes);
    os_forward_interrupts(is_stoppable ? process : NULL);

    struct process_result result = git_finish(process, input);
    os_forward_interrupts(NULL);
    return result;
}

int git_run_attached(const char *const *arguments, const semver_text *input)
{
    return run_attached(NULL, arguments, input ? OS_INPUT : 0, input ? *input : text_of(""), true)
        .status;
}

struct process_result git_run_for_output(const char *const *arguments, bool is_stoppable)
{
    return run_attached(NULL, arguments, OS_OUTPUT, text_of(""), is_stoppable);
}

int git_run_attached_with_index(const char *index, const char *const *arguments)
{
    struct process_result result = run_attached(index, arguments, OS_OUTPUT, text_of(""), true);

    fputs(result.output.data, stderr);
    return result.status;
}

/*
 * With the trap, an interrupted shell waits for the program that it runs, which could else go on
 * writing files after a rollback. In a linked work tree, git sets GIT_DIR for an alias, and that
 * would misdirect a git that runs in another repository.
 */
int git_run_shell(const char *command, const char *const *variables)
{
    const char *alias =
        arena_printf("alias.semver-exec=!exec >&2; trap 'exit 130' HUP INT QUIT TERM; %seval %s",
                     os_getenv("GIT_DIR") ? "" : "unset GIT_DIR; ", arena_shell_quote(command));

    progress_clear();

    struct process *process = spawn(NULL, GIT_ARGS("-c", alias, "semver-exec"), variables, 0);
    os_forward_interrupts(process);

    int status = git_finish(process, text_of("")).status;
    os_forward_interrupts(NULL);
    return status;
}

void git_die(const struct process_result *result, const char *lead)
{
    const char *fatal = strstr(result->errors, "fatal: ");
    semver_text rest = text_of(fatal ? fatal : result->errors);
    semver_text line = text_of(arena_printf("git ended with status %d", result->status));

    text_take_until(&line, &rest, '\n');
    if (!text_take(&line, "fatal: "))
        text_take(&line, "error: ");
    die_with_hints(arena_printf("%s%s%.*s", lead ? lead : "", lead ? ": " : "", TEXT_ARGS(line)),
                   rest.data);
}
