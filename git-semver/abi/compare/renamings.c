/* Types that are the same under another name, as the typedefs and members that use them show. */
#include <string.h>

#include "abi/compare/diff_state.h"

static bool is_foreign(const struct fact *record)
{
    return record && !strcmp(record->value, "foreign");
}

static void learn(struct comparison *comparison, const char *old_type, const char *new_type)
{
    semver_text before = type_base_name(old_type);
    semver_text after = type_base_name(new_type);

    if (!before.length || !after.length || text_equal(before, after) ||
        *before.data != *after.data || renamed_to(&comparison->renamings, before))
        return;

    struct renaming renaming = {arena_copy(before), arena_copy(after)};
    const struct fact *old = dump_find(comparison->old, renaming.old);
    const struct fact *new = dump_find(comparison->new, renaming.new);
    bool is_untagged = strstr(renaming.old, " <");

    /* Of opaque types nothing is known, but that the old name is no longer used. */
    if (is_foreign(old) || is_foreign(new) ||
        (!is_untagged && dump_find(comparison->new, renaming.old)))
        return;
    for (size_t i = 0; !old && i < comparison->old->facts.count; i++)
        if (text_equal(type_base_name(comparison->old->facts.items[i].value), after))
            return;
    PUSH(&comparison->renamings, renaming);
}

static void learn_from_members(struct comparison *comparison, const char *old_name,
                               const char *new_name)
{
    struct facts members = dump_starting(comparison->old, arena_printf("%s.", old_name));
    struct member_value before;
    struct member_value after;

    for (size_t i = 0; i < members.count; i++) {
        if (!member_value_read(&before, members.items[i].value) || !strstr(before.type, " <"))
            continue;

        const struct fact *new =
            dump_find(comparison->new,
                      arena_printf("%s%s", new_name, members.items[i].key + strlen(old_name)));
        if (new != NULL && member_value_read(&after, new->value))
            learn(comparison, before.type, after.type);
    }
}

void find_renamings(struct comparison *comparison)
{
    for (size_t i = 0; i < comparison->old->facts.count; i++) {
        const struct fact *old = &comparison->old->facts.items[i];
        const struct fact *new =
            fact_is(old, "typedef") ? dump_find(comparison->new, old->key) : NULL;

        if (new)
            learn(comparison, old->value, new->value);
        else if (fact_is(old, "struct union class") && !fact_is_member(old))
            learn_from_members(comparison, old->key, old->key);
    }
    /* The list grows as this goes deeper. */
    for (size_t i = 0; i < comparison->renamings.count; i++)
        learn_from_members(comparison, comparison->renamings.items[i].old,
                           comparison->renamings.items[i].new);
}
