/* level: the step is at least what the commits call for. */

#include "history/walk.h"
#include "next/changes.h"
#include "rules/ancestry.h"
#include "rules/hints.h"
#include "util/text.h"

static void report(const struct tag_check *check, const struct tag *previous,
                   const struct changes *changes, semver_level level)
{
    const struct change *deciding = changes->items;
    struct buffer line = {0};
    semver_version due = {0};

    while (deciding->level != changes->level)
        deciding++;
    buffer_add_excerpt(&line, message_parse(graph_message(check->graph, deciding->commit)).subject);
    semver_bump(&due, NULL, &previous->version, level);

    rule_broken(check, hint_to_renumber(check, due),
                "is too small a step from '%s': commit %s (%s) calls for a %s release",
                previous->name, oid_short(&deciding->commit->oid), arena_take_buffer(&line),
                semver_level_name(level));
}

void check_level(const struct tag_check *check)
{
    const struct settings *settings = check->transaction->settings;
    const struct pathspecs *paths = &check->state->series->paths;
    const struct tag *lower = find_next_lower(check, check->state->releases);
    const struct tag *previous = find_previous_release(check);
    semver_version numbers;

    /* No commit lies between two versions of one commit. */
    if (lower && lower->commit == check->commit)
        return;
    if (!previous) {
        if (walk_is_shallow(check->graph, check->commit))
            rule_undecided(check, "what the commits call for");
        return;
    }

    semver_truncate(&numbers, NULL, &check->tag->version, SEMVER_LEVEL_PATCH);
    semver_level step = semver_diff(&previous->version, &numbers);
    if (semver_lte(&numbers, &previous->version) ||
        step >= level_for_base(settings, &previous->version, SEMVER_LEVEL_MAJOR))
        return;
    if (!changes_may_exceed(check->graph, settings, paths, previous->commit, check->commit, step))
        return;

    struct changes changes;
    changes_between(&changes, check->graph, settings, paths, previous->commit, check->commit);
    semver_level level = level_for_base(settings, &previous->version, changes.level);
    if (!changes.is_complete)
        rule_undecided(check, "what the commits call for");
    else if (level > step)
        report(check, previous, &changes, level);
    LIST_FREE(&changes);
}
