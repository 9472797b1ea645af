/* Starting a process, and the pipes to it. */
#include "posix.h"

#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>

extern char **environ;

static char **environment_with(const char *const *changes)
{
    struct strings variables = {0};

    for (const char *const *change = changes; *change; change++)
        if (strchr(*change, '='))
            PUSH(&variables, *change);
    for (char **variable = environ; *variable; variable++) {
        semver_text name = {*variable, strcspn(*variable, "=")};
        const char *const *change = changes;

        while (*change && !text_equal(name, (semver_text){*change, strcspn(*change, "=")}))
            change++;
        if (!*change)
            PUSH(&variables, *variable);
    }
    PUSH(&variables, NULL);
    return (char **)variables.items;
}

/* Both ends lie above the standard three, even if one of those is closed, and close on exec. */
static bool make_pipe(int ends[2])
{
    if (pipe(ends))
        return false;
    for (int i = 0; i < 2; i++) {
        int moved = fcntl(ends[i], F_DUPFD_CLOEXEC, STDERR_FILENO + 1);

        if (moved < 0)
            return false;
        close(ends[i]);
        ends[i] = moved;
    }
    return true;
}

struct process *os_spawn(const char *const *argv, const char *const *variables, unsigned pipes)
{
    struct process *process = arena_alloc(1, sizeof *process);
    posix_spawn_file_actions_t actions;
    int theirs[3] = {-1, -1, -1};

    if (posix_spawn_file_actions_init(&actions))
        out_of_memory();
    for (int fd = 0; fd < 3; fd++) {
        int ends[2] = {-1, -1};

        if (pipes & 1U << fd && !make_pipe(ends))
            return NULL;
        theirs[fd] = ends[fd != STDIN_FILENO];
        process->pipes[fd] = ends[fd == STDIN_FILENO];
        if (theirs[fd] >= 0 && posix_spawn_file_actions_adddup2(&actions, theirs[fd], fd))
            out_of_memory();
    }

    /* A caller that ignores this signal would leave us no status to wait for. */
    signal(SIGCHLD, SIG_DFL);
    char **environment = environment_with(variables);
    int error = posix_spawnp(&process->pid, *argv, &actions, NULL, (char **)argv, environment);
    free(environment);
    posix_spawn_file_actions_destroy(&actions);
    for (int fd = 0; fd < 3; fd++)
        if (theirs[fd] >= 0)
            close(theirs[fd]);
    errno = error;
    return error ? NULL : process;
}

bool os_send(struct process *process, semver_text text)
{
    struct sigaction before;

    sigaction(SIGPIPE, &(struct sigaction){.sa_handler = SIG_IGN}, &before);
    while (text.length) {
        ssize_t count = write(process->pipes[STDIN_FILENO], text.data, text.length);

        if (count < 0 && errno != EINTR)
            break;
        text = text_after(text, count < 0 ? 0 : (size_t)count);
    }
    sigaction(SIGPIPE, &before, NULL);
    return !text.length;
}

/* Sends as much as a ready pipe is sure to take. False once there is no more to send. */
static bool send_some(struct process *process, semver_text *input)
{
    size_t count = input->length < _POSIX_PIPE_BUF ? input->length : _POSIX_PIPE_BUF;
    bool sent = os_send(process, (semver_text){input->data, count});

    *input = text_after(*input, count);
    return sent && input->length;
}

/* Like read(), but appends to a buffer. */
static ssize_t read_some(struct buffer *out, int fd)
{
    char chunk[16384];
    ssize_t count = 0;

    do
        count = read(fd, chunk, sizeof chunk);
    while (count < 0 && errno == EINTR);
    if (count > 0)
        buffer_add(out, chunk, (size_t)count);
    return count;
}

static bool wait_for_any(struct pollfd *pipes, nfds_t count)
{
    while (poll(pipes, count, -1) < 0)
        if (errno != EINTR)
            return false;
    return true;
}

/* Standard error is read meanwhile, so that the process never blocks on it. */
bool os_receive(struct buffer *output, struct process *process)
{
    struct pollfd pipes[] = {{process->pipes[STDOUT_FILENO], POLLIN, 0},
                             {process->pipes[STDERR_FILENO], POLLIN, 0}};

    while (wait_for_any(pipes, COUNT_OF(pipes))) {
        if (pipes[0].revents)
            return read_some(output, pipes[0].fd) > 0;
        if (read_some(&process->errors, pipes[1].fd) <= 0)
            pipes[1].fd = -1;
    }
    return false;
}

int os_communicate(struct buffer *output, struct buffer *errors, struct process *process,
                   semver_text input)
{
    struct pollfd pipes[] = {{process->pipes[0], POLLOUT, 0},
                             {process->pipes[1], POLLIN, 0},
                             {process->pipes[2], POLLIN, 0}};
    int status = 0;

    buffer_add(errors, process->errors.data, process->errors.length);
    buffer_free(&process->errors);
    while (pipes[0].fd >= 0 || pipes[1].fd >= 0 || pipes[2].fd >= 0) {
        if (!wait_for_any(pipes, COUNT_OF(pipes)))
            return -1;
        for (int fd = 0; fd < 3; fd++) {
            if (!pipes[fd].revents)
                continue;

            ssize_t more = fd == STDIN_FILENO
                               ? send_some(process, &input)
                               : read_some(fd == STDOUT_FILENO ? output : errors, pipes[fd].fd);
            if (more < 0)
                return -1;
            if (!more) {
                close(pipes[fd].fd);
                pipes[fd].fd = -1;
            }
        }
    }
    while (waitpid(process->pid, &status, 0) < 0)
        if (errno != EINTR)
            return -1;
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

void os_exec(const char *const *argv)
{
    execv(*argv, (char **)argv);
}
