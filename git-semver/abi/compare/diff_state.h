/* The state of one comparison of two dumps, and how a difference is recorded in it. */
#ifndef ABI_COMPARE_DIFF_STATE_H
#define ABI_COMPARE_DIFF_STATE_H

#include "abi/compare/differences.h"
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

#endif
