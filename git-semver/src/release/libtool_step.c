#include "release/libtool_step.h"

#include "base/report.h"
#include "history/walk.h"
#include "next/libtool_sets.h"
#include "version_file/libtool.h"

/* The way from the release before to the next one. */
struct stepping {
    const struct view *view;
    const struct next *next;
    const struct tag *before;
    struct libtool_sets released; /* in `before` */
    struct libtool_sets now;      /* in the tip */
};

static struct libtool_sets sets_of(const struct view *view, const struct tag *tag)
{
    return libtool_sets_read(view->graph->repo, view->series, tag, tag->commit);
}

/* Returns the set of another commit that stands in the place of `set`, if that can be read. */
static const struct libtool_set *counterpart(const struct libtool_sets *sets,
                                             const struct libtool_set *set)
{
    const struct libtool_set *found = libtool_sets_find(sets, set->lines[0], set->path);

    return found && !found->error ? found : NULL;
}

/* Returns how the library of `from` has changed up to a commit that gets `version`. */
static semver_level change_up_to(const struct stepping *stepping, const struct libtool_set *from,
                                 struct commit *commit, semver_version version)
{
    const struct view *view = stepping->view;
    const struct tag *before = stepping->before;
    struct abi_changes changes =
        abi_changes_between(view->graph, view->settings, view->series, before->commit, commit);
    semver_level level =
        libtool_change(&(struct differences){0}, &stepping->released, from, &changes);

    if (level)
        return level;
    version.prerelease = (semver_text){0};
    level = semver_diff(&before->version, &version);

    /* On 0.x, only the commits tell a minor release that breaks from one that adds. */
    if (level == SEMVER_LEVEL_MINOR && !semver_is_stable(&before->version) &&
        view_changes(view, before->commit, commit)->level == SEMVER_LEVEL_MAJOR)
        return SEMVER_LEVEL_MAJOR;
    return level;
}

/* Whether the numbers are still those of a pre-release, since which more has changed. */
static bool outgrows_prerelease(const struct stepping *stepping, const struct libtool_set *from,
                                const struct libtool_set *set, semver_level change)
{
    const struct tag *prerelease = view_peek_current(stepping->view, false);

    if (!prerelease || !semver_is_prerelease(&prerelease->version) ||
        libtool_step_level(&from->numbers, &set->numbers) >= change)
        return false;

    struct libtool_sets sets = sets_of(stepping->view, prerelease);
    const struct libtool_set *then = counterpart(&sets, set);
    return then && libtool_equal(&then->numbers, &set->numbers) &&
           change_up_to(stepping, from, prerelease->commit, prerelease->version) < change;
}

/* Returns the releases that are not in the tip's history. */
static struct tags releases_elsewhere(const struct view *view)
{
    bool *reached = arena_alloc(view->releases->count, sizeof *reached);
    struct commit *tip = view->tip;
    struct commits commits = {0};
    struct tags tags = {0};

    for (size_t i = 0; i < view->releases->count; i++) {
        struct tag *tag = view->releases->items[i];

        if (tag_is_readable(view->graph, tag) && tag->commit) {
            ARENA_PUSH(&tags, tag);
            ARENA_PUSH(&commits, tag->commit);
        }
    }
    walk_find_reached(reached, view->graph, ONE_COMMIT(&tip), &commits, WALK_NEAR);
    for (size_t i = 0; i < tags.count; i++)
        reached[i] = !reached[i];
    tags_filter(&tags, reached);
    return tags;
}

static _Noreturn void exit_with_collision(const struct libtool_set *from,
                                          const struct libtool_version *numbers,
                                          const struct tag *tag, const struct libtool_set *other)
{
    exit_with_error(
        EXIT_NO,
        arena_printf("libtool's numbers in '%s' would become %s, but '%s' has %s, so that one "
                     "number would stand for two interfaces",
                     from->path, libtool_format(numbers), tag->name,
                     libtool_format(&other->numbers)),
        "keep changes of the interface off this branch\n"
        "or if the interface is the same, raise only the revision by hand, commit, and run this "
        "again");
}

