#include "hook/install.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/report.h"

/* ---- Who may run a hook ---------------------------------------------------------------------- */

struct access {
    mode_t mode;
    uid_t owner;
    gid_t group;
};

/* Git skips a hook that the pusher cannot run, so whoever may enter the directory must be able to.
 */
static struct access access_within(const char *directory, mode_t shared_mode)
{
    mode_t mask = umask(0);
    struct stat status;

    umask(mask);
    if (stat(directory, &status))
        die(NULL, "cannot write in '%s': %s", directory, strerror(errno));

    mode_t may_enter = status.st_mode & 0111;
    return (struct access){(0777 & ~mask) | 0700 | shared_mode | may_enter | may_enter << 2,
                           status.st_uid, status.st_gid};
}

/* Never narrower than the hook that is there. A script must also be readable. */
static struct access access_for(const struct hook *hook)
{
    struct access access = access_within(hook->directory, hook->shared_mode);
    struct stat status;

    if (stat(hook->path, &status))
        return access;
    return (struct access){access.mode | (status.st_mode & 0777) | (status.st_mode & 0111) << 2,
                           status.st_uid, status.st_gid};
}

/* Only root can give a file away. Where its group cannot be kept, others get what that had. */
static bool grant(int fd, struct access access)
{
    if (fchown(fd, access.owner, access.group) && fchown(fd, (uid_t)-1, access.group))
        access.mode |= (access.mode & 0050) >> 3;
    return !fchmod(fd, access.mode);
}

static void make_directories(const char *path, mode_t shared_mode)
{
    const char *parent = "/";

    for (size_t end = 1; path[end - 1]; end++) {
        if (path[end] && path[end] != '/')
            continue;

        const char *part = keep_text((semver_text){path, end});
        if (!file_exists(part)) {
            struct access access = access_within(parent, shared_mode);
            int fd = mkdir(part, access.mode) && errno != EEXIST ? -1 : open(part, O_RDONLY);

            if (fd < 0 || !grant(fd, access) || close(fd))
                die(NULL, "cannot create '%s': %s", part, strerror(errno));
        }
        parent = part;
    }
}

/* The lock ends with the program. A file system that has none goes without. */
struct hook hook_lock(const struct repo *repo, const struct hook *hook, bool create_directory)
{
    if (create_directory)
        make_directories(hook->directory, hook->shared_mode);

    int fd = open(hook->directory, O_RDONLY | O_CLOEXEC);
    if (fd >= 0)
        flock(fd, LOCK_EX);
    return hook_inspect(repo, hook->name);
}

/* ---- Steps that can be taken back ------------------------------------------------------------ */

/* While the new shim waits under another name, whatever has the name `kept` is only a copy. */
static struct {
    const char *waiting;
    const char *kept;
} volatile unfinished;

static void take_back(void)
{
    if (!unfinished.waiting || access(unfinished.waiting, F_OK))
        return;
    if (unfinished.kept)
        unlink(unfinished.kept);
    unlink(unfinished.waiting);
}

static void on_signal(int number)
{
    take_back();
    signal(number, SIG_DFL);
    raise(number);
}

static _Noreturn void give_up(const char *path)
{
    int error = errno;

    take_back();
    die("nothing was changed", "cannot write '%s': %s", path, strerror(error));
}

static bool write_new_file(const char *path, semver_text contents, struct access access)
{
    int fd = open(path, O_WRONLY | O_CREAT | O_EXCL, 0600);
    FILE *stream = fd < 0 ? NULL : fdopen(fd, "wb");

    return stream && fwrite(contents.data, 1, contents.length, stream) == contents.length &&
           !fflush(stream) && grant(fd, access) && !fsync(fd) && !fclose(stream);
}

/* Gives the foreign hook its second name, so that it is never without one. */
static bool set_aside(const struct hook *hook)
{
    char target[4096] = {0};
    struct stat status;

    if (!linkat(AT_FDCWD, hook->path, AT_FDCWD, hook->kept_path, 0))
        return true;

    /* Some file systems have no hard links, and some allow none to another user's file. */
    if (readlink(hook->path, target, sizeof target - 1) > 0)
        return !symlink(target, hook->kept_path);
    return !stat(hook->path, &status) &&
           write_new_file(hook->kept_path, hook_read_file(hook->path),
                          (struct access){status.st_mode & 07777, status.st_uid, status.st_gid});
}

