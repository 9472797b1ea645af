/* Files and directories. */
#include "posix.h"

#include <dirent.h>
#include <sys/mman.h>

enum {
    MAX_SMALL_FILE = 1 << 26
};

static bool convert_status(struct os_status *out, const struct stat *status)
{
    *out = (struct os_status){OS_OTHER,
                              (uint64_t)status->st_size,
                              {status->st_mode & 07777, status->st_uid, status->st_gid}};
    if (S_ISREG(status->st_mode) || S_ISDIR(status->st_mode))
        out->kind = S_ISREG(status->st_mode) ? OS_FILE : OS_DIRECTORY;
    return true;
}

bool os_stat(struct os_status *out, const char *path)
{
    struct stat status;

    return !stat(path, &status) && convert_status(out, &status);
}

bool os_lstat(struct os_status *out, const char *path)
{
    struct stat status;

    return !lstat(path, &status) && convert_status(out, &status);
}

const char *os_real_path(const char *path)
{
    char *real = realpath(path, NULL);
    const char *copy = real ? arena_copy(text_of(real)) : NULL;

    free(real);
    return copy;
}

bool os_access(const char *path, unsigned uses)
{
    return !access(path, (uses & OS_READ ? R_OK : 0) | (uses & OS_WRITE ? W_OK : 0) |
                             (uses & OS_EXECUTE ? X_OK : 0));
}

unsigned os_umask(void)
{
    mode_t mask = umask(0);

    umask(mask);
    return mask;
}

FILE *os_open(const char *path, const char *mode)
{
    return fopen(path, mode);
}

static bool set_owner_and_mode(int fd, struct os_permissions permissions)
{
    if (fchown(fd, (uid_t)permissions.owner, (gid_t)permissions.group) &&
        fchown(fd, (uid_t)-1, (gid_t)permissions.group))
        permissions.mode |= (permissions.mode & 0050) >> 3;
    return !fchmod(fd, (mode_t)permissions.mode);
}

bool os_create_file(const char *path, semver_text contents, struct os_permissions permissions)
{
    int fd = open(path, O_WRONLY | O_CREAT | O_EXCL, 0600);
    FILE *stream = fd < 0 ? NULL : fdopen(fd, "wb");

    return stream && fwrite(contents.data, 1, contents.length, stream) == contents.length &&
           !fflush(stream) && set_owner_and_mode(fd, permissions) && !fsync(fd) && !fclose(stream);
}

bool os_create_directory(const char *path, struct os_permissions permissions)
{
    int fd = mkdir(path, (mode_t)permissions.mode) ? -1 : open(path, O_RDONLY);

    return fd >= 0 && set_owner_and_mode(fd, permissions) && !close(fd);
}

bool os_create_private_directory(const char *path)
{
    return !mkdir(path, 0700);
}

void os_set_permissions(const char *path, struct os_permissions permissions)
{
    /* If the owner cannot be set, the file stays ours, as after a checkout. Drop setuid bits. */
    if (chown(path, (uid_t)permissions.owner, (gid_t)permissions.group))
        permissions.mode &= 0777;
    chmod(path, (mode_t)permissions.mode);
}

bool os_link(const char *from, const char *to)
{
    char target[4096] = {0};

    /* Where there are no hard links, or none to another user's file, a link can still be copied. */
    return !linkat(AT_FDCWD, from, AT_FDCWD, to, 0) ||
           (readlink(from, target, sizeof target - 1) > 0 && !symlink(target, to));
}

bool os_rename(const char *from, const char *to)
{
    return !rename(from, to);
}

bool os_remove(const char *path)
{
    if (!unlink(path))
        return true;

    int error = errno;
    if (!rmdir(path))
        return true;
    errno = errno == ENOTDIR ? error : errno;
    return false;
}

bool os_list_directory(struct strings *out, const char *path)
{
    DIR *directory = opendir(path);

    if (!directory)
        return false;
    for (const struct dirent *entry; (entry = readdir(directory));)
        if (!text_is_one_of(text_of(entry->d_name), ". .."))
            ARENA_PUSH(out, arena_copy(text_of(entry->d_name)));
    closedir(directory);
    return true;
}

semver_text os_map(const char *path)
{
    int fd = open(path, O_RDONLY | O_NONBLOCK);
    void *bytes = MAP_FAILED;
    struct stat status;

    if (fd < 0)
        return (semver_text){0};
    if (!fstat(fd, &status) && (uintmax_t)status.st_size <= SIZE_MAX / 2)
        bytes = mmap(NULL, (size_t)status.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
    close(fd);
    return bytes == MAP_FAILED ? (semver_text){0} : (semver_text){bytes, (size_t)status.st_size};
}

void os_unmap(semver_text bytes)
{
    if (bytes.length)
        munmap((void *)bytes.data, bytes.length);
}
