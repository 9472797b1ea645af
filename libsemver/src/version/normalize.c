/*
 * Parses the versions that installed software reports. After the numbers, whatever marks a step
 * towards the release becomes the pre-release, and whatever marks a step past it becomes metadata.
 */
#include "scan.h"
#include "writer.h"

struct suffix {
    struct writer prerelease;
    struct writer build;
};

static size_t count_letters(const struct scanner *s)
{
    size_t count = 0;

    while (is_letter(scan_peek(s, count)))
        count++;
    return count;
}

static bool at_word(const struct scanner *s, const char *word)
{
    size_t length = count_letters(s);

    for (size_t i = 0; i < length; i++)
        if ((s->at[i] | 0x20) != word[i])
            return false;
    return !word[length];
}

static bool at_origin_word(const struct scanner *s)
{
    return at_word(s, "git") || at_word(s, "svn") || at_word(s, "cvs") || at_word(s, "hg");
}

static bool at_prerelease_word(const struct scanner *s)
{
    static const char *const words[] = {
        "alpha", "beta",  "rc",       "cr",      "pre", "preview",      "prerelease",
        "dev",   "devel", "snapshot", "nightly", "ea",  "experimental", "test",
    };

    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        if (at_word(s, words[i]))
            return true;
    return at_origin_word(s);
}

static bool is_separator(char c)
{
    return c == '.' || c == '-' || c == '_' || c == '~' || c == '+';
}

static size_t count_alphanumerics(const struct scanner *s)
{
    size_t count = 0;

    while (is_letter(scan_peek(s, count)) || is_digit(scan_peek(s, count)))
        count++;
    return count;
}

/* Python's 2.0b1 is a beta, OpenSSL's 1.1.1b a patch and b3f9a12 a hash: the digits tell. */
static bool at_prerelease_letter(const struct scanner *s)
{
    size_t length = 1 + count_digits(s, 1);

    return (at_word(s, "a") || at_word(s, "b") || at_word(s, "c") || at_word(s, "m")) &&
           length > 1 && length == count_alphanumerics(s);
}

/* A run of letters and digits, but for the "rc1" of "4rc1". */
static size_t piece_length(struct scanner s)
{
    size_t digits = count_digits(&s, 0);

    s.at += digits;
    if (digits && (at_prerelease_word(&s) || at_prerelease_letter(&s)))
        return digits;
    return digits + count_alphanumerics(&s);
}

static void add_piece(struct writer *out, const char *separator, struct scanner *s, size_t length)
{
    if (out->length)
        semver__write(out, separator);
    semver__write_bytes(out, s->at, length);
    s->at += length;
}

static semver_status read_suffix(struct scanner *s, struct suffix *out)
{
    struct writer *target = &out->build;
    bool only_numbers = true; /* so far, and joined by dots */
    bool after_plus = false;

    for (bool first = true; !scan_done(s) && !scan_at_space(s); first = false) {
        char separator = '\0';

        if (is_separator(*s->at))
            separator = *s->at++;
        size_t length = piece_length(*s);
        /* Python marks a build from between two releases with a bare '+'. */
        if (!length && separator == '+' && scan_done(s))
            break;
        if (!length)
            return semver__scan_fail(s, scan_done(s) ? ERR_EMPTY_IDENTIFIER : ERR_UNEXPECTED_AFTER,
                                     SEMVER_PART_FULL);

        after_plus = after_plus || separator == '+';
        if (after_plus)
            target = &out->build;
        else if (separator == '~' || (first && separator == '-') || at_prerelease_word(s) ||
                 (only_numbers && at_prerelease_letter(s)))
            target = &out->prerelease;
        only_numbers = only_numbers && separator != '_' && count_digits(s, 0) == length;
        add_piece(target, separator == '-' && target == &out->prerelease ? "-" : ".", s, length);
    }
    return SEMVER_OK;
}

