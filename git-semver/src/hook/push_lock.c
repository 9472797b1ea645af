#include "hook/push_lock.h"

#include <errno.h>
#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "util/platform.h"

#define LOCK_FILE "semver-turn"

enum {
    RETRY_INTERVAL = 10 /* milliseconds */
};

/* Pushers may be unable to write in the git directory, but can always write in objects/. */
static const char *lock_directory(const struct repo *repo)
{
    if (file_exists(arena_printf("%s/" LOCK_FILE, repo->objects_dir)))
        return repo->objects_dir;
    return file_exists(arena_printf("%s/" LOCK_FILE, repo->common_dir)) ||
                   os_access(repo->common_dir, OS_WRITE)
               ? repo->common_dir
               : repo->objects_dir;
}

struct push_lock push_lock_acquire(const struct repo *repo, unsigned seconds)
{
    const char *directory = lock_directory(repo);
    const char *path = arena_printf("%s/" LOCK_FILE, directory);
    int fd = os_push_lock_open(path, directory);

    if (fd < 0)
        die("cannot open '%s': %s", path, strerror(errno));
    for (uint64_t waited = 0;; waited += RETRY_INTERVAL) {
        enum os_lock_state outcome = os_push_lock_try(fd);

        if (outcome == OS_LOCK_FAILED)
            die_with_hints(arena_printf("cannot lock '%s': %s", path, strerror(errno)),
                           "to let pushes race, on the server: git config semver.takeTurns false");
        /* An enclosing push may hold it: a kept hook can run this program again, or push here. */
        if (outcome != OS_LOCK_BUSY)
            return (struct push_lock){outcome == OS_LOCK_TAKEN ? fd : -1};
        if (waited >= seconds * UINT64_C(1000))
            exit_with_error(
                EXIT_NO,
                arena_printf("another push of version tags has not ended after %u second%s",
                             seconds, seconds == 1 ? "" : "s"),
                "push again; to wait longer, raise semver.turnTimeout on the server");
        os_sleep(RETRY_INTERVAL);
    }
}

void push_lock_hand_over(struct push_lock lock)
{
    if (lock.fd >= 0 && !os_push_lock_hand_over(lock.fd))
        die("cannot keep other pushes of version tags waiting: %s", strerror(errno));
}
