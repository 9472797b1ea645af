/* renamed: a tag object has the name of its tag. Else `git describe` prints the other. */
#include "rules/hints.h"

void check_renamed(const struct tag_check *check)
{
    const struct update *update = check->update;
    struct tag_object object;

    if (check->transaction->caller == CALLER_TAG || update->is_symbolic ||
        oid_equal(&update->before, &update->after) || !checked_tag_object(&object, check) ||
        !object.name.length || text_is(object.name, check->name))
        return;

    const char *predicate =
        arena_printf("is the tag object of '%.*s' under another name", TEXT_ARGS(object.name));
    const char *hint = hint_to_recreate(check, "to give it an object of its own", "", NULL);

    /* A published tag cannot be fixed, and `audit` must not fail on it for ever. */
    if (check->transaction->caller == CALLER_AUDIT)
        rule_warn(check, hint, predicate);
    else
        rule_broken(check, hint, "%s", predicate);
}
