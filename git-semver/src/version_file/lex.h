/* What the version file readers share. Each function takes from the front of `rest`. */
#ifndef VERSION_FILE_LEX_H
#define VERSION_FILE_LEX_H

#include "util/text.h"

/* The first byte, or NUL at the end. */
char lex_peek(semver_text rest);

/* A letter, a digit or '_'. */
int lex_is_identifier_byte(int c);

/* Those, and '-'. */
semver_text lex_take_word(semver_text *rest);

/* Everything before `closer`, which is taken too. With `escapes`, a backslash hides one byte. */
semver_text lex_take_to(semver_text *rest, const char *closer, bool escapes);

/* White space, and comments from '#' to the end of the line. */
void lex_skip_blanks(semver_text *rest);

/* What `from` holds before `rest` begins. */
semver_text lex_between(semver_text from, semver_text rest);

#endif
