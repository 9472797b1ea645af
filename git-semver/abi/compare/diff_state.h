/* The state of one comparison of two dumps, and the functions that record differences in it. */
#ifndef ABI_COMPARE_DIFF_STATE_H
#define ABI_COMPARE_DIFF_STATE_H

#include "abi/compare/compare.h"
#include "abi/compare/types.h"

struct diff_state {
    const struct dump *old;
    const struct dump *new;
    const struct strings *ignored; /* globs of the names that are not to be reported */
    struct differences *found;
    struct renamings renamings;
    struct strings removed_symbols; /* the declared names whose symbols were reported as removed */
    bool *is_matched; /* for each new fact: it corresponds to an old one, so it is no addition */
};

/*
 * Records a difference, unless its name is ignored. One of the facts may be NULL. The message
 * continues a sentence that starts with the fact's kind and name.
 */
void diff_report(struct diff_state *state, enum difference_kind kind, const struct fact *old,
                 const struct fact *new, const char *format, ...) PRINTF_LIKE(5, 6);

/* Records a difference if the types differ: of `kind`, or a source break if only const does. */
void diff_report_type_change(struct diff_state *state, enum difference_kind kind,
                             const struct fact *old, const struct fact *new, const char *old_type,
                             const char *new_type);

/* Records a difference if the access to a member or method has changed. */
void diff_report_access_change(struct diff_state *state, const struct fact *old,
                               const struct fact *new, enum access before, enum access after);

/* Marks a new fact as the counterpart of an old one, and returns it. `new` may be NULL. */
const struct fact *diff_mark_matched(struct diff_state *state, const struct fact *new);

/* Whether the symbol of the declaration `name` was already reported as removed. */
bool diff_symbol_is_removed(const struct diff_state *state, const char *name);

/*
 * The rules for each kind of fact. Each compare_*() function takes a fact of the old dump, finds
 * its counterpart in the new one, and reports what changed.
 */

/* Reports an exported symbol that was removed, or changed its version or size. */
void compare_symbol(struct diff_state *state, const struct fact *old);

/* Reports a function that was removed, or changed its signature. */
void compare_function(struct diff_state *state, const struct fact *old);

/* Reports a method that was removed, or changed its vtable slot, result or access. */
void compare_method(struct diff_state *state, const struct fact *old);

/* Reports a variable that was removed, or changed its type. */
void compare_variable(struct diff_state *state, const struct fact *old);

/* Reports a typedef that was removed, or names another type. */
void compare_typedef(struct diff_state *state, const struct fact *old);

/* Reports a struct, union, class or enum that was removed, or changed its layout. */
void compare_record(struct diff_state *state, const struct fact *old);

/* Reports a macro, enumerator or constant that was removed, or changed its value. */
void compare_constant(struct diff_state *state, const struct fact *old);

/* Reports a symbol that only the new dump has, unless its declaration is new too. */
void report_new_symbol(struct diff_state *state, const struct fact *new);

/* Reports a method that only the new dump has, unless its class is new too. */
void report_new_method(struct diff_state *state, const struct fact *new);

/* Whether a macro and a function can replace each other, judging by the number of arguments. */
bool macro_matches_function(const struct fact *macro, const struct fact *function);

/*
 * Whether programs linked against the old `name` would reach its changed definition. They do not if
 * it was inline, or if the library keeps its old symbol version.
 */
bool change_affects_linked_programs(const struct diff_state *state, const char *name,
                                    bool is_inline);

#endif
