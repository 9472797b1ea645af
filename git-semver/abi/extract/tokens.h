/* The tokens of preprocessed C and C++, which has no comments. Each points into the text. */
#ifndef ABI_EXTRACT_TOKENS_H
#define ABI_EXTRACT_TOKENS_H

#include "util/arena.h"

/* A list of tokens. With a capacity of 0, it is a slice of another list. */
struct tokens {
    semver_text *items;
    size_t count;
    size_t capacity;
};

/* Takes the next token off the front of `text`. Returns false if only white space is left. */
bool token_scan(semver_text *token, semver_text *text);

/* Whether the token is an identifier or a keyword. */
bool token_is_word(semver_text token);

/* Like text_is_one_of(), but case-sensitive. */
bool token_is_one_of(semver_text token, const char *words);

/* Returns the token at index `ahead`, or an empty one past the end. */
semver_text tokens_peek(const struct tokens *rest, size_t ahead);

/* Takes the first token off `rest`. Returns an empty one at the end. */
semver_text tokens_next(struct tokens *rest);

/* Takes the first token off `rest` if it is `token`, and returns whether it was. */
bool tokens_take(struct tokens *rest, const char *token);

/*
 * Takes one token, or a whole group in brackets of any kind. Returns the tokens inside the group.
 */
struct tokens tokens_take_group(struct tokens *rest);

/* Takes and returns the tokens before the first of `ends` that is outside all brackets. */
struct tokens tokens_take_until(struct tokens *rest, const char *ends);

#endif
