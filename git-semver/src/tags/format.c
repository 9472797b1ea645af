#include "tags/format.h"

#include <ctype.h>
#include <string.h>

#include "base/report.h"
#include "repo/ref_name.h"

enum {
    MOST_OPTIONAL_PARTS = 4
};

static const char *const placeholders[] = {"%(major)", "%(minor)", "%(patch)"};

static const char *placeholder_error(const char *at, size_t seen)
{
    semver_text whole = {at, strcspn(at, ")")};

    if (!at[whole.length++])
        return "a '%(' is not closed";
    if (seen < COUNT_OF(placeholders) && text_is(whole, placeholders[seen]))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(placeholders); i++)
        if (text_is(whole, placeholders[i]))
            return "the numbers must come in the order major, minor, patch, and each only once";
    return arena_printf("there is no placeholder '%.*s'", TEXT_ARGS(whole));
}

/* Returns what is wrong with the syntax, or NULL, and counts the optional parts. */
static const char *syntax_error(size_t *optional_parts, const char *text)
{
    size_t numbers = 0;
    size_t depth = 0;

    for (const char *at = text; *at; at++) {
        if (*at == '[') {
            depth++;
            ++*optional_parts;
        } else if (*at == ']' && !depth--) {
            return "a ']' has no '['";
        } else if (*at == '%' && at[1] == '(') {
            if (placeholder_error(at, numbers))
                return placeholder_error(at, numbers);
            if (!numbers++ && depth)
                return "%(major) cannot be optional";
        }
    }
    if (depth)
        return "a '[' is not closed";
    if (!numbers)
        return "it has no %(major)";
    if (strchr(text, '*') != strrchr(text, '*'))
        return "it has more than one '*'";
    return *optional_parts > MOST_OPTIONAL_PARTS ? "it has more than four optional parts" : NULL;
}

/*
 * Returns the text with just the optional parts that have a bit in `chosen`, or NULL if a chosen
 * part lies within one that is not.
 */
static const char *choose_parts(const char *text, unsigned chosen)
{
    char *result = arena_alloc(strlen(text) + 1, 1);
    size_t length = 0;
    size_t skipping = 0;

    for (; *text; text++) {
        if (*text == '[') {
            if (skipping && chosen & 1)
                return NULL;
            skipping += !(chosen & 1);
            chosen >>= 1;
        } else if (*text == ']') {
            skipping -= skipping != 0;
        } else if (!skipping) {
            result[length++] = *text;
        }
    }
    return result;
}

/* Splits the text at its placeholders. Returns false if it has a patch number but no minor. */
static bool split(struct pattern *out, const char *text)
{
    const char **slots[] = {&out->prefix, &out->separators[0], &out->separators[1]};

    *out = (struct pattern){0};
    for (const char *at; out->numbers < 3 && (at = strstr(text, placeholders[out->numbers]));) {
        *slots[out->numbers] = arena_copy((semver_text){text, (size_t)(at - text)});
        text = at + strlen(placeholders[out->numbers++]);
    }
    out->tail = text;
    return !strstr(text, "%(");
}

static const char *pattern_error(const struct pattern *pattern)
{
    struct buffer sample = {0};

    for (size_t i = 0; i + 1 < pattern->numbers; i++) {
        if (!*pattern->separators[i] || isdigit((unsigned char)*pattern->separators[i]))
            return "each number needs a separator after it, such as '.' or '_'";
        if (strchr(pattern->separators[i], '*'))
            return "'*' can only come before the numbers or after them";
    }
    if (isdigit((unsigned char)*pattern->tail))
        return "a digit cannot follow a number";

    buffer_printf(&sample, "%s1", pattern->prefix);
    for (size_t i = 0; i + 1 < pattern->numbers; i++)
        buffer_printf(&sample, "%s1", pattern->separators[i]);
    buffer_add_string(&sample, pattern->tail);

    char *name = arena_take_buffer(&sample);
    char *star = strchr(name, '*');
    if (star)
        *star = 'x';
    return tag_name_error(name);
}

bool tag_format_parse(struct tag_format *out, const char *text, const char **error)
{
    size_t optional_parts = 0;
    const char *cause = syntax_error(&optional_parts, text);

    if (cause)
        return set_error(error, cause);
    *out = (struct tag_format){text,
                               arena_alloc((size_t)1 << optional_parts, sizeof(struct pattern)), 0};
    for (unsigned chosen = 0; chosen < 1U << optional_parts && !cause; chosen++) {
        const char *plain = choose_parts(text, chosen);

        if (plain && split(&out->patterns[out->count], plain))
            cause = pattern_error(&out->patterns[out->count++]);
        else if (!chosen)
            cause = "%(minor) can only be optional if %(patch) is too";
    }
    return !cause || set_error(error, cause);
}
