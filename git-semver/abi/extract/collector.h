/* The facts collected so far, and what types.c, constants.c and symbols.c collect them from. */
#ifndef ABI_EXTRACT_COLLECTOR_H
#define ABI_EXTRACT_COLLECTOR_H

#include "abi/compare/dump.h"
#include "declarations.h"
#include "evaluate.h"
#include "preprocessed.h"

struct collector {
    const struct dump_options *options;
    const struct preprocessed *preprocessed;
    const struct declarations *declarations;
    const char **types;    /* the type of each declaration, or NULL if the compiler gave none */
    bool *is_function;     /* for each declaration */
    struct scope scope;    /* the types and constants that macros may refer to */
    struct table linkable; /* maps a name that a symbol may have to its declaration's name */
    const char *machine;   /* the compiler's target processor, such as "x86_64" */
    struct dump dump;      /* the result, not yet sorted */
};

/* Adds the fact "<kind> <name> = <value>" to the dump. `value` may be NULL. */
static inline void collector_add_fact(struct collector *collector, const char *kind,
                                      const char *name, const char *value)
{
    ARENA_PUSH(&collector->dump.facts,
               ((struct fact){arena_printf("%s %s", kind, name), value ? value : ""}));
}

/* Records that the headers declare `name`, so that a symbol of that name is public. */
static inline void collector_add_linkable(struct collector *collector, const char *name)
{
    table_set(&collector->linkable, text_of(name), (void *)name);
}

#endif
