/* Macros, and what they expand to. */
#ifndef ABI_EXTRACT_MACROS_H
#define ABI_EXTRACT_MACROS_H

#include "tokens.h"
#include "util/table.h"

struct macro {
    semver_text name;
    semver_text parameters; /* without the parentheses; NULL data for an object-like macro */
    semver_text body;
    bool is_expanding;
};

/* Parses what follows "#define ". The macro points into that text. */
struct macro *macro_parse(semver_text definition);

/* Returns the value of a function-like macro's fact: "takes 2", or "takes 1 or more". */
const char *macro_describe_arity(const struct macro *macro);

/* The state and result of macros_expand(). The caller sets `macros`, and frees the two lists. */
struct expansion {
    const struct table *macros;
    struct tokens tokens; /* the result */
    struct strings used;  /* the names of the macros that were expanded */
    size_t steps;
    size_t depth;
};

/* Expands the macros in `text`, appending to `out`. Returns false if too long or malformed. */
bool macros_expand(struct expansion *out, struct tokens text);

#endif
