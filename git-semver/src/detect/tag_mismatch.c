#include "detect/tag_mismatch.h"

#include <ctype.h>
#include <string.h>

#include "detect/tag_settings.h"
#include "detect/trunk_guess.h"
#include "history/walk.h"

static struct tag_survey *survey_of(const struct view *view)
{
    return tag_survey_make(view->graph, view->tip, view->refs, view->settings, view->series);
}

/* The view as it would be after `git semver init`, but for the trunk. */
static const struct view *view_after_init(const struct view *view, const struct tag_survey *survey,
                                          const struct series_guess *guess)
{
    struct series *series = arena_alloc(1, sizeof *series);
    struct detected_settings *detected = arena_alloc(1, sizeof *detected);

    detect_formats(detected, survey, &guess->main, false);
    detect_ignore_globs(detected, survey, guess);
    *series = *view->series;
    series->naming = *detected_settings_naming(detected, &series->naming.ignored);
    return view_with_tags(view, series,
                          tags_collect(view->graph, &survey->unconfigured, &series->naming),
                          view->trunk);
}

static const struct tags *candidates_of(const struct view *view, bool stable)
{
    return stable ? view->releases : view->tags;
}

/* ---- Cheap tests on names alone, where most repositories stop -------------------------------- */

static bool may_be_later(const struct view *view, const char *name, const struct tag *current)
{
    struct name_parts parts;
    struct tag read;

    if (!name_parts_parse(&parts, name) && (current || !name_parts_parse_serial(&parts, name)))
        return false;
    if (current) {
        int order = semver_compare(&parts.numbers, &current->version);

        if (order < 0 || (!order && !parts.suffix.length) || parts.count == 1 ||
            (version_is_calver(&parts.numbers) != version_is_calver(&current->version) &&
             parts.count == 3))
            return false;
    }
    if (naming_parse(&read, &view->series->naming, name))
        return parts.tail.length != 0;
    if (naming_is_explicit(&view->series->naming)) {
        if (strcmp(prefix_stem(parts.prefix),
                   prefix_stem(text_of(naming_prefix(&view->series->naming, NULL)))) != 0)
            return false;
    } else if (prefix_is_non_release(parts.prefix) ||
               (view->tags->count && prefix_is_scoped(parts.prefix))) {
        return false;
    }
    return !name_is_configured(view->settings, view->series, name);
}

/* Whether a word ends in two or more digits, as in "rc10", which sorts below "rc9". */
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
    if (version_is_calver(&current->version) &&
        !version_is_calver(&tags->items[tags->count - 1]->version))
        return true;
    return !view->all && tag_has_unrelated_history(view->graph, view->tip, current);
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

/* With an explicit prefix or format, only another spelling of the same name gets a warning. */
static struct tag_mismatch mismatch_in_spelling(const struct view *view, const struct tag *current,
                                                bool stable)
{
    const struct tag_survey *survey = survey_of(view);
    const char *prefix = naming_prefix(&view->series->naming, NULL);

    for (size_t i = 0; i < survey->groups.count; i++) {
        const struct tag_group *group = survey->groups.items[i];

        if (strcmp(group->stem, prefix_stem(text_of(prefix))) != 0 ||
            (!*group->stem && !text_is(group->parts.prefix, prefix)) ||
            (current &&
             version_is_calver(&current->version) != version_is_calver(&group->latest->version)))
            continue;

        const struct tag *tag = view_peek_highest(view, stable ? group->releases : group->tags);
        struct tag read;
        bool is_settled =
            tag && naming_parse(&read, &view->series->naming, tag->name) && read.spelling;
        if (!is_settled && is_newer(view->graph, &group->naming, tag, current))
            return (struct tag_mismatch){MISMATCH_SKIPPED, tag};
    }
    return (struct tag_mismatch){0};
}

/* A component, or a series with paths, starts its own numbers beside the repository's. */
static struct tag_mismatch mismatch_in_renaming(const struct view *view)
{
    if (view->tags->count || !view->refs->count || view->series->name || view->series->paths.count)
        return (struct tag_mismatch){0};

    const struct tag_survey *survey = survey_of(view);
    const struct series_guess *guess = guess_series(survey);
    const struct tag_group *group = guess->main.count ? guess->main.items[0] : NULL;
    const struct tag *tag =
        group && !group->is_scoped ? view_peek_highest(view, group->tags) : NULL;

    return (struct tag_mismatch){tag ? MISMATCH_RENAMED : MISMATCH_NONE, tag};
}

