#include "version_file/related_macros.h"

#include <ctype.h>
#include <string.h>

#include "base/version.h"
#include "version_file/readers.h"
#include "version_file/template.h"

#define VERSION_WORDS "version ver vernum"
#define PART_WORDS "major minor patch patchlevel micro string str"
#define PACKED_WORDS "num number numeric hex int integer id code value packed full"
#define SUFFIX_WORDS "rc pre prerelease suffix extra"

/* ---- Names ----------------------------------------------------------------------------------- */

static bool has_word(semver_text name, const char *words)
{
    for (semver_text word; text_take_until(&word, &name, '_');)
        if (text_is_one_of(word, words))
            return true;
    return false;
}

/* Returns a name without its `words`: "FOO_" for FOO_VERSION_NUM, but "FOO_API_" for FOO_API_VER.
 */
static const char *stem_of(semver_text name, const char *words)
{
    struct buffer stem = {0};

    for (semver_text word; text_take_until(&word, &name, '_');)
        if (!text_is_one_of(word, words))
            buffer_printf(&stem, "%.*s_", TEXT_ARGS(word));
    return arena_take_buffer(&stem);
}

static bool declares(const struct symbol *macro, const struct declaration *declaration)
{
    for (const struct location *location = declaration->locations; location;
         location = location->next)
        if (macro->value.length && location->text.data >= macro->value.data &&
            location->text.data < macro->value.data + macro->value.length)
            return true;
    return false;
}

/* Whether a macro declares the version as a whole, rather than one of its numbers. */
static bool has_string(const struct symbols *macros, const struct declaration *declaration)
{
    for (const struct symbol *macro = macros->items; macro < macros->items + macros->count; macro++)
        if (declares(macro, declaration) && memchr(macro->value.data, '.', macro->value.length))
            return true;
    return false;
}

/* Returns the start of a name, up to its first word for the version or a part of it. */
static const char *prefix_of(semver_text name)
{
    semver_text word = {0};

    for (semver_text rest = name; text_take_until(&word, &rest, '_');)
        if (text_is_one_of(word, VERSION_WORDS " " PART_WORDS))
            return arena_copy((semver_text){name.data, (size_t)(word.data - name.data)});
    return arena_printf("%.*s_", TEXT_ARGS(name));
}

/* Whether the name, but for `words`, is the prefix of a macro that declares the version. */
static bool is_related(semver_text name, const char *words, const struct symbols *macros,
                       const struct declaration *declaration)
{
    for (size_t i = 0; i < macros->count; i++)
        if (declares(&macros->items[i], declaration) &&
            !strcmp(prefix_of(macros->items[i].name), stem_of(name, words)))
            return true;
    return false;
}

/* ---- Values ---------------------------------------------------------------------------------- */

/* The ways in which projects pack a version, the most usual first. */
static const char *const packings[] = {
    "major*10000+minor*100+patch",
    "major*1000000+minor*1000+patch",
    "major*65536+minor*256+patch",
    "major*100000+minor*100+patch",
    "major*1000000+minor*10000+patch*100",
    "major*16777216+minor*65536+patch*256",
    "major*1000+minor*100+patch",
    "major*1000+minor*100+patch*10",
    "major*100+minor*10+patch",
    "major*4096+minor*256+patch*16",
    "major*256+minor*16+patch",
};

/* Returns the version as the placeholder writes it, or NULL if there is no room for it. */
static const char *fill_in(const char *placeholder, const semver_version *version)
{
    struct line_template template;
    const char *error;

    template_parse(&template, placeholder, &error);
    return template_piece_format(template.items, &(struct template_values){.version = *version},
                                 NULL);
}

/* A macro's value that is one number, such as (0x010203UL). */
struct number {
    semver_text digits; /* empty if the value is something else */
    bool is_hex;
};

static struct number number_in(semver_text rest)
{
    struct number number = {0};

    text_take(&rest, "(");
    rest = text_trim(rest);
    number.is_hex = text_take(&rest, "0x") || text_take(&rest, "0X");
    number.digits = text_take_while(&rest, number.is_hex ? isxdigit : isdigit);
    while (rest.length && strchr("uUlL) \t", *rest.data))
        rest = text_after(rest, 1);
    if (rest.length && !text_take(&rest, "/*") && !text_take(&rest, "//"))
        number.digits.length = 0;
    return number;
}

/* Returns the placeholder for a number of the same base, case and width in that packing. */
static const char *placeholder_like(struct number number, const char *packing)
{
    bool is_padded = number.digits.length > 1 && *number.digits.data == '0';
    bool is_upper = !text_is(number.digits, arena_lower_case(number.digits));

    if (!is_padded && !number.is_hex)
        return arena_printf("%%(%s)", packing);
    return arena_printf("%%(%s:%s%s)", packing,
                        is_padded ? arena_printf("0%zu", number.digits.length) : "",
                        number.is_hex ? (is_upper ? "X" : "x") : "d");
}

