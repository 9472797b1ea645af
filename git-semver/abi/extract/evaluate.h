/* The value of a constant expression, so that `4` and `(1 << 2)` are the same. */
#ifndef ABI_EXTRACT_EVALUATE_H
#define ABI_EXTRACT_EVALUATE_H

#include "number.h"
#include "tokens.h"
#include "util/table.h"

/* A type that a cast or sizeof may name. */
struct named_type {
    uint64_t size; /* 0 if it is incomplete */
    struct integer_type integer;
};

/* The types and constants that an expression may refer to, and the sizes of the target. */
struct scope {
    struct table types;     /* maps "size_t" or "struct tm" to its struct named_type */
    struct table constants; /* maps a name to its struct number; omits versions and counts */
    unsigned long_size;     /* the size of a long, and of a pointer */
    bool char_is_signed;
};

/*
 * Evaluates tokens whose macros are expanded. Returns false unless they give an integer, or a
 * pointer cast from one.
 */
bool evaluate_integer(struct number *out, const struct scope *scope, struct tokens tokens);

/*
 * Like evaluate_integer(), but returns the value as text, and also takes string and floating-point
 * literals. Returns NULL for anything else.
 */
const char *evaluate(const struct scope *scope, struct tokens tokens);

#endif
