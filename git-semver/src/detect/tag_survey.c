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

bool is_claimed(const struct settings *settings, const struct series *series, const char *name)
{
    struct tag tag;
    const struct series *owner = settings_read_name(&tag, settings, name);

    return owner ? owner != series
                 : settings_ignore(settings, name) || matches_any(&settings->allowed, name);
}

bool is_plain(const char *name)
{
    struct tag tag;

    return naming_parse(&tag, &(struct naming){0}, name);
}

struct tag *first_plain(const struct tags *tags)
{
    for (size_t i = 0; i < tags->count; i++)
        if (is_plain(tags->items[i]->name))
            return tags->items[i];
    return NULL;
}

bool is_first_attempt(const struct tag *tag)
{
    return !tag->version.major && tag->version.minor <= 1 && is_plain(tag->name);
}

bool is_later(struct graph *graph, const struct tag *a, const struct tag *b)
{
    int64_t apart = a->commit->date - b->commit->date;

    if (apart > DAY || apart < -DAY)
        return apart > 0;
    return !walk_reaches(graph, b->commit, a->commit) &&
           (apart >= 0 || walk_reaches(graph, a->commit, b->commit));
}

bool has_unrelated_history(struct graph *graph, struct commit *tip, struct tag *tag)
{
    struct commit *commit = tip;

    /* Most tags are on the first parents themselves, which is quickly seen. */
    for (; commit != tag->commit && commit->parent_count && commit->date >= tag->commit->date;
         graph_load(graph, commit))
        commit = commit->parents[0];
    return commit != tag->commit && !graph->shallow &&
           !forks_follow_first_parents(graph, tip, JUST(&tag->commit));
}

/* ---- The newest tags ------------------------------------------------------------------------- */

static struct commit *commit_of(struct graph *graph, const struct ref *ref)
{
    struct tag tag = {.name = ref->name, .ref = ref};

    return tag_is_sound(graph, &tag) ? tag.commit : NULL;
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

static void find_recent(struct census *census)
{
    const struct refs *refs = &census->unclaimed;
    int64_t *dates = arena_alloc(refs->count, sizeof *dates);
    int64_t *sorted = arena_alloc(refs->count, sizeof *sorted);

    for (size_t i = 0; i < refs->count; i++)
        sorted[i] = dates[i] = date_of(census->graph, &refs->items[i]);
    qsort(sorted, refs->count, sizeof *sorted, newest_first);
    for (size_t i = 0; i < refs->count; i++)
        if (refs->count <= RECENT || dates[i] >= sorted[RECENT - 1])
            ARENA_PUSH(&census->recent, refs->items[i]);
}

/* ---- Tags that only look like releases ------------------------------------------------------- */

/* A word makes a variant if its tag, unlike a pre-release, does not come before the plain one. */
static struct strings *find_variants(const struct census *census)
{
    struct strings *globs = arena_alloc(1, sizeof *globs);

