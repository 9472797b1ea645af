/* Lexing helpers for the readers of version files. Each consumes from the front of `rest`. */
#ifndef VERSION_FILE_LEX_H
#define VERSION_FILE_LEX_H

#include "util/text.h"

/* Returns the first byte without consuming it, or NUL at the end. */
char lex_peek(semver_text rest);

/* Whether the byte is a letter, a digit or '_'. */
int lex_is_identifier_byte(int c);

/* Consumes and returns a run of letters, digits, '_' and '-'. */
semver_text lex_take_word(semver_text *rest);

/*
 * Consumes through `closer`, and returns the text before it. With `escapes`, a backslash escapes
 * the next byte.
 */
semver_text lex_take_to(semver_text *rest, const char *closer, bool escapes);

/* Consumes white space, and comments from '#' to the end of the line. */
void lex_skip_blanks(semver_text *rest);

/* Returns the text that was consumed in getting from `from` to `rest`. */
semver_text lex_between(semver_text from, semver_text rest);

#endif
