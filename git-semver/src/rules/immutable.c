/* immutable: a published version stays what it is. */
#include "rules/hints.h"

void check_immutable(const struct tag_check *check)
{
    const struct update *update = check->update;

    if (oid_is_zero(&update->before) || oid_equal(&update->before, &update->after))
        return;

    /* A tag on a tree or blob never was a version. An object that a client lacks may be one. */
    struct peeled_object before = graph_peel(check->graph, &update->before);
    if (before.type == OBJECT_TREE || before.type == OBJECT_BLOB)
        return;
    if (tags_have_full_version(check->graph, check->state->tags, &check->read, before.commit))
        return;

    const char *hints =
        arena_printf("%s\nto correct a release, make a new one: git semver tag patch%s",
                     hint_to_restore(check), hint_component_option(check));
    if (oid_is_zero(&update->after))
        rule_broken(check, hints, "is published, and cannot be deleted");
    else if (before.commit && before.commit == check->commit)
        rule_broken(check, hints, "is published, and cannot be replaced, even on the same commit");
    else
        rule_broken(check, hints, "is published, and cannot be moved");
}
