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

/* Reports a changed result type, as `kind` unless the change is harmless to linked programs. */
static void compare_results(struct diff_state *state, enum difference_kind kind,
                            const struct fact *old, const struct fact *new, const char *before,
                            const char *after)
{
    unsigned change = types_compare(before, after, &state->renamings, false);

    if (!strcmp(before, "auto") || !strcmp(after, "auto"))
        return;
    if (!strcmp(before, "void") && is_integer(after))
        kind = DIFFERENCE_ADDITION;
    else if (change & (TYPE_GAINED_CONST | TYPE_BECAME_VOID | TYPE_WAS_VOID))
        kind = DIFFERENCE_SOURCE;
    else if (!(change & TYPE_DIFFERS))
        return;
    diff_report(state, kind, old, new, "returns '%s' in place of '%s'", after, before);
}

static const char *parameter_list(const struct fact *function, const struct signature *signature)
{
    return function->value + strlen(signature->result);
}

static void compare_signatures(struct diff_state *state, enum difference_kind kind,
                               const struct fact *old, const struct fact *new)
{
    struct signature before = signature_parse(old->value);
    struct signature after = signature_parse(new->value);

    compare_results(state, kind, old, new, before.result, after.result);
    if (before.parameters.count != after.parameters.count) {
        diff_report(state, kind, old, new, "takes %s in place of %s", parameter_list(new, &after),
                    parameter_list(old, &before));
        return;
    }
    for (size_t i = 0; i < before.parameters.count; i++) {
        const char *was = before.parameters.items[i];
        const char *is = after.parameters.items[i];
        unsigned change = types_compare(was, is, &state->renamings, false);

        if (change & (TYPE_DIFFERS | TYPE_LOST_CONST | TYPE_WAS_VOID))
            diff_report(state, change & TYPE_DIFFERS ? kind : DIFFERENCE_SOURCE, old, new,
                        "takes '%s' in place of '%s' as parameter %zu", is, was, i + 1);
    }
}

/* If the dump has symbols, those decide whether linked programs still run. */
static void report_removed(struct diff_state *state, const struct fact *old)
{
    bool has_symbols = dump_find_prefix(state->old, "symbol ").count;
    const struct fact *macro =
        diff_mark_matched(state, dump_find_name(state->new, "macro", fact_name(old)));

    if (!has_symbols && !fact_is(old, "inline"))
        diff_report(state, DIFFERENCE_BINARY, old, macro, macro ? "is now a macro" : "is gone");
    else if (!macro && !diff_symbol_is_removed(state, fact_name(old)))
        diff_report(state, DIFFERENCE_SOURCE, old, NULL, "is no longer declared");
    else if (macro && !macro_matches_function(macro, old))
        diff_report(state, DIFFERENCE_SOURCE, old, macro, "is now a macro with other arguments");
}

static enum difference_kind kind_of_change(const struct diff_state *state, const struct fact *old)
{
    return change_affects_linked_programs(state, fact_name(old), fact_is(old, "inline"))
               ? DIFFERENCE_BINARY
               : DIFFERENCE_SOURCE;
}

void compare_function(struct diff_state *state, const struct fact *old)
{
    const struct fact *new =
        diff_mark_matched(state, dump_find_name(state->new, "function inline", fact_name(old)));

    /* An overloaded function has no value. */
    if (!new)
        report_removed(state, old);
    else if (*old->value && *new->value && strcmp(old->value, new->value) != 0)
        compare_signatures(state, kind_of_change(state, old), old, new);
}

