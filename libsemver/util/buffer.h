/* Memory for the two commands, which end rather than go on without it. */
#ifndef UTIL_BUFFER_H
#define UTIL_BUFFER_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>

/* To GCC, `printf` is the system's, and that of MinGW's C library would lack %zu. */
#if defined(__GNUC__) && !defined(__clang__)
#define PRINTF_LIKE(string, first) __attribute__((format(gnu_printf, string, first)))
#elif defined(__clang__)
#define PRINTF_LIKE(string, first) __attribute__((format(printf, string, first)))
#else
#define PRINTF_LIKE(string, first)
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Each program defines this, to end with its own status. */
_Noreturn void out_of_memory(void);

void *xcalloc(size_t count, size_t size);

/* Makes room for `needed` items in an array that has room for `*capacity`. */
void *grow_array(void *items, size_t *capacity, size_t needed, size_t size);

/* Appends to a scratch list: any struct with the members `items`, `count` and `capacity`. */
#define PUSH(list, item)                                                                           \
    ((list)->items =                                                                               \
         grow_array((list)->items, &(list)->capacity, (list)->count + 1, sizeof(*(list)->items)),  \
     (list)->items[(list)->count++] = (item))

/* Frees the items of a list that PUSH() filled. */
#define LIST_FREE(list) free((list)->items)

/* Growing bytes. Starts as all zeros; once anything was added, `data` ends in NUL. */
struct buffer {
    char *data;
    size_t length;
    size_t capacity;
};

void buffer_add(struct buffer *buffer, const void *bytes, size_t length);
void buffer_add_char(struct buffer *buffer, char c);
void buffer_add_string(struct buffer *buffer, const char *string);
void buffer_printf(struct buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);
void buffer_vprintf(struct buffer *buffer, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

/* Appends the rest of a stream. False, with errno set, if reading fails. */
bool buffer_read(struct buffer *buffer, FILE *stream);

/* Cuts the buffer down to `length`, leaving `data` a string. */
void buffer_truncate(struct buffer *buffer, size_t length);

void buffer_free(struct buffer *buffer);

#endif
