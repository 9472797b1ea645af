#include "hook/install.h"

#include <errno.h>
#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "util/platform.h"

/* ---- Who may run a hook ---------------------------------------------------------------------- */

/* Git skips a hook that the pusher cannot run, so whoever may enter the directory may run it. */
static struct os_permissions rights_within(const char *directory, unsigned shared_mode)
{
    struct os_status status;

    if (!os_stat(&status, directory))
        die("cannot write in '%s': %s", directory, strerror(errno));

    unsigned may_enter = status.permissions.mode & 0111;
    status.permissions.mode =
        (0777 & ~os_umask()) | 0700 | shared_mode | may_enter | may_enter << 2;
    return status.permissions;
}

/* Returns at least the permissions of the existing hook. A script must also be readable. */
static struct os_permissions rights_for(const struct hook *hook)
{
    struct os_permissions permissions = rights_within(hook->directory, hook->shared_mode);
    struct os_status status;

    if (!os_stat(&status, hook->path))
        return permissions;
    status.permissions.mode =
        permissions.mode | (status.permissions.mode & 0777) | (status.permissions.mode & 0111) << 2;
    return status.permissions;
}

static void make_directories(const char *path, unsigned shared_mode)
{
    struct strings missing = {0};

    while (!file_exists(path) && strrchr(path, '/')) {
        PUSH(&missing, path);
        path = arena_copy((semver_text){path, (size_t)(strrchr(path, '/') - path)});
    }
    for (size_t i = missing.count; i--; path = missing.items[i])
        if (!os_create_directory(missing.items[i],
                                 rights_within(arena_printf("%s/", path), shared_mode)) &&
            errno != EEXIST)
            die("cannot create '%s': %s", missing.items[i], strerror(errno));
    LIST_FREE(&missing);
}

/* The lock is released at exit. */
struct hook hook_lock(const struct repo *repo, const struct hook *hook, bool create_directory)
{
    if (create_directory)
        make_directories(hook->directory, hook->shared_mode);
    /* On Windows, another user's lock cannot be waited for. */
    if (!os_lock_directory(hook->directory, true))
        exit_with_error(
            EXIT_NO,
            arena_printf("another git-semver is changing the hooks in '%s'", hook->directory),
            "wait until it has ended");
    return hook_inspect(repo, hook->name);
}

/* ---- Steps that can be rolled back ----------------------------------------------------------- */

/*
 * The files to remove on an interrupt. While `waiting` exists, `kept` is only a copy of the hook.
 */
static struct {
    const char *waiting;
    const char *kept;
} volatile unfinished;

static void roll_back(void)
{
    if (!unfinished.waiting || !os_access(unfinished.waiting, 0))
        return;
    if (unfinished.kept)
        os_remove(unfinished.kept);
    os_remove(unfinished.waiting);
}

static _Noreturn void die_of_write_error(const char *path)
{
    int error = errno;

    roll_back();
    die_with_hints(arena_printf("cannot write '%s': %s", path, strerror(error)),
                   "nothing was changed");
}

/* Links or copies the existing hook to `kept_path`, so that there is a hook at every moment. */
static bool set_aside(const struct hook *hook)
{
    struct os_status status;

    return os_link(hook->path, hook->kept_path) ||
           (os_stat(&status, hook->path) &&
            os_create_file(hook->kept_path, hook_read_file(hook->path), status.permissions));
}

static const char *replacement_path(const struct hook *hook)
{
    return arena_printf("%s.semver-new", hook->path);
}

static void clear_leftovers(const struct hook *hook)
{
    if (hook->interrupted && !os_remove(hook->kept_path) && errno != ENOENT)
        die("cannot remove '%s': %s", hook->kept_path, strerror(errno));
    os_remove(hook_staging_path(hook));
    os_remove(replacement_path(hook));
}

/* Replaces the hook atomically. */
static void replace(const struct hook *hook, const char *contents, bool setting_aside)
{
    struct os_permissions permissions = rights_for(hook);

    unfinished.kept = setting_aside ? hook->kept_path : NULL;
    unfinished.waiting = setting_aside ? hook_staging_path(hook) : replacement_path(hook);
    os_on_interrupt(roll_back);
    if (!os_create_file(unfinished.waiting, text_of(contents), permissions))
        die_of_write_error(hook->path);
    if (setting_aside && !set_aside(hook))
        die_of_write_error(hook->kept_path);
    if (!os_rename(unfinished.waiting, hook->path))
        die_of_write_error(hook->path);
}

/* ---- Installing ------------------------------------------------------------------------------ */

/* Returns this program's path, for hooks that run with another PATH, as on servers and in GUIs. */
static const char *own_path(void)
{
    const char *path = os_program_path("git-semver");

    return path && !strchr(path, '\n') ? arena_shell_quote(path) : "";
}

static bool lacks_access(const struct hook *hook)
{
    struct os_status status;

    return !os_stat(&status, hook->path) ||
           (rights_for(hook).mode & 0555 & ~status.permissions.mode);
}

bool hook_install(const struct hook *hook, bool replace_edited)
{
    bool is_foreign = hook->contents && !hook_is_ours(hook);
    /* A directory that may be committed gets no path of this machine. */
    const char *wanted = shim_text(hook->name, hook->is_private ? own_path() : "");

    if (is_foreign && hook->keeps_another &&
        !text_equal(hook_read_file(hook->kept_path), hook_read_file(hook->path)))
        die_with_hints(
            arena_printf("cannot keep '%s': '%s' holds another hook", hook->path, hook->kept_path),
            arena_printf("that one was set aside by an earlier install, and does not run now\n"
                         "merge the two into %s, delete the other, and install again",
                         arena_shell_quote(hook->path)));
    clear_leftovers(hook);
    if (hook->kind == SHIM_EDITED && !replace_edited)
        wanted = hook->contents;
    if (hook->contents && !strcmp(hook->contents, wanted) && !lacks_access(hook))
        return false;

    /* An identical kept copy may have other permissions, and those of the active hook must win. */
    if (is_foreign && hook->keeps_another && !os_remove(hook->kept_path))
        die("cannot remove '%s': %s", hook->kept_path, strerror(errno));
    replace(hook, wanted, is_foreign);
    return true;
}

void hook_uninstall(const struct hook *hook)
{
    clear_leftovers(hook);
    if (!hook_is_ours(hook) && (hook->contents || !hook->keeps_another))
        return;
    if (hook->keeps_another ? !os_rename(hook->kept_path, hook->path) : !os_remove(hook->path))
        die("cannot remove '%s': %s", hook->path, strerror(errno));
}

const char *hook_save_edited(const struct hook *hook)
{
    const char *path = arena_printf("%s.edited", hook->path);

    for (int number = 2; file_exists(path); number++)
        path = arena_printf("%s.edited-%d", hook->path, number);
    file_create(path, text_of(hook->contents));
    return path;
}
