/* Macros, enumerators and constants, of which one may take the place of another. */
#include <stdlib.h>
#include <string.h>

#include "abi/compare/diff_state.h"

/* The arguments of a macro, from a value such as "takes 2" or "takes 1 or more". */
struct arity {
    bool is_function;
    unsigned long count;
    bool or_more;
};

static struct arity arity_of(const struct fact *fact)
{
    semver_text value = text_of(fact->value);

    if (!text_take(&value, "takes "))
        return (struct arity){0};
    return (struct arity){true, strtoul(value.data, NULL, 10), strstr(value.data, "or more")};
}

static const char *arguments_of(const struct fact *fact)
{
    if (!arity_of(fact).is_function)
        return "no arguments";
    return arena_printf("%s argument%s", fact->value + strlen("takes "),
                        strcmp(fact->value, "takes 1") ? "s" : "");
}

static void compare_arities(struct diff_state *state, const struct fact *old,
                            const struct fact *new)
{
    struct arity before = arity_of(old);
    struct arity after = arity_of(new);
    bool takes_more = before.is_function && after.or_more && after.count <= before.count;

    /* An object-like macro without a value may be an alias of a function. */
    if (!*old->value ? !after.is_function : !*new->value)
        return;
    diff_report(state, takes_more ? DIFFERENCE_ADDITION : DIFFERENCE_SOURCE, old, new,
                "takes %s in place of %s", arguments_of(new), arguments_of(old));
}

bool macro_matches_function(const struct fact *macro, const struct fact *function)
{
    struct arity arity = arity_of(macro);

    return !arity.is_function || arity.or_more || !*function->value ||
           strstr(function->value, "...") ||
           signature_parse(function->value).parameters.count == arity.count;
}

/* Versions, counts and macros that are not constants have no value in the dump. */
void compare_constant(struct diff_state *state, const struct fact *old)
{
    const char *name = fact_name(old);
    const struct fact *new = dump_find(state->new, old->key);

    if (!new)
        new = dump_find_name(state->new, "enumerator constant macro", name);
    if (!diff_mark_matched(state, new)) {
        new = dump_find_name(state->new, "function inline variable typedef", name);
        if (!new)
            diff_report(state, DIFFERENCE_SOURCE, old, NULL, "is gone");
        else if (!macro_matches_function(old, new))
            diff_report(state, DIFFERENCE_SOURCE, old, new,
                        "is now a function with other parameters");
    } else if (!strcmp(old->value, new->value)) {
        return;
    } else if (arity_of(old).is_function || arity_of(new).is_function) {
        compare_arities(state, old, new);
    } else if (*old->value && *new->value) {
        diff_report(state, DIFFERENCE_BINARY, old, new, "changed from %s to %s", old->value,
                    new->value);
    }
}
