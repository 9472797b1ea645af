/* Locks that the kernel drops with their holder. */
#include "posix.h"

#include <inttypes.h>
#include <sys/file.h>

enum {
    NAP = 10 /* milliseconds */
};

bool os_lock_directory(const char *path, bool waits)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC);

    return fd < 0 || !flock(fd, waits ? LOCK_EX : LOCK_EX | LOCK_NB) || errno != EWOULDBLOCK;
}

int os_push_lock_open(const char *path, const char *directory)
{
    int fd = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    struct stat status;

    if (fd >= 0 && !stat(directory, &status))
        fchmod(fd, (status.st_mode & 0666) | 0444);
    /* Its first user may not have got that far. Reading is enough for a lock. */
    for (int waited = 0; fd < 0 && errno == EACCES && waited < 1000; waited += NAP)
        if ((fd = open(path, O_RDONLY | O_CLOEXEC)) < 0)
            os_sleep(NAP);
    return fd;
}

/* The file names the receive-pack whose turn it is, or last was. */
static struct receiver read_holder(int fd)
{
    char text[64] = {0};
    char *end = text;
    long pid = pread(fd, text, sizeof text - 1, 0) > 0 ? strtol(text, &end, 10) : 0;

    return (struct receiver){(pid_t)pid, strtoull(end, NULL, 10)};
}

static bool write_holder(int fd, struct receiver receiver)
{
    const char *text = arena_printf("%20ld %20" PRIu64 "\n", (long)receiver.pid, receiver.started);

    return pwrite(fd, text, strlen(text), 0) > 0;
}

/* A holder that is no ancestor never becomes one, so /proc is read once for each. */
static bool is_inherited(int lock)
{
    static struct receiver unrelated;
    struct receiver holder = read_holder(lock);

    if (holder.pid == unrelated.pid && holder.started == unrelated.started)
        return false;
    if (receiver_is_ancestor(holder))
        return true;
    unrelated = holder;
    return false;
}

enum os_lock_state os_push_lock_try(int lock)
{
    if (!flock(lock, LOCK_EX | LOCK_NB)) {
        write_holder(lock, receiver_find());
        return OS_LOCK_TAKEN;
    }
    if (errno != EWOULDBLOCK && errno != EINTR)
        return OS_LOCK_FAILED;
    return is_inherited(lock) ? OS_LOCK_INHERITED : OS_LOCK_BUSY;
}

/* It leaves a process behind for that. */
bool os_push_lock_hand_over(int lock)
{
    enum {
        MORE_THAN_WERE_OPENED = 256
    };
    struct receiver receiver = receiver_find();

    if (!receiver.pid)
        return true;

    pid_t keeper = fork();
    if (keeper)
        return keeper > 0;

    /* The receive-pack reads the hook's output to its end. */
    for (int fd = 0; fd < lock + MORE_THAN_WERE_OPENED; fd++)
        if (fd != lock)
            close(fd);
    while (receiver_is_running(receiver))
        os_sleep(NAP);
    _exit(0);
}
