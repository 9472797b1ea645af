/*
 * sbt's semantic selectors.
 *
 *   range  term ((" " | " || ") term)*
 *   term   ("<" | "<=" | ">" | ">=" | "=")? partial | partial " - " partial
 */
#include "dialects/grammar.h"

static semver_status read_operand(struct scanner *s, struct partial *out)
{
    const char *from = s->at;

    TRY(semver__scan_operand(s, out, ALLOW_SHORT | ALLOW_WILDCARDS | ALLOW_ZEROS, false));
    if (!out->numbers)
        return semver__scan_fail_at(s, ERR_BARE_WILDCARD, from);
    if (out->numbers < 3 && semver_is_prerelease(&out->version))
        return semver__scan_fail_at(s, ERR_WILDCARD_QUALIFIER, out->version.prerelease.data - 1);
    if (out->version.build.length)
        return semver__scan_fail_at(s, ERR_NO_BUILD, out->version.build.data - 1);
    return SEMVER_OK;
}

static semver_status read_term(struct scanner *s, struct term *term)
{
    const char *from = s->at;

    term->op = scan_operator(s);

    bool has_operator = s->at != from;
    if (term->op == OP_CARET || term->op == OP_TILDE)
        return semver__scan_fail_at(s, ERR_NO_CARET_OR_TILDE, from);
    if (scan_at_space(s))
        return semver__scan_fail_at(s, ERR_SPACE_AFTER_OPERATOR, s->at);
    TRY(read_operand(s, &term->first));
    if (semver__scan_hyphen(s)) {
        if (has_operator)
            return semver__scan_fail_at(s, ERR_HYPHEN_OPERATOR, from);
        term->infix = " - ";
        TRY(read_operand(s, &term->last));
    }
    semver__term_bound(term, UP_TO_PRERELEASE | ABOVE_PRERELEASE);
    return SEMVER_OK;
}

static semver_status read_range(struct scanner *s, struct sink *sink, unsigned flags)
{
    (void)flags;
    return semver__scan_spaced_range(s, sink, read_term);
}

const struct dialect semver__sbt = {
    "sbt", semver__read_short, read_range, PRERELEASES_BY_PRECEDENCE, ORDER_SBT, " ",
};
