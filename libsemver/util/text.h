/* Text as people save it. */
#ifndef UTIL_TEXT_H
#define UTIL_TEXT_H

#include <semver.h>

#include "util/buffer.h"

/* For printing a semver_text with "%.*s". */
#define TEXT_ARGS(text) (int)(text).length, (text).data

semver_text text_of(const char *string);
bool text_equal(semver_text a, semver_text b);
bool text_is(semver_text text, const char *string);
bool text_is_ignoring_case(semver_text text, const char *string);

/* Whether it is one of the words, which have a space between them, in any case. */
bool text_is_one_of(semver_text text, const char *words);

/* What follows the first `count` bytes. */
semver_text text_after(semver_text text, size_t count);

/* Takes `prefix` off the front, if it is there. */
bool text_take(semver_text *text, const char *prefix);

/* Takes everything up to the next `separator`, and that too. False once `rest` is empty. */
bool text_take_until(semver_text *out, semver_text *rest, char separator);

/* Takes bytes for as long as they belong. */
semver_text text_take_while(semver_text *rest, int (*belongs)(int));

/* Takes the next line, without its LF, CRLF or CR. False once `rest` is empty. */
bool text_take_line(semver_text *out, semver_text *rest);

/* Without blanks, no-break spaces and byte-order marks at the start, or at either end. */
semver_text text_trim_start(semver_text text);
semver_text text_trim(semver_text text);

/* Drops a byte-order mark, turning the text into UTF-8 if it marks UTF-16. */
void text_decode(struct buffer *buffer);

/* The reverse: appends UTF-8 text with the mark and in the encoding that `like` has. */
void text_encode(struct buffer *out, semver_text text, semver_text like);

#define NOT_UTF8 UINT32_MAX

/* Takes one character off a text that is not empty, or one byte, giving NOT_UTF8. */
uint32_t text_take_character(semver_text *rest);

void buffer_add_character(struct buffer *buffer, uint32_t character);

/* Whether a character could move the cursor, or change how a terminal shows what follows. */
bool is_control_character(uint32_t character);

/* Appends text for a terminal: control characters and stray bytes become \xNN. */
void buffer_add_printable(struct buffer *buffer, semver_text text);

#endif
