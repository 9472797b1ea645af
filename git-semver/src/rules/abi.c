/* abi, api and soname: the step and the SONAME are what the committed dumps call for. */
#include "next/abi_changes.h"

#include <string.h>

#include "history/walk.h"
#include "rules/ancestry.h"
#include "rules/hints.h"

/* The ABI changes, and the version increment, from the previous release to the checked tag. */
struct abi_step {
    const struct tag_check *check;
    const struct tag *previous; /* may be NULL */
    struct abi_changes changes;
    semver_level level;
    semver_level breaking; /* the level that may break: on 0.x, that is minor */
};

/* Caches the comparison, since the three rules run one after another on each tag. */
static const struct abi_step *abi_step_of(const struct tag_check *check)
{
    struct series_state *state = check->state;

    if (state->abi_step && state->abi_step->check == check)
        return state->abi_step;

    struct abi_step *step = state->abi_step = arena_alloc(1, sizeof *step);
    const struct tag *previous = state->series->dumps.count ? find_previous_release(check) : NULL;
    semver_version numbers;

    step->check = check;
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
                            step->previous ? step->previous->commit : NULL, check->commit);
    return step;
}

/* "<the first> (and 2 more)", or NULL if there is none of that kind. */
static const char *summary_of_kind(const struct differences *differences, enum difference_kind kind)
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

static const char *hint_to_list(const struct abi_step *step)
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
    const char *summary = summary_of_kind(&change->differences, kind);
    semver_version numbers = {0};

    if (!summary || !step->previous || step->level >= due)
        return false;
    semver_bump(&numbers, NULL, &step->previous->version, due);

    const char *renumber = hint_to_renumber(step->check, numbers);
    rule_broken(step->check, arena_printf("%s\n%s", renumber ? renumber : "", hint_to_list(step)),
                "is too small a step from '%s', since it %s: %s", step->previous->name, effect,
                summary);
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
            !summary_of_kind(&change->differences, DIFFERENCE_BINARY))
            report_too_small(step, change, DIFFERENCE_ADDITION, SEMVER_LEVEL_MINOR,
                             "adds to the interface");
    }
}

void check_soname(const struct tag_check *check)
{
    const struct abi_step *step = abi_step_of(check);

    for (size_t i = 0; i < step->changes.count; i++) {
        const struct abi_change *change = &step->changes.items[i];
        const char *before = change->is_compared ? dump_soname(&change->before->dump) : NULL;
        const char *after = change->is_compared ? dump_soname(&change->after->dump) : NULL;
        const char *broken = summary_of_kind(&change->differences, DIFFERENCE_BINARY);

        if (!before || !after)
            continue;
        if (broken && !strcmp(before, after))
            rule_broken(check,
                        arena_printf(
                            "%s\n%s",
                            hint_to_recreate(
                                check, "raise the SOVERSION, write the dump anew, commit, and then",
                                "", "HEAD"),
                            hint_to_list(step)),
                        "keeps the SONAME %s of '%s', although it breaks built programs: %s",
                        before, step->previous->name, broken);
        else if (!broken && strcmp(before, after) != 0)
            rule_warn(check,
                      "programs must be linked again for a new SONAME, so keep it unless they must "
                      "anyway",
                      arena_printf(
                          "changes the SONAME from %s to %s, although '%s' shows no binary break",
                          before, after, change->path));
    }
}
