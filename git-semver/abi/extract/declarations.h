/*
 * The functions and variables that the public headers declare outside any class. Only their names
 * are read here; the compiler tells their types.
 */
#ifndef ABI_EXTRACT_DECLARATIONS_H
#define ABI_EXTRACT_DECLARATIONS_H

#include "tokens.h"
#include "util/table.h"

struct declaration {
    const char *name;  /* with its namespaces. Every operator is just "operator" */
    const char *label; /* its symbol, if an asm label gives one; else NULL */
    bool is_inline;    /* the header has all of it */
    bool is_repeated;  /* in C++, that is mostly an overload */
    struct tokens initializer;
};

struct declarations {
    struct declaration **items;
    size_t count;
    size_t capacity;
    struct table by_name;
    struct strings others; /* the names of friends and of templates, which may have symbols too */
};

struct declarations *declarations_find(struct tokens code, bool is_cxx);

#endif
