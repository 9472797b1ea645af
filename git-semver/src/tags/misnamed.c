#include "tags/misnamed.h"

#include <string.h>

#define DIGITS "0123456789"

/* The length of the prefix if the name starts with it, in any case. Else 0. */
static size_t common_start(const char *name, semver_text prefix)
{
    return strlen(name) >= prefix.length &&
                   text_is_ignoring_case((semver_text){name, prefix.length}, arena_copy(prefix))
               ? prefix.length
               : 0;
}

size_t misnamed_prefix_match(const struct naming *naming, const char *name)
{
    const char *prefix = naming_prefix(naming, NULL);
    size_t length = strlen(prefix);

    length -= length && prefix[length - 1] == 'v';
    return common_start(name, (semver_text){prefix, length});
}

/* Replaces typographic dashes with '-', and trims white space. */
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
    return arena_take_buffer(&result);
}

const char *misnamed_reason(const struct naming *naming, const char *name)
{
    semver_error error = naming_parse_error(naming, name);
    if (error.kind == SEMVER_ERROR_ARGUMENT && naming->formats.count)
        return arena_printf("it is not%s", naming_describe(naming));
    if (error.kind == SEMVER_ERROR_ARGUMENT)
        return arena_printf("it does not start with the prefix '%s'", naming->prefix);
    if (*name == 'V' && !naming_is_explicit(naming))
        return "the 'v' must be lower case";
    if (strcmp(retyped(name), arena_copy(text_trim(text_of(name)))) != 0)
        return "it has a typographic dash in place of '-'";
    return arena_printf("%s", error.message);
}

const char *misnamed_correction(const struct naming *naming, const char *name)
{
    const char *typed = retyped(name);
    const char *prefix = naming_prefix(naming, NULL);
    size_t known = common_start(typed, text_of(prefix));
    size_t skipped = known + strcspn(typed + known, DIGITS);
    const char *numbers = typed + skipped;
    semver_buffer version;

    /* The 42 of "build-42" was never meant as a version. */
    if (skipped > 1 && skipped > known && !strchr(numbers, '.'))
        return NULL;
    if (semver_normalize(&version, NULL, numbers, strlen(numbers)))
        return NULL;
    return naming_format(naming, &version.version, &(struct tag){.prefix_length = skipped});
}

const char *misnamed_prefix(const char *name)
{
    size_t length = strcspn(name, DIGITS);
    const char *prefix = arena_copy((semver_text){name, length});
    struct tag tag;

    if (length < 2 || tag_prefix_error(prefix) ||
        !naming_parse(&tag, &(struct naming){.prefix = prefix}, name))
        return NULL;
    return prefix;
}
