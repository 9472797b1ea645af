/*
 * Memory that is kept until the program ends. One run answers one question,
 * so what it learns on the way is never freed piece by piece.
 */
#ifndef UTIL_KEEP_H
#define UTIL_KEEP_H

#include "util/text.h"

/* Zeroed. */
void *keep_alloc(size_t count, size_t size);

/* A copy that ends in NUL. */
char *keep_text(semver_text text);

/* The same, with ASCII letters in lower case. */
char *keep_lower_case(semver_text text);

char *keep_printf(const char *format, ...) PRINTF_LIKE(1, 2);
char *keep_vprintf(const char *format, va_list arguments) PRINTF_LIKE(1, 0);

/* The buffer's contents as a string. The buffer is freed. */
char *keep_buffer(struct buffer *buffer);

/* The text as one word of a shell command, quoted if it needs to be. */
char *keep_shell_word(const char *text);

struct strings {
    const char **items;
    size_t count;
    size_t capacity;
};

#endif
