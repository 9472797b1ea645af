#include "base/glob.h"

#include <ctype.h>
#include <string.h>

/* Takes "[:alpha:]" or its like, and notes whether the byte is of that class. */
static bool take_class(bool *has, const char **at, int byte)
{
    static const struct {
        const char *name;
        int (*has)(int);
    } classes[] = {
        {"[:alnum:]", isalnum}, {"[:alpha:]", isalpha}, {"[:blank:]", isblank},
        {"[:cntrl:]", iscntrl}, {"[:digit:]", isdigit}, {"[:graph:]", isgraph},
        {"[:lower:]", islower}, {"[:print:]", isprint}, {"[:punct:]", ispunct},
        {"[:space:]", isspace}, {"[:upper:]", isupper}, {"[:xdigit:]", isxdigit},
    };

    for (size_t i = 0; **at == '[' && i < COUNT_OF(classes); i++) {
        if (!strncmp(*at, classes[i].name, strlen(classes[i].name))) {
            *at += strlen(classes[i].name);
            *has = *has || classes[i].has(byte);
            return true;
        }
    }
    return false;
}

/* Consumes one byte, which a backslash may escape. Returns 0 at the end. */
static int take_byte(const char **at)
{
    *at += **at == '\\';
    return **at ? (unsigned char)*(*at)++ : 0;
}

/* `at` follows a '['. Returns the end of that set, or NULL if it has none. */
static const char *read_set(bool *has, const char *at, int byte)
{
    bool is_negated = *at == '!' || *at == '^';

    *has = false;
    at += is_negated;
    do {
        if (take_class(has, &at, byte))
            continue;

        int low = take_byte(&at);
        int high = low;
        if (*at == '-' && at[1] != ']' && at[1]) {
            at++;
            high = take_byte(&at);
        }
        if (!high)
            return NULL;
        *has = *has || (low <= byte && byte <= high);
    } while (*at != ']');
    *has = *has != is_negated;
    return at + 1;
}

/* Returns the rest of the glob if its first element matches the byte, or else NULL. */
static const char *match_byte(const char *glob, int byte)
{
    bool has = false;
    const char *after = *glob == '[' ? read_set(&has, glob + 1, byte) : NULL;

    if (after)
        return has ? after : NULL;
    if (*glob == '?')
        return glob + 1;
    return take_byte(&glob) == byte ? glob : NULL;
}

/* Only the last '*' is ever tried again, so no glob takes exponential time. */
bool glob_matches(const char *glob, const char *name)
{
    const char *after_star = NULL;
    const char *star_end = NULL;

    while (*name || *glob == '*') {
        if (*glob == '*') {
            after_star = ++glob;
            star_end = name;
        } else if ((glob = match_byte(glob, (unsigned char)*name))) {
            name++;
        } else if (after_star) {
            glob = after_star;
            name = ++star_end;
        } else {
            return false;
        }
    }
    return !*glob;
}

bool glob_matches_any(const struct strings *globs, const char *name)
{
    for (size_t i = 0; i < globs->count; i++)
        if (glob_matches(globs->items[i], name))
            return true;
    return false;
}
