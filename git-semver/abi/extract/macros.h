/* Macros, and what they expand to. */
#ifndef ABI_EXTRACT_MACROS_H
#define ABI_EXTRACT_MACROS_H

#include "tokens.h"
#include "util/table.h"

struct macro {
    semver_text name;
    semver_text parameters; /* within the parentheses; NULL data without those */
    semver_text body;
    bool is_expanding;
};

/* Reads what follows "#define ". */
struct macro *macro_parse(semver_text definition);

/* How many arguments it needs. */
size_t macro_arity(const struct macro *macro, bool *or_more);

struct expansion {
    const struct table *macros;
    struct tokens tokens; /* the caller frees these two */
    struct strings used;  /* the names of the macros on the way, kept */
    size_t steps;
    size_t depth;
};

/* Appends to `out`, in which only `macros` is set at first. False if too long or malformed. */
bool macros_expand(struct expansion *out, struct tokens text);

#endif
