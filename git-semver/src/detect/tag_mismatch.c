#include "detect/tag_mismatch.h"

#include <ctype.h>
#include <string.h>

#include "detect/tag_settings.h"
#include "detect/trunk_guess.h"
#include "history/walk.h"

static struct census *census_of(const struct view *view)
{
    return census_take(view->graph, view->tip, view->refs, view->settings, view->series);
}

/* The view as it would be after `git semver init`, but for the trunk. */
static const struct view *advised_view(const struct view *view, const struct census *census,
                                       const struct series_guess *guess)
{
    struct series *series = arena_alloc(1, sizeof *series);
    struct advices *advices = arena_alloc(1, sizeof *advices);

    advise_formats(advices, census, &guess->main, false);
    advise_ignoring(advices, census, guess);
    *series = *view->series;
    series->naming = *advised_naming(advices, &series->naming.ignored);
    return view_with_tags(
        view, series, tags_collect(view->graph, &census->unclaimed, &series->naming), view->trunk);
}

static const struct tags *candidates_of(const struct view *view, bool stable)
{
    return stable ? view->releases : view->tags;
}

/* ---- Whether to look closer: most repositories stop here, having read only names ------------- */

static bool may_be_later(const struct view *view, const char *name, const struct tag *current)
{
    struct shape shape;
    struct tag read;

    if (!shape_read(&shape, name))
        return false;
    if (current) {
        int order = semver_compare(&shape.numbers, &current->version);

        if (order < 0 || (!order && !shape.suffix.length) || shape.count == 1 ||
            (is_calendar(&shape.numbers) != is_calendar(&current->version) && shape.count == 3))
            return false;
    }
    if (naming_parse(&read, &view->series->naming, name))
        return shape.tail.length != 0;
    if (naming_is_explicit(&view->series->naming)) {
        if (strcmp(lead_stem(shape.lead),
                   lead_stem(text_of(naming_prefix(&view->series->naming, NULL)))) != 0)
            return false;
    } else if (lead_is_auxiliary(shape.lead) || (view->tags->count && lead_is_scoped(shape.lead))) {
        return false;
    }
    return !is_claimed(view->settings, view->series, name);
}

/* As "rc10" has, which sorts below "rc9". */
static bool has_long_number_in_word(semver_text text)
{
    for (size_t i = 2; i < text.length; i++)
        if (!isdigit((unsigned char)text.data[i - 2]) && text.data[i - 2] != '.' &&
            isdigit((unsigned char)text.data[i - 1]) && isdigit((unsigned char)text.data[i]))
            return true;
    return false;
}

static bool may_have_skipped(const struct view *view, const struct tag *current)
{
    const struct tags *tags = view->tags;
    struct tag release = {0};

    for (size_t i = 0; tags->count < view->refs->count && i < view->refs->count; i++)
        if (may_be_later(view, view->refs->items[i].name, current))
            return true;

    /* Of the tags that are read, only pre-releases can be misread. */
    if (current)
        semver_truncate(&release.version, NULL, &current->version, SEMVER_LEVEL_PATCH);
    for (size_t i = 0; i < tags->count && !view->series->naming.formats.count; i++) {
        const struct tag *tag = tags->items[i];
        semver_version numbers = {
            tag->version.major, tag->version.minor, tag->version.patch, {0}, {0}, 0};

        if (semver_lt(&numbers, &release.version))
            break;
        if (semver_is_prerelease(&tag->version) &&
            (has_long_number_in_word(tag->version.prerelease) ||
             may_be_later(view, tag->name, NULL)))
            return true;
    }
    return false;
}

static bool may_be_superseded(const struct view *view, struct tag *current)
{
    const struct tags *tags = view->tags;

    if (!current || tags->count < 2)
        return false;
    if (is_calendar(&current->version) && !is_calendar(&tags->items[tags->count - 1]->version))
        return true;
    return !view->all && has_unrelated_history(view->graph, view->tip, current);
}

/* ---- Looking closer -------------------------------------------------------------------------- */

/* Whether a tag that `naming` reads is above the current one, and did not come before it. */
static bool is_newer(struct graph *graph, const struct naming *naming, const struct tag *tag,
                     const struct tag *current)
{
    struct tag same;

    if (!tag || !current)
        return tag != NULL;
    if (!strcmp(tag->name, current->name))
        return !semver_eq(&tag->version, &current->version);
    return tag_compare(tag, naming_parse(&same, naming, current->name) ? &same : current) > 0 &&
           !walk_reaches(graph, current->commit, tag->commit);
}

/* With a prefix or a format, only another spelling of the same name is worth a word. */
static struct doubt doubt_spelling(const struct view *view, const struct tag *current, bool stable)
{
    const struct census *census = census_of(view);
    const char *prefix = naming_prefix(&view->series->naming, NULL);

