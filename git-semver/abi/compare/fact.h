/* The values of a dump's facts, taken apart. Each reader is false if the value has another form. */
#ifndef ABI_COMPARE_VALUES_H
#define ABI_COMPARE_VALUES_H

#include "abi/compare/dump.h"

/* In the order of who may use it. */
enum access {
    ACCESS_PUBLIC,
    ACCESS_PROTECTED,
    ACCESS_PRIVATE,
};

/* "80 bytes, aligned to 16, passed by address" */
struct record_value {
    uint64_t size;
    uint64_t alignment; /* 0 if it is the natural one */
    bool by_address;
    bool is_foreign; /* "foreign": another library's, of which nothing more is said */
};

/* "private, at 8, 4 bytes, int" or "at 8.3, 2 bits, unsigned" */
struct member_value {
    enum access access;
    uint64_t offset; /* these two in bits */
    uint64_t size;
    const char *type;
};

/* "protected, virtual 2, int" */
struct method_value {
    enum access access;
    semver_text binding; /* "static", "virtual", "virtual 2", "override", or empty */
    const char *result;
};

/* "function" or "16 bytes", and ", of lib::f" if the declaration has another name */
struct symbol_value {
    semver_text shape;
    const char *declaration; /* NULL if it has the symbol's name */
};

bool record_value_read(struct record_value *out, const char *value);
bool member_value_read(struct member_value *out, const char *value);
struct method_value method_value_of(const char *value);
struct symbol_value symbol_value_of(const char *value);

/* Whether the fact is that of a member, as in "struct options.flags". */
bool fact_is_member(const struct fact *fact);

/* Whether it is of a known kind, and has a value that fits that. */
bool fact_is_valid(const struct fact *fact);

#endif
