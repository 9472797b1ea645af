#include "writer.h"

#include <string.h>

struct writer semver__writer(char *data, size_t size)
{
    if (size)
        data[0] = '\0';
    return (struct writer){data, size, 0};
}

void semver__write_bytes(struct writer *out, const char *bytes, size_t length)
{
    if (length && out->length + 1 < out->size) {
        size_t room = out->size - out->length - 1;
        size_t count = length < room ? length : room;

        memcpy(out->data + out->length, bytes, count);
        out->data[out->length + count] = '\0';
    }
    out->length += length;
}

void semver__write(struct writer *out, const char *string)
{
    semver__write_bytes(out, string, strlen(string));
}

void semver__write_number(struct writer *out, uint64_t number)
{
    char digits[20];
    size_t first = sizeof digits;

    do {
        digits[--first] = (char)('0' + number % 10);
        number /= 10;
    } while (number);
    semver__write_bytes(out, digits + first, sizeof digits - first);
}
