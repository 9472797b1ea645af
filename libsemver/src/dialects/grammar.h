/* What the grammars have in common. */
#ifndef SEMVER_GRAMMAR_H
#define SEMVER_GRAMMAR_H

#include "dialects/dialect.h"

/* One of < <= > >= = ~ ^. Without any, OP_EQUAL. */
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
 * The version of a comparator. A pre-release needs three parts, and, unless the caller takes that
 * on with `any_order`, no number may follow a wildcard.
 */
semver_status semver__scan_operand(struct scanner *s, struct partial *out, unsigned allow,
                                   bool any_order);

/* Takes a hyphen with spaces on both sides, if that comes next. */
bool semver__scan_hyphen(struct scanner *s);

/* Succeeds if the cursor is at white space, at "||" or at the end. */
semver_status semver__scan_term_end(const struct scanner *s);

/* Reads terms with `read_term`, joined by spaces and by "||" with spaces around it. */
semver_status semver__scan_spaced_range(struct scanner *s, struct sink *sink,
                                        semver_status (*read_term)(struct scanner *s,
                                                                   struct term *term));

static inline bool scan_at_bars(const struct scanner *s)
{
    return scan_peek(s, 0) == '|' && scan_peek(s, 1) == '|';
}

#endif
