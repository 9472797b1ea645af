/* The value of a constant expression, so that `4` and `(1 << 2)` are the same. */
#ifndef ABI_EXTRACT_EVALUATE_H
#define ABI_EXTRACT_EVALUATE_H

#include "number.h"
#include "tokens.h"
#include "util/table.h"

struct named_type {
    uint64_t size; /* 0 if it is incomplete */
    struct integer_type integer;
};

/* What the compiler knows. */
struct scope {
    struct table types;     /* of struct named_type, by names such as "size_t" and "struct tm" */
    struct table constants; /* of struct number, but for those that change with every release */
    unsigned long_size;     /* also that of a pointer */
    bool char_is_signed;
};

/* The tokens' macros must be expanded. False if they are no integer, or a pointer made from one. */
bool evaluate_integer(struct number *out, const struct scope *scope, struct tokens tokens);

/* The same as text, or a string in quotes, or a plain floating-point number. NULL for anything
 * else. */
const char *evaluate(const struct scope *scope, struct tokens tokens);

#endif
