/* duplicate: one version, one commit. */
#include "rules/hints.h"

void check_duplicate(const struct tag_check *check)
{
    struct tags equal = tags_equal_to(check->state->tags, check->tag);

    for (size_t i = 0; i < equal.count; i++) {
        const struct commit *commit = tag_commit(check->graph, equal.items[i]);

        if (commit && commit != check->commit) {
            rule_broken(
                check,
                arena_printf(
                    "%s\nto take the next free version: git semver tag patch --all%s --rev %s",
                    hint_to_delete(check), hint_component_option(check),
                    hint_oid(&check->commit->oid)),
                "is the same version as '%s', which is on another commit, %s", equal.items[i]->name,
                oid_short(&commit->oid));
            return;
        }
    }
}
