/* abi, api and soname: the step and the SONAME are what the committed dumps call for. */
#include "next/abi_changes.h"

#include <string.h>

#include "history/walk.h"
#include "rules/ancestry.h"
#include "rules/hints.h"

/* The subject against the release before it. */
struct step {
    const struct subject *subject;
    const struct tag *previous; /* may be NULL */
    struct interface_changes changes;
    semver_level level;
    semver_level breaking; /* the level that may break: on 0.x, that is minor */
};

/* The three rules run one after another, and share it. */
static const struct step *step_of(const struct subject *subject)
{
    struct series_state *state = subject->state;

    if (state->step && state->step->subject == subject)
        return state->step;

    struct step *step = state->step = arena_alloc(1, sizeof *step);
    const struct tag *previous = state->series->dumps.count ? previous_release(subject) : NULL;
    semver_version numbers;

    step->subject = subject;
    semver_truncate(&numbers, NULL, &subject->tag->version, SEMVER_LEVEL_PATCH);
    /* One that is out of order is for that rule to refuse. */
    if (previous && semver_gt(&numbers, &previous->version)) {
        step->previous = previous;
        step->level = semver_diff(&previous->version, &numbers);
        step->breaking =
            semver_is_stable(&previous->version) ? SEMVER_LEVEL_MAJOR : SEMVER_LEVEL_MINOR;
    }
    step->changes =
        interface_between(subject->graph, subject->transaction->settings, state->series,
                          step->previous ? step->previous->commit : NULL, subject->commit);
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

static const char *hint_to_list(const struct step *step)
{
    const struct subject *subject = step->subject;

    return arena_printf("to see all that changed: git semver abi diff%s %s %s",
                        series_option(subject), id_word(&step->previous->commit->oid),
                        id_word(&subject->commit->oid));
}

/* False if the dump has no difference of that kind. */
static bool report_too_small(const struct step *step, const struct interface_change *change,
                             enum difference_kind kind, semver_level due, const char *effect)
{
    const char *summary = summary_of_kind(&change->differences, kind);
    semver_version numbers = {0};

    if (!summary || !step->previous || step->level >= due)
        return false;
    semver_bump(&numbers, NULL, &step->previous->version, due);

    const char *renumber = hint_to_renumber(step->subject, numbers);
    rule_broken(step->subject, arena_printf("%s\n%s", renumber ? renumber : "", hint_to_list(step)),
                "is too small a step from '%s', since it %s: %s", step->previous->name, effect,
                summary);
    return true;
}

/* A published dump cannot be mended, so a step that allows any change gets past one that is
 * damaged. */
static void check_dumps(const struct step *step, const struct interface_change *change)
{
    const struct subject *subject = step->subject;
    const char *obstacle =
        interface_obstacle(change, step->previous ? step->previous->name : "", "its commit");
    bool is_own_fault = change->new->fault || !change->new->exists;

    if (obstacle && (is_own_fault || step->level < step->breaking))
        rule_broken(subject,
                    is_own_fault ? hint_to_redo(subject, "write the dump anew, commit it, and then",
                                                "", "HEAD")
                                 : hint_to_set(subject, "to let it pass unchecked", "warn"),
                    "cannot be checked: %s", obstacle);
    else if (obstacle)
        rule_remark(subject, NULL, arena_printf("is not fully checked: %s", obstacle));
    else if (!change->new->exists && subject->transaction->caller != CALLER_AUDIT)
        rule_remark(subject, "commit the dump, or correct semver.abi",
                    arena_printf("is not fully checked: its commit has no '%s'", change->path));
    else if (change->new->exists && step->previous && !change->old->exists)
        rule_remark(subject, NULL,
                    arena_printf("is not fully checked: '%s' has no '%s' to compare with",
                                 step->previous->name, change->path));
}

void check_abi(const struct subject *subject)
{
    const struct step *step = step_of(subject);

    if (step->changes.count && !step->previous && walk_is_cut(subject->graph, subject->commit))
        rule_undecided(subject, "how the interface has changed");
    for (size_t i = 0; i < step->changes.count; i++) {
        check_dumps(step, &step->changes.items[i]);
        report_too_small(step, &step->changes.items[i], DIFFERENCE_BINARY, step->breaking,
                         "breaks built programs");
    }
}

void check_api(const struct subject *subject)
{
    const struct step *step = step_of(subject);

    for (size_t i = 0; i < step->changes.count; i++) {
        const struct interface_change *change = &step->changes.items[i];

        if (!report_too_small(step, change, DIFFERENCE_SOURCE, step->breaking,
                              "breaks source code") &&
            !summary_of_kind(&change->differences, DIFFERENCE_BINARY))
            report_too_small(step, change, DIFFERENCE_ADDITION, SEMVER_LEVEL_MINOR,
                             "adds to the interface");
    }
}

void check_soname(const struct subject *subject)
{
    const struct step *step = step_of(subject);

    for (size_t i = 0; i < step->changes.count; i++) {
        const struct interface_change *change = &step->changes.items[i];
        const char *old = change->is_compared ? dump_soname(&change->old->dump) : NULL;
        const char *new = change->is_compared ? dump_soname(&change->new->dump) : NULL;
        const char *broken = summary_of_kind(&change->differences, DIFFERENCE_BINARY);

        if (!old || !new)
            continue;
        if (broken && !strcmp(old, new))
            rule_broken(
                subject,
                arena_printf(
                    "%s\n%s",
                    hint_to_redo(subject,
                                 "raise the SOVERSION, write the dump anew, commit, and then", "",
                                 "HEAD"),
                    hint_to_list(step)),
                "keeps the SONAME %s of '%s', although it breaks built programs: %s", old,
                step->previous->name, broken);
        else if (!broken && strcmp(old, new) != 0)
            rule_remark(
                subject,
                "programs must be linked again for a new SONAME, so keep it unless they must "
                "anyway",
                arena_printf(
                    "changes the SONAME from %s to %s, although '%s' shows no binary break", old,
                    new, change->path));
    }
}
