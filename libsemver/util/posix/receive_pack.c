/*
 * Finding the `git receive-pack` that runs a hook. With /proc, it is found through any wrappers
 * around the hook. Without /proc, the installed hook script passes on its parent's pid.
 */
#include "posix.h"

#include <signal.h>

enum {
    FILE_SIZE = 1024
};

/* Returns the length, which is 0 if there is no such file. */
static size_t read_process_file(char out[FILE_SIZE], pid_t pid, const char *name)
{
    snprintf(out, FILE_SIZE, "/proc/%ld/%s", (long)pid, name);

    int fd = open(out, O_RDONLY);
    ssize_t length = fd < 0 ? 0 : read(fd, out, FILE_SIZE - 1);
    if (fd >= 0)
        close(fd);
    out[length > 0 ? length : 0] = '\0';
    return length > 0 ? (size_t)length : 0;
}

struct status {
    char state; /* NUL if the process cannot be looked at */
    pid_t parent;
    uint64_t start_time;
};

/* The fields are in proc(5). The second is a name in parentheses, which may hold anything. */
static struct status status_of(pid_t pid)
{
    char text[FILE_SIZE];
    const char *field = read_process_file(text, pid, "stat") ? strrchr(text, ')') : NULL;
    struct status status = {0};

    for (int number = 3; field && number <= 22 && (field = strchr(field, ' ')); number++) {
        field++;
        if (number == 3)
            status.state = *field;
        else if (number == 4)
            status.parent = (pid_t)strtol(field, NULL, 10);
        else if (number == 22)
            status.start_time = strtoull(field, NULL, 10);
    }
    return status;
}

/* It is started as "git-receive-pack" or as "git [<option>...] receive-pack". */
static bool is_receive_pack(pid_t pid)
{
    char words[FILE_SIZE];
    size_t length = read_process_file(words, pid, "cmdline");
    const char *program = strrchr(words, '/') ? strrchr(words, '/') + 1 : words;

    for (size_t at = 0; !strcmp(program, "git") && at < length; at += strlen(words + at) + 1)
        if (!strcmp(words + at, "receive-pack"))
            return true;
    return !strcmp(program, "git-receive-pack");
}

static pid_t shim_caller(void)
{
    const char *caller = getenv("GIT_SEMVER_CALLER");
    long pid = caller && getenv("GIT_QUARANTINE_PATH") ? strtol(caller, NULL, 10) : 0;

    return pid > 1 ? (pid_t)pid : 0;
}

struct receive_pack receive_pack_find(void)
{
    pid_t pid = getppid();

    while (pid > 0 && !is_receive_pack(pid))
        pid = status_of(pid).parent;
    if (pid <= 0)
        pid = shim_caller();
    return (struct receive_pack){pid, pid ? status_of(pid).start_time : 0};
}

bool receive_pack_is_running(struct receive_pack receive_pack)
{
    struct status status = status_of(receive_pack.pid);

    /* A process that has exited stays a zombie until its parent waits for it, maybe forever. */
    if (status.state)
        return status.state != 'Z' && status.start_time == receive_pack.start_time;
    return !kill(receive_pack.pid, 0) || errno == EPERM;
}

bool receive_pack_is_ancestor(struct receive_pack receive_pack)
{
    pid_t pid = getppid();

    while (pid > 0 && pid != receive_pack.pid)
        pid = status_of(pid).parent;
    return receive_pack.pid && (pid == receive_pack.pid || shim_caller() == receive_pack.pid) &&
           receive_pack_is_running(receive_pack);
}
