/* The facts of macros, and of constants that a header defines. */
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "unstable_constants.h"

/* Evaluates tokens whose macros are expanded. Returns NULL if the dump should omit the value. */
static const char *value_of(const struct collector *collector, const char *name, struct tokens text)
{
    const char *value =
        is_version_constant(collector, name) ? NULL : evaluate(&collector->scope, text);

    return value && *value == '"' && name_mentions_version(name) ? NULL : value;
}

/* GCC and Clang define floating-point limits with different digits. */
static bool is_float_limit_macro(const char *macro)
{
    semver_text name = text_of(macro);

    return text_take(&name, "__FLT") || text_take(&name, "__DBL") || text_take(&name, "__LDBL");
}

/*
 * Returns a macro's value or NULL. If it is a version string such as "1.2.3", adds it to
 * `versions`.
 */
static const char *value_of_macro(const struct collector *collector, struct macro *macro,
                                  struct strings *versions)
{
    struct expansion expansion = {.macros = &collector->preprocessed->macros};
    const char *name = arena_copy(macro->name);
    const char *value = NULL;

    if (macros_expand(&expansion, (struct tokens){&macro->name, 1, 0}))
        value = value_of(collector, name, expansion.tokens);
    for (size_t i = 1; value && i < expansion.used.count; i++)
        if (is_version_constant(collector, expansion.used.items[i]) ||
            is_float_limit_macro(expansion.used.items[i]))
            value = NULL;

    const char *own =
        is_version_constant(collector, name) ? evaluate(&collector->scope, expansion.tokens) : NULL;
    if (own && *own == '"' && strchr(own, '.') && strlen(own) > strlen("'1.2'"))
        PUSH(versions, arena_copy((semver_text){own + 1, strlen(own) - 2}));
    LIST_FREE(&expansion.tokens);
    LIST_FREE(&expansion.used);
    return value;
}

/* Omits the strings that contain the library's version, such as "foo/1.2.3". */
static void drop_values_with(struct facts *facts, const struct strings *versions)
{
    for (size_t i = 0; i < facts->count; i++)
        for (size_t j = 0; j < versions->count && *facts->items[i].value == '"'; j++)
            if (strstr(facts->items[i].value, versions->items[j]))
                facts->items[i].value = "";
}

/* FOO_OPT_MAX is a count if it has the highest number of the FOO_OPT_* before it, or the next. */
static bool is_count_macro(const struct facts *facts, size_t index)
{
    const struct fact *fact = &facts->items[index];
    const char *last = strrchr(fact->key, '_');
    long long highest = LLONG_MIN;
    size_t siblings = 0;

    if (!last || !text_is_one_of(text_of(last + 1), "max last count") ||
        !isdigit((unsigned char)*fact->value))
        return false;
    for (const struct fact *other = facts->items; other < fact; other++) {
        if (!strncmp(other->key, fact->key, (size_t)(last + 1 - fact->key)) &&
            isdigit((unsigned char)*other->value)) {
            long long value = strtoll(other->value, NULL, 10);

            highest = value > highest ? value : highest;
            siblings++;
        }
    }
    return siblings > 1 && (strtoll(fact->value, NULL, 10) == highest ||
                            strtoll(fact->value, NULL, 10) - 1 == highest);
}

/* Names that start with '_' are not for users. `#define A A` only announces an enumerator. */
static void add_macros(struct collector *collector)
{
    const struct preprocessed *preprocessed = collector->preprocessed;
    struct strings versions = {0};

    for (size_t i = 0; i < preprocessed->public_macros.count; i++) {
        struct macro *macro = preprocessed->public_macros.items[i];

        if (macro == table_get(&preprocessed->macros, macro->name) && *macro->name.data != '_' &&
            !text_equal(macro->name, macro->body))
            collector_add_fact(collector, "macro", arena_copy(macro->name),
                               macro->parameters.data
                                   ? macro_describe_arity(macro)
                                   : value_of_macro(collector, macro, &versions));
    }
    for (size_t i = 0; i < collector->dump.facts.count; i++)
        if (is_count_macro(&collector->dump.facts, i))
            collector->dump.facts.items[i].value = "";
    drop_values_with(&collector->dump.facts, &versions);
    LIST_FREE(&versions);
}

static void add_defined(struct collector *collector, const struct declaration *declaration)
{
    const char *value = value_of(collector, declaration->name, declaration->initializer);
    struct number *number = arena_alloc(1, sizeof *number);

    collector_add_fact(collector, "constant", declaration->name, value);
    if (value && evaluate_integer(number, &collector->scope, declaration->initializer)) {
        table_set(&collector->scope.constants, text_of(declaration->name), number);
        table_set(&collector->scope.constants, text_of(name_unqualified(declaration->name)),
                  number);
    }
}

void collect_constants(struct collector *collector)
{
    for (size_t i = 0; i < collector->declarations->count; i++) {
        const struct declaration *declaration = collector->declarations->items[i];

        if (declaration->type && !declaration->is_function && declaration->initializer.count)
            add_defined(collector, declaration);
    }
    add_macros(collector);
}
