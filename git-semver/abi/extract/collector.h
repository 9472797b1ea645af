/* The facts collected so far, and the steps that collect them. */
#ifndef ABI_EXTRACT_COLLECTOR_H
#define ABI_EXTRACT_COLLECTOR_H

#include <gelf.h>

#include "abi/compare/dump.h"
#include "declarations.h"
#include "evaluate.h"
#include "preprocessed.h"

struct collector {
    const struct dump_options *options;
    const struct preprocessed *preprocessed;
    const struct declarations *declarations;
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

/*
 * Reads the object file from compiler_compile(), or dies. Adds the facts of typedefs, records and
 * enumerators, and sets each declaration's type and the collector's `scope` and `machine`.
 */
void collect_types(struct collector *collector, const char *object);

/* Adds the macros and the declarations with a constant value. Call collect_types() first. */
void collect_constants(struct collector *collector);

/* Reads the shared library or archive, or dies. All linkable names must have been added. */
void collect_symbols(struct collector *collector);

/* Returns the processor that an ELF file is for, such as "x86_64" or "ppc64le". */
const char *machine_name(Elf *elf);

/* Compiles the headers, reads the library, and returns their facts as a sorted dump, or dies. */
const struct dump *abi_extract(const struct dump_options *options);

#endif
