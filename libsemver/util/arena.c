#include "util/arena.h"

#include <ctype.h>
#include <string.h>

/* Under AddressSanitizer each piece gets a block of its own, so that overruns are seen. */
#ifndef __has_feature
#define __has_feature(feature) 0 /* NOLINT(bugprone-reserved-identifier) */
#endif
#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer)
#define BLOCK_SIZE 0
#else
#define BLOCK_SIZE 65536
#endif

struct block {
    struct block *previous;
    size_t used;
    size_t size;
    uint64_t words[];
};

static struct block *latest;

void *arena_alloc(size_t count, size_t size)
{
    if (size && count > SIZE_MAX / 2 / size)
        out_of_memory();

    size_t bytes = (count * size + sizeof(uint64_t) - 1) / sizeof(uint64_t) * sizeof(uint64_t);
    if (!latest || bytes > latest->size - latest->used) {
        size_t room = bytes > BLOCK_SIZE ? bytes : BLOCK_SIZE;
        struct block *block = xcalloc(1, sizeof *block + room);

        block->previous = latest;
        block->size = room;
        latest = block;
    }

    void *memory = (char *)latest->words + latest->used;
    latest->used += bytes;
    return memory;
}

void *arena_grow_array(void *items, size_t *capacity, size_t needed, size_t size)
{
    if (needed <= *capacity)
        return items;

    size_t room = needed > 2 * *capacity ? needed : 2 * *capacity;
    void *grown = arena_alloc(room, size);
    if (*capacity)
        memcpy(grown, items, *capacity * size);
    *capacity = room;
    return grown;
}

char *arena_copy(semver_text text)
{
    char *copy = arena_alloc(text.length + 1, 1);

    if (text.length)
        memcpy(copy, text.data, text.length);
    return copy;
}

char *arena_lower_case(semver_text text)
{
    char *copy = arena_copy(text);

    for (size_t i = 0; i < text.length; i++)
        copy[i] = (char)tolower((unsigned char)copy[i]);
    return copy;
}

char *arena_take_buffer(struct buffer *buffer)
{
    char *copy = arena_copy((semver_text){buffer->data, buffer->length});

    buffer_free(buffer);
    return copy;
}

char *arena_vprintf(const char *format, va_list arguments)
{
    struct buffer buffer = {0};

    buffer_vprintf(&buffer, format, arguments);
    return arena_take_buffer(&buffer);
}

char *arena_printf(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    char *string = arena_vprintf(format, arguments);
    va_end(arguments);
    return string;
}

char *arena_shell_quote(const char *text)
{
    static const char plain[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
                                "0123456789+-./:_";
    struct buffer word = {0};

    if (*text && !text[strspn(text, plain)])
        return arena_copy(text_of(text));
    buffer_add_char(&word, '\'');
    for (; *text; text++) {
        if (*text == '\'')
            buffer_add_string(&word, "'\\''");
        else
            buffer_add_char(&word, *text);
    }
    buffer_add_char(&word, '\'');
    return arena_take_buffer(&word);
}

char *arena_printable(semver_text text)
{
    struct buffer printable = {0};

    buffer_add_printable(&printable, text);
    return arena_take_buffer(&printable);
}

const semver_range *arena_own_range(semver_range *range)
{
    semver_range **owner = arena_alloc(1, sizeof(semver_range *));

    return *owner = range;
}
