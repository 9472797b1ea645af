#include "detect/series_guess.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "history/walk.h"
#include "repo/tree.h"

enum {
    A_FEW = 2,
    SEVERAL = 3,
    MANY = 10,
    WEEK = 7 * 24 * 60 * 60,
};

const char *tag_group_name(const struct tag_group *group)
{
    semver_text name = group->parts.prefix;

    if (name.length > 1 && tolower((unsigned char)name.data[name.length - 1]) == 'v' &&
        ispunct((unsigned char)name.data[name.length - 2]))
        name.length--;
    while (name.length && strchr("/@-_.", name.data[name.length - 1]))
        name.length--;
    return arena_copy(name);
}

const char *tag_group_directory(const struct tag_survey *survey, const struct tag_group *group)
{
    static const char *const parents[] = {"",      "packages/", "components/", "modules/",
                                          "libs/", "apps/",     "crates/",     "plugins/"};
    const char *name = tag_group_name(group);

    /* The package @scope/name lives in a directory of the second. */
    if (*name == '@' && strchr(name, '/'))
        name = strchr(name, '/') + 1;
    for (size_t i = 0; survey->tip && *group->stem && i < COUNT_OF(parents); i++) {
        const char *path = arena_printf("%s%s", parents[i], name);

        if (tree_entry_is_directory(repo_find_path(survey->graph->repo, &survey->tip->oid, path)))
            return path;
    }
    return NULL;
}

static bool group_is_recent(const struct tag_survey *survey, const struct tag_group *group)
{
    for (size_t i = 0; i < group->tags->count; i++)
        if (refs_find(&survey->recent, group->tags->items[i]->name))
            return true;
    return false;
}

/* ---- Evidence -------------------------------------------------------------------------------- */

static bool is_yearly(const struct tag_group *group)
{
    return version_is_calver(&group->latest->version);
}

/* One "issue-12-3", or a few tags such as "2024.1", hardly make a series. */
static bool may_be_releases(const struct tag_group *group)
{
    if (group->tags->count == 1 && group->parts.separator != '.' && group->parts.count < 3 &&
        *group->stem && !group->is_scoped)
        return false;
    return !group->is_non_release && (!is_yearly(group) || group->releases->count >= SEVERAL ||
                                      tags_first_plain(group->tags));
}

static bool has_several_after(struct graph *graph, const struct tag_group *group,
                              const struct tag *tag)
{
    return group->releases->count >= SEVERAL &&
           tag_is_later(graph, group->releases->items[SEVERAL - 1], tag);
}

/*
 * Whether the group is a variant, as "tiny-curl-" is of "curl-": not a component or a former name.
 */
static bool is_variant_of(const struct tag_group *group, const struct tag_group *primary)
{
    return *primary->stem && strcmp(group->stem, primary->stem) != 0 &&
           strstr(group->stem, primary->stem) && !group->is_scoped;
}

static bool is_clearly_after(struct graph *graph, const struct tag *a, const struct tag *b)
{
    return a->commit->date - b->commit->date > WEEK || walk_reaches(graph, a->commit, b->commit);
}

/* Returns the release with the version of `tag`, if no other was made between them; or else NULL.
 */
static const struct tag *find_twin(struct graph *graph, const struct tags *releases,
                                   const struct tag *tag)
{
    struct tags equal = tags_equal_to(releases, tag);
    struct tags above = tags_above(releases, tag);
    struct tags below = tags_below(releases, tag);

    if (!equal.count || equal.items[0]->commit == tag->commit)
        return equal.count ? equal.items[0] : NULL;
    if ((above.count && is_clearly_after(graph, tag, above.items[above.count - 1])) ||
        (below.count && is_clearly_after(graph, below.items[0], tag)))
        return NULL;
    return equal.items[0];
}

static bool is_in_history(const struct tag_survey *survey, const struct tag *tag)
{
    return survey->tip && walk_reaches(survey->graph, survey->tip, tag->commit);
}

