/*
 * Memory that is kept until the program ends. One run answers one question,
 * so what it learns on the way is never freed piece by piece.
 */
#ifndef UTIL_ARENA_H
#define UTIL_ARENA_H

#include "util/text.h"

/* Zeroed. */
void *arena_alloc(size_t count, size_t size);

/* A copy that ends in NUL. */
char *arena_copy(semver_text text);

/* The same, with ASCII letters in lower case. */
char *arena_lower_case(semver_text text);

char *arena_printf(const char *format, ...) PRINTF_LIKE(1, 2);
char *arena_vprintf(const char *format, va_list arguments) PRINTF_LIKE(1, 0);

/* The buffer's contents as a string. The buffer is freed. */
char *arena_take_buffer(struct buffer *buffer);

/* The text as one word of a shell command, quoted if it needs to be. */
char *arena_shell_quote(const char *text);

struct strings {
    const char **items;
    size_t count;
    size_t capacity;
};

#endif
