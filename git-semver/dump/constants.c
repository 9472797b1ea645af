/* The facts of macros, and of constants that a header defines. */
#include <stdlib.h>
#include <string.h>

#include "interface.h"
#include "names.h"

static bool is_version(const struct interface *interface, const char *name)
{
    const char *major = name_of_major_beside(name);

    return name_is_of_version(name) &&
           (!major || unit_defines(interface->unit, major) ||
            table_get(&interface->declarations->by_name, text_of(major)));
}

/* `text` has no macros left. NULL if the value is none of the interface. */
static const char *value_of(const struct interface *interface, const char *name, struct tokens text)
{
    const char *value = is_version(interface, name) ? NULL : evaluate(&interface->scope, text);

    return value && *value == '"' && name_mentions_version(name) ? NULL : value;
}

/* The version as a string, such as "1.2.3", is added to `versions`. */
static const char *value_of_macro(const struct interface *interface, struct macro *macro,
                                  struct strings *versions)
{
    struct expansion expansion = {.macros = &interface->unit->macros};
    const char *name = keep_text(macro->name);
    const char *value = NULL;

    if (macros_expand(&expansion, (struct tokens){&macro->name, 1, 0}))
        value = value_of(interface, name, expansion.tokens);
    for (size_t i = 1; value && i < expansion.used.count; i++)
        if (is_version(interface, expansion.used.items[i]))
            value = NULL;

    const char *own =
        is_version(interface, name) ? evaluate(&interface->scope, expansion.tokens) : NULL;
    if (own && *own == '"' && strchr(own, '.') != strrchr(own, '.'))
        PUSH(versions, keep_text((semver_text){own + 1, strlen(own) - 2}));
    free(expansion.tokens.items);
    free(expansion.used.items);
    return value;
}

static const char *arity_of(const struct macro *macro)
{
    bool or_more = false;
    size_t count = macro_arity(macro, &or_more);

    return keep_printf("takes %zu%s", count, or_more ? " or more" : "");
}

/* Such as "foo/1.2.3". */
static void drop_values_with(struct facts *facts, const struct strings *versions)
{
    for (size_t i = 0; i < facts->count; i++)
        for (size_t j = 0; j < versions->count && *facts->items[i].value == '"'; j++)
            if (strstr(facts->items[i].value, versions->items[j]))
                facts->items[i].value = "";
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
            add_fact(interface, "macro", keep_text(macro->name),
                     macro->parameters.data ? arity_of(macro)
                                            : value_of_macro(interface, macro, &versions));
    }
    drop_values_with(&interface->dump.facts, &versions);
    free(versions.items);
}

static void add_defined(struct interface *interface, const struct declaration *declaration)
{
    const char *value = value_of(interface, declaration->name, declaration->initializer);
    struct number *number = keep_alloc(1, sizeof *number);
    const char *last = strrchr(declaration->name, ':');

    add_fact(interface, "constant", declaration->name, value);
    if (value && evaluate_integer(number, &interface->scope, declaration->initializer)) {
        table_set(&interface->scope.constants, text_of(declaration->name), number);
        table_set(&interface->scope.constants, text_of(last ? last + 1 : declaration->name),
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
