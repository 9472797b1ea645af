/*
 * The versions that CMake's find_package() takes. Missing numbers are zero.
 *
 *   range  numbers ("..." "<"? numbers)?
 */
#include "dialects/grammar.h"

static bool at_dots(const struct scanner *s)
{
    return scan_peek(s, 0) == '.' && scan_peek(s, 1) == '.' && scan_peek(s, 2) == '.';
}

static semver_status read_numbers(struct scanner *s, struct partial *out)
{
    struct scanner ahead = *s;

    scan_operator(&ahead);
    if (ahead.at != s->at)
        return semver__scan_fail_at(s, ERR_NO_OPERATOR, s->at);
    while (!at_dots(&ahead) && (is_digit(scan_peek(&ahead, 0)) || scan_peek(&ahead, 0) == '.'))
        ahead.at++;

    if (is_wildcard(scan_peek(&ahead, 0)))
        return semver__scan_fail_at(s, ERR_NO_WILDCARD, ahead.at);

    struct scanner numbers = {s->start, s->at, ahead.at == s->at ? s->end : ahead.at, s->error};
    TRY(semver__scan_operand(&numbers, out, ALLOW_SHORT | ALLOW_ZEROS, false));
    s->at = numbers.at;
    if (scan_peek(s, 0) == '-')
        return semver__scan_fail_at(s, ERR_NO_PRERELEASE, s->at);
    return SEMVER_OK;
}

static semver_status read_range(struct scanner *s, struct sink *sink, unsigned flags)
{
    struct term term = {.high = POINT_INFINITE};

    (void)flags;
    scan_spaces(s);
    TRY(read_numbers(s, &term.first));
    term.low = point_of(&term.first.version);
    if (at_dots(s)) {
        s->at += 3;

        bool exclusive = scan_take(s, '<');
        TRY(read_numbers(s, &term.last));
        term.infix = exclusive ? "...<" : "...";
        term.high = exclusive ? point_of(&term.last.version) : point_after(&term.last.version);
    }
    scan_spaces(s);
    if (!scan_done(s))
        return semver__scan_fail_at(s, ERR_NO_OPERATOR, s->at);
    sink->term(sink, &term);
    sink->end_alternative(sink);
    return SEMVER_OK;
}

const struct dialect semver__cmake = {
    "cmake", semver__read_short, read_range, PRERELEASES_NEVER, ORDER_SEMVER, " ",
};
