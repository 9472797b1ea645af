/* duplicate: one version, one commit. */
#include "rules/hints.h"

void check_duplicate(const struct subject *subject)
{
    struct tags equal = tags_equal_to(subject->state->tags, subject->tag);

    for (size_t i = 0; i < equal.count; i++) {
        const struct commit *commit = tag_commit(subject->graph, equal.items[i]);

        if (commit && commit != subject->commit) {
            rule_broken(
                subject,
                arena_printf(
                    "%s\nto take the next free version: git semver tag patch --all%s --rev %s",
                    hint_to_drop(subject), series_option(subject), id_word(&subject->commit->oid)),
                "is the same version as '%s', which is on another commit, %s", equal.items[i]->name,
                oid_short(&commit->oid));
            return;
        }
    }
}
