#include "release/next.h"

#include <string.h>

#include "base/report.h"
#include "base/version.h"

static const semver_version zero;

static const semver_version *version_of(const struct tag *tag)
{
    return tag ? &tag->version : &zero;
}

static const char *name_of(const struct next *next, const struct tag *tag)
{
    return tag ? tag->name : naming_write(next->naming, &zero, NULL);
}

static semver_text text_or_none(const char *string)
{
    return text_of(string ? string : "");
}

static void step(struct next *next, const semver_version *from, semver_level level,
                 const semver_inc_options *options)
{
    semver_buffer *result = keep_alloc(1, sizeof *result);
    semver_error error;

    if (semver_inc(result, &error, from, level, options))
        die("a version has no room above that, so the tag was probably a mistake",
            "no %s version follows '%s': %s", semver_level_name(level),
            name_of(next, next->current), error.message);
    next->version = result->version;
}

static void set_part(struct next *next, semver_part part, const char *text)
{
    semver_error error;

    if (semver_set(&next->version, &error, part, text, strlen(text)))
        fail(EXIT_USAGE, NULL, "cannot name the next version: %s", error.message);
}

/* Whether the pre-release is the identifier and one number. */
static bool is_counted(semver_text prerelease, const char *preid)
{
    semver_identifier number;

    return text_take(&prerelease, preid) && text_take(&prerelease, ".") &&
           semver_identifier_next(&number, &prerelease) && number.numeric && !prerelease.length;
}

/* Turns X.Y.Z into its next pre-release. Tags on other branches count: they hold their numbers. */
static void count_prerelease(struct next *next, const struct view *view, const char *preid)
{
    const semver_version release = next->version;

    for (size_t i = tags_position(view->tags, &(struct tag){.version = release});
         i < view->tags->count; i++) {
        struct tag *tag = view->tags->items[i];

        if (!same_numbers(&tag->version, &release))
            break;
        if (is_counted(tag->version.prerelease, preid) && tag_commit(view->graph, tag)) {
            step(next, &tag->version, SEMVER_LEVEL_PRERELEASE, NULL);
            return;
        }
    }
    set_part(next, SEMVER_PART_PRERELEASE,
             keep_printf("%s.%d", preid, view->settings->pre_base == SEMVER_BASE_ONE));
}

static void read_commits_after(struct next *next, const struct view *view, struct tag *base)
{
    next->base = base;
    next->changes = view_changes(view, base ? base->commit : NULL, view->tip);
    next->level = level_from(view->settings, version_of(base), next->changes->level);
}

static void follow_commits(struct next *next, struct view *view, const char *preid)
{
    struct tag *current = next->current;
    bool at_prerelease = current && semver_is_prerelease(&current->version);

    /* Another pre-release needs a reason of its own. */
    if (at_prerelease && preid) {
        read_commits_after(next, view, current);
        if (next->level == SEMVER_LEVEL_NONE)
            return;
    }
    read_commits_after(next, view,
                       at_prerelease ? view_highest(view, tags_releases(view->tags)) : current);

    const semver_version *base = version_of(next->base);
    if (next->level != SEMVER_LEVEL_NONE)
        step(next, base, next->level, NULL);
    if (at_prerelease &&
        (next->level == SEMVER_LEVEL_NONE || semver_gt(&current->version, &next->version))) {
        step(next, &current->version, SEMVER_LEVEL_RELEASE, NULL);
        /* 0.0.0-rc.1 is the one pre-release that lies below its base. */
        next->level =
            semver_diff(semver_eq(base, &next->version) ? &current->version : base, &next->version);
        next->led_by_prerelease = true;
    }
}

static void follow_level(struct next *next, const struct view *view,
                         const struct next_request *request)
{
    const semver_version *from = version_of(next->current);

    next->level = request->level;
    if (request->level == SEMVER_LEVEL_RELEASE && !semver_is_prerelease(from)) {
        next->obstacle = keep_printf("'%s' is not a pre-release", name_of(next, next->current));
        next->way_out = "'release' ends a pre-release; to go on, use major, minor or patch";
        return;
    }
    step(next, from, request->level,
         &(semver_inc_options){.identifier = text_or_none(request->preid),
                               .base = view->settings->pre_base});
}

static const struct tag *holder_of(const struct view *view, const semver_version *version)
{
    struct tags equal = tags_equal_to(view->tags, &(struct tag){.version = *version});

    return tags_first_on_commit(view->graph, &equal, 0);
}

static void find_obstacle(struct next *next, const struct view *view)
{
    const struct tag *holder = holder_of(view, &next->version);
    semver_version numbers;

    if (next->current && semver_lte(&next->version, &next->current->version)) {
        next->obstacle = keep_printf("'%s' would not sort above the current version '%s'",
                                     next->name, next->current->name);
        next->way_out =
            "identifiers sort as text: alpha, beta, rc; use a later one, or a higher level";
    } else if (holder) {
        next->obstacle =
            keep_printf("the next version, '%s', is taken by tag '%s'", next->name, holder->name);
        next->way_out =
            keep_printf("to see where that is: git log -1 %s\n"
                        "merge it, choose another level, or go on from the highest tag with --all",
                        keep_shell_word(holder->name));
    } else if (refs_find(view->refs, next->name)) {
        next->obstacle =
            keep_printf("the next version is taken by tag '%s', which is on no commit", next->name);
        next->way_out = keep_printf("to delete that: git tag -d %s", keep_shell_word(next->name));
    }
    semver_truncate(&numbers, NULL, &next->version, SEMVER_LEVEL_PATCH);
    if (!next->obstacle)
        next->released = holder_of(view, &numbers);
}

struct next *next_version(struct view *view, const struct next_request *request)
{
    struct next *next = keep_alloc(1, sizeof *next);

    next->current = view_current(view, request->stable);
    next->naming = &view->series->naming;
    if (request->level == SEMVER_LEVEL_NONE)
        follow_commits(next, view, request->preid);
    else
        follow_level(next, view, request);
    if (next->level == SEMVER_LEVEL_NONE || next->obstacle) {
        next->version = *version_of(next->current);
        next->name = name_of(next, next->current);
        return next;
    }

    if (request->preid && !semver_is_prerelease(&next->version))
        count_prerelease(next, view, request->preid);
    if (request->build)
        set_part(next, SEMVER_PART_BUILD, request->build);
    next->name = naming_write(next->naming, &next->version, next->current);
    find_obstacle(next, view);
    return next;
}
