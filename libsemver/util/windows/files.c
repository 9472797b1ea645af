/* Files and directories. Their permissions are inherited, and never read or set here. */
#include "win32.h"

#include <fcntl.h>
#include <io.h>

enum {
    MAX_SMALL_FILE = 1 << 26,
    SHARE_ALL = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
};

HANDLE open_handle(const char *path, DWORD uses, DWORD creation, DWORD flags)
{
    HANDLE handle = CreateFileW(wide_path(path), uses, SHARE_ALL, NULL, creation, flags, NULL);

    return check_win32(handle != INVALID_HANDLE_VALUE) ? handle : NULL;
}

/* Files in the cloud are reparse points too, but no links. */
static bool is_link(HANDLE handle)
{
    FILE_ATTRIBUTE_TAG_INFO info;

    return GetFileInformationByHandleEx(handle, FileAttributeTagInfo, &info, sizeof info) &&
           info.FileAttributes & FILE_ATTRIBUTE_REPARSE_POINT &&
           IsReparseTagNameSurrogate(info.ReparseTag);
}

static bool status_of(struct os_status *out, const char *path, DWORD flags)
{
    HANDLE handle = open_handle(path, 0, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS | flags);
    BY_HANDLE_FILE_INFORMATION info;

    if (!handle)
        return false;
    *out = (struct os_status){OS_OTHER, 0, {0777, 0, 0}};
    if (GetFileInformationByHandle(handle, &info) && !is_link(handle)) {
        out->kind = info.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY ? OS_DIRECTORY : OS_FILE;
        out->size = (uint64_t)info.nFileSizeHigh << 32 | info.nFileSizeLow;
    }
    CloseHandle(handle);
    return true;
}

bool os_stat(struct os_status *out, const char *path)
{
    return status_of(out, path, 0);
}

bool os_lstat(struct os_status *out, const char *path)
{
    return status_of(out, path, FILE_FLAG_OPEN_REPARSE_POINT);
}

const char *os_real_path(const char *path)
{
    enum {
        MAX_LENGTH = 32768
    };
    HANDLE handle = open_handle(path, 0, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);

    if (!handle)
        return NULL;

    wchar_t *real = arena_alloc(MAX_LENGTH, sizeof *real);
    bool is_known = check_win32(GetFinalPathNameByHandleW(handle, real, MAX_LENGTH - 1, 0));
    CloseHandle(handle);
    return is_known ? os_normalize_slashes(wide_to_utf8(real)) : NULL;
}

/* OS_EXECUTE is not checked: git runs any hook that exists. */
bool os_access(const char *path, unsigned uses)
{
    DWORD wanted = (uses & OS_READ ? FILE_READ_DATA : 0) | (uses & OS_WRITE ? FILE_WRITE_DATA : 0);
    HANDLE handle = open_handle(path, wanted, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);

    return handle && CloseHandle(handle);
}

unsigned os_umask(void)
{
    return 0;
}

/* The C library that MinGW links has no "x". */
FILE *os_open(const char *path, const char *mode)
{
    HANDLE handle = NULL;

    if (*mode == 'r')
        handle = open_handle(path, GENERIC_READ, OPEN_EXISTING, 0);
    else
        handle = open_handle(path, GENERIC_WRITE, *mode == 'a' ? OPEN_ALWAYS : CREATE_NEW, 0);

    int fd = handle ? _open_osfhandle((intptr_t)handle, *mode == 'a' ? _O_APPEND : 0) : -1;
    return fd < 0 ? NULL : _fdopen(fd, (const char[]){*mode, 'b', '\0'});
}

bool os_create_file(const char *path, semver_text contents, struct os_permissions permissions)
{
    FILE *stream = os_open(path, "wbx");
    bool is_written = stream &&
                      fwrite(contents.data, 1, contents.length, stream) == contents.length &&
                      !fflush(stream) && !_commit(_fileno(stream));

    (void)permissions;
    return stream && !fclose(stream) && is_written;
}

bool os_create_directory(const char *path, struct os_permissions permissions)
{
    (void)permissions;
    return os_create_private_directory(path);
}

bool os_create_private_directory(const char *path)
{
    return check_win32(CreateDirectoryW(wide_path(path), NULL));
}

void os_set_permissions(const char *path, struct os_permissions permissions)
{
    (void)path;
    (void)permissions;
}

bool os_link(const char *from, const char *to)
{
    return check_win32(CreateHardLinkW(wide_path(to), wide_path(from), NULL));
}

/* A virus scanner holds a new file for a moment, and so keeps it from being replaced. */
bool os_rename(const char *from, const char *to)
{
    for (unsigned pause = 1;
         !check_win32(MoveFileExW(wide_path(from), wide_path(to), MOVEFILE_REPLACE_EXISTING));
         pause *= 2) {
        if ((errno != EBUSY && errno != EACCES) || pause > 256)
            return false;
        Sleep(pause);
    }
    return true;
}

bool os_remove(const char *path)
{
    const wchar_t *wide = wide_path(path);
    DWORD attributes = GetFileAttributesW(wide);

    if (!check_win32(attributes != INVALID_FILE_ATTRIBUTES))
        return false;
    if (attributes & FILE_ATTRIBUTE_READONLY)
        SetFileAttributesW(wide, attributes & ~(DWORD)FILE_ATTRIBUTE_READONLY);
    return check_win32(attributes & FILE_ATTRIBUTE_DIRECTORY ? RemoveDirectoryW(wide)
                                                             : DeleteFileW(wide));
}

bool os_list_directory(struct strings *out, const char *path)
{
    WIN32_FIND_DATAW entry;
    HANDLE search = FindFirstFileW(wide_path(arena_printf("%s/*", path)), &entry);

    if (!check_win32(search != INVALID_HANDLE_VALUE))
        return false;
    do {
        const char *name = wide_to_utf8(entry.cFileName);

        if (!text_is_one_of(text_of(name), ". .."))
            ARENA_PUSH(out, name);
    } while (FindNextFileW(search, &entry));
    FindClose(search);
    return true;
}

semver_text os_map(const char *path)
{
    HANDLE file = open_handle(path, GENERIC_READ, OPEN_EXISTING, 0);
    HANDLE mapping = NULL;
    const char *bytes = NULL;
    LARGE_INTEGER size = {0};

    if (!file)
        return (semver_text){0};
    if (GetFileSizeEx(file, &size) && (uint64_t)size.QuadPart <= SIZE_MAX / 2)
        mapping = CreateFileMappingW(file, NULL, PAGE_READONLY, 0, 0, NULL);
    if (mapping) {
        bytes = MapViewOfFile(mapping, FILE_MAP_READ, 0, 0, (size_t)size.QuadPart);
        CloseHandle(mapping);
    }
    CloseHandle(file);
    return (semver_text){bytes, bytes ? (size_t)size.QuadPart : 0};
}

void os_unmap(semver_text bytes)
{
    if (bytes.length)
        UnmapViewOfFile(bytes.data);
}