    for (size_t i = 0; i < census->families.count; i++) {
        const struct family *family = census->families.items[i];

        if (strcmp(family->stem, lead_stem(text_of(prefix))) != 0 ||
            (!*family->stem && !text_is(family->shape.lead, prefix)) ||
            (current && is_calendar(&current->version) != is_calendar(&family->latest->version)))
            continue;

        const struct tag *tag = view_peek_highest(view, stable ? family->releases : family->tags);
        struct tag read;
        bool is_settled =
            tag && naming_parse(&read, &view->series->naming, tag->name) && read.spelling;
        if (!is_settled && is_newer(view->graph, &family->naming, tag, current))
            return (struct doubt){DOUBT_SKIPPED, tag};
    }
    return (struct doubt){0};
}

static struct doubt doubt_components(const struct view *view, const struct series_guess *guess)
{
    struct tags *all = arena_alloc(1, sizeof *all);

    for (size_t i = 0; i < guess->components.count; i++) {
        const struct tags *tags = guess->components.items[i].items[0]->tags;

        for (size_t j = 0; j < tags->count; j++)
            ARENA_PUSH(all, tags->items[j]);
    }
    tags_sort(all);

    const struct tag *highest = view_peek_highest(view, all);
    return (struct doubt){highest ? DOUBT_SEVERAL : DOUBT_NONE, highest};
}

static struct doubt doubt_trunk(const struct view *view, struct tag *current, bool stable)
{
    if (view->all || view->series->trunk)
        return (struct doubt){0};

    const struct trunk_guess *guess =
        guess_trunk(view->graph, candidates_of(view, stable), view->tip, current);
    return guess && !guess->only_patches ? (struct doubt){DOUBT_OFF_TRUNK, guess->release}
                                         : (struct doubt){0};
}

static struct doubt doubt_names(const struct view *view, struct tag *current, bool stable)
{
    const struct census *census = census_of(view);
    const struct series_guess *guess = guess_series(census);

    if (!guess->main.count)
        return current ? (struct doubt){0} : doubt_components(view, guess);

    const struct view *advised = advised_view(view, census, guess);
    const struct naming *naming = &advised->series->naming;
    struct tag *tag = view_peek_highest(advised, candidates_of(advised, stable));
    struct doubt doubt = doubt_trunk(advised, tag, stable);

    if (doubt.kind)
        return doubt;
    if (is_newer(view->graph, naming, tag, current))
        return (struct doubt){DOUBT_SKIPPED, tag};
    if (tag && current && !naming_parse(&(struct tag){0}, naming, current->name))
        return (struct doubt){tag_compare(tag, current) > 0 ? DOUBT_SKIPPED : DOUBT_SUPERSEDED,
                              tag};
    return (struct doubt){0};
}

static struct doubt doubt_one(const struct view *view, bool stable)
{
    struct tag *current = view_peek_current(view, stable);
    struct doubt doubt = {0};

    if (naming_is_explicit(&view->series->naming)) {
        if (may_have_skipped(view, current))
            doubt = doubt_spelling(view, current, stable);
    } else if (may_have_skipped(view, current) || may_be_superseded(view, current)) {
        doubt = doubt_names(view, current, stable);
    }
    return doubt.kind ? doubt : doubt_trunk(view, current, stable);
}

struct doubt doubt_current(const struct view *view, bool stable)
{
    if (!view->tip)
        return (struct doubt){0};

    struct doubt doubt = doubt_one(view, stable);
    const struct tag *current = view_peek_current(view, stable);

    /* What follows a pre-release is worked out from the release before it. */
    if (!doubt.kind && current && semver_is_prerelease(&current->version))
        doubt = doubt_one(view, true);
    return doubt;
}

struct doubt doubt_follow(const struct view **out, const struct view *view)
{
    *out = view;
    if (view->tags->count || naming_is_explicit(&view->series->naming) || view->graph->shallow ||
        !view->tip || !may_have_skipped(view, NULL))
        return (struct doubt){0};

    const struct census *census = census_of(view);
    const struct series_guess *guess = guess_series(census);
    if (!guess->main.count)
        return (struct doubt){0};

    *out = view = advised_view(view, census, guess);

    const struct trunk_guess *trunk =
        view->series->trunk ? NULL : guess_trunk(view->graph, view->releases, NULL, NULL);
    if (trunk)
        *out = view_with_tags(view, view->series, view->tags, trunk->tips);
    return (struct doubt){DOUBT_FOLLOWED, guess->main.items[0]->latest};
}

const struct tag *doubt_unknown_release(struct graph *graph, const struct settings *settings)
{
    const struct census *census =
        census_take(graph, graph_resolve(graph, "HEAD"), repo_list_refs(graph->repo, "refs/tags/"),
                    settings, &settings->main);
    const struct series_guess *guess = guess_series(census);
    const struct families *series =
        guess->main.count || !guess->components.count ? &guess->main : guess->components.items;
    struct tag read;

    if (!series->count || settings_read_name(&read, settings, series->items[0]->latest->name))
        return NULL;
    return series->items[0]->latest;
}
