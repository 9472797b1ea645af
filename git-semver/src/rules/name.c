/* name: a tag is a version, or is allowed by a glob. */
#include <string.h>
#include <strings.h>

#include "rules/rule.h"

/* The series that a name was meant for: the component whose prefix, but for a "v", starts it. */
static const struct series *likely_series(const struct settings *settings, const char *name)
{
    const struct series *series = &settings->main;
    size_t longest = 0;

    for (size_t i = 0; i < settings->components.count; i++) {
        const char *prefix = settings->components.items[i].prefix;
        size_t length = strlen(prefix);

        length -= length && prefix[length - 1] == 'v';
        if (length > longest && !strncasecmp(name, prefix, length)) {
            series = &settings->components.items[i];
            longest = length;
        }
    }
    return series;
}

/* Undoes what editors do to a hyphen, and drops the spaces that git would not have taken. */
static const char *retyped(const char *name)
{
    struct buffer result = {0};

    for (semver_text rest = text_trim(text_of(name)); rest.length;) {
        const char *from = rest.data;
        uint32_t character = text_take_character(&rest);

        if ((character >= 0x2010 && character <= 0x2015) || character == 0x2212)
            buffer_add_char(&result, '-');
        else
            buffer_add(&result, from, (size_t)(rest.data - from));
    }
    return keep_buffer(&result);
}

/* Where the numbers start, after the series' prefix if that is there. */
static const char *numbers_in(const struct series *series, const char *name)
{
    if (series->prefix && !strncasecmp(name, series->prefix, strlen(series->prefix)))
        name += strlen(series->prefix);
    return name + strcspn(name, "0123456789");
}

static const char *likely_name(const struct series *series, const char *name)
{
    const char *typed = retyped(name);
    const char *numbers = numbers_in(series, typed);
    const char *prefix = numbers == typed ? "" : "v";
    size_t lead = (size_t)(numbers - typed);
    semver_buffer version;

    /* The 42 of "build-42" was never meant as a version. */
    if (lead > 1 && !strchr(numbers, '.') && series_prefix_length(series, typed) != (int)lead)
        return NULL;
    if (semver_normalize(&version, NULL, numbers, strlen(numbers)))
        return NULL;
    return keep_printf("%s%s", series->prefix ? series->prefix : prefix, version.text);
}

static const char *reason(const struct series *series, const char *name)
{
    semver_version version;
    semver_error error;

    if (series_parse_name(&version, &error, series, name) == SEMVER_ERROR_ARGUMENT)
        return keep_printf("it does not start with the prefix '%s'", series->prefix);
    if (*name == 'V' && !series->prefix)
        return "the 'v' must be lower case";
    if (strcmp(retyped(name), keep_text(text_trim(text_of(name)))) != 0)
        return "it has a typographic dash in place of '-'";
    return keep_printf("%s", error.message);
}

void check_name(const struct subject *subject)
{
    const struct inquiry *inquiry = subject->inquiry;
    bool only_named = inquiry->occasion == OCCASION_NAMES;
    bool deleted = is_being_pushed(subject) && oid_is_zero(&subject->update->after);

    if (subject->line || deleted || matches_any(&inquiry->settings->allowed, subject->name))
        return;

    const struct series *series = likely_series(inquiry->settings, subject->name);
    const char *likely = likely_name(series, subject->name);
    const char *numbers = numbers_in(series, subject->name);
    struct buffer hints = {0};
    semver_version version;

    if (likely)
        buffer_printf(&hints, "did you mean '%s'?\n", likely);
    if (!only_named)
        buffer_printf(&hints, "%s\n",
                      likely ? hint_to_rename(subject, likely) : hint_to_drop(subject));
    if (!series->prefix && numbers - subject->name > 1 &&
        !semver_parse(&version, NULL, numbers, strlen(numbers))) {
        const char *prefix =
            keep_text((semver_text){subject->name, (size_t)(numbers - subject->name)});

        if (!prefix_fault(prefix))
            buffer_printf(&hints,
                          "if all versions are named like this: git config semver.prefix %s\n",
                          keep_shell_word(prefix));
    }
    buffer_printf(&hints, "to permit other tags%s: git config --add semver.allow '<glob>'",
                  inquiry->occasion == OCCASION_RECEIVE ? ", on the server" : "");
    rule_broken(subject, keep_buffer(&hints), "is not a semantic version: %s",
                reason(series, subject->name));
}
