#include "hook/turn.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "base/file.h"
#include "base/report.h"
#include "hook/receiver.h"

#define LOCK_FILE "semver-turn"

enum {
    NAPS_A_SECOND = 100
};

static void nap(void)
{
    nanosleep(&(struct timespec){0, 1000000000 / NAPS_A_SECOND}, NULL);
}

/* Where the repository's own directory is closed to pushers, that of its objects still is not. */
static const char *lock_directory(const struct repo *repo)
{
    if (file_exists(keep_printf("%s/" LOCK_FILE, repo->objects_dir)))
        return repo->objects_dir;
    return file_exists(keep_printf("%s/" LOCK_FILE, repo->common_dir)) ||
                   !access(repo->common_dir, W_OK)
               ? repo->common_dir
               : repo->objects_dir;
}

/* Whatever the umask, the file is as open as its directory. */
static int open_lock_file(const char *path, const char *directory)
{
    int fd = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    struct stat status;

    if (fd >= 0 && !stat(directory, &status))
        fchmod(fd, (status.st_mode & 0666) | 0444);
    /* Its first user may not have got that far. Reading is enough for a lock. */
    for (int tries = 0; fd < 0 && errno == EACCES && tries < NAPS_A_SECOND; tries++)
        if ((fd = open(path, O_RDONLY | O_CLOEXEC)) < 0)
            nap();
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
    const char *text = keep_printf("%20ld %20" PRIu64 "\n", (long)receiver.pid, receiver.started);

    return pwrite(fd, text, strlen(text), 0) > 0;
}

struct turn turn_take(const struct repo *repo, unsigned seconds)
{
    const char *directory = lock_directory(repo);
    const char *path = keep_printf("%s/" LOCK_FILE, directory);
    int fd = open_lock_file(path, directory);

    if (fd < 0)
        die(NULL, "cannot open '%s': %s", path, strerror(errno));
    for (unsigned naps = 0; flock(fd, LOCK_EX | LOCK_NB); naps++) {
        if (errno != EWOULDBLOCK && errno != EINTR)
            die("to let pushes race, on the server: git config semver.takeTurns false",
                "cannot lock '%s': %s", path, strerror(errno));
        /* A kept hook may run this program again, and a later hook may push here. */
        if (!naps && receiver_is_ancestor(read_holder(fd)))
            return (struct turn){-1};
        if (naps >= seconds * NAPS_A_SECOND)
            fail(EXIT_NO, "push again; to wait longer, raise semver.turnTimeout on the server",
                 "another push of version tags has not ended after %u second%s", seconds,
                 seconds == 1 ? "" : "s");
        nap();
    }
    write_holder(fd, receiver_find());
    return (struct turn){fd};
}

void turn_keep_for_receiver(struct turn turn)
{
    enum {
        MORE_THAN_WERE_OPENED = 256
    };
    struct receiver receiver = receiver_find();

    if (turn.fd < 0 || !receiver.pid)
        return;

    pid_t keeper = fork();
    if (keeper < 0)
        die(NULL, "cannot keep other pushes of version tags waiting: %s", strerror(errno));
    if (keeper)
        return;

    /* The receive-pack reads the hook's output to its end. */
    for (int fd = 0; fd < turn.fd + MORE_THAN_WERE_OPENED; fd++)
        if (fd != turn.fd)
            close(fd);
    while (receiver_is_running(receiver))
        nap();
    _exit(EXIT_DONE);
}
