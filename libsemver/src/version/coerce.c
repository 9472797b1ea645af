/* npm's search for a version in any text. */
#include "scan.h"
#include "version/format.h"

enum {
    MAX_DIGITS = 16
};

/* Text that looks like a version. Its numbers are checked only once it has been chosen. */
struct match {
    const char *numbers[3];
    semver_text prerelease;
    semver_text build;
    const char *end;
};

/* As many identifiers after `lead` as are valid. */
static semver_text take_identifiers(struct scanner *s, char lead)
{
    const char *from = s->at;

    for (char separator = lead; scan_peek(s, 0) == separator; separator = '.') {
        size_t length = 0;

        while (is_identifier_byte(scan_peek(s, 1 + length)))
            length++;
        if (!length)
            break;
        if (lead == '-' && length > 1 && s->at[1] == '0' && count_digits(s, 1) == length)
            break;
        s->at += 1 + length;
    }
    return s->at == from ? (semver_text){0} : (semver_text){from + 1, (size_t)(s->at - from - 1)};
}

static struct match match_at(struct scanner s, unsigned flags)
{
    struct match match = {.numbers = {s.at}};

    s.at += count_digits(&s, 0);
    for (int i = 1; i < 3 && scan_peek(&s, 0) == '.'; i++) {
        size_t digits = count_digits(&s, 1);

        if (!digits || digits > MAX_DIGITS)
            break;
        match.numbers[i] = s.at + 1;
        s.at += 1 + digits;
    }
    if (flags & SEMVER_INCLUDE_PRERELEASE) {
        match.prerelease = take_identifiers(&s, '-');
        match.build = take_identifiers(&s, '+');
    }
    /* npm's match takes in the next character, which decides when a search from the right ends. */
    if (!scan_done(&s))
        s.at++;
    while (((unsigned char)scan_peek(&s, 0) & 0xc0) == 0x80)
        s.at++;
    match.end = s.at;
    return match;
}

/* From the right, the last match wins, unless it is only the tail of the one before. */
static struct match search(struct scanner s, unsigned flags)
{
    struct match chosen = {0};

    while (!scan_done(&s) && chosen.end != s.end) {
        size_t digits = count_digits(&s, 0);

        if (digits && digits <= MAX_DIGITS) {
            struct match match = match_at(s, flags);

            if (!(flags & SEMVER_RIGHT_TO_LEFT))
                return match;
            if (match.end != chosen.end)
                chosen = match;
        }
        s.at += digits ? digits : 1;
    }
    return chosen;
}

semver_status semver_coerce(semver_version *out, semver_error *error, const char *text,
                            size_t length, unsigned flags)
{
    struct scanner s = scanner_of(text, length, error);

    if (flags & ~(SEMVER_LOOSE | SEMVER_INCLUDE_PRERELEASE | SEMVER_RIGHT_TO_LEFT))
        return semver__fail(error, ERR_FLAGS);
    TRY(scan_check_length(&s));

    struct match match = search(s, flags);
    if (!match.end)
        return semver__fail(error, ERR_NO_NUMBER);

    semver_version version = {.prerelease = match.prerelease, .build = match.build};
    uint64_t *slots[] = {&version.major, &version.minor, &version.patch};
    for (int i = 0; i < 3 && match.numbers[i]; i++) {
        s.at = match.numbers[i];
        TRY(scan_number(&s, slots[i], (semver_part)(SEMVER_PART_MAJOR + i),
                        flags & SEMVER_LOOSE ? ALLOW_ZEROS : 0));
    }
    TRY(semver__check_size(&version, error));
    *out = version;
    return SEMVER_OK;
}
