/* One line of a dump, and the values that each kind of fact has. */
#ifndef ABI_COMPARE_FACT_H
#define ABI_COMPARE_FACT_H

#include "util/arena.h"

/* A line of the form "<kind> <name> = <value>". */
struct fact {
    const char *key;   /* the kind and the name */
    const char *value; /* may be empty */
};

/* Returns the fact's key without the kind. */
const char *fact_name(const struct fact *fact);

/* Whether the fact's kind is one of `kinds`, which are separated by spaces. */
bool fact_is(const struct fact *fact, const char *kinds);

/* Whether the fact describes a member, as "struct options.flags" does. */
bool fact_is_member(const struct fact *fact);

/* Whether the fact is of a known kind, and its value has the form for that kind. */
bool fact_is_valid(const struct fact *fact);

/* Returns the "struct point" or "enum a::b" that `text` starts with, or else empty text. */
semver_text type_name_at(const char *text);

/* C++'s access specifiers, from the least restrictive to the most. */
enum access {
    ACCESS_PUBLIC,
    ACCESS_PROTECTED,
    ACCESS_PRIVATE,
};

/* The value of a record's fact, as in "80 bytes, aligned to 16, passed by address". */
struct record_value {
    uint64_t size;
    uint64_t alignment; /* 0 for the natural alignment */
    bool by_address;
    bool is_foreign; /* the value is "foreign": the type is another library's, with no details */
};

/*
 * The value of a member's fact, as in "private, at 8, 4 bytes, int" or "at 8.3, 2 bits, unsigned".
 */
struct member_value {
    enum access access;
    uint64_t offset; /* in bits */
    uint64_t size;   /* in bits */
    const char *type;
};

/* The value of a method's fact, as in "protected, virtual 2, int". */
struct method_value {
    enum access access;
    semver_text binding; /* "static", "virtual", "virtual 2", "override", or empty */
    const char *result;
};

/* The value of a symbol's fact, as in "16 bytes" or "function, of lib::f". */
struct symbol_value {
    semver_text description; /* "function", "data" or a size */
    const char *declaration; /* the declared name, or NULL if that is the symbol's name */
};

/* Parses a record's value. Returns false if it has another form. */
bool record_value_parse(struct record_value *out, const char *value);

/* Parses a member's value. Returns false if it has another form. */
bool member_value_parse(struct member_value *out, const char *value);

/* Parses a method's value. Whatever is no access or binding is the result type. */
struct method_value method_value_parse(const char *value);

/* Parses a symbol's value. */
struct symbol_value symbol_value_parse(const char *value);

#endif
