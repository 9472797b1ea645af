#include "detect/tag_survey.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/version.h"
#include "history/forks.h"
#include "history/walk.h"

enum {
    RECENT = 10,
    DAY = 24 * 60 * 60,
};

bool name_is_configured(const struct settings *settings, const struct series *series,
                        const char *name)
{
    struct tag tag;
    const struct series *owner = settings_find_series(&tag, settings, name);

    return owner
               ? owner != series
               : settings_is_ignored(settings, name) || glob_matches_any(&settings->allowed, name);
}

bool name_is_plain(const char *name)
{
    struct tag tag;

    return naming_parse(&tag, &(struct naming){0}, name);
}

struct tag *tags_first_plain(const struct tags *tags)
{
    for (size_t i = 0; i < tags->count; i++)
        if (name_is_plain(tags->items[i]->name))
            return tags->items[i];
    return NULL;
}

bool tag_is_initial_version(const struct tag *tag)
{
    return !tag->version.major && tag->version.minor <= 1 && name_is_plain(tag->name);
}

bool tag_is_later(struct graph *graph, const struct tag *a, const struct tag *b)
{
    int64_t apart = a->commit->date - b->commit->date;

    if (apart > DAY || apart < -DAY)
        return apart > 0;
    return !walk_reaches(graph, b->commit, a->commit) &&
           (apart >= 0 || walk_reaches(graph, a->commit, b->commit));
}

bool tag_has_unrelated_history(struct graph *graph, struct commit *tip, struct tag *tag)
{
    struct commit *commit = tip;

    /* Most tags are on the first parents themselves, which is quickly seen. */
    for (; commit != tag->commit && commit->parent_count && commit->date >= tag->commit->date;
         graph_load(graph, commit))
        commit = commit->parents[0];
    return commit != tag->commit && !graph->shallow &&
           !forks_follow_first_parents(graph, tip, ONE_COMMIT(&tag->commit));
}

/* ---- The newest tags ------------------------------------------------------------------------- */

static struct commit *commit_of(struct graph *graph, const struct ref *ref)
{
    struct tag tag = {.name = ref->name, .ref = ref};

    return tag_is_readable(graph, &tag) ? tag.commit : NULL;
}

static int64_t date_of(struct graph *graph, const struct ref *ref)
{
    struct commit *commit = commit_of(graph, ref);
    struct tag_object object;

    if (!oid_equal(&ref->oid, &commit->oid) &&
        tag_object_parse(&object, repo_read(graph->repo, &ref->oid).data) && object.date)
        return object.date;
    return commit->date;
}

static int newest_first(const void *a, const void *b)
{
    return (*(const int64_t *)a < *(const int64_t *)b) -
           (*(const int64_t *)a > *(const int64_t *)b);
}

static void find_recent(struct tag_survey *survey)
{
    const struct refs *refs = &survey->unconfigured;
    int64_t *dates = arena_alloc(refs->count, sizeof *dates);
    int64_t *sorted = arena_alloc(refs->count, sizeof *sorted);

    for (size_t i = 0; i < refs->count; i++)
        sorted[i] = dates[i] = date_of(survey->graph, &refs->items[i]);
    qsort(sorted, refs->count, sizeof *sorted, newest_first);
    for (size_t i = 0; i < refs->count; i++)
        if (refs->count <= RECENT || dates[i] >= sorted[RECENT - 1])
            ARENA_PUSH(&survey->recent, refs->items[i]);
}

/* ---- Tags that only look like releases ------------------------------------------------------- */

/*
 * Returns globs such as "*-docking" for the variants of releases. Unlike a pre-release, a variant
 * is not on an ancestor of the tag without its last word.
 */
static struct strings *find_variants(const struct tag_survey *survey)
{
    struct strings *globs = arena_alloc(1, sizeof *globs);

    for (size_t i = 0; i < survey->unconfigured.count; i++) {
        const struct ref *ref = &survey->unconfigured.items[i];
        const char *word = name_last_word(ref->name);
        const struct ref *plain = NULL;
        struct name_parts parts;

        if (word && !glob_matches_any(globs, ref->name) && name_parts_parse(&parts, ref->name) &&
            !parts.tail.length)
            plain = refs_find(&survey->unconfigured,
                              arena_copy((semver_text){ref->name, (size_t)(word - 1 - ref->name)}));
        if (!plain)
            continue;

        struct commit *own = commit_of(survey->graph, ref);
        struct commit *other = commit_of(survey->graph, plain);
        if (own == other || !walk_reaches(survey->graph, other, own))
            ARENA_PUSH(globs, arena_printf("*-%s", word));
    }
    return globs;
}

static void add_non_release(struct tag_survey *survey, const char *name, const char *glob,
                            const char *reason)
{
    ARENA_PUSH(&survey->non_releases, ((struct non_release_tag){name, glob, reason, false}));
}

