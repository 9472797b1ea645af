#include "repo/process.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/interrupt.h"
#include "base/report.h"

extern char **environ;

void git_add_words(struct strings *words, const char *const *more)
{
    for (; *more; more++)
        PUSH(words, *more);
}

static char **reading_environment(void)
{
    /* Older versions of git do not know GIT_NO_LAZY_FETCH, but have no protocol left to use. */
    static const char *const settings[] = {
        "LC_ALL=C",
        "GIT_NO_REPLACE_OBJECTS=1",
        "GIT_NO_LAZY_FETCH=1",
        "GIT_ALLOW_PROTOCOL=none",
        "GIT_OPTIONAL_LOCKS=0",
        "GIT_GRAFT_FILE=",
        "GIT_LITERAL_PATHSPECS=0",
        "GIT_GLOB_PATHSPECS=0",
        "GIT_NOGLOB_PATHSPECS=0",
        "GIT_ICASE_PATHSPECS=0",
    };
    size_t count = 0;

    while (environ[count])
        count++;

    const char **variables = keep_alloc(count + COUNT_OF(settings) + 1, sizeof *variables);
    memcpy(variables, settings, sizeof settings);
    count = COUNT_OF(settings);
    for (char **variable = environ; *variable; variable++) {
        /* This one would show `git config` another configuration than the rest of git has. */
        bool replaced = !strncmp(*variable, "GIT_CONFIG=", strlen("GIT_CONFIG="));

        for (size_t i = 0; i < COUNT_OF(settings); i++)
            replaced = replaced || !strncmp(*variable, settings[i], strcspn(settings[i], "=") + 1);
        if (!replaced)
            variables[count++] = *variable;
    }
    return (char **)variables;
}

static pid_t spawn(const char *const *arguments, const posix_spawn_file_actions_t *actions,
                   char **environment)
{
    struct strings argv = {0};
    pid_t pid = 0;

    PUSH(&argv, "git");
    do
        PUSH(&argv, *arguments);
    while (*arguments++);

    /* A caller that ignores this signal would leave us no status to wait for. */
    signal(SIGCHLD, SIG_DFL);
    int error = posix_spawnp(&pid, "git", actions, NULL, (char **)argv.items, environment);
    free(argv.items);
    if (error)
        die("git-semver needs git 2.31 or later on PATH", "cannot run git: %s", strerror(error));
    return pid;
}

