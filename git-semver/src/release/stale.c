#include "release/stale.h"

#include <string.h>

#include "base/report.h"
#include "detect/line_evidence.h"
#include "repo/porcelain.h"

struct search {
    struct stale_lines *found;
    const struct edits *edits;
    const struct moving_lines *lines;
    struct template_values values; /* of the release that is to be made */
};

static semver_text planned_contents(const struct search *search, const char *path)
{
    for (size_t i = 0; i < search->edits->count; i++)
        if (!strcmp(search->edits->items[i].path, path))
            return search->edits->items[i].after;
    return release_sample_file(search->lines->sample, search->lines->sample->tip, path);
}

static void add(const struct search *search, const char *path, size_t number, bool has_template)
{
    semver_text rest = planned_contents(search, path);
    semver_text text = {0};

    for (size_t i = 0; i < search->found->count; i++)
        if (search->found->items[i].number == number && !strcmp(search->found->items[i].path, path))
            return;
    for (size_t i = 0; i < number; i++)
        text_take_line(&text, &rest);
    ARENA_PUSH(search->found, ((struct stale_line){path, number, text_trim(text), has_template}));
}

static semver_text first_match(struct template_matches matches)
{
    return matches.count ? matches.items[0].text : text_of("");
}

/* Whether libtool's numbers in a file differ between two releases. NULL is the planned one. */
static bool libtool_differs(const struct search *search, const char *path,
                            const struct sampled_release *newer,
                            const struct sampled_release *older)
{
    const struct moving_lines *lines = search->lines;

    for (size_t i = 0; i < lines->templates.count; i++) {
        const struct moving_template *line = &lines->templates.items[i];

        if (line->kind == KIND_LIBTOOL && !strcmp(line->path, path) &&
            !text_equal(
                first_match(newer ? matches_in_release(lines->sample, line, newer)
                                  : template_find(&line->template, planned_contents(search, path),
                                                  &search->values)),
                first_match(matches_in_release(lines->sample, line, older))))
            return true;
    }
    return false;
}

/* Many projects step them only when the library has changed, so it takes both recent steps. */
static bool libtool_is_stale(const struct search *search, const char *path)
{
    const struct sampled_release *releases = search->lines->sample->items;

    return !libtool_differs(search, path, NULL, releases) &&
           libtool_differs(search, path, releases, releases + 1) &&
           (!releases[1].step || libtool_differs(search, path, releases + 1, releases + 2));
}

static bool date_is_stale(const struct search *search, const struct moving_template *line,
                          semver_text planned)
{
    struct release_sample *sample = search->lines->sample;
    semver_text today = planned;

    return text_equal(planned, first_match(matches_in_release(sample, line, sample->items))) &&
           template_rewrite(&today, &line->template, &search->values, NULL) &&
           !text_equal(planned, today);
}

/* A line such as "the latest stable version is 1.2.0" is not meant for pre-releases. */
static bool skips_prereleases(struct release_sample *sample, const struct moving_template *line)
{
    struct template_matches matches = {0};

    if (sample->prerelease)
        matches = matches_in_release(sample, line, sample->prerelease);
    return matches.count &&
           !template_match_agrees(&line->template, matches.items, &sample->prerelease->values);
}

static void check_template(const struct search *search, const struct moving_template *line)
{
    struct template_matches matches =
        template_find(&line->template, planned_contents(search, line->path), &search->values);

    if (semver_is_prerelease(&search->values.version) &&
        (line->kind == KIND_DATE || line->kind == KIND_LIBTOOL ||
         skips_prereleases(search->lines->sample, line)))
        return;
    for (size_t i = 0; i < matches.count; i++) {
        const struct template_match *match = &matches.items[i];

        if (line->kind == KIND_LIBTOOL ? libtool_is_stale(search, line->path)
            : line->kind == KIND_DATE
                ? date_is_stale(search, line, match->text)
                : !template_match_agrees(&line->template, match, &search->values))
            add(search, line->path, match->line, true);
    }
}

static void check_manual(const struct search *search, const struct manual_line *line)
{
    const semver_version *version = &search->values.version;
    size_t number = 0;

    if (!semver_is_prerelease(version) &&
        semver_diff(&search->lines->sample->items[0].values.version, version) >= line->level &&
        count_lines_like(&number, planned_contents(search, line->path), line->text) >= line->count)
        add(search, line->path, number, false);
}

void stale_lines_find(struct stale_lines *out, const struct edits *edits, const struct view *view,
                      const struct next *next)
{
    struct search search = {out, edits, NULL, template_values_of(&next->tag)};

    if (!next->current)
        return;

    struct template_values previous = template_values_of(next->current);
    struct release_sample *sample =
        release_sample_new(view->graph, view->tip, view->tags, next->current);
    search.lines = moving_lines_learn(sample, view->settings, view->series);
    search.values.previous = &previous;
    if (search.lines->templates.count)
        search.values.date = repo_local_time();
    for (size_t i = 0; i < search.lines->templates.count; i++)
        check_template(&search, &search.lines->templates.items[i]);
    for (size_t i = 0; i < search.lines->manual.count; i++)
        check_manual(&search, &search.lines->manual.items[i]);
    out->unreadable += sample->unreadable;
}
