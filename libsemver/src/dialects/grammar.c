#include "dialects/grammar.h"

/* The likely reason why the byte at the cursor is there, or else `otherwise`. */
static semver_status fail_on_byte(const struct scanner *s, enum error_code otherwise)
{
    char byte = scan_peek(s, 0);

    if (byte == '|')
        otherwise = ERR_SINGLE_BAR;
    else if (byte == ',' || byte == '&' || byte == ';')
        otherwise = ERR_JOIN_WITH_SPACE;
    return semver__scan_fail_at(s, otherwise, s->at);
}

semver_status semver__scan_operand(struct scanner *s, struct partial *out, unsigned allow,
                                   bool any_order)
{
    char first = scan_peek(s, 0);

    if (scan_done(s) || scan_at_bars(s))
        return semver__scan_fail_at(s, ERR_MISSING_VERSION, s->at);
    if (!is_digit(first) && !(is_wildcard(first) && (allow & ALLOW_WILDCARDS)))
        return fail_on_byte(s, ERR_EXPECTED_VERSION);

    semver_status status = semver__scan_partial(s, out, allow);
    if (status == SEMVER_ERROR_SYNTAX && scan_peek(s, 0) == '.' && scan_peek(s, 1) == '.')
        return semver__scan_fail_at(s, ERR_CMAKE_SYNTAX, s->at - 1);
    TRY(status);
    if (out->number_after_wildcard && !any_order)
        return semver__scan_fail_at(s, ERR_NUMBER_AFTER_WILDCARD, out->number_after_wildcard);
    if (out->written < 3 && semver_is_prerelease(&out->version))
        return semver__scan_fail_at(s, ERR_SHORT_PRERELEASE, out->version.prerelease.data - 1);
    return SEMVER_OK;
}

bool semver__scan_hyphen(struct scanner *s)
{
    struct scanner ahead = *s;

    if (!scan_spaces(&ahead) || !scan_take(&ahead, '-'))
        return false;
    /* At the very end it is a hyphen range that lacks its second version. */
    if (!scan_spaces(&ahead) && !scan_done(&ahead))
        return false;
    *s = ahead;
    return true;
}

semver_status semver__scan_term_end(const struct scanner *s)
{
    if (scan_done(s) || scan_at_space(s) || scan_at_bars(s))
        return SEMVER_OK;
    if (scan_peek(s, 0) == '.' && scan_peek(s, 1) == '.')
        return semver__scan_fail_at(s, ERR_CMAKE_SYNTAX, s->at);
    return fail_on_byte(s, ERR_UNEXPECTED_IN_RANGE);
}

semver_status semver__scan_spaced_range(struct scanner *s, struct sink *sink,
                                        semver_status (*read_term)(struct scanner *s,
                                                                   struct term *term))
{
    scan_spaces(s);
    for (;;) {
        struct term term = {0};

        TRY(read_term(s, &term));
        TRY(semver__scan_term_end(s));
        sink->term(sink, &term);

        bool spaced = scan_spaces(s);
        if (scan_done(s))
            break;
        if (scan_at_bars(s)) {
            const char *bars = s->at;

            s->at += 2;
            if (!spaced || (!scan_spaces(s) && !scan_done(s)))
                return semver__scan_fail_at(s, ERR_BARS_NEED_SPACES, bars);
            sink->end_alternative(sink);
        }
    }
    sink->end_alternative(sink);
    return SEMVER_OK;
}