void compare_variable(struct diff_state *state, const struct fact *old)
{
    const struct fact *new = diff_mark_matched(state, dump_find(state->new, old->key));

    if (new)
        diff_report_type_change(state, kind_of_change(state, old), old, new, old->value,
                                new->value);
    else if (!diff_mark_matched(state, dump_find_name(state->new, "constant", fact_name(old))))
        report_removed(state, old);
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

/* Whether the dump has the method's class. */
static bool has_class(const struct dump *dump, const struct fact *method)
{
    const char *name = signature_parse(fact_name(method)).result;
    const char *symbol = strstr(name, "::operator");
    size_t length = symbol ? (size_t)(symbol - name) : strlen(name);

    while (!symbol && length && strncmp(name + --length, "::", 2) != 0)
        continue;
    return dump_find_name(dump, "class union", arena_copy((semver_text){name, length}));
}

/* Returns the length of what ends a method's key: the ")", and any " const" or " &&". */
static size_t qualifiers_length(const struct fact *method)
{
    const char *end = strrchr(method->key, ')');

    return end ? strlen(end) : 0;
}

/* Finds the new method that accepts every call of the old one, as when a parameter gained const. */
static const struct fact *find_method(const struct diff_state *state, const struct fact *old)
{
    const struct fact *same = dump_find(state->new, old->key);
    struct signature before = signature_parse(old->key);
    struct facts overloads =
        same ? (struct facts){0} : dump_find_prefix(state->new, arena_printf("%s(", before.result));

    for (size_t i = 0; i < overloads.count && !is_virtual(method_value_parse(old->value)); i++) {
        struct signature after = signature_parse(overloads.items[i].key);
        bool fits = after.parameters.count == before.parameters.count &&
                    qualifiers_length(&overloads.items[i]) >= qualifiers_length(old);

        for (size_t j = 0; fits && j < before.parameters.count; j++)
            fits = types_compare(before.parameters.items[j], after.parameters.items[j],
                                 &state->renamings, false) <= TYPE_GAINED_CONST;
        if (fits)
            return &overloads.items[i];
    }
    return same;
}

static void compare_bindings(struct diff_state *state, const struct fact *old,
                             const struct fact *new)
{
    struct method_value before = method_value_parse(old->value);
    struct method_value after = method_value_parse(new->value);

    if (text_equal(before.binding, after.binding))
        return;
    if (is_virtual(before) && is_virtual(after))
        diff_report(state, DIFFERENCE_BINARY, old, new, "moved in the vtable");
    else if (is_virtual(before) || overrides(before))
        diff_report(state, DIFFERENCE_BINARY, old, new, "has lost its place in the vtable");
    else
        diff_report(state, DIFFERENCE_BINARY, old, new, "is %s %s",
                    after.binding.length ? "now" : "no longer",
                    is_virtual(after) || overrides(after) ? "virtual" : "static");
}

void compare_method(struct diff_state *state, const struct fact *old)
{
    const struct fact *new = diff_mark_matched(state, find_method(state, old));
    struct method_value before = method_value_parse(old->value);

    if (!new) {
        if (is_virtual(before) && has_class(state->new, old))
            diff_report(state, DIFFERENCE_BINARY, old, NULL, "is gone from the vtable");
        else if (before.access != ACCESS_PRIVATE && !overrides(before) &&
                 has_class(state->new, old) &&
                 !diff_symbol_is_removed(state, signature_parse(fact_name(old)).result))
            diff_report(state, DIFFERENCE_SOURCE, old, NULL, "is gone, or no longer accessible");
        return;
    }

    struct method_value after = method_value_parse(new->value);
    compare_bindings(state, old, new);
    if (strcmp(before.result, after.result) != 0)
        compare_results(state,
                        is_virtual(before) ||
                                change_affects_linked_programs(
                                    state, signature_parse(fact_name(old)).result, false)
                            ? DIFFERENCE_BINARY
                            : DIFFERENCE_SOURCE,
                        old, new, before.result, after.result);
    diff_report_access_change(state, old, new, before.access, after.access);
}

void report_new_method(struct diff_state *state, const struct fact *new)
{
    struct method_value method = method_value_parse(new->value);

    if (!has_class(state->old, new))
        return;
    if (is_virtual(method))
        diff_report(state, DIFFERENCE_BINARY, NULL, new,
                    "is new in the vtable, which derived classes have built in");
    else if (method.access != ACCESS_PRIVATE && !overrides(method))
        diff_report(state, DIFFERENCE_ADDITION, NULL, new, "is new");
}
