/* The tokens of preprocessed C and C++, which has no comments. Each points into the text. */
#ifndef ABI_EXTRACT_TOKENS_H
#define ABI_EXTRACT_TOKENS_H

#include "util/arena.h"

/* With a capacity of 0, it is a part of another list. */
struct tokens {
    semver_text *items;
    size_t count;
    size_t capacity;
};

void tokens_add(struct tokens *tokens, semver_text line);

bool token_is_word(semver_text token);

/* Whether it is one of the words, which have a space between them. */
bool token_is_one_of(semver_text token, const char *words);

/* Each of these works on the front of `rest`. Past the end, a token is empty. */
semver_text tokens_peek(const struct tokens *rest, size_t ahead);
semver_text tokens_next(struct tokens *rest);
bool tokens_take(struct tokens *rest, const char *token);

/* Takes a token, and if that is '(', '[' or '{', all up to its match. Gives what lay between. */
struct tokens tokens_take_group(struct tokens *rest);

/* Takes all before the first of those tokens that is within no brackets. */
struct tokens tokens_take_until(struct tokens *rest, const char *ends);

#endif
