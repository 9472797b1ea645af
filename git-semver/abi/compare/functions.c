/* Functions, methods and variables, as the headers declare them. */
#include <string.h>

#include "abi/compare/diff_state.h"

static bool is_integer(const char *type)
{
    semver_text last = text_of(type);

    if (!text_take(&last, "unsigned "))
        text_take(&last, "signed ");
    return text_is_one_of(last, "int unsigned bool char short int64_t uint64_t") ||
           (!strncmp(type, "enum ", strlen("enum ")) && !type[type_name_at(type).length]);
}

/* `kind` is what it is to change a type. */
static void compare_results(struct comparison *comparison, enum difference_kind kind,
                            const struct fact *old, const struct fact *new, const char *before,
                            const char *after)
{
    unsigned change = types_compare(before, after, &comparison->renamings, false);

    if (!strcmp(before, "auto") || !strcmp(after, "auto"))
        return;
    if (!strcmp(before, "void") && is_integer(after))
        kind = DIFFERENCE_ADDITION;
    else if (change & (TYPE_GAINED_CONST | TYPE_BECAME_VOID | TYPE_WAS_VOID))
        kind = DIFFERENCE_SOURCE;
    else if (!(change & TYPE_DIFFERS))
        return;
    report(comparison, kind, old, new, "returns '%s' in place of '%s'", after, before);
}

static const char *list_of(const struct fact *function, const struct signature *signature)
{
    return function->value + strlen(signature->result);
}

static void compare_signatures(struct comparison *comparison, enum difference_kind kind,
                               const struct fact *old, const struct fact *new)
{
    struct signature before = signature_of(old->value);
    struct signature after = signature_of(new->value);

    compare_results(comparison, kind, old, new, before.result, after.result);
    if (before.parameters.count != after.parameters.count) {
        report(comparison, kind, old, new, "takes %s in place of %s", list_of(new, &after),
               list_of(old, &before));
        return;
    }
    for (size_t i = 0; i < before.parameters.count; i++) {
        const char *was = before.parameters.items[i];
        const char *is = after.parameters.items[i];
        unsigned change = types_compare(was, is, &comparison->renamings, false);

        if (change & (TYPE_DIFFERS | TYPE_LOST_CONST | TYPE_WAS_VOID))
            report(comparison, change & TYPE_DIFFERS ? kind : DIFFERENCE_SOURCE, old, new,
                   "takes '%s' in place of '%s' as parameter %zu", is, was, i + 1);
    }
}

/* With a library, it is the symbol that tells whether programs which were built still run. */
static void report_gone(struct comparison *comparison, const struct fact *old)
{
    bool has_symbols = dump_starting(comparison->old, "symbol ").count;
    const struct fact *macro =
        account_for(comparison, find_named(comparison->new, "macro", fact_name(old)));

    if (!has_symbols && !fact_is(old, "inline"))
        report(comparison, DIFFERENCE_BINARY, old, macro, macro ? "is now a macro" : "is gone");
    else if (!macro && !is_unlinked(comparison, fact_name(old)))
        report(comparison, DIFFERENCE_SOURCE, old, NULL, "is no longer declared");
    else if (macro && !macro_fits(macro, old))
        report(comparison, DIFFERENCE_SOURCE, old, macro, "is now a macro with other arguments");
}

static enum difference_kind kind_of_change(const struct comparison *comparison,
                                           const struct fact *old)
{
    return symbol_is_affected(comparison, fact_name(old), fact_is(old, "inline"))
               ? DIFFERENCE_BINARY
               : DIFFERENCE_SOURCE;
}

void compare_function(struct comparison *comparison, const struct fact *old)
{
    const struct fact *new =
        account_for(comparison, find_named(comparison->new, "function inline", fact_name(old)));

    /* One that is overloaded has no value. */
    if (!new)
        report_gone(comparison, old);
    else if (*old->value && *new->value && strcmp(old->value, new->value) != 0)
        compare_signatures(comparison, kind_of_change(comparison, old), old, new);
}

void compare_variable(struct comparison *comparison, const struct fact *old)
{
    const struct fact *new = account_for(comparison, dump_find(comparison->new, old->key));

    if (new)
        compare_types(comparison, kind_of_change(comparison, old), old, new, old->value,
                      new->value);
    else if (!account_for(comparison, find_named(comparison->new, "constant", fact_name(old))))
        report_gone(comparison, old);
}

