/* The scanner that every parser of a version or a range is built on. */
#ifndef SEMVER_SCAN_H
#define SEMVER_SCAN_H

#include "error.h"

/* A cursor in the text that is being parsed, and where to report an error. */
struct scanner {
    const char *start; /* offsets count from here */
    const char *at;
    const char *end;
    semver_error *error;
};

/* The departures from strict SemVer that an `allow` parameter can permit. */
enum {
    ALLOW_ZEROS = 1 << 0,     /* 01.2.3 */
    ALLOW_SHORT = 1 << 1,     /* 1.2 */
    ALLOW_WILDCARDS = 1 << 2, /* 1.x.x */
    ALLOW_LOOSE_PRE = 1 << 3, /* 1.2.3beta.01 */
};

/* A version as a range may write it. Numbers that are missing, or follow a wildcard, are zero. */
struct partial {
    semver_version version;
    int written;                       /* 1 to 3, counting wildcards */
    int numbers;                       /* 0 to 3: those before the first wildcard */
    const char *number_after_wildcard; /* where the 3 of "1.x.3" is, or NULL */
};

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

/* Whether the byte may be part of a pre-release or metadata identifier. */
static inline bool is_identifier_byte(char c)
{
    return is_digit(c) || is_letter(c) || c == '-';
}

static inline bool is_wildcard(char c)
{
    return c == 'x' || c == 'X' || c == '*';
}

/* Returns a scanner at the start of the text. `error` may be NULL. */
static inline struct scanner scanner_of(const char *text, size_t length, semver_error *error)
{
    const char *start = length ? text : "";

    return (struct scanner){start, start, start + length, error};
}

/* Whether the cursor is at the end of the text. */
static inline bool scan_done(const struct scanner *s)
{
    return s->at == s->end;
}

/* Returns the byte at offset `ahead` from the cursor, or NUL past the end. */
static inline char scan_peek(const struct scanner *s, size_t ahead)
{
    if (ahead < (size_t)(s->end - s->at))
        return s->at[ahead];
    return '\0';
}

/* Returns how many digits start at offset `ahead` from the cursor. */
static inline size_t count_digits(const struct scanner *s, size_t ahead)
{
    size_t count = 0;

    while (is_digit(scan_peek(s, ahead + count)))
        count++;
    return count;
}

/* Takes the byte `c` if the cursor is at it, and returns whether it was. */
static inline bool scan_take(struct scanner *s, char c)
{
    if (scan_done(s) || *s->at != c)
        return false;
    s->at++;
    return true;
}

/*
 * Returns the length of the white space character at the cursor, as JavaScript defines those, or 0.
 */
size_t semver__space_length(const struct scanner *s);

/* Whether the cursor is at a white space character. */
static inline bool scan_at_space(const struct scanner *s)
{
    return !scan_done(s) && (*s->at <= ' ' || *s->at > '~') && semver__space_length(s);
}

/* Skips white space, and returns whether there was any. */
static inline bool scan_spaces(struct scanner *s)
{
    const char *from = s->at;

    while (scan_at_space(s))
        s->at += semver__space_length(s);
    return s->at != from;
}

/* Reports an error in `part` at the cursor, and returns the error's status. */
semver_status semver__scan_fail(const struct scanner *s, enum error_code code, semver_part part);

/* Like semver__scan_fail(), but at `where`, and for no particular part. */
semver_status semver__scan_fail_at(const struct scanner *s, enum error_code code,
                                   const char *where);

/* Returns an error if the rest of the text is longer than SEMVER_VERSION_MAX. */
static inline semver_status scan_check_length(const struct scanner *s)
{
    if (s->end - s->at <= SEMVER_VERSION_MAX)
        return SEMVER_OK;
    return semver__scan_fail_at(s, ERR_VERSION_TOO_LONG, s->at + SEMVER_VERSION_MAX);
}

/* The slow path of scan_number(), for long numbers, leading zeros and errors. */
semver_status semver__scan_any_number(struct scanner *s, uint64_t *out, semver_part part,
                                      unsigned allow);

/* Parses the major, minor or patch number at the cursor. `part` names it in an error. */
static inline semver_status scan_number(struct scanner *s, uint64_t *out, semver_part part,
                                        unsigned allow)
{
    const char *at = s->at;
    uint64_t number = 0;

    while (at != s->end && is_digit(*at))
        number = number * 10 + (uint64_t)(*at++ - '0');
    /* Nineteen digits cannot overflow. */
    if (at == s->at || at - s->at > 19 || (at - s->at > 1 && *s->at == '0'))
        return semver__scan_any_number(s, out, part, allow);
    s->at = at;
    *out = number;
    return SEMVER_OK;
}

/*
 * Returns the value of `1 + more` digits, `more` being 0 or 1. If they are not a valid number,
 * `*invalid` ends up above 127. It avoids a branch on the length, which no processor could predict.
 */
static inline size_t small_number(size_t *invalid, const char *digits, size_t more)
{
    size_t ones = (unsigned char)(digits[more] - '0');
    size_t tens = (unsigned char)(digits[0] - '1');

    *invalid |= (ones + (127 - 9)) | (-more & (tens + (127 - 8)));
    return ones + (-more & (tens * 10 + 10));
}

/*
 * The fast path for X.Y.Z with numbers below 100. Returns false for any other text, valid or not.
 */
static inline bool read_small_version(semver_version *out, const char *text, size_t length)
{
    if (length - 5 > 3)
        return false;

    size_t long_major = text[1] != '.';
    const char *minor_digits = text + 2 + long_major;
    size_t long_minor = minor_digits[1] != '.';
    size_t long_patch = length - 5 - long_major - long_minor;
    const char *patch_digits = minor_digits + 2 + long_minor;
    if (long_patch > 1 || minor_digits[-1] != '.' || patch_digits[-1] != '.')
        return false;

    size_t invalid = 0;
    size_t major = small_number(&invalid, text, long_major);
    size_t minor = small_number(&invalid, minor_digits, long_minor);
    size_t patch = small_number(&invalid, patch_digits, long_patch);
    if (invalid > 127)
        return false;
    *out = (semver_version){.major = major, .minor = minor, .patch = patch};
    return true;
}

/*
 * Parses the dotted identifiers of a pre-release or metadata. ALLOW_LOOSE_PRE allows leading zeros.
 */
semver_status semver__scan_identifiers(struct scanner *s, semver_text *out, semver_part part,
                                       unsigned allow);

/* Parses a version with its pre-release and metadata, up to the first byte that cannot belong. */
semver_status semver__scan_partial(struct scanner *s, struct partial *out, unsigned allow);

#endif
