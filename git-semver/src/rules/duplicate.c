/* duplicate: one version, one commit. */
#include "rules/rule.h"

void check_duplicate(const struct subject *subject)
{
    const struct tags *tags = subject->line->tags;
    const semver_version *version = &subject->tag->version;

    for (size_t i = tags_position(tags, version);
         i < tags->count && semver_eq(&tags->items[i]->version, version); i++) {
        const struct commit *commit = tag_commit(subject->graph, tags->items[i]);

        if (commit && commit != subject->commit) {
            rule_broken(
                subject,
                keep_printf("%s\nto take the next free version: git semver tag patch --all%s",
                            hint_to_drop(subject), series_option(subject)),
                "is the same version as '%s', which is on another commit, %s", tags->items[i]->name,
                short_name(&commit->oid));
            return;
        }
    }
}