static struct tag_mismatch mismatch_in_components(const struct view *view,
                                                  const struct series_guess *guess)
{
    struct tags *all = arena_alloc(1, sizeof *all);

    for (size_t i = 0; i < guess->components.count; i++) {
        const struct tags *tags = guess->components.items[i].items[0]->tags;

        for (size_t j = 0; j < tags->count; j++)
            ARENA_PUSH(all, tags->items[j]);
    }
    tags_sort(all);

    const struct tag *highest = view_peek_highest(view, all);
    return (struct tag_mismatch){highest ? MISMATCH_SEVERAL_SERIES : MISMATCH_NONE, highest};
}

static struct tag_mismatch mismatch_in_trunk(const struct view *view, struct tag *current,
                                             bool stable)
{
    if (view->all || view->series->trunk)
        return (struct tag_mismatch){0};

    const struct trunk_guess *guess =
        guess_trunk(view->graph, candidates_of(view, stable), view->tip, current);
    return guess && !guess->only_patches ? (struct tag_mismatch){MISMATCH_OFF_TRUNK, guess->release}
                                         : (struct tag_mismatch){0};
}

static struct tag_mismatch mismatch_in_names(const struct view *view, struct tag *current,
                                             bool stable)
{
    const struct tag_survey *survey = survey_of(view);
    const struct series_guess *guess = guess_series(survey);

    if (!guess->main.count)
        return current ? (struct tag_mismatch){0} : mismatch_in_components(view, guess);

    const struct view *after_init = view_after_init(view, survey, guess);
    const struct naming *naming = &after_init->series->naming;
    struct tag *tag = view_peek_highest(after_init, candidates_of(after_init, stable));
    struct tag_mismatch mismatch = mismatch_in_trunk(after_init, tag, stable);

    if (mismatch.kind)
        return mismatch;
    if (is_newer(view->graph, naming, tag, current))
        return (struct tag_mismatch){MISMATCH_SKIPPED, tag};
    if (tag && current && !naming_parse(&(struct tag){0}, naming, current->name))
        return (struct tag_mismatch){
            tag_compare(tag, current) > 0 ? MISMATCH_SKIPPED : MISMATCH_SUPERSEDED, tag};
    return (struct tag_mismatch){0};
}

static struct tag_mismatch find_mismatch(const struct view *view, bool stable)
{
    struct tag *current = view_peek_current(view, stable);
    struct tag_mismatch mismatch = {0};

    if (naming_is_explicit(&view->series->naming)) {
        if (may_have_skipped(view, current))
            mismatch = mismatch_in_spelling(view, current, stable);
        if (!mismatch.kind)
            mismatch = mismatch_in_renaming(view);
    } else if (may_have_skipped(view, current) || may_be_superseded(view, current)) {
        mismatch = mismatch_in_names(view, current, stable);
    }
    return mismatch.kind ? mismatch : mismatch_in_trunk(view, current, stable);
}

struct tag_mismatch tag_mismatch_find(const struct view *view, bool stable)
{
    if (!view->tip)
        return (struct tag_mismatch){0};

    struct tag_mismatch mismatch = find_mismatch(view, stable);
    const struct tag *current = view_peek_current(view, stable);

    /* What follows a pre-release is worked out from the release before it. */
    if (!mismatch.kind && current && semver_is_prerelease(&current->version))
        mismatch = find_mismatch(view, true);
    return mismatch;
}

struct tag_mismatch tag_mismatch_guess_view(const struct view **out, const struct view *view)
{
    *out = view;
    if (view->tags->count || naming_is_explicit(&view->series->naming) || view->graph->shallow ||
        !view->tip || !may_have_skipped(view, NULL))
        return (struct tag_mismatch){0};

    const struct tag_survey *survey = survey_of(view);
    const struct series_guess *guess = guess_series(survey);
    if (!guess->main.count)
        return (struct tag_mismatch){0};

    *out = view = view_after_init(view, survey, guess);

    const struct trunk_guess *trunk =
        view->series->trunk ? NULL : guess_trunk(view->graph, view->releases, NULL, NULL);
    if (trunk)
        *out = view_with_tags(view, view->series, view->tags, trunk->tips);
    return (struct tag_mismatch){MISMATCH_GUESSED, guess->main.items[0]->latest};
}

const struct tag *tag_mismatch_unknown_release(struct graph *graph, const struct settings *settings)
{
    const struct tag_survey *survey =
        tag_survey_make(graph, graph_resolve(graph, "HEAD"),
                        repo_list_refs(graph->repo, "refs/tags/"), settings, &settings->main);
    const struct series_guess *guess = guess_series(survey);
    const struct tag_groups *series =
        guess->main.count || !guess->components.count ? &guess->main : guess->components.items;
    struct tag read;

    if (!series->count || settings_find_series(&read, settings, series->items[0]->latest->name))
        return NULL;
    return series->items[0]->latest;
}
