#include "util/read_file.h"

#include <errno.h>

#include "util/platform.h"

int buffer_read_file(struct buffer *buffer, const char *path)
{
    FILE *stream = os_open(path, "rb");
    int fault = stream && buffer_read(buffer, stream) ? 0 : errno;

    if (stream)
        fclose(stream);
    return fault;
}
