/*
 * npm's and Deno's ranges.
 *
 *   range        alternative ("||" alternative)*
 *   alternative  partial " - " partial | term (" " term)* | nothing
 *   term         ("<" | "<=" | ">" | ">=" | "=" | "~" | "~>" | "^")? "v"? partial
 *
 * Loosely, words that are no term are dropped, and so are alternatives left without a term.
 */
#include "dialects/grammar.h"

struct reader {
    struct sink *sink;
    unsigned allow;
    unsigned style;
    bool loose;
    bool drop_faults;
    size_t alternatives;
};

static void read_operator(struct scanner *s, struct term *term)
{
    const char *from = s->at;

    term->op = scan_operator(s);
    if (s->at == from)
        return;
    scan_spaces(s);
    if (term->op == OP_TILDE && scan_take(s, '>'))
        scan_spaces(s);
    if ((term->op == OP_TILDE || term->op == OP_CARET) && scan_take(s, '='))
        scan_spaces(s);
    /* npm closes the gap in "> =1.2.3" before it looks at the operator. */
    if (term->op == OP_LESS && scan_take(s, '='))
        term->op = OP_LESS_EQUAL;
    if (term->op == OP_GREATER && scan_take(s, '='))
        term->op = OP_GREATER_EQUAL;
}

/* Any run of "v" and "=" may lead a version, but a strict comparison with a full one takes "v". */
static semver_status check_lead(const struct reader *reader, const struct scanner *s,
                                const char *lead, const struct partial *partial)
{
    if (*lead == 'v')
        lead++;
    if (reader->loose || partial->numbers < 3 || is_digit(*lead))
        return SEMVER_OK;
    return semver__scan_fail_at(s, ERR_EXPECTED_VERSION, lead);
}

static semver_status read_term(const struct reader *reader, struct scanner *s, struct term *term)
{
    term->infix = NULL;
    read_operator(s, term);

    const char *lead = s->at;
    bool comparison = term->op != OP_TILDE && term->op != OP_CARET;
    while (scan_take(s, 'v') || scan_take(s, '='))
        continue;
    if (scan_peek(s, 0) == '-')
        return semver__scan_fail_at(s, ERR_HYPHEN_NOT_ALONE, s->at);
    TRY(semver__scan_operand(s, &term->first, reader->allow, !comparison));
    if (comparison)
        TRY(check_lead(reader, s, lead, &term->first));
    TRY(semver__scan_term_end(s));
    semver__term_bound(term, reader->style);
    return SEMVER_OK;
}

/*
 * Reads one end of a hyphen range. Returns where its "v" or "=" prefix began, or NULL on failure.
 */
static const char *read_span_end(const struct reader *reader, struct scanner *s,
                                 struct partial *out)
{
    const char *lead = s->at;

    while (scan_take(s, 'v') || scan_take(s, '=') || scan_spaces(s))
        continue;
    return semver__scan_operand(s, out, reader->allow, true) == SEMVER_OK ? lead : NULL;
}

static bool at_alternative_end(const struct scanner *s)
{
    return scan_done(s) || scan_at_bars(s);
}

/* Most alternatives are not hyphen ranges, and this check saves parsing their first term twice. */
static bool has_hyphen(struct scanner s)
{
    while (!at_alternative_end(&s) && *s.at != '-')
        s.at++;
    return scan_peek(&s, 0) == '-';
}

/* Takes the whole alternative if it is a hyphen range. */
static bool read_span(const struct reader *reader, struct scanner *s, struct term *term)
{
    struct scanner ahead = {s->start, s->at, s->end, NULL};
    bool by_precedence = reader->style & FROM_PRERELEASE;
    const char *lead = read_span_end(reader, &ahead, &term->first);

    if (!lead || check_lead(reader, &ahead, lead, &term->first) || !semver__scan_hyphen(&ahead))
        return false;
    lead = read_span_end(reader, &ahead, &term->last);
    scan_spaces(&ahead);
    if (!lead || !at_alternative_end(&ahead))
        return false;
    if (!by_precedence && !semver_is_prerelease(&term->last.version) &&
        check_lead(reader, &ahead, lead, &term->last))
        return false;

    term->op = OP_EQUAL;
    term->infix = " - ";
    semver__term_bound(term, reader->style);
    if (by_precedence && !point_is_prerelease(&term->low))
        term->low = point_floor(term->low);
    s->at = ahead.at;
    return true;
}

