#include "tags/name_parts.h"

#include <ctype.h>
#include <string.h>

#include "tags/pattern.h"

#define DIGITS "0123456789"

bool version_is_calver(const semver_version *version)
{
    return version->major >= 1900;
}

/* The start of the first number that the separator joins to another, or NULL. */
static const char *find_numbers(const char *name, char separator)
{
    for (const char *at = name; *(at += strcspn(at, DIGITS));) {
        const char *end = at + strspn(at, DIGITS);

        if (*end == separator && isdigit((unsigned char)end[1]))
            return at;
        at = end;
    }
    return NULL;
}

/* Stores the first three numbers, and returns how many there are in all. */
static size_t take_numbers(struct name_parts *parts, const char *at)
{
    uint64_t *slots[] = {&parts->numbers.major, &parts->numbers.minor, &parts->numbers.patch};
    size_t total = 0;

    parts->numbers = (semver_version){0};
    do {
        at += total != 0;
        for (; isdigit((unsigned char)*at); at++)
            if (total < 3)
                *slots[total] = *slots[total] * 10 + (uint64_t)(*at - '0');
        if (total++ < 3) {
            parts->count = total;
            parts->suffix = text_of(at);
        }
    } while (*at == parts->separator && isdigit((unsigned char)at[1]));
    return total;
}

static void split_tail(struct name_parts *parts)
{
    size_t start = parts->suffix.length;

    while (start && !strchr("-._", parts->suffix.data[start - 1]))
        start--;
    if (!start)
        return;

    semver_text word = text_after(parts->suffix, start);
    parts->dated = word.length == 8 && strspn(word.data, DIGITS) == 8 &&
                   parts->suffix.data[start - 1] != '.' &&
                   (text_take(&word, "19") || text_take(&word, "20"));
    if (parts->dated || text_is_one_of(word, "stable final release ga lts")) {
        parts->tail = text_after(parts->suffix, start - 1);
        parts->suffix.length = start - 1;
    }
}

/* A lone number is a version in "v255" and "REL_17_RC1", but not in "build-123" or "20240115". */
static bool read_lone_number(struct name_parts *out, const char *name)
{
    out->prefix = (semver_text){name, strcspn(name, DIGITS)};
    out->separator = '.';
    if (!name[out->prefix.length])
        return false;
    take_numbers(out, name + out->prefix.length);
    if (out->suffix.length)
        return starts_with_prerelease_word(out->suffix);
    return text_is_ignoring_case(out->prefix, "v") && !version_is_calver(&out->numbers);
}

bool name_parts_parse(struct name_parts *out, const char *name)
{
    const char *numbers = NULL;

    *out = (struct name_parts){0};
    for (const char *separator = "._-"; *separator && !numbers; separator++)
        numbers = find_numbers(name, out->separator = *separator);
    if (!numbers)
        return read_lone_number(out, name);

    /* The 5 of "hdf5_1_14_3" is part of the project's name. */
    if (take_numbers(out, numbers) > 3 && out->separator != '.' && numbers > name + 1 &&
        isalpha((unsigned char)numbers[-1]) && numbers[-1] != 'v') {
        numbers += strspn(numbers, DIGITS) + 1;
        take_numbers(out, numbers);
    }
    out->prefix = (semver_text){name, (size_t)(numbers - name)};
    split_tail(out);

    bool is_date = version_is_calver(&out->numbers) &&
                   (out->separator == '-' || (out->separator == '_' && out->count == 3));
    return !is_date && !strpbrk(name, "%]");
}

bool name_parts_parse_serial(struct name_parts *out, const char *name)
{
    return !name_parts_parse(out, name) && out->count == 1 && !out->suffix.length &&
           isalpha((unsigned char)*name) && !*prefix_stem(out->prefix) &&
           !version_is_calver(&out->numbers) && !strpbrk(name, "%]");
}

const char *name_parts_to_format(const struct name_parts *parts, size_t least, size_t most)
{
    static const char *const names[] = {"major", "minor", "patch"};
    struct buffer format = {0};

    buffer_printf(&format, "%.*s%%(major)", TEXT_ARGS(parts->prefix));
    for (size_t i = 1; i < most && i < COUNT_OF(names); i++)
        buffer_printf(&format, "%s%c%%(%s)", i < least ? "" : "[", parts->separator, names[i]);
    for (size_t i = least; i < most; i++)
        buffer_add_char(&format, ']');
    if (parts->dated)
        buffer_printf(&format, "%c*", *parts->tail.data);
    else
        buffer_add(&format, parts->tail.data, parts->tail.length);
    return arena_take_buffer(&format);
}

static int is_between_words(int c)
{
    return c < 0x80 && !isalnum(c);
}

static int is_in_word(int c)
{
    return !is_between_words(c);
}

const char *prefix_stem(semver_text prefix)
{
    struct buffer stem = {0};

    while (text_take_while(&prefix, is_between_words), prefix.length) {
        semver_text word = text_take_while(&prefix, is_in_word);

        if (!text_is_one_of(word, "v ver version versions r rel release releases stable tag tags"))
            buffer_add_string(&stem, arena_lower_case(word));
    }
    return arena_take_buffer(&stem);
}

bool prefix_is_non_release(semver_text prefix)
{
    static const char words[] =
        "build ci deploy staging production prod backup before after old tmp "
        "wip debian ubuntu upstream archive candidate canary daily weekly";
    semver_text first = text_take_while(&(semver_text){prefix.data, prefix.length}, is_in_word);
    semver_text stem = text_of(prefix_stem(prefix));
    /* After a version, "c1" and "b2" mark pre-releases, but before one they are names. */
    bool is_letter_and_number = stem.length > 1 && isdigit((unsigned char)stem.data[1]);

    return text_is_one_of(stem, words) ||
           text_is_one_of(first, "before after backup debian upstream") ||
           (starts_with_prerelease_word(stem) && !is_letter_and_number);
}

bool prefix_is_scoped(semver_text prefix)
{
    size_t length = prefix.length;

    while (length && !strchr("/@", prefix.data[length - 1]))
        length--;
    return length && *prefix_stem((semver_text){prefix.data, length});
}

const char *name_last_word(const char *name)
{
    const char *dash = strrchr(name, '-');
    semver_text rest = text_of(dash ? dash + 1 : "");

    if (text_take_while(&rest, isalpha).length < 2 || rest.length ||
        starts_with_prerelease_word(text_of(dash)))
        return NULL;
    return dash + 1;
}
