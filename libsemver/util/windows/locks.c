/* Locks, which Windows releases when their holder exits. */
#include "win32.h"

#include <io.h>

/* A directory cannot be locked, but a mutex can be named for it. NULL if it cannot be opened. */
static const wchar_t *mutex_name(const char *path)
{
    HANDLE directory = open_handle(path, 0, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
    BY_HANDLE_FILE_INFORMATION info;
    const wchar_t *name = NULL;

    if (!directory)
        return NULL;
    if (GetFileInformationByHandle(directory, &info))
        name =
            utf8_to_wide(arena_printf("Global\\git-semver-%lx-%lx-%lx", info.dwVolumeSerialNumber,
                                      info.nFileIndexHigh, info.nFileIndexLow));
    CloseHandle(directory);
    return name;
}

/*
 * Another user's mutex cannot be opened, but disappears with its holder. A sandbox may deny every
 * mutex in the same way, so that wait has a limit.
 */
bool os_lock_directory(const char *path, bool waits)
{
    enum {
        POLL_INTERVAL = 10, /* both in milliseconds */
        MAX_WAIT = 10000
    };
    const wchar_t *name = mutex_name(path);

    if (!name)
        return true;
    for (unsigned waited = 0;; waited += POLL_INTERVAL) {
        HANDLE mutex = CreateMutexW(NULL, FALSE, name);

        if (mutex)
            return WaitForSingleObject(mutex, waits ? INFINITE : 0) != WAIT_TIMEOUT;
        if (GetLastError() != ERROR_ACCESS_DENIED)
            return true;
        if (!waits || waited >= MAX_WAIT)
            return false;
        Sleep(POLL_INTERVAL);
    }
}

/* A mutex exists for as long as any process has a handle to it, and children inherit this one. */
void os_mark_in_use(const char *path)
{
    SECURITY_ATTRIBUTES inherited = {.nLength = sizeof inherited, .bInheritHandle = TRUE};
    const wchar_t *name = mutex_name(path);

    if (name)
        CreateMutexW(&inherited, FALSE, name);
}

bool os_is_in_use(const char *path)
{
    const wchar_t *name = mutex_name(path);
    HANDLE mutex = name ? OpenMutexW(SYNCHRONIZE, FALSE, name) : NULL;

    return mutex && CloseHandle(mutex);
}

int os_push_lock_open(const char *path, const char *directory)
{
    FILE *stream = os_open(path, "ab");

    (void)directory;
    return stream ? _fileno(stream) : -1;
}

enum os_lock_state os_push_lock_try(int lock)
{
    HANDLE file = (HANDLE)_get_osfhandle(lock); /* NOLINT(performance-no-int-to-ptr) */

    if (check_win32(LockFile(file, 0, 0, 1, 0)))
        return OS_LOCK_TAKEN;
    return errno == EBUSY ? OS_LOCK_BUSY : OS_LOCK_FAILED;
}

/* The receive-pack is not known: git's shell breaks the chain of parents. */
bool os_push_lock_hand_over(int lock)
{
    (void)lock;
    return true;
}
