/* level: the step is at least what the commits call for. */

#include "history/walk.h"
#include "next/changes.h"
#include "rules/ancestry.h"
#include "rules/hints.h"
#include "util/caret.h"

static void report(const struct subject *subject, const struct tag *previous,
                   const struct changes *changes, semver_level level)
{
    const struct change *deciding = changes->items;
    struct buffer line = {0};
    semver_version due = {0};

    while (deciding->level != changes->level)
        deciding++;
    buffer_add_excerpt(&line,
                       message_parse(graph_message(subject->graph, deciding->commit)).subject);
    semver_bump(&due, NULL, &previous->version, level);

    rule_broken(subject, hint_to_renumber(subject, due),
                "is too small a step from '%s': commit %s (%s) calls for a %s release",
                previous->name, oid_short(&deciding->commit->oid), arena_take_buffer(&line),
                semver_level_name(level));
}

void check_level(const struct subject *subject)
{
    const struct settings *settings = subject->transaction->settings;
    const struct pathspecs *paths = &subject->state->series->paths;
    const struct tag *lower = next_lower(subject, subject->state->releases);
    const struct tag *previous = previous_release(subject);
    semver_version numbers;

    /* No commit lies between two versions of one commit. */
    if (lower && lower->commit == subject->commit)
        return;
    if (!previous) {
        if (walk_is_cut(subject->graph, subject->commit))
            rule_undecided(subject, "what the commits call for");
        return;
    }

    semver_truncate(&numbers, NULL, &subject->tag->version, SEMVER_LEVEL_PATCH);
    semver_level step = semver_diff(&previous->version, &numbers);
    if (semver_lte(&numbers, &previous->version) ||
        step >= level_from(settings, &previous->version, SEMVER_LEVEL_MAJOR))
        return;
    if (!changes_may_exceed(subject->graph, settings, paths, previous->commit, subject->commit,
                            step))
        return;

    struct changes changes;
    changes_between(&changes, subject->graph, settings, paths, previous->commit, subject->commit);
    semver_level level = level_from(settings, &previous->version, changes.level);
    if (!changes.sure)
        rule_undecided(subject, "what the commits call for");
    else if (level > step)
        report(subject, previous, &changes, level);
    LIST_FREE(&changes);
}