/*
 * Finds the digits for `version` in the packing by which `number` is the version `old`. They are
 * NULL if it is not. Returns false if several packings fit and give other digits, or one overflows.
 */
static bool repack(const char **digits, const char **placeholder, struct number number,
                   const semver_version *old, const semver_version *version)
{
    enum {
        FIRST_OF_NIBBLES = COUNT_OF(packings) - 2,
        MOST_NIBBLES = 4,
        MOST_DIGITS = 20,
    };
    size_t count = number.digits.length > MOST_NIBBLES ? FIRST_OF_NIBBLES : COUNT_OF(packings);

    /* One digit is more likely the number of a format. */
    for (size_t i = 0; i < count && number.digits.length > 1 && number.digits.length <= MOST_DIGITS;
         i++) {
        const char *candidate = placeholder_like(number, packings[i]);
        const char *before = fill_in(candidate, old);
        const char *after = fill_in(candidate, version);

        if (!before || !text_is_ignoring_case(number.digits, before) ||
            (number.is_hex && !strstr(packings[i], "256")))
            continue;
        if (!*placeholder)
            *placeholder = candidate;
        if (!after || (*digits && strcmp(*digits, after) != 0))
            return false;
        *digits = after;
    }
    return true;
}

/* Returns a suffix macro's new value, or NULL if its value is something else, such as "-debian". */
static const char *new_suffix(const struct symbol *macro, semver_text prerelease)
{
    semver_text value = macro->value;
    bool has_dash = text_take(&value, "-") || (!value.length && has_word(macro->name, "rc"));

    if (macro->computed || !value.data || macro->value.data[-1] != '"' ||
        (value.length && !template_is_usual_prerelease(value)))
        return NULL;
    /* Nothing shows whether an empty FOO_SUFFIX takes a dash. */
    if (!macro->value.length && !has_word(macro->name, "rc prerelease"))
        return NULL;
    /* The next release could not tell an unusual one from a vendor's suffix. */
    if (!template_is_usual_prerelease(prerelease))
        return "";
    return arena_printf("%s%.*s", has_dash ? "-" : "", TEXT_ARGS(prerelease));
}

/* ---- Writing --------------------------------------------------------------------------------- */

static const char *packing_error(const char *path, const struct symbol *macro, struct number number,
                                 const char *placeholder)
{
    const char *end_of_name = macro->name.data + macro->name.length;
    semver_text lead = {end_of_name, (size_t)(number.digits.data - end_of_name)};

    return arena_printf("has %.*s, whose packing is ambiguous or has no room for that version\n"
                        "give its factors in semver.versionLine, as in '%s:%.*s %.*s%s'",
                        TEXT_ARGS(macro->name), path, TEXT_ARGS(macro->name),
                        TEXT_ARGS(text_trim(lead)), placeholder);
}

bool related_macros_write(semver_text *contents, const char *path,
                          const struct declaration *declaration, const semver_version *version,
                          const char **error)
{
    struct symbols macros = {0};
    struct buffer written = {0};
    semver_text rest = *contents;
    semver_buffer old;
    bool is_done = declaration_parse(&old, declaration);

    read_header_definitions(&macros, *contents);
    for (size_t i = 0; i < macros.count && is_done; i++) {
        const struct symbol *macro = &macros.items[i];
        semver_text replaced = macro->value;
        const char *placeholder = NULL;
        const char *text = NULL;

        if (declares(macro, declaration))
            continue;
        if (has_word(macro->name, SUFFIX_WORDS) &&
            is_related(macro->name, VERSION_WORDS " " SUFFIX_WORDS " release", &macros,
                       declaration)) {
            /* A string that has all of the version may be joined with this macro. */
            bool is_wanted = !has_string(&macros, declaration) ||
                             (macro->value.length && semver_is_prerelease(&old.version));

            text = new_suffix(macro, is_wanted ? version->prerelease : text_of(""));
        } else if (has_word(macro->name, VERSION_WORDS) &&
                   is_related(macro->name, VERSION_WORDS " " PACKED_WORDS, &macros, declaration)) {
            struct number number = number_in(macro->value);

            replaced = number.digits;
            if (!repack(&text, &placeholder, number, &old.version, version))
                is_done = set_error(error, packing_error(path, macro, number, placeholder));
        }
        if (text) {
            buffer_add(&written, rest.data, (size_t)(replaced.data - rest.data));
            buffer_add_string(&written, text);
            rest = text_after(rest, (size_t)(replaced.data + replaced.length - rest.data));
        }
    }
    LIST_FREE(&macros);
    buffer_add(&written, rest.data, rest.length);

    semver_text result = text_from_buffer(&written);
    if (is_done)
        *contents = result;
    return is_done;
}
