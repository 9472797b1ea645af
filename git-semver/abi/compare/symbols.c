/* What the library exports: "f", "f@@V2" for the version that new programs get, or "f@V1". */
#include <string.h>

#include "abi/compare/diff_state.h"

static const char *plain_name(const struct fact *symbol)
{
    const char *name = fact_name(symbol);

    return arena_copy((semver_text){name, strcspn(name, "@")});
}

static const char *declared_name(const struct fact *symbol)
{
    const char *declaration = symbol_value_parse(symbol->value).declaration;

    return declaration ? declaration : plain_name(symbol);
}

/* Finds the symbol that a newly linked program would bind to, or returns NULL. */
static const struct fact *find_default(const struct dump *dump, const char *kinds, const char *name)
{
    const struct fact *found = dump_find_name(dump, kinds, name);

    for (semver_text rest = text_of(kinds), kind; !found && text_take_until(&kind, &rest, ' ');)
        found = dump_find_prefix(dump, arena_printf("%.*s %s@@", TEXT_ARGS(kind), name)).items;
    return found;
}

/* Finds the symbol that a program linked against `old` binds to, or returns NULL. */
static const struct fact *find_bound(const struct dump *dump, const struct fact *old)
{
    static const char kinds[] = "symbol undeclared";
    const struct fact *found = dump_find_name(dump, kinds, fact_name(old));
    const char *version = strrchr(old->key, '@');

    if (found)
        return found;
    if (!version)
        return find_default(dump, kinds, fact_name(old));
    return dump_find_name(
        dump, kinds,
        arena_printf("%s%s%s", plain_name(old), version[-1] == '@' ? "" : "@", version));
}

void compare_symbol(struct diff_state *state, const struct fact *old)
{
    const struct fact *new = diff_mark_matched(state, find_bound(state->new, old));
    const struct fact *other =
        new ? NULL : diff_mark_matched(state, find_default(state->new, "symbol", plain_name(old)));
    semver_text before = symbol_value_parse(old->value).description;

    if (other) {
        diff_report(state, DIFFERENCE_BINARY, old, other, "is gone, and only %s is there",
                    fact_name(other));
    } else if (!new) {
        diff_report(state, DIFFERENCE_BINARY, old, NULL, "is no longer exported");
        ARENA_PUSH(&state->removed_symbols, declared_name(old));
    } else if (*new->value && !text_equal(before, symbol_value_parse(new->value).description)) {
        diff_report(state, DIFFERENCE_BINARY, old, new, "changed from %.*s to %.*s",
                    TEXT_ARGS(before), TEXT_ARGS(symbol_value_parse(new->value).description));
    }
}

/* A new declaration is reported as that, and not once more for its symbol. */
void report_new_symbol(struct diff_state *state, const struct fact *new)
{
    const char *name = declared_name(new);
    const struct fact *declaration = dump_find_name(state->new, "function inline variable", name);
    bool is_method = !declaration && strstr(name, "::");

    if (!is_method && (!declaration || state->is_matched[declaration - state->new->facts.items]) &&
        dump_find_prefix(state->old, "symbol ").count)
        diff_report(state, DIFFERENCE_ADDITION, NULL, new, "is new");
}

static const struct fact *symbol_of(const struct dump *dump, const char *name)
{
    struct facts symbols = dump_find_prefix(dump, "symbol ");
    const struct fact *found = find_default(dump, "symbol", name);

    for (size_t i = 0; !found && i < symbols.count; i++) {
        const char *declaration = symbol_value_parse(symbols.items[i].value).declaration;

        found = declaration && !strcmp(declaration, name) ? &symbols.items[i] : NULL;
    }
    return found;
}

bool change_affects_linked_programs(const struct diff_state *state, const char *name,
                                    bool is_inline)
{
    const struct fact *old = symbol_of(state->old, name);
    const struct fact *bound = old ? find_bound(state->new, old) : NULL;

    /* Without a library, whatever is not inline is taken to have a symbol. */
    if (!old)
        return !is_inline && !dump_find_prefix(state->old, "symbol ").count;
    return !bound || !strchr(bound->key, '@') || strstr(bound->key, "@@");
}
