/* What is learnt of an interface, step by step. */
#ifndef ABI_EXTRACT_INTERFACE_H
#define ABI_EXTRACT_INTERFACE_H

#include "abi/compare/dump.h"
#include "compiler.h"
#include "declarations.h"
#include "evaluate.h"
#include "preprocessed.h"

struct interface {
    const struct job *job;
    const struct unit *unit;
    const struct declarations *declarations;
    const char **types; /* of each declaration, or NULL if the compiler did not tell */
    bool *is_function;
    struct scope scope;
    struct table linkable; /* from a name that a symbol may have, to that of its declaration */
    const char *machine;
    struct dump dump;
};

static inline void add_fact(struct interface *interface, const char *kind, const char *name,
                            const char *value)
{
    PUSH(&interface->dump.facts,
         ((struct fact){arena_printf("%s %s", kind, name), value ? value : ""}));
}

static inline void add_linkable(struct interface *interface, const char *name)
{
    table_set(&interface->linkable, text_of(name), (void *)name);
}

/* Takes all the steps below, or dies. */
const struct dump *interface_dump(const struct job *job);

/* types.c: reads the object that compiler_compile() made. */
void add_types(struct interface *interface, const char *object);

/* versions.c: whether a constant, macro or variable of that name holds the library's version. */
bool is_version(const struct interface *interface, const char *name);

/* constants.c: the macros, and the declarations with a constant value. After the types. */
void add_constants(struct interface *interface);

/* symbols.c: after all that is linkable. */
void add_symbols(struct interface *interface);

#endif
