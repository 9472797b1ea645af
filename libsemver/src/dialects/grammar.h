/* The parsing that the dialects' range grammars share. */
#ifndef SEMVER_GRAMMAR_H
#define SEMVER_GRAMMAR_H

#include "dialects/dialect.h"

/* Takes one of < <= > >= = ~ ^ and returns it. Returns OP_EQUAL if there is none. */
static inline enum op scan_operator(struct scanner *s)
{
    if (scan_take(s, '^'))
        return OP_CARET;
    if (scan_take(s, '~'))
        return OP_TILDE;
    if (scan_take(s, '<'))
        return scan_take(s, '=') ? OP_LESS_EQUAL : OP_LESS;
    if (scan_take(s, '>'))
        return scan_take(s, '=') ? OP_GREATER_EQUAL : OP_GREATER;
    scan_take(s, '=');
    return OP_EQUAL;
}

/*
 * Parses the version of a comparator. A pre-release needs all three numbers, and unless `any_order`
 * is set, a number after a wildcard is an error.
 */
semver_status semver__scan_operand(struct scanner *s, struct partial *out, unsigned allow,
                                   bool any_order);

/* Takes a hyphen with spaces on both sides. Returns false if something else comes next. */
bool semver__scan_hyphen(struct scanner *s);

/* Returns an error unless the cursor is at white space, at "||" or at the end. */
semver_status semver__scan_term_end(const struct scanner *s);

/* Parses a range whose terms are joined by spaces and by " || ", calling `read_term` for each. */
semver_status semver__scan_spaced_range(struct scanner *s, struct sink *sink,
                                        semver_status (*read_term)(struct scanner *s,
                                                                   struct term *term));

/* Whether the cursor is at "||". */
static inline bool scan_at_bars(const struct scanner *s)
{
    return scan_peek(s, 0) == '|' && scan_peek(s, 1) == '|';
}

#endif