    for (size_t i = 0; i < census->unclaimed.count; i++) {
        const struct ref *ref = &census->unclaimed.items[i];
        const char *word = name_last_word(ref->name);
        const struct ref *plain = NULL;
        struct shape shape;

        if (word && !matches_any(globs, ref->name) && shape_read(&shape, ref->name) &&
            !shape.tail.length)
            plain = refs_find(&census->unclaimed,
                              arena_copy((semver_text){ref->name, (size_t)(word - 1 - ref->name)}));
        if (!plain)
            continue;

        struct commit *own = commit_of(census->graph, ref);
        struct commit *other = commit_of(census->graph, plain);
        if (own == other || !walk_reaches(census->graph, other, own))
            ARENA_PUSH(globs, arena_printf("*-%s", word));
    }
    return globs;
}

static void add_stray(struct census *census, const char *name, const char *glob, const char *reason)
{
    ARENA_PUSH(&census->strays, ((struct stray){name, glob, reason, false}));
}

/* Beside full versions, "v1" and "v1.2" float, even where they have slipped off their commit. */
static bool is_floating(struct graph *graph, const struct tag *tag, const struct tags *plain)
{
    struct shape shape;

    if (!plain->count || !shape_read(&shape, tag->name) || shape.count == 3 || shape.suffix.length)
        return false;
    if (shape.count == 1 || tags_equal_to(plain, tag).count)
        return true;
    for (size_t i = 0; i < plain->count; i++)
        if (plain->items[i]->commit == tag->commit ||
            (tag_abbreviates(tag, plain->items[i]) &&
             walk_reaches(graph, tag->commit, plain->items[i]->commit)))
            return true;
    return false;
}

/* Why the family's highest tag does not stand for its latest release, or NULL. */
static const char *why_outdated(const struct census *census, const struct tags *tags)
{
    struct tag *top = tags->items[0];
    struct tags rest = {tags->items + 1, tags->count - 1, 0};
    struct tag *plain = is_plain(top->name) ? NULL : first_plain(&rest);

    if (plain && !same_numbers(&plain->version, &top->version) &&
        walk_reaches(census->graph, plain->commit, top->commit))
        return arena_printf("is older than %s", plain->name);
    if (!census->tip || !has_unrelated_history(census->graph, census->tip, top))
        return NULL;
    for (size_t i = 0; i < rest.count; i++)
        if (!has_unrelated_history(census->graph, census->tip, rest.items[i]))
            return "is of another project's history";
    return NULL;
}

/* Returns how many it drops. A glob must not take versions that the project will need. */
static size_t drop_outdated(struct census *census, const struct family *family,
                            const struct tags *tags)
{
    const char **reasons = arena_alloc(tags->count, sizeof *reasons);
    size_t count = 0;

    while (count < tags->count &&
           (reasons[count] =
                why_outdated(census, &(struct tags){tags->items + count, tags->count - count, 0})))
        count++;
    for (size_t i = 0; i < count && count < tags->count; i++) {
        const struct tag *tag = tags->items[i];
        bool is_far = tag->version.major - tags->items[count]->version.major >= 100;

        add_stray(census, tag->name,
                  is_far ? arena_printf("%.*s%" PRIu64 "%c*", TEXT_ARGS(family->shape.lead),
                                        tag->version.major, family->shape.separator)
                         : tag->name,
                  reasons[i]);
    }
    return count;
}

static void read_family(struct census *census, struct family *family, const struct tags *plain)
{
    struct tags *tags = tags_collect(census->graph, &family->refs, &family->naming);
    bool *wanted = arena_alloc(tags->count, sizeof *wanted);

    for (size_t i = 0; i < tags->count; i++) {
        struct tag *tag = tags->items[i];

        tag_commit(census->graph, tag);
        if (!*family->stem && is_floating(census->graph, tag, plain))
            add_stray(census, tag->name, tag->name, "is an alias");
        else if (i > 1 && is_first_attempt(tag) && is_first_attempt(first_plain(tags)) &&
                 !is_plain(tags->items[1]->name) && is_later(census->graph, tag, tags->items[0]))
            add_stray(census, tag->name, tag->name,
                      arena_printf("was made after %s", tags->items[0]->name));
        else
            wanted[i] = true;
    }
    tags_keep(tags, wanted);

    size_t outdated = drop_outdated(census, family, tags);
    family->tags = arena_alloc(1, sizeof *tags);
    for (size_t i = outdated; i < tags->count; i++)
        ARENA_PUSH(family->tags, tags->items[i]);
    family->releases = tags_releases(family->tags);
    if (family->tags->count)
        family->latest =
            family->releases->count ? family->releases->items[0] : family->tags->items[0];
}

/* ---- Families -------------------------------------------------------------------------------- */

static bool is_same_shape(const struct shape *a, const struct shape *b)
{
    return text_equal(a->lead, b->lead) && (a->separator == b->separator || b->count == 1) &&
           is_calendar(&a->numbers) == is_calendar(&b->numbers) && a->dated == b->dated &&
           (a->dated || text_equal(a->tail, b->tail));
}

static void add_to_family(struct families *families, const struct ref *ref,
                          const struct shape *shape)
{
    struct tag_format format;

    /* The names are sorted, so a tag's family is most often the last. */
    for (size_t i = families->count; i--;) {
        if (is_same_shape(&families->items[i]->shape, shape)) {
            ARENA_PUSH(&families->items[i]->refs, *ref);
            return;
        }
    }
    if ((shape->count == 1 && shape->lead.length > 1) ||
        !tag_format_parse(&format, shape_format(shape, 1, 3), NULL))
        return;

    struct family *family = arena_alloc(1, sizeof *family);
    family->shape = *shape;
    family->stem = lead_stem(shape->lead);
    family->is_auxiliary = lead_is_auxiliary(shape->lead);
    family->is_scoped = lead_is_scoped(shape->lead);
    ARENA_PUSH(&family->naming.formats, format);
    ARENA_PUSH(&family->refs, *ref);
    ARENA_PUSH(families, family);
}

static void sort_by_shape(struct families *families, struct census *census,
                          const struct strings *variants, bool lone_numbers)
{
    for (size_t i = 0; i < census->unclaimed.count; i++) {
        const struct ref *ref = &census->unclaimed.items[i];
        struct shape shape;

        if (!shape_read(&shape, ref->name) || (shape.count == 1) != lone_numbers)
            continue;
        if (matches_any(variants, ref->name))
            ARENA_PUSH(&census->strays,
                       ((struct stray){ref->name, arena_printf("*%s", strrchr(ref->name, '-')),
                                       "is a variant of a release", true}));
        else
            add_to_family(families, ref, &shape);
    }
}

/* A date after the numbers marks nightly builds, unless it is how every release is named. */
static bool is_nightly(const struct families *families, const struct family *family)
{
    const struct tags *tags = family->tags;

    if (!family->shape.dated)
        return false;
    for (size_t i = 0; i < families->count; i++)
        if (!families->items[i]->shape.dated && families->items[i]->releases->count &&
            text_equal(families->items[i]->shape.lead, family->shape.lead))
            return true;
    return is_plain(family->latest->name) &&
           same_numbers(&family->latest->version, &tags->items[tags->count - 1]->version);
}

struct census *census_take(struct graph *graph, struct commit *tip, const struct refs *refs,
                           const struct settings *settings, const struct series *series)
{
    struct census *census = arena_alloc(1, sizeof *census);
    struct families *all = arena_alloc(1, sizeof *all);

    *census = (struct census){.graph = graph, .tip = tip};
    for (size_t i = 0; i < refs->count; i++)
        if (!is_claimed(settings, series, refs->items[i].name) && commit_of(graph, &refs->items[i]))
            ARENA_PUSH(&census->unclaimed, refs->items[i]);
    find_recent(census);

    /* A lone number has no separator, so it waits for a family that has its lead. */
    const struct strings *variants = find_variants(census);
    sort_by_shape(all, census, variants, false);
    sort_by_shape(all, census, variants, true);

    struct tags *plain = tags_collect(graph, &census->unclaimed, &(struct naming){0});
    for (size_t i = 0; i < plain->count; i++)
        tag_commit(graph, plain->items[i]);
    for (size_t i = 0; i < all->count; i++)
        read_family(census, all->items[i], plain);
    for (size_t i = 0; i < all->count; i++)
        if (all->items[i]->latest && !is_nightly(all, all->items[i]))
            ARENA_PUSH(&census->families, all->items[i]);
    return census;
}
