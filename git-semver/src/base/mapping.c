#include "base/mapping.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    LARGEST_READ = 1 << 26
};

semver_text file_map(const char *path)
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

void file_unmap(semver_text bytes)
{
    if (bytes.length)
        munmap((void *)bytes.data, bytes.length);
}

bool file_try_read(struct buffer *out, const char *path)
{
    int fd = open(path, O_RDONLY | O_NONBLOCK);
    struct stat status;

    if (fd < 0)
        return false;

    bool is_read = !fstat(fd, &status) && S_ISREG(status.st_mode) && status.st_size < LARGEST_READ;
    if (is_read) {
        out->data = grow_array(out->data, &out->capacity, (size_t)status.st_size + 1, 1);
        is_read = read(fd, out->data, (size_t)status.st_size) == status.st_size;
    }
    buffer_truncate(out, is_read ? (size_t)status.st_size : 0);
    close(fd);
    return is_read;
}
