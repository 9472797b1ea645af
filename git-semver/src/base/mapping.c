#include "base/mapping.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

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
