/* What the comparers of each kind of fact share. */
#ifndef ABI_COMPARE_COMPARISON_H
#define ABI_COMPARE_COMPARISON_H

#include "abi/compare/differences.h"
#include "abi/compare/fact.h"
#include "abi/compare/types.h"

struct comparison {
    const struct dump *old;
    const struct dump *new;
    const struct strings *ignored;
    struct differences *found;
    struct renamings renamings;
    struct strings unlinked; /* the names whose symbols are gone, which says it all */
    bool *is_accounted_for;  /* by the index of a new fact: it is no addition */
};

/* Either fact may be NULL. The message goes on from the kind and the name. */
void report(struct comparison *comparison, enum difference_kind kind, const struct fact *old,
            const struct fact *new, const char *format, ...) PRINTF_LIKE(5, 6);

/* Notes that a new fact, which may be NULL, stands for an old one. */
const struct fact *account_for(struct comparison *comparison, const struct fact *new);

/* The fact of that name and the first of these kinds that has one, or NULL. */
const struct fact *find_named(const struct dump *dump, const char *kinds, const char *name);

bool is_unlinked(const struct comparison *comparison, const char *name);

/* Reports a changed type: as `kind`, or if only a const differs, as a source break. */
void compare_types(struct comparison *comparison, enum difference_kind kind, const struct fact *old,
                   const struct fact *new, const char *old_type, const char *new_type);

/* Reports that fewer may use a member or a method, or more. */
void compare_access(struct comparison *comparison, const struct fact *old, const struct fact *new,
                    enum access before, enum access after);

/* Whether one can be called in place of the other, as far as the number of arguments tells. */
bool macro_fits(const struct fact *macro, const struct fact *function);

/* Before any type is compared. */
void find_renamings(struct comparison *comparison);

/* Each takes a fact of the old dump. */
void compare_symbol(struct comparison *comparison, const struct fact *old);
void compare_function(struct comparison *comparison, const struct fact *old);
void compare_method(struct comparison *comparison, const struct fact *old);
void compare_variable(struct comparison *comparison, const struct fact *old);
void compare_typedef(struct comparison *comparison, const struct fact *old);
void compare_record(struct comparison *comparison, const struct fact *old);
void compare_constant(struct comparison *comparison, const struct fact *old);

/* Each takes a fact of the new dump that stands for no old one. */
void report_new_symbol(struct comparison *comparison, const struct fact *new);
void report_new_method(struct comparison *comparison, const struct fact *new);

/* Whether programs that were built with the old declaration of that name reach what has changed. */
bool symbol_is_affected(const struct comparison *comparison, const char *name, bool is_inline);

#endif
