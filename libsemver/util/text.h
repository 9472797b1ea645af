/*
 * Comparing, splitting and converting text. A semver_text is a pointer and a length, and a function
 * that returns one points into its argument. The text_take*() functions consume the front of
 * theirs.
 */
#ifndef UTIL_TEXT_H
#define UTIL_TEXT_H

#include <semver.h>

#include "util/buffer.h"

/* The two arguments that print a semver_text with "%.*s". */
#define TEXT_ARGS(text) (int)(text).length, (text).data

/* Returns a C string as text, without copying it. */
semver_text text_of(const char *string);

/* Whether two texts have the same bytes. */
bool text_equal(semver_text a, semver_text b);

/* Like text_equal(), for a text and a C string. */
bool text_is(semver_text text, const char *string);

/* Like text_is(), but ignores the case of ASCII letters. */
bool text_is_ignoring_case(semver_text text, const char *string);

/* Whether the text is one of the space-separated `words`, ignoring the case of ASCII letters. */
bool text_is_one_of(semver_text text, const char *words);

/* Returns the text without its first `count` bytes, which it must have. */
semver_text text_after(semver_text text, size_t count);

/* Returns a byte of the text as an unsigned char, or 0 if the offset lies outside the text. */
static inline int text_byte_at(semver_text text, size_t offset)
{
    return offset < text.length ? (unsigned char)text.data[offset] : 0;
}

/* Removes `prefix` from the front of the text. Returns false if the text does not start with it. */
bool text_take(semver_text *text, const char *prefix);

/* Takes the text before the next `separator`, and skips that. Returns false if `rest` is empty. */
bool text_take_until(semver_text *out, semver_text *rest, char separator);

/* Takes and returns the leading bytes for which `matches`, such as isdigit(), is true. */
semver_text text_take_while(semver_text *rest, int (*matches)(int));

/* Takes the next line, without its LF, CRLF or CR. Returns false if `rest` is empty. */
bool text_take_line(semver_text *out, semver_text *rest);

/* Returns the text without leading white space, no-break spaces and byte-order marks. */
semver_text text_trim_start(semver_text text);

/* Like text_trim_start(), at both ends. */
semver_text text_trim(semver_text text);

/* Removes a byte-order mark from the buffer, and converts it to UTF-8 if the mark is UTF-16's. */
void text_decode(struct buffer *buffer);

/* Reverses text_decode(): appends UTF-8 `text` with the byte-order mark and encoding of `like`. */
void text_encode(struct buffer *out, semver_text text, semver_text like);

#define NOT_UTF8 UINT32_MAX

/*
 * Takes one code point off `rest`, which must not be empty. For an invalid byte, returns NOT_UTF8.
 */
uint32_t text_take_character(semver_text *rest);

/* Appends a code point in UTF-8. */
void buffer_add_character(struct buffer *buffer, uint32_t character);

/* Whether a code point could move the cursor, or change how a terminal shows what follows. */
bool is_control_character(uint32_t character);

/* Appends text that is safe for a terminal: control characters and invalid bytes become \xNN. */
void buffer_add_printable(struct buffer *buffer, semver_text text);

/*
 * Like buffer_add_printable(), but cuts the text short with "..." if it is too long for a message.
 */
void buffer_add_excerpt(struct buffer *buffer, semver_text text);

/* Prints the text around `offset` on standard error, with a caret under that byte. */
void print_caret(semver_text text, size_t offset);

#endif
