/*
 * The rules for each kind of fact. Each compare_*() function takes a fact of the old dump, finds
 * its counterpart in the new one, and reports what changed.
 */
#ifndef ABI_COMPARE_COMPARERS_H
#define ABI_COMPARE_COMPARERS_H

#include "abi/compare/diff_state.h"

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
