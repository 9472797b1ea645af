#include "scan.h"

#include <string.h>

#include "version/format.h"

size_t semver__space_length(const struct scanner *s)
{
    /* In UTF-8. Text copied from a web page or saved on Windows holds the first two. */
    static const char wide[][4] = {
        "\xc2\xa0",     "\xef\xbb\xbf", "\xe1\x9a\x80", "\xe2\x80\x80", "\xe2\x80\x81",
        "\xe2\x80\x82", "\xe2\x80\x83", "\xe2\x80\x84", "\xe2\x80\x85", "\xe2\x80\x86",
        "\xe2\x80\x87", "\xe2\x80\x88", "\xe2\x80\x89", "\xe2\x80\x8a", "\xe2\x80\xa8",
        "\xe2\x80\xa9", "\xe2\x80\xaf", "\xe2\x81\x9f", "\xe3\x80\x80",
    };
    unsigned char first = (unsigned char)scan_peek(s, 0);

    if (first < 0x80)
        return first == ' ' || (first >= '\t' && first <= '\r');
    for (size_t i = 0; i < sizeof wide / sizeof *wide; i++) {
        size_t length = strlen(wide[i]);

        if (length <= (size_t)(s->end - s->at) && !memcmp(s->at, wide[i], length))
            return length;
    }
    return 0;
}

semver_status semver__scan_fail(const struct scanner *s, enum error_code code, semver_part part)
{
    struct error_location place = {(size_t)(s->at - s->start), part,
                                   (unsigned char)scan_peek(s, 0)};

    return semver__fail_at(s->error, code, place);
}

semver_status semver__scan_fail_at(const struct scanner *s, enum error_code code, const char *where)
{
    struct scanner moved = *s;

    moved.at = where;
    return semver__scan_fail(&moved, code, SEMVER_PART_FULL);
}

semver_status semver__scan_any_number(struct scanner *s, uint64_t *out, semver_part part,
                                      unsigned allow)
{
    const char *at = s->at;
    uint64_t number = 0;

    if (!is_digit(scan_peek(s, 0)))
        return semver__scan_fail(s, scan_done(s) ? ERR_MISSING_NUMBER : ERR_EXPECTED_NUMBER, part);
    if (*at == '0' && is_digit(scan_peek(s, 1)) && !(allow & ALLOW_ZEROS))
        return semver__scan_fail(s, ERR_LEADING_ZERO, part);
    for (; at != s->end && is_digit(*at); at++) {
        uint64_t digit = (uint64_t)(*at - '0');

        if (number > (UINT64_MAX - digit) / 10)
            return semver__scan_fail(s, ERR_NUMBER_OVERFLOW, part);
        number = number * 10 + digit;
    }
    s->at = at;
    *out = number;
    return SEMVER_OK;
}

semver_status semver__scan_identifiers(struct scanner *s, semver_text *out, semver_part part,
                                       unsigned allow)
{
    const char *first = s->at;

    do {
        size_t length = 0;
        bool numeric = true;

        for (; is_identifier_byte(scan_peek(s, length)); length++)
            numeric = numeric && is_digit(s->at[length]);
        if (!length)
            return semver__scan_fail(s, ERR_EMPTY_IDENTIFIER, part);
        if (numeric && length > 1 && *s->at == '0' && part == SEMVER_PART_PRERELEASE &&
            !(allow & ALLOW_LOOSE_PRE))
            return semver__scan_fail(s, ERR_LEADING_ZERO, part);
        s->at += length;
    } while (scan_take(s, '.'));
    *out = (semver_text){first, (size_t)(s->at - first)};
    return SEMVER_OK;
}

/* Loosely, the hyphen may be left out, and one that no identifier follows is the identifier. */
static bool take_prerelease_start(struct scanner *s, unsigned allow)
{
    if (!(allow & ALLOW_LOOSE_PRE))
        return scan_take(s, '-');
    if (is_identifier_byte(scan_peek(s, 1)))
        scan_take(s, '-');
    return is_identifier_byte(scan_peek(s, 0));
}

static semver_status scan_qualifiers(struct scanner *s, semver_version *version, unsigned allow)
{
    if (take_prerelease_start(s, allow))
        TRY(semver__scan_identifiers(s, &version->prerelease, SEMVER_PART_PRERELEASE, allow));
    if (scan_take(s, '+'))
        TRY(semver__scan_identifiers(s, &version->build, SEMVER_PART_BUILD, allow));
    return SEMVER_OK;
}

/* npm reads a loose 1.2.11.1 as 1.2.1-1.1: the last digit of the patch starts a pre-release. */
static semver_status scan_loose_patch(struct scanner *s, uint64_t *out, unsigned allow)
{
    struct scanner digits = *s;
    size_t length = count_digits(s, 0);

    if (length > 1 && scan_peek(s, length) == '.')
        digits.end = s->at + length - 1;
    TRY(scan_number(&digits, out, SEMVER_PART_PATCH, allow));
    s->at = digits.at;
    return SEMVER_OK;
}

static semver_status scan_slot(struct scanner *s, struct partial *out, uint64_t *slot,
                               semver_part part, unsigned allow)
{
    const char *from = s->at;
    uint64_t number = 0;

    out->written++;
    if ((allow & ALLOW_WILDCARDS) && is_wildcard(scan_peek(s, 0))) {
        s->at++;
        return SEMVER_OK;
    }
    if (part == SEMVER_PART_PATCH && (allow & ALLOW_LOOSE_PRE))
        TRY(scan_loose_patch(s, &number, allow));
    else
        TRY(scan_number(s, &number, part, allow));
    if (out->numbers == out->written - 1) {
        *slot = number;
        out->numbers++;
    } else if (!out->number_after_wildcard) {
        out->number_after_wildcard = from;
    }
    return SEMVER_OK;
}

semver_status semver__scan_partial(struct scanner *s, struct partial *out, unsigned allow)
{
    const char *from = s->at;
    semver_version *version = &out->version;

    *out = (struct partial){0};
    TRY(scan_slot(s, out, &version->major, SEMVER_PART_MAJOR, allow));
    if (scan_take(s, '.')) {
        TRY(scan_slot(s, out, &version->minor, SEMVER_PART_MINOR, allow));
        if (scan_take(s, '.'))
            TRY(scan_slot(s, out, &version->patch, SEMVER_PART_PATCH, allow));
    }
    if (out->written < 3) {
        if (!(allow & ALLOW_SHORT))
            return semver__scan_fail(s, ERR_MISSING_NUMBER,
                                     out->written == 1 ? SEMVER_PART_MINOR : SEMVER_PART_PATCH);
        allow &= ~(unsigned)ALLOW_LOOSE_PRE;
    }
    if (scan_peek(s, 0) == '.' && is_digit(scan_peek(s, 1)))
        return semver__scan_fail(s, ERR_FOURTH_NUMBER, SEMVER_PART_PATCH);
    TRY(scan_qualifiers(s, version, allow));
    TRY(scan_check_length(&(struct scanner){s->start, from, s->at, s->error}));
    /* Written out, a short or loose version gains up to four bytes. */
    if (s->at - from > SEMVER_VERSION_MAX - 4 && semver__check_size(version, NULL))
        return semver__scan_fail_at(s, ERR_VERSION_TOO_LONG, from);
    return SEMVER_OK;
}
