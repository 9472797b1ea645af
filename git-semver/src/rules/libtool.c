/* libtool: current:revision:age steps by libtool's rules, and as far as the dumps call for. */
#include "version_file/libtool.h"

#include "history/walk.h"
#include "next/libtool_sets.h"
#include "rules/abi.h"
#include "rules/hints.h"

static const char *hint_to_write(const struct tag_check *check, const struct libtool_set *set,
                                 const char *what)
{
    return hint_to_recreate(check,
                            arena_printf("on line %zu of %s, write %s, commit, and then", set->line,
                                         arena_shell_quote(set->path), what),
                            "", "HEAD");
}

static const char *format_step(const struct libtool_set *from, semver_level change)
{
    struct libtool_version numbers = libtool_step(&from->numbers, change);

    return libtool_format(&numbers);
}

/* What may follow `from`. `due` is SEMVER_LEVEL_NONE if no dump tells. */
static const char *describe_steps(const struct libtool_set *from, semver_level due)
{
    if (due)
        return format_step(from, due);
    return arena_printf("%s for the same interface, %s for additions or %s for a break",
                        format_step(from, SEMVER_LEVEL_PATCH),
                        format_step(from, SEMVER_LEVEL_MINOR),
                        format_step(from, SEMVER_LEVEL_MAJOR));
}

static void check_step(const struct abi_step *step, const struct libtool_sets *released,
                       const struct libtool_set *set)
{
    const struct tag_check *check = step->check;
    const struct libtool_set *from =
        step->previous ? libtool_sets_find(released, set->lines[0], set->path) : NULL;
    const char *numbers = libtool_format(&set->numbers);
    struct differences differences = {0};

    if (from && (from->error || from->numbers.age > from->numbers.current))
        from = NULL;

    semver_level due = from ? libtool_change(&differences, released, from, &step->changes) : 0;
    semver_level made = from ? libtool_step_level(&from->numbers, &set->numbers) : 0;
    if (set->numbers.age > set->numbers.current)
        rule_broken(check,
                    hint_to_write(check, set,
                                  from ? describe_steps(from, due) : "an age of at most current"),
                    "has libtool's numbers %s in '%s', whose age is above current", numbers,
                    set->path);
    else if (made && !libtool_is_step(&from->numbers, &set->numbers))
        rule_broken(check, hint_to_write(check, set, describe_steps(from, due)),
                    "has libtool's numbers %s in '%s', which cannot follow the %s of '%s'", numbers,
                    set->path, libtool_format(&from->numbers), step->previous->name);
    else if (due > SEMVER_LEVEL_PATCH && made < due)
        rule_broken(check,
                    arena_printf("%s\n%s", hint_to_write(check, set, format_step(from, due)),
                                 hint_to_list_changes(step)),
                    "has libtool's numbers %s in '%s', after the %s of '%s', although it %s: %s",
                    numbers, set->path, libtool_format(&from->numbers), step->previous->name,
                    due == SEMVER_LEVEL_MAJOR ? "breaks built programs" : "changes the interface",
                    abi_summary(&differences, differences.items[0].kind));
}

void check_libtool(const struct tag_check *check)
{
    const struct series *series = check->state->series;
    struct repo *repo = check->graph->repo;

    if (!libtool_is_used(series))
        return;

    const struct abi_step *step = abi_step_of(check);
    struct libtool_sets sets = libtool_sets_read(repo, series, check->tag, step->commit);
    struct libtool_sets released = {0};

    if (step->previous)
        released = libtool_sets_read(repo, series, step->previous, step->previous->commit);
    else if (sets.count && walk_is_shallow(check->graph, check->commit))
        rule_undecided(check, "what libtool's numbers were before");
    for (const struct libtool_set *set = sets.items; set < sets.items + sets.count; set++) {
        if (!set->error)
            check_step(step, &released, set);
        else if (check->transaction->caller != CALLER_AUDIT)
            rule_warn(check, set->hint, arena_printf("is not fully checked: %s", set->error));
    }
}