/*
 * Beside full versions, "v1" and "v1.2" are floating aliases, even if they are on another commit.
 */
static bool is_floating(struct graph *graph, const struct tag *tag, const struct tags *plain)
{
    struct name_parts parts;

    if (!plain->count || !name_parts_parse(&parts, tag->name) || parts.count == 3 ||
        parts.suffix.length)
        return false;
    if (parts.count == 1 || tags_equal_to(plain, tag).count)
        return true;
    for (size_t i = 0; i < plain->count; i++)
        if (plain->items[i]->commit == tag->commit ||
            (tag_abbreviates(tag, plain->items[i]) &&
             walk_reaches(graph, tag->commit, plain->items[i]->commit)))
            return true;
    return false;
}

/* Why the group's highest tag does not stand for its latest release, or NULL. */
static const char *why_outdated(const struct tag_survey *survey, const struct tags *tags)
{
    struct tag *top = tags->items[0];
    struct tags rest = {tags->items + 1, tags->count - 1, 0};
    struct tag *plain = name_is_plain(top->name) ? NULL : tags_first_plain(&rest);

    if (plain && !version_same_numbers(&plain->version, &top->version) &&
        walk_reaches(survey->graph, plain->commit, top->commit))
        return arena_printf("is older than %s", plain->name);
    if (!survey->tip || !tag_has_unrelated_history(survey->graph, survey->tip, top))
        return NULL;
    for (size_t i = 0; i < rest.count; i++)
        if (!tag_has_unrelated_history(survey->graph, survey->tip, rest.items[i]))
            return "is of another project's history";
    return NULL;
}

/*
 * Records the outdated tags at the top of the list as non-releases, and returns how many there are.
 * Their glob must not match versions that the project will reach.
 */
static size_t drop_outdated(struct tag_survey *survey, const struct tag_group *group,
                            const struct tags *tags)
{
    const char **reasons = arena_alloc(tags->count, sizeof *reasons);
    size_t count = 0;

    while (count < tags->count &&
           (reasons[count] =
                why_outdated(survey, &(struct tags){tags->items + count, tags->count - count, 0})))
        count++;
    for (size_t i = 0; i < count && count < tags->count; i++) {
        const struct tag *tag = tags->items[i];
        bool is_far = tag->version.major - tags->items[count]->version.major >= 100;

        add_non_release(survey, tag->name,
                        is_far ? arena_printf("%.*s%" PRIu64 "%c*", TEXT_ARGS(group->parts.prefix),
                                              tag->version.major, group->parts.separator)
                               : tag->name,
                        reasons[i]);
    }
    return count;
}

static void read_group(struct tag_survey *survey, struct tag_group *group, const struct tags *plain)
{
    struct tags *tags = tags_collect(survey->graph, &group->refs, &group->naming);
    bool *wanted = arena_alloc(tags->count, sizeof *wanted);

    for (size_t i = 0; i < tags->count; i++) {
        struct tag *tag = tags->items[i];

        tag_commit(survey->graph, tag);
        if (!*group->stem && is_floating(survey->graph, tag, plain))
            add_non_release(survey, tag->name, tag->name, "is an alias");
        else if (i > 1 && tag_is_initial_version(tag) &&
                 tag_is_initial_version(tags_first_plain(tags)) &&
                 !name_is_plain(tags->items[1]->name) &&
                 tag_is_later(survey->graph, tag, tags->items[0]))
            add_non_release(survey, tag->name, tag->name,
                            arena_printf("was made after %s", tags->items[0]->name));
        else
            wanted[i] = true;
    }
    tags_filter(tags, wanted);

    size_t outdated = drop_outdated(survey, group, tags);
    group->tags = arena_alloc(1, sizeof *tags);
    for (size_t i = outdated; i < tags->count; i++)
        ARENA_PUSH(group->tags, tags->items[i]);
    group->releases = tags_releases(group->tags);
    if (group->tags->count)
        group->latest = group->releases->count ? group->releases->items[0] : group->tags->items[0];
}

/* ---- Families -------------------------------------------------------------------------------- */

static bool has_same_form(const struct name_parts *a, const struct name_parts *b)
{
    return text_equal(a->prefix, b->prefix) && (a->separator == b->separator || b->count == 1) &&
           version_is_calver(&a->numbers) == version_is_calver(&b->numbers) &&
           a->dated == b->dated && (a->dated || text_equal(a->tail, b->tail));
}

