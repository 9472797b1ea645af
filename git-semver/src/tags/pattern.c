#include "tags/pattern.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

bool pattern_has_star(const struct pattern *pattern)
{
    return strchr(pattern->prefix, '*') || strchr(pattern->tail, '*');
}

bool starts_with_prerelease_word(semver_text text)
{
    semver_buffer probe;
    char joined[32];

    text_take_while(&text, ispunct);

    /* After a dot, nothing but such a word makes a pre-release. */
    semver_text word = text_take_while(&text, isalnum);
    int length = snprintf(joined, sizeof joined, "0.0.0.%.*s", TEXT_ARGS(word));
    return word.length && isalpha((unsigned char)*word.data) && length < (int)sizeof joined &&
           !semver_normalize(&probe, NULL, joined, (size_t)length) &&
           semver_is_prerelease(&probe.version);
}

bool match_normalize(semver_buffer *out, const struct match *match, semver_error *error)
{
    struct buffer text = {0};

    for (size_t i = 0; i < match->pattern->numbers; i++) {
        buffer_add_string(&text, i ? "." : "");
        buffer_add(&text, match->numbers[i].data, match->numbers[i].length);
    }
    buffer_add(&text, match->suffix.data, match->suffix.length);

    semver_status status = semver_normalize(out, error, text.data, text.length);
    buffer_free(&text);
    return status == SEMVER_OK;
}

/*
 * Prefers a match whose '*' does not swallow a pre-release, which would then pass for the release.
 * Otherwise the match with the shorter suffix, and so more of the format's own text, wins.
 */
static bool is_likelier(const struct match *a, const struct match *b)
{
    bool a_hides = starts_with_prerelease_word(a->star);
    bool b_hides = starts_with_prerelease_word(b->star);

    return a_hides != b_hides ? b_hides : a->suffix.length < b->suffix.length;
}

static bool match_text(semver_text *star, const char *wanted, semver_text text)
{
    size_t before = strcspn(wanted, "*");

    if (!wanted[before])
        return text_is(text, wanted);

    size_t after = strlen(wanted + before + 1);
    if (text.length < before + after || memcmp(text.data, wanted, before) != 0 ||
        !text_is(text_after(text, text.length - after), wanted + before + 1))
        return false;
    *star = (semver_text){text.data + before, text.length - before - after};
    return true;
}

/* A '*' right after the numbers must not cut "rc1" or "rc.1" in two. */
static bool can_end_suffix(const struct pattern *pattern, const char *suffix, size_t length)
{
    const unsigned char *end = (const unsigned char *)suffix + length;

    if (*pattern->tail != '*' || !length || !*end)
        return true;
    return !isalnum(*end) && !(*end == '.' && isdigit(end[1]));
}

static void match_from(struct match *best, struct match match, const char *numbers)
{
    const struct pattern *pattern = match.pattern;
    semver_text rest = text_of(numbers);
    semver_buffer version;
    semver_error error;

    for (size_t i = 0; i < pattern->numbers; i++) {
        if (i && !text_take(&rest, pattern->separators[i - 1]))
            return;
        match.numbers[i] = text_take_while(&rest, isdigit);
        if (!match.numbers[i].length)
            return;
    }
    for (size_t length = 0; length <= rest.length; length++) {
        match.suffix = (semver_text){rest.data, length};
        if (!can_end_suffix(pattern, rest.data, length) ||
            !match_text(&match.star, pattern->tail, text_after(rest, length)) ||
            (best->pattern && !is_likelier(&match, best)))
            continue;

        /* No other match would fix a number that overflows, so keep this one for its error. */
        if (!length || match_normalize(&version, &match, &error) ||
            error.kind == SEMVER_ERROR_OVERFLOW)
            *best = match;
    }
}

void pattern_match(struct match *best, const struct pattern *pattern, const char *name)
{
    struct match match = {.pattern = pattern};
    bool prefix_varies = strchr(pattern->prefix, '*');
    size_t end = prefix_varies ? strlen(name) : strlen(pattern->prefix);

    for (size_t at = prefix_varies ? 0 : end, length = strlen(name); at <= end && at <= length;
         at++) {
        bool splits_number = prefix_varies && at && isdigit((unsigned char)name[at - 1]) &&
                             pattern->prefix[strlen(pattern->prefix) - 1] == '*';

        if (!splits_number && match_text(&match.star, pattern->prefix, (semver_text){name, at}))
            match_from(best, match, name + at);
    }
}

static void add_text(struct buffer *name, const char *text, const char *star)
{
    size_t before = strcspn(text, "*");

    buffer_add(name, text, before);
    if (text[before])
        buffer_printf(name, "%s%s", star, text + before + 1);
}

const char *pattern_fill(const struct pattern *pattern, const semver_version *numbers,
                         const char *suffix, const char *star)
{
    struct buffer name = {0};

    add_text(&name, pattern->prefix, star);
    buffer_printf(&name, "%" PRIu64, numbers->major);
    if (pattern->numbers > 1)
        buffer_printf(&name, "%s%" PRIu64, pattern->separators[0], numbers->minor);
    if (pattern->numbers > 2)
        buffer_printf(&name, "%s%" PRIu64, pattern->separators[1], numbers->patch);
    buffer_add_string(&name, suffix);
    add_text(&name, pattern->tail, star);
    return arena_take_buffer(&name);
}
