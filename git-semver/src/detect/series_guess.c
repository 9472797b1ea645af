#include "detect/series_guess.h"

#include <ctype.h>
#include <string.h>

#include "history/walk.h"
#include "repo/tree.h"

enum {
    A_FEW = 2,
    SEVERAL = 3,
    MANY = 10,
};

const char *family_name(const struct family *family)
{
    semver_text name = family->shape.lead;

    if (name.length > 1 && tolower((unsigned char)name.data[name.length - 1]) == 'v' &&
        ispunct((unsigned char)name.data[name.length - 2]))
        name.length--;
    while (name.length && strchr("/@-_.", name.data[name.length - 1]))
        name.length--;
    return arena_copy(name);
}

const char *family_directory(const struct census *census, const struct family *family)
{
    static const char *const parents[] = {"",      "packages/", "components/", "modules/",
                                          "libs/", "apps/",     "crates/",     "plugins/"};
    const char *name = family_name(family);

    /* The package @scope/name lives in a directory of the second. */
    if (*name == '@' && strchr(name, '/'))
        name = strchr(name, '/') + 1;
    for (size_t i = 0; census->tip && *family->stem && i < COUNT_OF(parents); i++) {
        const char *path = arena_printf("%s%s", parents[i], name);

        if (tree_entry_is_directory(repo_find_path(census->graph->repo, &census->tip->oid, path)))
            return path;
    }
    return NULL;
}

static bool family_is_recent(const struct census *census, const struct family *family)
{
    for (size_t i = 0; i < family->tags->count; i++)
        if (refs_find(&census->recent, family->tags->items[i]->name))
            return true;
    return false;
}

/* ---- Evidence -------------------------------------------------------------------------------- */

static bool is_yearly(const struct family *family)
{
    return is_calendar(&family->latest->version);
}

/* One "issue-12-3", or a few tags such as "2024.1", hardly make a series. */
static bool may_be_releases(const struct family *family)
{
    if (family->tags->count == 1 && family->shape.separator != '.' && family->shape.count < 3 &&
        *family->stem && !family->is_scoped)
        return false;
    return !family->is_auxiliary &&
           (!is_yearly(family) || family->releases->count >= SEVERAL || first_plain(family->tags));
}

static bool has_several_after(struct graph *graph, const struct family *family,
                              const struct tag *tag)
{
    return family->releases->count >= SEVERAL &&
           is_later(graph, family->releases->items[SEVERAL - 1], tag);
}

/* As "tiny-curl-" is of "curl-": neither a part of the project nor its former name. */
static bool is_flavour(const struct family *family, const struct family *leader)
{
    return *leader->stem && strcmp(family->stem, leader->stem) != 0 &&
           strstr(family->stem, leader->stem) && !family->is_scoped;
}

/* Whether the family is what a tool made because it could not read the series. */
static bool is_false_start(const struct family *family, const struct family *leader)
{
    return family->tags->count <= A_FEW && is_first_attempt(family->latest) &&
           leader->releases->count > family->tags->count && !first_plain(leader->releases) &&
           tag_compare(leader->latest, family->latest) > 0;
}

static bool overshadows(const struct census *census, const struct family *other,
                        const struct family *family)
{
    bool is_dwarfed = family->releases->count <= A_FEW && other->releases->count >= MANY;

    if (other->releases->count < 2 || other->is_scoped || !may_be_releases(other))
        return false;
    if (is_false_start(family, other))
        return !family_directory(census, other);
    if (!strcmp(other->stem, family->stem))
        return false;
    if (!*family->stem)
        return is_dwarfed && has_several_after(census->graph, other, family->latest);
    return is_dwarfed || has_several_after(census->graph, other, family->latest) ||
           (is_flavour(family, other) && family->releases->count < other->releases->count &&
            tags_equal_to(other->tags, family->latest).count);
}

/* Whether the family is a relic or an oddity beside another. */
static bool is_overshadowed(const struct census *census, const struct family *family)
{
    for (size_t i = 0; !family->is_scoped && i < census->families.count; i++)
        if (overshadows(census, census->families.items[i], family))
            return !family_directory(census, family);
    return false;
}