/* What follows a space is a remark, but for the rest of "2.0 RC1", "2.0 beta 2" or "2.0 (b1)". */
static void read_remark(struct scanner s, struct writer *prerelease)
{
    scan_spaces(&s);
    scan_take(&s, '(');
    /* Here "git" and its like say where the software is from, not how finished it is. */
    if (at_origin_word(&s) || !(at_prerelease_word(&s) || at_prerelease_letter(&s)))
        return;
    add_piece(prerelease, ".", &s, count_alphanumerics(&s));
    if ((scan_spaces(&s) || scan_take(&s, '.') || scan_take(&s, '-')) && count_digits(&s, 0))
        add_piece(prerelease, ".", &s, count_alphanumerics(&s));
}

/* A lone number is a version in "252", "9e" and "5rc1", but not in a date, a hash or "1_74". */
static bool lone_number_is_clear(struct scanner s)
{
    if (scan_spaces(&s))
        return scan_done(&s) || *s.at == '(' || at_prerelease_word(&s);
    if (scan_done(&s) || *s.at == '+' || *s.at == '~')
        return true;
    if (s.end - s.at == 1 && is_letter(*s.at))
        return true;
    if (is_separator(*s.at))
        s.at++;
    return at_prerelease_word(&s);
}

static semver_status read_numbers(struct scanner *s, semver_version *version)
{
    uint64_t *slots[] = {&version->minor, &version->patch};
    int more = 0;

    TRY(scan_number(s, &version->major, SEMVER_PART_MAJOR, ALLOW_ZEROS));
    if (scan_peek(s, 0) == ':')
        return semver__scan_fail(s, ERR_EPOCH, SEMVER_PART_MAJOR);
    for (; more < 2 && scan_peek(s, 0) == '.' && is_digit(scan_peek(s, 1)); more++) {
        s->at++;
        TRY(scan_number(s, slots[more], (semver_part)(SEMVER_PART_MINOR + more), ALLOW_ZEROS));
    }
    if (more == 0 && !lone_number_is_clear(*s))
        return semver__scan_fail(s, ERR_UNCLEAR_SUFFIX, SEMVER_PART_MAJOR);
    if (more == 1 && scan_peek(s, 0) == '.' && is_wildcard(scan_peek(s, 1)))
        return semver__scan_fail(s, ERR_UNCLEAR_SUFFIX, SEMVER_PART_MINOR);
    return SEMVER_OK;
}

semver_status semver_normalize(semver_buffer *out, semver_error *error, const char *text,
                               size_t length)
{
    struct scanner s = scanner_of(text, length, error);
    semver_version version = {0};

    TRY(scan_check_length(&s));
    scan_spaces(&s);
    if (scan_done(&s))
        return semver__fail(error, ERR_EMPTY_VERSION);
    if (!scan_take(&s, 'v'))
        scan_take(&s, 'V');

    struct scanner word = s;
    while (!scan_done(&word) && !scan_at_space(&word))
        word.at++;

    char prerelease[SEMVER_VERSION_MAX + 1];
    char build[SEMVER_VERSION_MAX + 1];
    struct suffix suffix = {semver__writer(prerelease, sizeof prerelease),
                            semver__writer(build, sizeof build)};
    if (semver_parse(&version, NULL, s.at, (size_t)(word.at - s.at)) != SEMVER_OK) {
        TRY(read_numbers(&s, &version));
        TRY(read_suffix(&s, &suffix));
        version.prerelease = (semver_text){prerelease, suffix.prerelease.length};
        version.build = (semver_text){build, suffix.build.length};
    }

    if (!semver_is_prerelease(&version)) {
        read_remark(word, &suffix.prerelease);
        version.prerelease = (semver_text){prerelease, suffix.prerelease.length};
    }
    /* The dots between pieces can make a suffix longer than its text, and so than its buffer. */
    if (version.prerelease.length + version.build.length > SEMVER_VERSION_MAX)
        return semver__fail(error, ERR_VERSION_TOO_LONG);
    return semver_copy(out, error, &version);
}
