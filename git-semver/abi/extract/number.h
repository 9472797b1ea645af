/* C's integers, with the sizes of the target. An int has four bytes. */
#ifndef ABI_EXTRACT_NUMBER_H
#define ABI_EXTRACT_NUMBER_H

#include "util/arena.h"

struct integer_type {
    unsigned size; /* in bytes. 0 if the type is no integer or pointer, or has more than 8 */
    bool is_signed;
};

#define INT_TYPE ((struct integer_type){4, true})

struct number {
    uint64_t bits; /* sign-extended if the type is signed */
    struct integer_type type;
};

/* Converts a value to an integer type, as a cast would. */
struct number number_of(uint64_t bits, struct integer_type type);

/* Parses an integer or character literal, such as 0x10uL. Returns false for any other token. */
bool number_parse(struct number *out, semver_text token, unsigned long_size);

/* Applies "+", "-", "~" or "!" in place. Returns false for any other operator. */
bool number_apply_unary(struct number *operand, semver_text op);

/* Applies a binary operator to `*left`. Returns false if it is unknown or the result undefined. */
bool number_apply(struct number *left, semver_text op, struct number right);

/* Returns the type that C's usual arithmetic conversions give two operands. */
struct integer_type number_common_type(struct number a, struct number b);

/* Returns the number in decimal. */
const char *number_text(struct number number);

#endif