/* Whether it counts by itself: it began below where the leader was, or reuses its versions. */
static bool has_own_numbers(struct graph *graph, const struct family *family,
                            const struct family *leader)
{
    const struct tag *first = family->tags->items[family->tags->count - 1];
    size_t above = tags_above(leader->releases, first).count;
    size_t shared = 0;
    size_t clashing = 0;

    for (size_t i = 0; i < family->releases->count; i++) {
        struct tags equal = tags_equal_to(leader->releases, family->releases->items[i]);

        if (equal.count)
            ++*(equal.items[0]->commit == family->releases->items[i]->commit ? &shared : &clashing);
    }
    if (shared || clashing)
        return clashing >= shared;
    return above && !is_later(graph, leader->releases->items[above - 1], first);
}

/* Whether the two could be spellings of one series, if their versions and history fit. */
static bool is_related(struct graph *graph, const struct family *family,
                       const struct family *leader)
{
    if (!may_be_releases(family) && !(is_yearly(leader) && !family->is_auxiliary))
        return false;
    if (is_yearly(family) != is_yearly(leader))
        return false;
    return !strcmp(family->stem, leader->stem) ||
           (!family->is_scoped && !has_own_numbers(graph, family, leader));
}

/* Another name must go on from the leader's versions, and a single tag must be the very next. */
static bool goes_on_from(const struct census *census, const struct family *family,
                         const struct family *leader)
{
    const semver_version *from = &leader->latest->version;
    const semver_version *to = &family->latest->version;
    semver_version next = {0};

    if (!strcmp(family->stem, leader->stem) &&
        (family->shape.lead.length || !leader->shape.lead.length))
        return true;
    if (family->tags->count > 1 || !*family->stem)
        return to->major - from->major <= 1 ||
               has_several_after(census->graph, family, leader->latest);
    semver_bump(&next, NULL, from, semver_diff(from, to));
    return semver_eq(&next, to) &&
           family->shape.count == leader->latest->spelling->pattern->numbers &&
           !family_directory(census, family);
}

static bool succeeds(const struct census *census, const struct family *family,
                     const struct family *leader)
{
    return tag_compare(family->latest, leader->latest) > 0 &&
           (family->releases->count || !leader->releases->count) &&
           is_related(census->graph, family, leader) &&
           is_later(census->graph, family->latest, leader->latest) &&
           goes_on_from(census, family, leader);
}

/* An earlier spelling, a second name for each release, or the one that pre-releases have. */
static bool accompanies(struct graph *graph, const struct family *family,
                        const struct family *leader)
{
    bool same_name = !strcmp(family->stem, leader->stem);

    if (is_flavour(family, leader) || !is_related(graph, family, leader))
        return false;
    if (tag_compare(family->latest, leader->latest) > 0)
        return same_name && !family->releases->count &&
               is_later(graph, family->latest, leader->latest);
    if (is_false_start(family, leader))
        return !is_later(graph, family->latest, leader->latest);
    return same_name ||
           (family->releases->count && !is_later(graph, family->latest, leader->latest));
}

/* ---- Choosing -------------------------------------------------------------------------------- */

/* Among families of one name. Without a reason against it, the tags that count already go on to. */
static bool is_better_start(struct graph *graph, const struct family *a, const struct family *b)
{
    const struct tag *plain_a = first_plain(a->releases);
    const struct tag *plain_b = first_plain(b->releases);

    if (is_yearly(a) != is_yearly(b)) {
        const struct family *yearly = is_yearly(a) ? a : b;
        const struct family *small = yearly == a ? b : a;
        bool restarted = small->latest->commit != yearly->latest->commit &&
                         walk_reaches(graph, small->latest->commit, yearly->latest->commit);
        bool yearly_counts =
            first_plain(yearly->tags) ||
            (!first_plain(small->tags) && is_later(graph, yearly->latest, small->latest)) ||
            (yearly->shape.count == 2 && text_equal(yearly->shape.lead, small->shape.lead) &&
             has_several_after(graph, yearly, small->latest));

        return (yearly == a) == (yearly_counts && !restarted);
    }
    if (plain_a || plain_b)
        return plain_a && (!plain_b || tag_compare(plain_a, plain_b) > 0);
    if (!a->releases->count != !b->releases->count)
        return a->releases->count;
    return is_later(graph, a->latest, b->latest);
}

