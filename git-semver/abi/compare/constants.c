/* Macros, enumerators and constants, of which one may take the place of another. */
#include <stdlib.h>
#include <string.h>

#include "abi/compare/diff_state.h"

/* "takes 2", or "takes 1 or more". */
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

static void compare_arities(struct comparison *comparison, const struct fact *old,
                            const struct fact *new)
{
    struct arity before = arity_of(old);
    struct arity after = arity_of(new);
    bool takes_more = before.is_function && after.or_more && after.count <= before.count;

    /* One without arguments and without a value may stand for a function. */
    if (!*old->value ? !after.is_function : !*new->value)
        return;
    report(comparison, takes_more ? DIFFERENCE_ADDITION : DIFFERENCE_SOURCE, old, new,
           "takes %s in place of %s", arguments_of(new), arguments_of(old));
}

bool macro_fits(const struct fact *macro, const struct fact *function)
{
    struct arity arity = arity_of(macro);

    return !arity.is_function || arity.or_more || !*function->value ||
           strstr(function->value, "...") ||
           signature_of(function->value).parameters.count == arity.count;
}

/* A version, or an enum's count, has no value in the dump. Nor has what is not a constant. */
void compare_constant(struct comparison *comparison, const struct fact *old)
{
    const char *name = fact_name(old);
    const struct fact *new = dump_find(comparison->new, old->key);

    if (!new)
        new = find_named(comparison->new, "enumerator constant macro", name);
    if (!account_for(comparison, new)) {
        new = find_named(comparison->new, "function inline variable typedef", name);
        if (!new)
            report(comparison, DIFFERENCE_SOURCE, old, NULL, "is gone");
        else if (!macro_fits(old, new))
            report(comparison, DIFFERENCE_SOURCE, old, new,
                   "is now a function with other parameters");
    } else if (!strcmp(old->value, new->value)) {
        return;
    } else if (arity_of(old).is_function || arity_of(new).is_function) {
        compare_arities(comparison, old, new);
    } else if (*old->value && *new->value) {
        report(comparison, DIFFERENCE_BINARY, old, new, "changed from %s to %s", old->value,
               new->value);
    }
}