/*
 * Whether the group only repeats the primary's releases, as "dist-1.2" does "v1.2". Components that
 * are released in step have a scope or a directory, and their tags are in the history.
 */
static bool repeats_releases_of(const struct tag_survey *survey, const struct tag_group *group,
                                const struct tag_group *primary)
{
    const struct tags *releases = group->releases;
    const struct tag *twin = NULL;

    if (!releases->count || (releases->count == 1 && primary->releases->count > 1))
        return false;
    for (size_t i = releases->count < SEVERAL ? releases->count : SEVERAL; i--;)
        if (!(twin = find_twin(survey->graph, primary->releases, releases->items[i])))
            return false;
    if (!strcmp(group->stem, primary->stem))
        return twin->commit != group->latest->commit;
    if (is_in_history(survey, twin) != is_in_history(survey, group->latest))
        return is_in_history(survey, twin);
    return releases->count > 1 && releases->count <= primary->releases->count &&
           llabs(twin->commit->date - group->latest->commit->date) <= WEEK && !group->is_scoped &&
           !tag_group_directory(survey, group);
}

/* Whether the group is a v0.1.0 that a tool created because it could not parse the real tags. */
static bool is_false_start(const struct tag_group *group, const struct tag_group *primary)
{
    return group->tags->count <= A_FEW && tag_is_initial_version(group->latest) &&
           primary->releases->count > group->tags->count && !tags_first_plain(primary->releases) &&
           tag_compare(primary->latest, group->latest) > 0;
}

static bool overshadows(const struct tag_survey *survey, const struct tag_group *other,
                        const struct tag_group *group)
{
    bool is_dwarfed = group->releases->count <= A_FEW && other->releases->count >= MANY;

    if (other->releases->count < 2 || other->is_scoped || !may_be_releases(other))
        return false;
    if (is_false_start(group, other))
        return !tag_group_directory(survey, other);
    if (!strcmp(other->stem, group->stem))
        return false;
    if (!*group->stem)
        return is_dwarfed && has_several_after(survey->graph, other, group->latest);
    /* Of two named groups that are both in the history, neither is more likely the original. */
    if (repeats_releases_of(survey, group, other) &&
        (is_variant_of(group, other) ||
         (!is_in_history(survey, group->latest) && is_in_history(survey, other->latest))))
        return true;
    return is_dwarfed || has_several_after(survey->graph, other, group->latest) ||
           (is_variant_of(group, other) && group->releases->count < other->releases->count &&
            tags_equal_to(other->tags, group->latest).count);
}

/* Whether the group is abandoned, or negligible beside another. */
static bool is_overshadowed(const struct tag_survey *survey, const struct tag_group *group)
{
    for (size_t i = 0; !group->is_scoped && i < survey->groups.count; i++)
        if (overshadows(survey, survey->groups.items[i], group))
            return !tag_group_directory(survey, group);
    return false;
}

/*
 * Whether the group is numbered independently: it began below the primary's version of that time,
 * or reuses its versions on other commits.
 */
static bool has_own_numbers(struct graph *graph, const struct tag_group *group,
                            const struct tag_group *primary)
{
    const struct tag *first = group->tags->items[group->tags->count - 1];
    size_t above = tags_above(primary->releases, first).count;
    size_t shared = 0;
    size_t clashing = 0;

    for (size_t i = 0; i < group->releases->count; i++) {
        struct tags equal = tags_equal_to(primary->releases, group->releases->items[i]);

        if (equal.count)
            ++*(equal.items[0]->commit == group->releases->items[i]->commit ? &shared : &clashing);
    }
    if (shared || clashing)
        return clashing >= shared;
    return above && !tag_is_later(graph, primary->releases->items[above - 1], first);
}

/* Whether the two could be spellings of one series, if their versions and history fit. */
static bool is_related(struct graph *graph, const struct tag_group *group,
                       const struct tag_group *primary)
{
    if (!may_be_releases(group) && !(is_yearly(primary) && !group->is_non_release))
        return false;
    if (is_yearly(group) != is_yearly(primary))
        return false;
    return !strcmp(group->stem, primary->stem) ||
           (!group->is_scoped && !has_own_numbers(graph, group, primary));
}

