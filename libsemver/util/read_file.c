#include "util/read_file.h"

#include <errno.h>

#include "util/platform.h"

bool buffer_read_file(struct buffer *buffer, const char *path)
{
    FILE *stream = os_open(path, "rb");
    bool was_read = stream && buffer_read(buffer, stream);
    int error = errno;

    if (stream)
        fclose(stream);
    errno = error;
    return was_read;
}
