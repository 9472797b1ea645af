#include "writer.h"

#include <stdlib.h>
#include <string.h>

#include "error.h"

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

semver_status semver__write_string(char **out, semver_error *error,
                                   semver_status (*write)(struct writer *out, semver_error *error,
                                                          const void *context),
                                   const void *context)
{
    struct writer writer = semver__writer(NULL, 0);

    TRY(write(&writer, error, context));
    char *string = malloc(writer.length + 1);
    if (!string)
        return semver__fail(error, FAULT_MEMORY);
    writer = semver__writer(string, writer.length + 1);
    *out = string;
    return write(&writer, error, context);
}

void semver_string_free(char *string)
{
    free(string);
}
