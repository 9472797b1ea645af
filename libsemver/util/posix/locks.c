/* File locks, which the kernel releases when their holder exits. */
#include "posix.h"

#include <inttypes.h>
#include <sys/file.h>

enum {
    POLL_INTERVAL = 10 /* milliseconds */
};

bool os_lock_directory(const char *path, bool waits)
{
    int fd = open(path, O_RDONLY | O_CLOEXEC);

    return fd < 0 || !flock(fd, waits ? LOCK_EX : LOCK_EX | LOCK_NB) || errno != EWOULDBLOCK;
}

/* Children inherit the descriptor, and with it the lock. */
void os_mark_in_use(const char *path)
{
    int fd = open(path, O_RDONLY);

    if (fd >= 0)
        flock(fd, LOCK_SH | LOCK_NB);
}

bool os_is_in_use(const char *path)
{
    int fd = open(path, O_RDWR | O_CLOEXEC);
    bool is_in_use = fd >= 0 && flock(fd, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK;

    if (fd >= 0)
        close(fd);
    return is_in_use;
}

int os_push_lock_open(const char *path, const char *directory)
{
    int fd = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    struct stat status;

    if (fd >= 0 && !stat(directory, &status))
        fchmod(fd, (status.st_mode & 0666) | 0444);
    /* Its creator may not have set the mode yet. Read access is enough for flock(). */
    for (int waited = 0; fd < 0 && errno == EACCES && waited < 1000; waited += POLL_INTERVAL)
        if ((fd = open(path, O_RDONLY | O_CLOEXEC)) < 0)
            os_sleep(POLL_INTERVAL);
    return fd;
}

/* The lock file names the receive-pack that holds the lock, or last held it. */
static struct receive_pack read_holder(int fd)
{
    char text[64] = {0};
    char *end = text;
    long pid = pread(fd, text, sizeof text - 1, 0) > 0 ? strtol(text, &end, 10) : 0;

    return (struct receive_pack){(pid_t)pid, strtoull(end, NULL, 10)};
}

static bool write_holder(int fd, struct receive_pack receive_pack)
{
    const char *text =
        arena_printf("%20ld %20" PRIu64 "\n", (long)receive_pack.pid, receive_pack.start_time);

    return pwrite(fd, text, strlen(text), 0) > 0;
}

/* A holder that is no ancestor never becomes one, so /proc is read once for each. */
static bool is_inherited(int lock)
{
    static struct receive_pack unrelated;
    struct receive_pack holder = read_holder(lock);

    if (holder.pid == unrelated.pid && holder.start_time == unrelated.start_time)
        return false;
    if (receive_pack_is_ancestor(holder))
        return true;
    unrelated = holder;
    return false;
}

enum os_lock_state os_push_lock_try(int lock)
{
    if (!flock(lock, LOCK_EX | LOCK_NB)) {
        write_holder(lock, receive_pack_find());
        return OS_LOCK_TAKEN;
    }
    if (errno != EWOULDBLOCK && errno != EINTR)
        return OS_LOCK_FAILED;
    return is_inherited(lock) ? OS_LOCK_INHERITED : OS_LOCK_BUSY;
}

/* A forked child keeps the lock file open until the receive-pack exits. */
bool os_push_lock_hand_over(int lock)
{
    enum {
        FD_MARGIN = 256
    };
    struct receive_pack receive_pack = receive_pack_find();

    if (!receive_pack.pid)
        return true;

    pid_t child = fork();
    if (child)
        return child > 0;

    /* The receive-pack waits until the hook's output is closed, so the child must close it. */
    for (int fd = 0; fd < lock + FD_MARGIN; fd++)
        if (fd != lock)
            close(fd);
    while (receive_pack_is_running(receive_pack))
        os_sleep(POLL_INTERVAL);
    _exit(0);
}
