/*
 * The constraints of Gleam's stoiridh_version.
 *
 *   range  term ("," term)*
 *   term   operator? partial | "="? "*"
 */
#include "dialects/grammar.h"

static semver_status read_term(struct scanner *s, struct term *term)
{
    const struct partial *first = &term->first;
    const semver_version *version = &first->version;

    scan_spaces(s);
    term->op = scan_operator(s);
    scan_spaces(s);

    const char *from = s->at;
    if (scan_peek(s, 0) == ',')
        return semver__scan_fail_at(s, ERR_MISSING_VERSION, from);
    TRY(semver__scan_operand(s, &term->first, ALLOW_SHORT | ALLOW_WILDCARDS, false));
    if (!first->numbers && (term->op != OP_EQUAL || *from != '*' || first->written > 1))
        return semver__scan_fail_at(s, ERR_WILDCARD_MAJOR, from);
    if (first->numbers < 3 && (version->prerelease.length || version->build.length))
        return semver__scan_fail_at(s, ERR_WILDCARD_QUALIFIER, from);

    semver__term_bound(term, 0);
    /* Its tables have "*" as ">=0.0.0", and "^0.0.K" end at 0.0.K itself. */
    if (!first->numbers)
        term->low = point_release(term->low);
    if (term->op == OP_CARET && first->numbers == 3 && !version->major && !version->minor)
        term->high = point_floor(term->high);
    return SEMVER_OK;
}

static semver_status read_range(struct scanner *s, struct sink *sink, unsigned flags)
{
    (void)flags;
    do {
        struct term term = {0};

        TRY(read_term(s, &term));
        sink->term(sink, &term);
        scan_spaces(s);
    } while (scan_take(s, ','));
    if (!scan_done(s))
        return semver__scan_fail_at(s, scan_at_bars(s) ? ERR_NO_UNION : ERR_JOIN_WITH_COMMA, s->at);
    sink->end_alternative(sink);
    return SEMVER_OK;
}

const struct dialect semver__stoiridh = {
    "stoiridh", semver__read_strict, read_range, PRERELEASES_BY_PRECEDENCE, ORDER_SEMVER, ", ",
};