static const char *replacement_path(const struct hook *hook)
{
    return keep_printf("%s.semver-new", hook->path);
}

static void clear_leftovers(const struct hook *hook)
{
    if (hook->interrupted && unlink(hook->kept_path) && errno != ENOENT)
        die(NULL, "cannot remove '%s': %s", hook->kept_path, strerror(errno));
    unlink(hook_waiting_path(hook));
    unlink(replacement_path(hook));
}

/* Whoever looks at the hook sees the old file or the whole new one. */
static void replace(const struct hook *hook, const char *contents, bool setting_aside)
{
    static const int signals[] = {SIGHUP, SIGINT, SIGTERM};
    struct access access = access_for(hook);

    unfinished.kept = setting_aside ? hook->kept_path : NULL;
    unfinished.waiting = setting_aside ? hook_waiting_path(hook) : replacement_path(hook);
    for (size_t i = 0; i < COUNT_OF(signals); i++)
        if (signal(signals[i], on_signal) == SIG_IGN)
            signal(signals[i], SIG_IGN);
    if (!write_new_file(unfinished.waiting, text_of(contents), access))
        give_up(hook->path);
    if (setting_aside && !set_aside(hook))
        give_up(hook->kept_path);
    if (rename(unfinished.waiting, hook->path))
        give_up(hook->path);
}

/* ---- Installing ------------------------------------------------------------------------------ */

/* For hooks that run with another PATH than ours, as those of servers and desktop programs do. */
static const char *own_path(void)
{
    char path[4096];
    ssize_t length = readlink("/proc/self/exe", path, sizeof path);

    if (length <= 0 || (size_t)length == sizeof path || memchr(path, '\n', (size_t)length))
        return "";
    return keep_shell_word(keep_text((semver_text){path, (size_t)length}));
}

static bool lacks_access(const struct hook *hook)
{
    struct stat status;

    return stat(hook->path, &status) || (access_for(hook).mode & 0555 & ~status.st_mode);
}

bool hook_install(const struct hook *hook, bool replace_edited)
{
    bool is_foreign = hook->contents && !hook_is_ours(hook);
    /* A directory that may be committed gets no path of this machine. */
    const char *wanted = shim_text(hook->name, hook->is_private ? own_path() : "");

    if (is_foreign && hook->keeps_another &&
        !text_equal(hook_read_file(hook->kept_path), hook_read_file(hook->path)))
        die(keep_printf("that one was set aside by an earlier install, and does not run now\n"
                        "merge the two into %s, delete the other, and install again",
                        keep_shell_word(hook->path)),
            "cannot keep '%s': '%s' holds another hook", hook->path, hook->kept_path);
    clear_leftovers(hook);
    if (hook->kind == SHIM_EDITED && !replace_edited)
        wanted = hook->contents;
    if (hook->contents && !strcmp(hook->contents, wanted) && !lacks_access(hook))
        return false;

    /* A twin may differ in its permissions, and it is those of the running hook that count. */
    if (is_foreign && hook->keeps_another && unlink(hook->kept_path))
        die(NULL, "cannot remove '%s': %s", hook->kept_path, strerror(errno));
    replace(hook, wanted, is_foreign);
    return true;
}

void hook_uninstall(const struct hook *hook)
{
    clear_leftovers(hook);
    if (!hook_is_ours(hook) && (hook->contents || !hook->keeps_another))
        return;
    if (hook->keeps_another ? rename(hook->kept_path, hook->path) : unlink(hook->path))
        die(NULL, "cannot remove '%s': %s", hook->path, strerror(errno));
}

const char *hook_save_edited(const struct hook *hook)
{
    const char *path = keep_printf("%s.edited", hook->path);

    for (int number = 2; file_exists(path); number++)
        path = keep_printf("%s.edited-%d", hook->path, number);
    file_create(path, text_of(hook->contents));
    return path;
}
