#include "util/buffer.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void *xcalloc(size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size);

    if (!memory)
        out_of_memory();
    return memory;
}

void *grow_array(void *items, size_t *capacity, size_t needed, size_t size)
{
    if (items && needed <= *capacity)
        return items;
    if (needed > SIZE_MAX / 2 / size)
        out_of_memory();
    *capacity = needed + needed / 2 + 16;
    items = realloc(items, *capacity * size);
    if (!items)
        out_of_memory();
    return items;
}

static char *make_room(struct buffer *buffer, size_t more)
{
    buffer->data = grow_array(buffer->data, &buffer->capacity, buffer->length + more + 1, 1);
    return buffer->data + buffer->length;
}

void buffer_add(struct buffer *buffer, const void *bytes, size_t length)
{
    char *end = make_room(buffer, length);

    if (length)
        memcpy(end, bytes, length);
    end[length] = '\0';
    buffer->length += length;
}

void buffer_add_char(struct buffer *buffer, char c)
{
    buffer_add(buffer, &c, 1);
}

void buffer_add_string(struct buffer *buffer, const char *string)
{
    buffer_add(buffer, string, strlen(string));
}

void buffer_vprintf(struct buffer *buffer, const char *format, va_list arguments)
{
    va_list copy;

    va_copy(copy, arguments);
    int length = vsnprintf(NULL, 0, format, copy);
    va_end(copy);
    if (length < 0)
        out_of_memory();
    vsnprintf(make_room(buffer, (size_t)length), (size_t)length + 1, format, arguments);
    buffer->length += (size_t)length;
}

void buffer_printf(struct buffer *buffer, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    buffer_vprintf(buffer, format, arguments);
    va_end(arguments);
}

bool buffer_read(struct buffer *buffer, FILE *stream)
{
    enum {
        CHUNK = 65536
    };
    size_t count = 0;

    do {
        count = fread(make_room(buffer, CHUNK), 1, CHUNK, stream);
        buffer->length += count;
    } while (count == CHUNK);
    buffer->data[buffer->length] = '\0';
    return !ferror(stream);
}

void buffer_truncate(struct buffer *buffer, size_t length)
{
    buffer->length = length;
    *make_room(buffer, 0) = '\0';
}

void buffer_free(struct buffer *buffer)
{
    free(buffer->data);
    *buffer = (struct buffer){0};
}
