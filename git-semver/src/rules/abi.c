/* abi and api: the step is what the committed dumps call for. */
#include "rules/abi.h"

#include "history/walk.h"
#include "next/libtool_sets.h"
#include "next/planned.h"
#include "rules/ancestry.h"
#include "rules/hints.h"

/* Caches the comparison, since several rules run one after another on each tag. */
const struct abi_step *abi_step_of(const struct tag_check *check)
{
    struct series_state *state = check->state;

    if (state->abi_step && state->abi_step->check == check)
        return state->abi_step;

    struct abi_step *step = state->abi_step = arena_alloc(1, sizeof *step);
    const struct tag *previous = state->series->dumps.count || libtool_is_used(state->series)
                                     ? find_previous_release(check)
                                     : NULL;
    semver_version numbers;

    step->check = check;
    step->commit = check->transaction->is_dry_run ? planned_commit(check->commit) : check->commit;
    semver_truncate(&numbers, NULL, &check->tag->version, SEMVER_LEVEL_PATCH);
    /* A tag that is not above the previous release is left to the rule `order`. */
    if (previous && semver_gt(&numbers, &previous->version)) {
        step->previous = previous;
        step->level = semver_diff(&previous->version, &numbers);
        step->breaking =
            semver_is_stable(&previous->version) ? SEMVER_LEVEL_MAJOR : SEMVER_LEVEL_MINOR;
    }
    step->changes =
        abi_changes_between(check->graph, check->transaction->settings, state->series,
                            step->previous ? step->previous->commit : NULL, step->commit);
    return step;
}

const char *abi_summary(const struct differences *differences, enum difference_kind kind)
{
    const char *first = NULL;
    size_t more = 0;

    for (size_t i = 0; i < differences->count; i++) {
        if (differences->items[i].kind != kind)
            continue;
        more += first != NULL;
        first = first ? first : differences->items[i].message;
    }
    return more ? arena_printf("%s (and %zu more)", first, more) : first;
}

const char *hint_to_list_changes(const struct abi_step *step)
{
    const struct tag_check *check = step->check;

    return arena_printf("to see all that changed: git semver abi diff%s %s %s",
                        hint_component_option(check), hint_oid(&step->previous->commit->oid),
                        hint_oid(&check->commit->oid));
}

/* Reports an increment below `due` for a difference of that kind. Returns whether it did. */
static bool report_too_small(const struct abi_step *step, const struct abi_change *change,
                             enum difference_kind kind, semver_level due, const char *effect)
{
    const char *summary = abi_summary(&change->differences, kind);
    semver_version numbers = {0};

    if (!summary || !step->previous || step->level >= due)
        return false;
    semver_bump(&numbers, NULL, &step->previous->version, due);

    const char *renumber = hint_to_renumber(step->check, numbers);
    rule_broken(
        step->check, arena_printf("%s\n%s", renumber ? renumber : "", hint_to_list_changes(step)),
        "is too small a step from '%s', since it %s: %s", step->previous->name, effect, summary);
    return true;
}

/*
 * A published dump cannot be fixed, so if it is damaged, a breaking increment gets only a warning.
 */
static void check_dumps(const struct abi_step *step, const struct abi_change *change)
{
    const struct tag_check *check = step->check;
    const char *error =
        abi_change_error(change, step->previous ? step->previous->name : "", "its commit");
    bool is_own_error = change->after->error || !change->after->exists;

    if (error && (is_own_error || step->level < step->breaking))
        rule_broken(
            check,
            is_own_error
                ? hint_to_recreate(check, "write the dump anew, commit it, and then", "", "HEAD")
                : hint_to_set_severity(check, "to let it pass unchecked", "warn"),
            "cannot be checked: %s", error);
    else if (error)
        rule_warn(check, NULL, arena_printf("is not fully checked: %s", error));
    else if (!change->after->exists && check->transaction->caller != CALLER_AUDIT)
        rule_warn(check, "commit the dump, or correct semver.abi",
                  arena_printf("is not fully checked: its commit has no '%s'", change->path));
    else if (change->after->exists && step->previous && !change->before->exists)
        rule_warn(check, NULL,
                  arena_printf("is not fully checked: '%s' has no '%s' to compare with",
                               step->previous->name, change->path));
}

void check_abi(const struct tag_check *check)
{
    const struct abi_step *step = abi_step_of(check);

    if (step->changes.count && !step->previous && walk_is_shallow(check->graph, check->commit))
        rule_undecided(check, "how the interface has changed");
    for (size_t i = 0; i < step->changes.count; i++) {
        check_dumps(step, &step->changes.items[i]);
        report_too_small(step, &step->changes.items[i], DIFFERENCE_BINARY, step->breaking,
                         "breaks built programs");
    }
}

void check_api(const struct tag_check *check)
{
    const struct abi_step *step = abi_step_of(check);

    for (size_t i = 0; i < step->changes.count; i++) {
        const struct abi_change *change = &step->changes.items[i];

        if (!report_too_small(step, change, DIFFERENCE_SOURCE, step->breaking,
                              "breaks source code") &&
            !abi_summary(&change->differences, DIFFERENCE_BINARY))
            report_too_small(step, change, DIFFERENCE_ADDITION, SEMVER_LEVEL_MINOR,
                             "adds to the interface");
    }
}
