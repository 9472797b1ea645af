/*
 * The arena: memory that lasts until the program exits, since one run answers one question.
 *
 * Memory never changes owner. What a function returns, or stores for later, is in the arena, and
 * nobody frees it. A buffer or a list is scratch space: the function that declares it frees it, or
 * moves its contents into the arena.
 */
#ifndef UTIL_ARENA_H
#define UTIL_ARENA_H

#include "util/text.h"

/* Like calloc(), but the memory is in the arena. Never returns NULL. */
void *arena_alloc(size_t count, size_t size);

/* Copies the text into the arena, as a string that ends in NUL. */
char *arena_copy(semver_text text);

/* Like arena_copy(), with ASCII letters in lower case. */
char *arena_lower_case(semver_text text);

/* Like sprintf(), into the arena. */
char *arena_printf(const char *format, ...) PRINTF_LIKE(1, 2);

/* Like arena_printf(), with a va_list. */
char *arena_vprintf(const char *format, va_list arguments) PRINTF_LIKE(1, 0);

/* Moves a buffer's contents into the arena, as a string. The buffer is left empty. */
char *arena_take_buffer(struct buffer *buffer);

/* Like arena_take_buffer(), but keeps the length, for contents that may include NUL bytes. */
static inline semver_text text_from_buffer(struct buffer *buffer)
{
    size_t length = buffer->length;

    return (semver_text){arena_take_buffer(buffer), length};
}

/* Returns the text as one word of a shell command, quoted if it needs to be. */
char *arena_shell_quote(const char *text);

/* Like buffer_add_printable(), into the arena. */
char *arena_printable(semver_text text);

/* Makes the arena the owner of a range that the library has allocated, and returns the range. */
const semver_range *arena_own_range(semver_range *range);

/* Like grow_array(), for an array in the arena. */
void *arena_grow_array(void *items, size_t *capacity, size_t needed, size_t size);

/* Like PUSH(), for a list that is returned or stored: its items are in the arena. */
#define ARENA_PUSH(list, item)                                                                     \
    ((list)->items = arena_grow_array((list)->items, &(list)->capacity, (list)->count + 1,         \
                                      sizeof(*(list)->items)),                                     \
     (list)->items[(list)->count++] = (item))

/* A list of strings, for PUSH() or ARENA_PUSH(). */
struct strings {
    const char **items;
    size_t count;
    size_t capacity;
};

#endif