static bool version_follows(struct scanner s)
{
    while (scan_take(&s, 'v') || scan_take(&s, '=') || scan_spaces(&s))
        continue;
    return is_digit(scan_peek(&s, 0)) || is_wildcard(scan_peek(&s, 0));
}

/* To npm, a word goes on past a space after "~" and "^", and after "<", ">" or "=" to a version. */
static void drop_word(struct scanner *s)
{
    for (char before = ' '; !at_alternative_end(s) && !scan_at_space(s);) {
        char last = *s->at++;
        bool compares =
            last == '<' || last == '>' || (last == '=' && before != '=' && before != 'v');
        bool joins = last == '~' || last == '^' || (last == '>' && before == '~') ||
                     (compares && version_follows(*s));

        /* An "=" after the gap leads the version, and is no operator of its own. */
        before = (char)(joins && scan_spaces(s) && compares ? '=' : last);
    }
}

static semver_status read_terms(const struct reader *reader, struct scanner *s, size_t *count)
{
    for (; !at_alternative_end(s); scan_spaces(s)) {
        struct scanner ahead = *s;
        struct term term;

        if (reader->drop_faults)
            ahead.error = NULL;

        semver_status status = read_term(reader, &ahead, &term);
        if (status == SEMVER_OK) {
            reader->sink->term(reader->sink, &term);
            s->at = ahead.at;
            ++*count;
        } else if (!reader->drop_faults) {
            return status;
        } else if (status == SEMVER_ERROR_OVERFLOW || status == SEMVER_ERROR_TOO_LONG) {
            /* This is a valid term that exceeds a limit. Dropping it would widen the range. */
            return read_term(reader, s, &term);
        } else {
            drop_word(s);
        }
    }
    return SEMVER_OK;
}

static semver_status read_alternative(struct reader *reader, struct scanner *s)
{
    struct term term;
    size_t count = 1;

    scan_spaces(s);
    if (at_alternative_end(s)) {
        term = (struct term){.first.written = 1};
        semver__term_bound(&term, reader->style);
        reader->sink->term(reader->sink, &term);
    } else if (has_hyphen(*s) && read_span(reader, s, &term)) {
        reader->sink->term(reader->sink, &term);
    } else {
        count = 0;
        TRY(read_terms(reader, s, &count));
    }
    if (count) {
        reader->sink->end_alternative(reader->sink);
        reader->alternatives++;
    }
    return SEMVER_OK;
}

static semver_status read_alternatives(struct reader *reader, struct scanner s)
{
    TRY(read_alternative(reader, &s));
    while (!scan_done(&s)) {
        s.at += 2;
        TRY(read_alternative(reader, &s));
    }
    return SEMVER_OK;
}

static semver_status read_range(struct scanner *s, struct sink *sink, unsigned flags)
{
    struct reader reader = {.sink = sink,
                            .allow = ALLOW_SHORT | ALLOW_WILDCARDS,
                            .style = BELOW_PRERELEASE | UP_TO_PRERELEASE};

    if (flags & SEMVER_LOOSE) {
        reader.allow |= ALLOW_ZEROS | ALLOW_LOOSE_PRE;
        reader.loose = reader.drop_faults = true;
    }
    if (flags & SEMVER_INCLUDE_PRERELEASE)
        reader.style |= FROM_PRERELEASE | ABOVE_PRERELEASE;
    TRY(read_alternatives(&reader, *s));
    if (reader.alternatives)
        return SEMVER_OK;

    /* Every word was dropped, so read the range again to report the first error. */
    reader.drop_faults = false;
    return read_alternatives(&reader, *s);
}

const struct dialect semver__npm = {
    "npm", semver__read_npm, read_range, PRERELEASES_IF_NAMED, ORDER_SEMVER, " ",
};