/* ---- Methods --------------------------------------------------------------------------------- */

static bool is_virtual(struct method_value method)
{
    return text_take(&method.binding, "virtual");
}

static bool overrides(struct method_value method)
{
    return text_is(method.binding, "override");
}

/* Of the same class as a method's key, in that dump. */
static bool has_class(const struct dump *dump, const struct fact *method)
{
    const char *name = signature_of(fact_name(method)).result;
    const char *symbol = strstr(name, "::operator");
    size_t length = symbol ? (size_t)(symbol - name) : strlen(name);

    while (!symbol && length && strncmp(name + --length, "::", 2) != 0)
        continue;
    return find_named(dump, "class union", arena_copy((semver_text){name, length}));
}

/* Of the " const" and " &&" after its parameters. */
static size_t qualifiers_length(const struct fact *method)
{
    const char *end = strrchr(method->key, ')');

    return end ? strlen(end) : 0;
}

/* One that takes every call of the old, as when a parameter gained a const. */
static const struct fact *find_method(const struct comparison *comparison, const struct fact *old)
{
    const struct fact *same = dump_find(comparison->new, old->key);
    struct signature before = signature_of(old->key);
    struct facts overloads =
        same ? (struct facts){0}
             : dump_starting(comparison->new, arena_printf("%s(", before.result));

    for (size_t i = 0; i < overloads.count && !is_virtual(method_value_of(old->value)); i++) {
        struct signature after = signature_of(overloads.items[i].key);
        bool fits = after.parameters.count == before.parameters.count &&
                    qualifiers_length(&overloads.items[i]) >= qualifiers_length(old);

        for (size_t j = 0; fits && j < before.parameters.count; j++)
            fits = types_compare(before.parameters.items[j], after.parameters.items[j],
                                 &comparison->renamings, false) <= TYPE_GAINED_CONST;
        if (fits)
            return &overloads.items[i];
    }
    return same;
}

static void compare_bindings(struct comparison *comparison, const struct fact *old,
                             const struct fact *new)
{
    struct method_value before = method_value_of(old->value);
    struct method_value after = method_value_of(new->value);

    if (text_equal(before.binding, after.binding))
        return;
    if (is_virtual(before) && is_virtual(after))
        report(comparison, DIFFERENCE_BINARY, old, new, "moved in the vtable");
    else if (is_virtual(before) || overrides(before))
        report(comparison, DIFFERENCE_BINARY, old, new, "has lost its place in the vtable");
    else
        report(comparison, DIFFERENCE_BINARY, old, new, "is %s %s",
               after.binding.length ? "now" : "no longer",
               is_virtual(after) || overrides(after) ? "virtual" : "static");
}

void compare_method(struct comparison *comparison, const struct fact *old)
{
    const struct fact *new = account_for(comparison, find_method(comparison, old));
    struct method_value before = method_value_of(old->value);

    if (!new) {
        if (is_virtual(before) && has_class(comparison->new, old))
            report(comparison, DIFFERENCE_BINARY, old, NULL, "is gone from the vtable");
        else if (before.access != ACCESS_PRIVATE && !overrides(before) &&
                 has_class(comparison->new, old) &&
                 !is_unlinked(comparison, signature_of(fact_name(old)).result))
            report(comparison, DIFFERENCE_SOURCE, old, NULL, "is gone, or no longer accessible");
        return;
    }

    struct method_value after = method_value_of(new->value);
    compare_bindings(comparison, old, new);
    if (strcmp(before.result, after.result) != 0)
        compare_results(
            comparison,
            is_virtual(before) ||
                    symbol_is_affected(comparison, signature_of(fact_name(old)).result, false)
                ? DIFFERENCE_BINARY
                : DIFFERENCE_SOURCE,
            old, new, before.result, after.result);
    compare_access(comparison, old, new, before.access, after.access);
}

void report_new_method(struct comparison *comparison, const struct fact *new)
{
    struct method_value method = method_value_of(new->value);

    if (!has_class(comparison->old, new))
        return;
    if (is_virtual(method))
        report(comparison, DIFFERENCE_BINARY, NULL, new,
               "is new in the vtable, which derived classes have built in");
    else if (method.access != ACCESS_PRIVATE && !overrides(method))
        report(comparison, DIFFERENCE_ADDITION, NULL, new, "is new");
}
