/*
 * The functions and variables that the public headers declare outside any class. Only their names
 * are parsed here; the compiler gives their types.
 */
#ifndef ABI_EXTRACT_DECLARATIONS_H
#define ABI_EXTRACT_DECLARATIONS_H

#include "tokens.h"
#include "util/table.h"

struct declaration {
    const char *name;  /* with its namespaces; every operator is just "operator" */
    const char *label; /* the symbol's name from an asm label, or NULL */
    bool is_inline;    /* defined in the header, so it needs no symbol */
    bool is_repeated;  /* declared more than once, which in C++ mostly means overloaded */
    struct tokens initializer;

    /* What the compiler says about it: */
    bool is_rejected; /* it cannot give the type, as for an overloaded function */
    const char *type; /* NULL if it gave none */
    bool is_function;
};

struct declarations {
    struct declaration **items;
    size_t count;
    size_t capacity;
    struct table by_name;
    struct strings friends_and_templates; /* only their names, since they may have symbols too */
};

/* Finds the declarations in preprocessed code, skipping whatever it cannot parse. */
struct declarations *declarations_find(struct tokens code, bool is_cxx);

/* Returns a name without its namespaces and classes: "c" for "a::b::c". */
const char *name_unqualified(const char *name);

#endif
