/* Growable buffers and lists, for scratch space. Running out of memory ends the program. */
#ifndef UTIL_BUFFER_H
#define UTIL_BUFFER_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

/* To GCC, the `printf` format is that of the system, and MinGW's C library lacks %zu. */
#if defined(__GNUC__) && !defined(__clang__)
#define PRINTF_LIKE(string, first) __attribute__((format(gnu_printf, string, first)))
#elif defined(__clang__)
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))
#else
#define PRINTF_LIKE(string, first)
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Prints an error and exits. Each program defines this, with its own exit status. */
_Noreturn void out_of_memory(void);

/* Like calloc(), but never returns NULL. The calling function frees the result. */
void *xcalloc(size_t count, size_t size);

/* Like realloc(), but does nothing if `*capacity` is already `needed` items. Never returns NULL. */
void *grow_array(void *items, size_t *capacity, size_t needed, size_t size);

/* Appends to a scratch list: any struct with the members `items`, `count` and `capacity`. */
#define PUSH(list, item)                                                                           \
    ((list)->items =                                                                               \
         grow_array((list)->items, &(list)->capacity, (list)->count + 1, sizeof(*(list)->items)),  \
     (list)->items[(list)->count++] = (item))

/* Frees the items of a list that PUSH() filled. */
#define LIST_FREE(list) free((list)->items)

/* A growable string of bytes. It starts as all zeros; after any addition, `data` ends in NUL. */
struct buffer {
    char *data;
    size_t length;
    size_t capacity;
};

/* Appends bytes, which may include NUL. */
void buffer_add(struct buffer *buffer, const void *bytes, size_t length);

/* Appends one byte. */
void buffer_add_char(struct buffer *buffer, char c);

/* Appends a C string. */
void buffer_add_string(struct buffer *buffer, const char *string);

/* Like sprintf(), but appends to the buffer. */
void buffer_printf(struct buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);

/* Like buffer_printf(), with a va_list. */
void buffer_vprintf(struct buffer *buffer, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* Appends the rest of a stream. Returns false, with errno set, if reading fails. */
bool buffer_read(struct buffer *buffer, FILE *stream);

/* Shortens the buffer to `length` bytes. Afterwards `data` is never NULL. */
void buffer_truncate(struct buffer *buffer, size_t length);

/* Frees the buffer's memory, and leaves it empty and ready for reuse. */
void buffer_free(struct buffer *buffer);

#endif