static struct family *best_of_stem(const struct census *census, const struct families *families,
                                   const char *stem)
{
    struct family *best = NULL;

    for (size_t i = 0; i < families->count; i++)
        if (!strcmp(families->items[i]->stem, stem) && may_be_releases(families->items[i]) &&
            (!best || is_better_start(census->graph, families->items[i], best)))
            best = families->items[i];
    return best;
}

/* A family of the main series: the one without a name, or else that of the only name. */
static struct family *find_start(const struct census *census)
{
    struct families *alive = arena_alloc(1, sizeof *alive);

    for (size_t i = 0; i < census->families.count; i++)
        if (may_be_releases(census->families.items[i]) &&
            !is_overshadowed(census, census->families.items[i]))
            ARENA_PUSH(alive, census->families.items[i]);

    struct family *nameless = best_of_stem(census, alive, "");
    const char *only = NULL;
    if (nameless && (nameless->releases->count || first_plain(nameless->tags)))
        return nameless;
    for (size_t i = 0; i < alive->count; i++) {
        if (only && *alive->items[i]->stem && strcmp(only, alive->items[i]->stem) != 0)
            return NULL;
        if (*alive->items[i]->stem)
            only = alive->items[i]->stem;
    }
    return only ? best_of_stem(census, alive, only) : nameless;
}

/* Takes the families of the series that `start` is in out of `pool`. */
static struct families take_series(const struct census *census, struct families *pool,
                                   struct family *start, bool any_stem)
{
    struct families series = {0};
    struct families *former = arena_alloc(1, sizeof *former);
    size_t kept = 0;

    for (size_t i = 0; i < pool->count; i++) {
        if ((any_stem || !strcmp(pool->items[i]->stem, start->stem)) &&
            succeeds(census, pool->items[i], start)) {
            ARENA_PUSH(former, start);
            start = pool->items[i];
            i = (size_t)-1;
        }
    }
    ARENA_PUSH(&series, start);
    for (size_t i = 0; i < pool->count; i++) {
        struct family *family = pool->items[i];
        bool belongs = (any_stem || !strcmp(family->stem, start->stem)) &&
                       accompanies(census->graph, family, start);

        for (size_t j = 0; j < former->count; j++)
            belongs = belongs || family == former->items[j];
        if (family != start && belongs)
            ARENA_PUSH(&series, family);
        else if (family != start)
            pool->items[kept++] = family;
    }
    pool->count = kept;
    return series;
}

static bool is_component(const struct census *census, const struct series_guess *guess,
                         const struct family *family)
{
    if (!*family->stem || !may_be_releases(family))
        return false;
    if (guess->main.count
            ? family_is_recent(census, family) && !is_flavour(family, guess->main.items[0])
            : !is_overshadowed(census, family))
        return true;
    return family_directory(census, family) != NULL;
}

struct series_guess *guess_series(const struct census *census)
{
    struct series_guess *guess = arena_alloc(1, sizeof *guess);
    struct families *rest = &guess->rest;
    struct family *start = find_start(census);

    for (size_t i = 0; i < census->families.count; i++)
        ARENA_PUSH(rest, census->families.items[i]);
    if (start)
        guess->main = take_series(census, rest, start, true);
    for (size_t i = 0; i < rest->count;) {
        if (!is_component(census, guess, rest->items[i])) {
            i++;
            continue;
        }

        struct families series =
            take_series(census, rest, best_of_stem(census, rest, rest->items[i]->stem), false);
        ARENA_PUSH(&guess->components, series);
        i -= i < series.count ? i : series.count - 1;
    }
    return guess;
}