/*
 * A new prefix must continue the primary group's versions, and a single tag must be the very next.
 */
static bool goes_on_from(const struct tag_survey *survey, const struct tag_group *group,
                         const struct tag_group *primary)
{
    const semver_version *from = &primary->latest->version;
    const semver_version *to = &group->latest->version;
    semver_version next = {0};

    if (!strcmp(group->stem, primary->stem) &&
        (group->parts.prefix.length || !primary->parts.prefix.length))
        return true;
    if (group->tags->count > 1 || !*group->stem)
        return to->major - from->major <= 1 ||
               has_several_after(survey->graph, group, primary->latest);
    semver_bump(&next, NULL, from, semver_diff(from, to));
    return semver_eq(&next, to) &&
           group->parts.count == primary->latest->spelling->pattern->numbers &&
           !tag_group_directory(survey, group);
}

static bool succeeds(const struct tag_survey *survey, const struct tag_group *group,
                     const struct tag_group *primary)
{
    return tag_compare(group->latest, primary->latest) > 0 &&
           (group->releases->count || !primary->releases->count) &&
           is_related(survey->graph, group, primary) &&
           tag_is_later(survey->graph, group->latest, primary->latest) &&
           goes_on_from(survey, group, primary);
}

/*
 * Whether the group is an earlier spelling, a second name of each release, or their pre-releases.
 */
static bool accompanies(const struct tag_survey *survey, const struct tag_group *group,
                        const struct tag_group *primary)
{
    struct graph *graph = survey->graph;
    bool same_name = !strcmp(group->stem, primary->stem);

    if (is_variant_of(group, primary) || !is_related(graph, group, primary) ||
        repeats_releases_of(survey, group, primary))
        return false;
    if (tag_compare(group->latest, primary->latest) > 0)
        return same_name && !group->releases->count &&
               tag_is_later(graph, group->latest, primary->latest);
    if (is_false_start(group, primary))
        return !tag_is_later(graph, group->latest, primary->latest);
    return same_name ||
           (group->releases->count && !tag_is_later(graph, group->latest, primary->latest));
}

/* ---- Choosing -------------------------------------------------------------------------------- */

/* Compares groups with one stem. Other things being equal, tags that need no setting win. */
static bool is_better_start(const struct tag_survey *survey, const struct tag_group *a,
                            const struct tag_group *b)
{
    struct graph *graph = survey->graph;
    const struct tag *plain_a = tags_first_plain(a->releases);
    const struct tag *plain_b = tags_first_plain(b->releases);

    if (is_yearly(a) != is_yearly(b)) {
        const struct tag_group *yearly = is_yearly(a) ? a : b;
        const struct tag_group *small = yearly == a ? b : a;
        bool restarted = small->latest->commit != yearly->latest->commit &&
                         walk_reaches(graph, small->latest->commit, yearly->latest->commit);
        bool yearly_counts =
            tags_first_plain(yearly->tags) ||
            (!tags_first_plain(small->tags) &&
             tag_is_later(graph, yearly->latest, small->latest)) ||
            (yearly->parts.count == 2 && text_equal(yearly->parts.prefix, small->parts.prefix) &&
             has_several_after(graph, yearly, small->latest));

        return (yearly == a) == (yearly_counts && !restarted);
    }
    if (!tag_compare(a->latest, b->latest) && a->parts.tail.length && b->parts.tail.length)
        return is_in_history(survey, a->latest) != is_in_history(survey, b->latest)
                   ? is_in_history(survey, a->latest)
                   : a->releases->count > b->releases->count;
    if (plain_a || plain_b)
        return plain_a && (!plain_b || tag_compare(plain_a, plain_b) > 0);
    if (!a->releases->count != !b->releases->count)
        return a->releases->count;
    return tag_is_later(graph, a->latest, b->latest);
}

