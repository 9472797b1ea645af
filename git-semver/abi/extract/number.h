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
    uint64_t bits; /* extended from its size */
    struct integer_type type;
};

struct number number_of(uint64_t bits, struct integer_type type);

/* "0x10uL" or "'\n'". False for any other token. */
bool number_parse(struct number *out, semver_text token, unsigned long_size);

/* Each is false for another operator, and where C leaves the result undefined. */
bool number_apply_unary(struct number *operand, semver_text operator_sign);
bool number_apply(struct number *left, semver_text operator_sign, struct number right);

/* The type in which the two meet. */
struct integer_type number_common_type(struct number a, struct number b);

const char *number_text(struct number number);

#endif