static int wait_for(pid_t pid)
{
    int status = 0;

    while (waitpid(pid, &status, 0) < 0)
        if (errno != EINTR)
            die(NULL, "cannot wait for git: %s", strerror(errno));
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

/* Both ends lie above the standard three, even if one of those is closed, and close on exec. */
static void make_pipe(int ends[2])
{
    if (pipe(ends))
        die(NULL, "cannot create a pipe: %s", strerror(errno));
    for (int i = 0; i < 2; i++) {
        int moved = fcntl(ends[i], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);

        if (moved < 0)
            die(NULL, "cannot create a pipe: %s", strerror(errno));
        close(ends[i]);
        ends[i] = moved;
    }
}

struct process git_start(const char *const *arguments)
{
    posix_spawn_file_actions_t actions;
    int pipes[3][2];

    if (posix_spawn_file_actions_init(&actions))
        out_of_memory();
    for (int fd = 0; fd < 3; fd++) {
        make_pipe(pipes[fd]);
        if (posix_spawn_file_actions_adddup2(&actions, pipes[fd][fd != STDIN_FILENO], fd))
            out_of_memory();
    }

    pid_t pid = spawn(arguments, &actions, reading_environment());
    posix_spawn_file_actions_destroy(&actions);
    for (int fd = 0; fd < 3; fd++)
        close(pipes[fd][fd != STDIN_FILENO]);
    return (struct process){pid, pipes[0][1], pipes[1][0], pipes[2][0]};
}

bool git_send(const struct process *process, semver_text text)
{
    struct sigaction before;

    sigaction(SIGPIPE, &(struct sigaction){.sa_handler = SIG_IGN}, &before);
    while (text.length) {
        ssize_t count = write(process->input, text.data, text.length);

        if (count < 0 && errno != EINTR)
            break;
        text = text_after(text, count < 0 ? 0 : (size_t)count);
    }
    sigaction(SIGPIPE, &before, NULL);
    return !text.length;
}

/* False at the end of the pipe. */
static bool receive(struct buffer *buffer, int fd)
{
    char chunk[16384];
    ssize_t count = read(fd, chunk, sizeof chunk);

    if (count < 0 && errno != EINTR)
        die(NULL, "cannot read from git: %s", strerror(errno));
    if (count > 0)
        buffer_add(buffer, chunk, (size_t)count);
    return count != 0;
}

/* Sends as much as a ready pipe is sure to take. False once there is no more to send. */
static bool send_some(const struct process *process, semver_text *input)
{
    size_t count = input->length < _POSIX_PIPE_BUF ? input->length : _POSIX_PIPE_BUF;
    bool sent = git_send(process, (semver_text){input->data, count});

    *input = text_after(*input, count);
    return sent && input->length;
}

struct process_result git_finish(struct process process, semver_text input)
{
    struct pollfd pipes[] = {
        {process.input, POLLOUT, 0}, {process.output, POLLIN, 0}, {process.errors, POLLIN, 0}};
    struct buffer received[3] = {0};

    for (int open = 3; open;) {
        if (poll(pipes, COUNT_OF(pipes), -1) < 0) {
            if (errno != EINTR)
                die(NULL, "cannot read from git: %s", strerror(errno));
            continue;
        }
        for (int i = 0; i < 3; i++) {
            if (pipes[i].revents &&
                !(i ? receive(&received[i], pipes[i].fd) : send_some(&process, &input))) {
                close(pipes[i].fd);
                pipes[i].fd = -1;
                open--;
            }
        }
    }

    struct process_result result = {wait_for(process.pid), {NULL, received[1].length}, NULL};
    result.output.data = keep_buffer(&received[1]);
    result.errors = keep_buffer(&received[2]);
    return result;
}

struct process_result git_run(const char *const *arguments)
{
    return git_finish(git_start(arguments), text_of(""));
}

/* With a pipe in place of its standard input or output, `fd`, unless that is -1. Ours is the other
 * end. */
static pid_t start_attached(int *ours, const char *const *arguments, int fd)
{
    posix_spawn_file_actions_t actions;
    int ends[2];

    if (fd < 0)
        return spawn(arguments, NULL, environ);
    make_pipe(ends);
    if (posix_spawn_file_actions_init(&actions) ||
        posix_spawn_file_actions_adddup2(&actions, ends[fd], fd))
        out_of_memory();

    pid_t pid = spawn(arguments, &actions, environ);
    posix_spawn_file_actions_destroy(&actions);
    close(ends[fd]);
    *ours = ends[!fd];
    return pid;
}

int git_run_attached(const char *const *arguments, const semver_text *input)
{
    struct process process = {.input = -1};

    process.pid = start_attached(&process.input, arguments, input ? STDIN_FILENO : -1);
    interrupts_forward_to(process.pid);
    if (input) {
        git_send(&process, *input);
        close(process.input);
    }

    int status = wait_for(process.pid);
    interrupts_forward_to(0);
    return status;
}

struct process_result git_run_for_output(const char *const *arguments, bool is_stoppable)
{
    struct buffer received = {0};
    int output = -1;
    pid_t pid = start_attached(&output, arguments, STDOUT_FILENO);

    interrupts_forward_to(is_stoppable ? pid : 0);
    while (receive(&received, output))
        continue;
    close(output);

    struct process_result result = {wait_for(pid), {NULL, received.length}, ""};
    interrupts_forward_to(0);
    result.output.data = keep_buffer(&received);
    return result;
}

void git_die(const struct process_result *result, const char *lead)
{
    const char *fatal = strstr(result->errors, "fatal: ");
    semver_text rest = text_of(fatal ? fatal : result->errors);
    semver_text line = text_of(keep_printf("git ended with status %d", result->status));

    text_take_until(&line, &rest, '\n');
    if (!text_take(&line, "fatal: "))
        text_take(&line, "error: ");
    die(rest.data, "%s%s%.*s", lead ? lead : "", lead ? ": " : "", TEXT_ARGS(line));
}