static void add_to_group(struct tag_groups *groups, const struct ref *ref,
                         const struct name_parts *parts, bool may_start_group)
{
    struct tag_format format;

    /* The names are sorted, so a tag's group is most often the last. */
    for (size_t i = groups->count; i--;) {
        if (has_same_form(&groups->items[i]->parts, parts)) {
            ARENA_PUSH(&groups->items[i]->refs, *ref);
            return;
        }
    }
    if (!may_start_group || !tag_format_parse(&format, name_parts_to_format(parts, 1, 3), NULL))
        return;

    struct tag_group *group = arena_alloc(1, sizeof *group);
    group->parts = *parts;
    group->stem = prefix_stem(parts->prefix);
    group->is_non_release = prefix_is_non_release(parts->prefix);
    group->is_scoped = prefix_is_scoped(parts->prefix);
    ARENA_PUSH(&group->naming.formats, format);
    ARENA_PUSH(&group->refs, *ref);
    ARENA_PUSH(groups, group);
}

static void group_by_form(struct tag_groups *groups, struct tag_survey *survey,
                          const struct strings *variants, bool lone_numbers)
{
    for (size_t i = 0; i < survey->unconfigured.count; i++) {
        const struct ref *ref = &survey->unconfigured.items[i];
        struct name_parts parts;

        if (!name_parts_parse(&parts, ref->name) || (parts.count == 1) != lone_numbers)
            continue;
        if (glob_matches_any(variants, ref->name))
            ARENA_PUSH(
                &survey->non_releases,
                ((struct non_release_tag){ref->name, arena_printf("*%s", strrchr(ref->name, '-')),
                                          "is a variant of a release", true}));
        else
            add_to_group(groups, ref, &parts, parts.count > 1 || parts.prefix.length <= 1);
    }
}

/*
 * Whether serial numbers are the project's releases. Beside versions they are builds or revisions,
 * unless those are a few steps in between, as "r2.1" is.
 */
static bool serials_are_releases(const struct tag_survey *survey, const struct tag_group *serials)
{
    size_t between = 0;

    for (size_t i = 0; i < survey->unconfigured.count; i++) {
        struct name_parts parts;

        if (!name_parts_parse(&parts, survey->unconfigured.items[i].name) ||
            prefix_is_non_release(parts.prefix) || prefix_is_scoped(parts.prefix))
            continue;
        if (parts.count == 3 || !text_equal(parts.prefix, serials->parts.prefix))
            return false;
        between += parts.count == 2;
    }
    return serials->refs.count > between &&
           (serials->refs.count > 1 || serials->parts.numbers.major == 1);
}

static void group_serials(struct tag_groups *groups, const struct tag_survey *survey)
{
    struct tag_groups serials = {0};
    struct name_parts parts;

    for (size_t i = 0; i < survey->unconfigured.count; i++)
        if (name_parts_parse_serial(&parts, survey->unconfigured.items[i].name))
            add_to_group(&serials, &survey->unconfigured.items[i], &parts, true);
    for (size_t i = 0; i < serials.count; i++) {
        const struct tag_group *group = serials.items[i];

        if (serials_are_releases(survey, group))
            for (size_t j = 0; j < group->refs.count; j++)
                add_to_group(groups, &group->refs.items[j], &group->parts, true);
    }
}

/* A date after the numbers marks nightly builds, unless it is how every release is named. */
static bool is_nightly(const struct tag_groups *groups, const struct tag_group *group)
{
    const struct tags *tags = group->tags;

    if (!group->parts.dated)
        return false;
    for (size_t i = 0; i < groups->count; i++)
        if (!groups->items[i]->parts.dated && groups->items[i]->releases->count &&
            text_equal(groups->items[i]->parts.prefix, group->parts.prefix))
            return true;
    return name_is_plain(group->latest->name) &&
           version_same_numbers(&group->latest->version, &tags->items[tags->count - 1]->version);
}

struct tag_survey *tag_survey_make(struct graph *graph, struct commit *tip, const struct refs *refs,
                                   const struct settings *settings, const struct series *series)
{
    struct tag_survey *survey = arena_alloc(1, sizeof *survey);
    struct tag_groups *all = arena_alloc(1, sizeof *all);

    *survey = (struct tag_survey){.graph = graph, .tip = tip};
    for (size_t i = 0; i < refs->count; i++)
        if (!name_is_configured(settings, series, refs->items[i].name) &&
            commit_of(graph, &refs->items[i]))
            ARENA_PUSH(&survey->unconfigured, refs->items[i]);
    find_recent(survey);

    /*
     * A single number shows no separator, so those names are added last, to a group with their
     * prefix.
     */
    const struct strings *variants = find_variants(survey);
    group_by_form(all, survey, variants, false);
    group_by_form(all, survey, variants, true);
    group_serials(all, survey);

    struct tags *plain = tags_collect(graph, &survey->unconfigured, &(struct naming){0});
    for (size_t i = 0; i < plain->count; i++)
        tag_commit(graph, plain->items[i]);
    for (size_t i = 0; i < all->count; i++)
        read_group(survey, all->items[i], plain);
    for (size_t i = 0; i < all->count; i++)
        if (all->items[i]->latest && !is_nightly(all, all->items[i]))
            ARENA_PUSH(&survey->groups, all->items[i]);
    return survey;
}
