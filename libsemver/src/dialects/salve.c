/*
 * The constraints of Haskell's Salve.
 *
 *   range  term ((" " | " || ") term)*
 *   term   operator? version | "="? wildcard | version " - " version
 *
 * A version has all three numbers, and a wildcard all three parts.
 */
#include "dialects/grammar.h"

static semver_status read_operand(struct scanner *s, struct partial *out)
{
    TRY(semver__scan_operand(s, out, ALLOW_WILDCARDS, false));

    const semver_version *version = &out->version;
    const char *qualifier =
        version->prerelease.length ? version->prerelease.data : version->build.data;
    if (out->numbers < 3 && qualifier)
        return semver__scan_fail_at(s, ERR_WILDCARD_QUALIFIER, qualifier - 1);
    return SEMVER_OK;
}

static semver_status read_term(struct scanner *s, struct term *term)
{
    const char *from = s->at;

    term->op = scan_operator(s);

    bool has_operator = s->at != from;
    scan_spaces(s);
    TRY(read_operand(s, &term->first));
    if (semver__scan_hyphen(s)) {
        if (has_operator)
            return semver__scan_fail_at(s, ERR_HYPHEN_OPERATOR, from);
        term->infix = " - ";
        TRY(read_operand(s, &term->last));
        if (term->first.numbers < 3 || term->last.numbers < 3)
            return semver__scan_fail_at(s, ERR_WILDCARD_OPERATOR, from);
    }
    if (term->first.numbers < 3 && term->op != OP_EQUAL)
        return semver__scan_fail_at(s, ERR_WILDCARD_OPERATOR, from);
    semver__term_bound(term, 0);
    /* "x.x.x" is ">=0.0.0". */
    if (!term->first.numbers)
        term->low = point_release(term->low);
    return SEMVER_OK;
}

static semver_status read_range(struct scanner *s, struct sink *sink, unsigned flags)
{
    (void)flags;
    return semver__scan_spaced_range(s, sink, read_term);
}

const struct dialect semver__salve = {
    "salve", semver__read_strict, read_range, PRERELEASES_BY_PRECEDENCE, ORDER_SEMVER, " ",
};
