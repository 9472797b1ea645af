#include "abi/compare/compare.h"

#include <string.h>

#include "abi/compare/diff_state.h"

static void compare_header(struct diff_state *state, const struct fact *old)
{
    if (!diff_mark_matched(state, dump_find(state->new, old->key)))
        diff_report(state, DIFFERENCE_SOURCE, old, NULL, "is gone");
}

static void report_new(struct diff_state *state, const struct fact *new)
{
    /* A new member is reported with its record, and an untagged or foreign type not at all. */
    if (!fact_is_member(new) &&
        !(fact_is(new, "struct union class enum") && strchr(new->key, '<')) &&
        strcmp(new->value, "foreign") != 0)
        diff_report(state, DIFFERENCE_ADDITION, NULL, new, "is new");
}

/* Symbols come first, so that a function which is gone is reported once. */
static const struct {
    const char *kinds;
    void (*compare)(struct diff_state *state, const struct fact *old);
    void (*report_new)(struct diff_state *state, const struct fact *new);
} comparers[] = {
    {"symbol", compare_symbol, report_new_symbol},
    {"header", compare_header, report_new},
    {"struct union class enum", compare_record, report_new},
    {"typedef", compare_typedef, report_new},
    {"function inline", compare_function, report_new},
    {"method", compare_method, report_new_method},
    {"variable", compare_variable, report_new},
    {"macro enumerator constant", compare_constant, report_new},
};

void abi_compare(struct differences *out, const struct dump *old, const struct dump *new,
                 const struct strings *ignored)
{
    struct differences found = {0};
    struct diff_state state = {old,
                               new,
                               ignored,
                               &found,
                               .renamings = {.old = old, .new = new},
                               .is_matched = arena_alloc(new->facts.count, sizeof(bool))};

    renamings_detect(&state.renamings);
    for (size_t i = 0; i < COUNT_OF(comparers); i++)
        for (size_t j = 0; j < old->facts.count; j++)
            if (fact_is(&old->facts.items[j], comparers[i].kinds))
                comparers[i].compare(&state, &old->facts.items[j]);
    for (size_t j = 0; j < new->facts.count; j++)
        for (size_t i = 0; i < COUNT_OF(comparers) && !state.is_matched[j]; i++)
            if (fact_is(&new->facts.items[j], comparers[i].kinds))
                comparers[i].report_new(&state, &new->facts.items[j]);
    differences_add(out, &found);
}