static struct tag_group *best_of_stem(const struct tag_survey *survey,
                                      const struct tag_groups *groups, const char *stem)
{
    struct tag_group *best = NULL;

    for (size_t i = 0; i < groups->count; i++)
        if (!strcmp(groups->items[i]->stem, stem) && may_be_releases(groups->items[i]) &&
            (!best || is_better_start(survey, groups->items[i], best)))
            best = groups->items[i];
    return best;
}

/* Returns a group of the main series: one whose prefix has no stem, or else has the only stem. */
static struct tag_group *find_start(const struct tag_survey *survey)
{
    struct tag_groups *alive = arena_alloc(1, sizeof *alive);

    for (size_t i = 0; i < survey->groups.count; i++)
        if (may_be_releases(survey->groups.items[i]) &&
            !is_overshadowed(survey, survey->groups.items[i]))
            ARENA_PUSH(alive, survey->groups.items[i]);

    struct tag_group *nameless = best_of_stem(survey, alive, "");
    const char *only = NULL;
    if (nameless && (nameless->releases->count || tags_first_plain(nameless->tags)))
        return nameless;
    for (size_t i = 0; i < alive->count; i++) {
        if (only && *alive->items[i]->stem && strcmp(only, alive->items[i]->stem) != 0)
            return NULL;
        if (*alive->items[i]->stem)
            only = alive->items[i]->stem;
    }
    return only ? best_of_stem(survey, alive, only) : nameless;
}

/* Takes the groups of the series that `start` is in out of `pool`. */
static struct tag_groups take_series(const struct tag_survey *survey, struct tag_groups *pool,
                                     struct tag_group *start, bool any_stem)
{
    struct tag_groups series = {0};
    struct tag_groups *former = arena_alloc(1, sizeof *former);
    size_t kept = 0;

    for (size_t i = 0; i < pool->count; i++) {
        if ((any_stem || !strcmp(pool->items[i]->stem, start->stem)) &&
            succeeds(survey, pool->items[i], start)) {
            ARENA_PUSH(former, start);
            start = pool->items[i];
            i = (size_t)-1;
        }
    }
    ARENA_PUSH(&series, start);
    for (size_t i = 0; i < pool->count; i++) {
        struct tag_group *group = pool->items[i];
        bool belongs =
            (any_stem || !strcmp(group->stem, start->stem)) && accompanies(survey, group, start);

        for (size_t j = 0; j < former->count; j++)
            belongs = belongs || group == former->items[j];
        if (group != start && belongs)
            ARENA_PUSH(&series, group);
        else if (group != start)
            pool->items[kept++] = group;
    }
    pool->count = kept;
    return series;
}

static bool is_component(const struct tag_survey *survey, const struct series_guess *guess,
                         const struct tag_group *group)
{
    if (!*group->stem || !may_be_releases(group) ||
        (guess->main.count && repeats_releases_of(survey, group, guess->main.items[0])))
        return false;
    if (guess->main.count
            ? group_is_recent(survey, group) && !is_variant_of(group, guess->main.items[0])
            : !is_overshadowed(survey, group))
        return true;
    return tag_group_directory(survey, group) != NULL;
}

struct series_guess *guess_series(const struct tag_survey *survey)
{
    struct series_guess *guess = arena_alloc(1, sizeof *guess);
    struct tag_groups *rest = &guess->rest;
    struct tag_group *start = find_start(survey);

    for (size_t i = 0; i < survey->groups.count; i++)
        ARENA_PUSH(rest, survey->groups.items[i]);
    if (start)
        guess->main = take_series(survey, rest, start, true);
    for (size_t i = 0; i < rest->count;) {
        if (!is_component(survey, guess, rest->items[i])) {
            i++;
            continue;
        }

        struct tag_groups series =
            take_series(survey, rest, best_of_stem(survey, rest, rest->items[i]->stem), false);
        ARENA_PUSH(&guess->components, series);
        i -= i < series.count ? i : series.count - 1;
    }
    return guess;
}