/* A revision that another branch has used is skipped. An interface number cannot be. */
static struct libtool_version avoid_other_branches(const struct stepping *stepping,
                                                   const struct libtool_set *from,
                                                   struct libtool_version numbers)
{
    struct tags tags = releases_elsewhere(stepping->view);

    for (size_t i = 0; i < tags.count; i++) {
        struct libtool_sets sets = sets_of(stepping->view, tags.items[i]);
        const struct libtool_set *other = counterpart(&sets, from);

        if (!other || libtool_step_level(&numbers, &other->numbers) == SEMVER_LEVEL_MAJOR)
            continue;
        if (numbers.current != from->numbers.current && other->numbers.current >= numbers.current &&
            tag_compare(tags.items[i], &stepping->next->tag) > 0)
            exit_with_collision(from, &numbers, tags.items[i], other);
        if (other->numbers.current == numbers.current &&
            other->numbers.revision >= numbers.revision)
            numbers.revision = other->numbers.revision + 1;
    }
    return numbers;
}

/* Returns false if the numbers stay as they are. */
static bool step(struct libtool_version *out, const struct stepping *stepping,
                 const struct libtool_set *set)
{
    const struct libtool_set *from = counterpart(&stepping->released, set);

    *out = set->numbers;
    if (!from)
        return false;

    semver_level change =
        change_up_to(stepping, from, stepping->view->tip, stepping->next->version);
    if (!libtool_equal(&from->numbers, &set->numbers) &&
        !outgrows_prerelease(stepping, from, set, change))
        return false;
    *out = libtool_step(&from->numbers, change);
    if (out->current < set->numbers.current)
        *out = libtool_step(&set->numbers, change);
    *out = avoid_other_branches(stepping, from, *out);
    return true;
}

/* Numbers that were equal may be two libraries' by chance, so one is not copied over the other. */
static void check_copies(const struct stepping *stepping, const struct libtool_set *set,
                         const struct libtool_version *numbers)
{
    const struct libtool_set *from = counterpart(&stepping->released, set);

    for (size_t i = 0; i < stepping->now.count; i++) {
        const struct libtool_set *other = &stepping->now.items[i];
        const struct libtool_set *other_from = counterpart(&stepping->released, other);
        struct libtool_version others;

        if (other->error || !other_from || !libtool_sets_are_copies(from, other_from) ||
            step(&others, stepping, other) || libtool_equal(&others, numbers))
            continue;
        exit_with_error(
            EXIT_NO,
            arena_printf("libtool's numbers were %s in both '%s' and '%s', and only the first has "
                         "been stepped, to %s",
                         libtool_format(&from->numbers), other->path, set->path,
                         libtool_format(&others)),
            arena_printf("on line %zu of %s, write %s too, or %s if that is another library; "
                         "commit, and run this again",
                         set->line, arena_shell_quote(set->path), libtool_format(&others),
                         libtool_format(numbers)));
    }
}

struct libtool_version libtool_for_release(const struct view *view, const struct next *next,
                                           const struct version_line *line, const char *path)
{
    const struct tag *like = next->current ? next->current : &next->tag;
    struct stepping stepping = {
        .view = view,
        .next = next,
        .before = view_current(view, true),
        .now = libtool_sets_read(view->graph->repo, view->series, like, view->tip),
    };
    const struct libtool_set *set = libtool_sets_find(&stepping.now, line, path);
    struct libtool_version numbers;

    if (!set)
        exit_with_error(EXIT_NO, arena_printf("cannot read libtool's numbers in '%s'", path),
                        "give them a semver.versionLine without the version");
    if (set->error)
        exit_with_error(EXIT_NO, set->error, set->hint);
    if (!stepping.before)
        return set->numbers;
    stepping.released = sets_of(view, stepping.before);
    if (step(&numbers, &stepping, set))
        check_copies(&stepping, set, &numbers);
    return numbers;
}
