/* The facts of macros, and of constants that a header defines. */
#include <ctype.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "collector.h"
#include "unstable_constants.h"

/* `text` has no macros left. NULL if the value is none of the interface. */
static const char *value_of(const struct interface *interface, const char *name, struct tokens text)
{
    const char *value = is_version(interface, name) ? NULL : evaluate(&interface->scope, text);

    return value && *value == '"' && name_mentions_version(name) ? NULL : value;
}

/* GCC and Clang write those with other digits. */
static bool is_limit_of_compiler(const char *macro)
{
    semver_text name = text_of(macro);

    return text_take(&name, "__FLT") || text_take(&name, "__DBL") || text_take(&name, "__LDBL");
}

/* The version as a string, such as "1.2.3", is added to `versions`. */
static const char *value_of_macro(const struct interface *interface, struct macro *macro,
                                  struct strings *versions)
{
    struct expansion expansion = {.macros = &interface->unit->macros};
    const char *name = arena_copy(macro->name);
    const char *value = NULL;

    if (macros_expand(&expansion, (struct tokens){&macro->name, 1, 0}))
        value = value_of(interface, name, expansion.tokens);
    for (size_t i = 1; value && i < expansion.used.count; i++)
        if (is_version(interface, expansion.used.items[i]) ||
            is_limit_of_compiler(expansion.used.items[i]))
            value = NULL;

    const char *own =
        is_version(interface, name) ? evaluate(&interface->scope, expansion.tokens) : NULL;
    if (own && *own == '"' && strchr(own, '.') && strlen(own) > strlen("'1.2'"))
        PUSH(versions, arena_copy((semver_text){own + 1, strlen(own) - 2}));
    free(expansion.tokens.items);
    free(expansion.used.items);
    return value;
}

static const char *arity_of(const struct macro *macro)
{
    bool or_more = false;
    size_t count = macro_arity(macro, &or_more);

    return arena_printf("takes %zu%s", count, or_more ? " or more" : "");
}

/* Such as "foo/1.2.3". */
static void drop_values_with(struct facts *facts, const struct strings *versions)
{
    for (size_t i = 0; i < facts->count; i++)
        for (size_t j = 0; j < versions->count && *facts->items[i].value == '"'; j++)
            if (strstr(facts->items[i].value, versions->items[j]))
                facts->items[i].value = "";
}

/* FOO_OPT_MAX is a count if it has the highest number of the FOO_OPT_* before it, or the next. */
static bool counts_its_kin(const struct facts *facts, size_t index)
{
    const struct fact *fact = &facts->items[index];
    const char *last = strrchr(fact->key, '_');
    long long highest = LLONG_MIN;
    size_t kin = 0;

    if (!last || !text_is_one_of(text_of(last + 1), "max last count") ||
        !isdigit((unsigned char)*fact->value))
        return false;
    for (const struct fact *other = facts->items; other < fact; other++) {
        if (!strncmp(other->key, fact->key, (size_t)(last + 1 - fact->key)) &&
            isdigit((unsigned char)*other->value)) {
            long long value = strtoll(other->value, NULL, 10);

            highest = value > highest ? value : highest;
            kin++;
        }
    }
    return kin > 1 && (strtoll(fact->value, NULL, 10) == highest ||
                       strtoll(fact->value, NULL, 10) - 1 == highest);
}

/* Names that start with '_' are not for users. `#define A A` only announces an enumerator. */
static void add_macros(struct interface *interface)
{
    const struct unit *unit = interface->unit;
    struct strings versions = {0};

    for (size_t i = 0; i < unit->own_macros.count; i++) {
        struct macro *macro = unit->own_macros.items[i];

        if (macro == table_get(&unit->macros, macro->name) && *macro->name.data != '_' &&
            !text_equal(macro->name, macro->body))
            add_fact(interface, "macro", arena_copy(macro->name),
                     macro->parameters.data ? arity_of(macro)
                                            : value_of_macro(interface, macro, &versions));
    }
    for (size_t i = 0; i < interface->dump.facts.count; i++)
        if (counts_its_kin(&interface->dump.facts, i))
            interface->dump.facts.items[i].value = "";
    drop_values_with(&interface->dump.facts, &versions);
    free(versions.items);
}

static void add_defined(struct interface *interface, const struct declaration *declaration)
{
    const char *value = value_of(interface, declaration->name, declaration->initializer);
    struct number *number = arena_alloc(1, sizeof *number);

    add_fact(interface, "constant", declaration->name, value);
    if (value && evaluate_integer(number, &interface->scope, declaration->initializer)) {
        table_set(&interface->scope.constants, text_of(declaration->name), number);
        table_set(&interface->scope.constants, text_of(name_unqualified(declaration->name)),
                  number);
    }
}

void add_constants(struct interface *interface)
{
    for (size_t i = 0; i < interface->declarations->count; i++)
        if (interface->types[i] && !interface->is_function[i] &&
            interface->declarations->items[i]->initializer.count)
            add_defined(interface, interface->declarations->items[i]);
    add_macros(interface);
}
