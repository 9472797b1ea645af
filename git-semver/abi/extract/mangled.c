#include "mangled.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "util/arena.h"

/* "6Widget" */
static semver_text take_source_name(const char **at)
{
    char *start = NULL;
    size_t length = strtoul(*at, &start, 10);

    length = strnlen(start, length);
    *at = start + length;
    return (semver_text){start, length};
}

const char *mangled_name(const char *symbol)
{
    const char *at = symbol + strlen("_Z");
    bool is_nested = *at == 'N';
    struct buffer name = {0};
    semver_text last = {0};

    if (is_nested)
        at += 1 + strspn(at + 1, "rVKRO");
    while (isdigit((unsigned char)*at) && (is_nested || !name.length)) {
        last = take_source_name(&at);
        buffer_printf(&name, "%s%.*s", name.length ? "::" : "", TEXT_ARGS(last));
        while (*at == 'B' && isdigit((unsigned char)*++at))
            take_source_name(&at);
    }
    if (is_nested && name.length && (*at == 'C' || *at == 'D'))
        buffer_printf(&name, "::%s%.*s", *at == 'D' ? "~" : "", TEXT_ARGS(last));
    else if (islower((unsigned char)*at) && (is_nested || !name.length))
        buffer_printf(&name, "%soperator", name.length ? "::" : "");
    return name.length ? arena_take_buffer(&name) : NULL;
}
