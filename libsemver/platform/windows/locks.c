/* Locks that the system drops with their holder. */
#include "win32.h"

#include <io.h>

/* A directory cannot be locked, but a mutex can be named for it. */
bool os_lock_directory(const char *path, bool waits)
{
    HANDLE directory =
        CreateFileW(wide_path(path), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                    NULL, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);
    BY_HANDLE_FILE_INFORMATION info;
    HANDLE mutex = NULL;

    if (directory == INVALID_HANDLE_VALUE)
        return true;
    if (GetFileInformationByHandle(directory, &info))
        mutex = CreateMutexW(
            NULL, FALSE,
            wide_of(keep_printf("Global\\git-semver-%lx-%lx-%lx", info.dwVolumeSerialNumber,
                                info.nFileIndexHigh, info.nFileIndexLow)));

    /* Another user's is not open to us. */
    bool is_foreign = !mutex && GetLastError() == ERROR_ACCESS_DENIED;
    CloseHandle(directory);
    if (!mutex)
        return !is_foreign;
    return WaitForSingleObject(mutex, waits ? INFINITE : 0) != WAIT_TIMEOUT;
}

int os_turn_open(const char *path, const char *directory)
{
    FILE *stream = os_open(path, "ab");

    (void)directory;
    return stream ? _fileno(stream) : -1;
}

enum os_turn os_turn_try(int turn)
{
    HANDLE file = (HANDLE)_get_osfhandle(turn); /* NOLINT(performance-no-int-to-ptr) */

    if (succeeded(LockFile(file, 0, 0, 1, 0)))
        return OS_TURN_TAKEN;
    return errno == EBUSY ? OS_TURN_BUSY : OS_TURN_FAILED;
}

/* The receive-pack is not known: git's shell breaks the chain of parents. */
bool os_turn_keep(int turn)
{
    (void)turn;
    return true;
}
