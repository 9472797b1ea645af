#include "next/next.h"

#include <string.h>

#include "base/report.h"
#include "base/version.h"
#include "history/paths.h"
#include "history/walk.h"
#include "next/prerelease.h"
#include "next/view.h"

static const semver_version zero;

static const semver_version *version_of(const struct tag *tag)
{
    return tag ? &tag->version : &zero;
}

static const char *name_of(const struct next *next, const struct tag *tag)
{
    const char *name = tag ? tag->name : naming_format(next->naming, &zero, NULL);

    return name ? name : version_string(&zero, SEMVER_PART_FULL);
}

static semver_text text_or_none(const char *string)
{
    return text_of(string ? string : "");
}

static void step(struct next *next, const semver_version *from, semver_level level,
                 const semver_inc_options *options)
{
    semver_buffer *result = arena_alloc(1, sizeof *result);
    semver_error error;

    if (semver_inc(result, &error, from, level, options))
        die_with_hints(arena_printf("no %s version follows '%s': %s", semver_level_name(level),
                                    name_of(next, next->current), error.message),
                       "a version has no room above that, so the tag was probably a mistake");
    next->version = result->version;
}

static void set_part(struct next *next, semver_part part, const char *text)
{
    semver_error error;

    if (semver_set(&next->version, &error, part, text, strlen(text)))
        exit_with_error(EXIT_USAGE, arena_printf("cannot name the next version: %s", error.message),
                        NULL);
}

static void set_prerelease(struct next *next, struct prerelease prerelease)
{
    next->version.build = (semver_text){0};
    set_part(next, SEMVER_PART_PRERELEASE, prerelease.text);
    if (next->naming->formats.count)
        next->like = prerelease.like;
}

/* Serial numbers have only the level major. */
static semver_level level_for_naming(const struct next *next, semver_level level)
{
    if (!naming_is_serial(next->naming))
        return level;
    if (level == SEMVER_LEVEL_PATCH || level == SEMVER_LEVEL_MINOR)
        return SEMVER_LEVEL_MAJOR;
    if (level == SEMVER_LEVEL_PREPATCH || level == SEMVER_LEVEL_PREMINOR ||
        (level == SEMVER_LEVEL_PRERELEASE && !semver_is_prerelease(version_of(next->current))))
        return SEMVER_LEVEL_PREMAJOR;
    return level;
}

/* A dump that cannot be compared must not pass for one without a change. */
static void read_interface(struct next *next, const struct view *view)
{
    next->interface = abi_changes_between(view->graph, view->settings, view->series,
                                          next->base ? next->base->commit : NULL, view->tip);
    for (size_t i = 0; i < next->interface.count; i++) {
        const char *error = abi_change_error(&next->interface.items[i],
                                             next->base ? next->base->name : "", view->revision);

        if (error)
            die_with_hints(
                arena_printf("cannot tell the level: %s", error),
                "commit a sound dump; or if it is the released one that is at fault, name a level");
    }
}

static void read_commits_after(struct next *next, const struct view *view, struct tag *base,
                               const char *preid)
{
    struct commit *commit = base ? base->commit : NULL;

    next->base = base;
    next->changes = view_changes(view, commit, view->tip);
    next->dependencies = view_dependency_releases(view, commit, preid != NULL, next->pending_tags);
    read_interface(next, view);
    next->level =
        level_for_base(view->settings, version_of(base),
                       higher_level(next->changes->level, differences_level(&next->interface.all)));
    if (next->dependencies.count)
        next->level = higher_level(next->level, SEMVER_LEVEL_PATCH);
    next->level = level_for_naming(next, next->level);
}

struct release_as {
    struct commit *commit; /* NULL if there is no such footer */
    const char *value;
};

/* An empty commit changes no path, but its footer applies if there are no components. */
static bool is_for_series(const struct view *view, const struct commit *commit, const char *value)
{
    const struct series *series = view->series;
    struct tag tag;

    if (naming_is_explicit(&series->naming) && naming_parse(&tag, &series->naming, value))
        return true;
    if (!series_parse_version(&tag.version, series, value, NULL) &&
        settings_find_series(&tag, view->settings, value))
        return false;
    return commit_touches_paths(view->graph, &series->paths, commit) ||
           (!view->settings->components.count &&
            !paths_changed_by(view->graph, &(struct pathspecs){0}, commit));
}

/*
 * Finds the newest "Release-As:" footer after `base` that applies to the series: it names one of
 * its tags, or is in a commit that changes its paths. The result's commit is NULL if there is none.
 */
static struct release_as find_release_as(const struct view *view, struct commit *base,
                                         const struct changes *changes)
{
    struct changes all = {0};
    struct release_as found = {0};

    if (view->series->paths.count) {
        changes_between(&all, view->graph, view->settings, &(struct pathspecs){0}, base, view->tip);
        changes = &all;
    }
    for (size_t i = 0; i < changes->count && !found.commit; i++) {
        const struct change *change = &changes->items[i];

        if (!change->commit->summary->has_release_as || change->cancelled || change->released)
            continue;

        struct message message = message_parse(graph_message(view->graph, change->commit));
        const char *value = arena_copy(body_read_footers(message.body).release_as);
        if (is_for_series(view, change->commit, value))
            found = (struct release_as){change->commit, value};
    }
    LIST_FREE(&all);
    return found;
}

static void use_named_version(struct next *next, semver_version version)
{
    semver_level level = semver_diff(version_of(next->current), &version);

    next->version = version;
    next->level = level ? level : SEMVER_LEVEL_PATCH;
    next->is_named = true;
}

/* Returns false if no Release-As footer applies, as when a pre-release has already fulfilled it. */
static bool try_release_as_footer(struct next *next, const struct view *view)
{
    struct release_as footer =
        find_release_as(view, next->base ? next->base->commit : NULL, next->changes);
    semver_version version;
    const char *error = NULL;

    if (!footer.commit)
        return false;

    bool is_valid = series_parse_version(&version, view->series, footer.value, &error);
    if (next->current && (!is_valid || semver_lte(&version, &next->current->version)) &&
        walk_reaches(view->graph, next->current->commit, footer.commit))
        return false;
    next->named_by = footer.commit;
    if (is_valid)
        use_named_version(next, version);
    else
        next->error = arena_printf("commit %s has 'Release-As: %s', which is no version: %s",
                                   oid_short(&footer.commit->oid), footer.value, error);
    return true;
}

static void compute_from_commits(struct next *next, const struct view *view, const char *preid)
{
    struct tag *current = next->current;
    bool at_prerelease = current && semver_is_prerelease(&current->version);

    /* Another pre-release needs a change since the current pre-release. */
    if (at_prerelease && preid) {
        read_commits_after(next, view, current, preid);
        if (try_release_as_footer(next, view) || next->level == SEMVER_LEVEL_NONE)
            return;
    }
    read_commits_after(next, view, at_prerelease ? view_highest(view, view->releases) : current,
                       preid);
    if (try_release_as_footer(next, view))
        return;

    const semver_version *base = version_of(next->base);
    if (next->level != SEMVER_LEVEL_NONE)
        step(next, base, next->level, NULL);
    if (at_prerelease &&
        (next->level == SEMVER_LEVEL_NONE || semver_gt(&current->version, &next->version))) {
        step(next, &current->version, SEMVER_LEVEL_RELEASE, NULL);
        /* 0.0.0-rc.1 is the one pre-release that lies below its base. */
        next->level =
            semver_diff(semver_eq(base, &next->version) ? &current->version : base, &next->version);
        next->follows_prerelease = true;
    }
}

/* As in npm, the 1 of "rc1" is not a counter, unless a tag format or --preid says so. */
static bool continues_counter(const struct tag *current, const char *preid)
{
    struct prerelease_counter counter;

    if (!current || !prerelease_counter_parse(&counter, current))
        return false;
    return preid ? prerelease_has_id(current, preid) : current->spelling != NULL;
}

static void compute_from_level(struct next *next, const struct view *view,
                               const struct next_request *request)
{
    const semver_version *from = version_of(next->current);

    next->level = level_for_naming(next, request->level);
    if (request->level == SEMVER_LEVEL_RELEASE && !semver_is_prerelease(from)) {
        next->error = arena_printf("'%s' is not a pre-release", name_of(next, next->current));
        next->hint = "'release' ends a pre-release; to go on, use major, minor or patch";
        return;
    }
    if (next->level == SEMVER_LEVEL_PRERELEASE &&
        continues_counter(next->current, request->preid)) {
        next->version = *from;
        set_prerelease(next, prerelease_after(next->current));
        return;
    }
    step(next, from, next->level,
         &(semver_inc_options){.identifier = text_or_none(request->preid),
                               .base = view->settings->pre_base});
    if (request->preid && next->naming->formats.count && semver_is_prerelease(&next->version))
        set_prerelease(next, prerelease_first(view, request->preid));
}

static const struct tag *tag_with_version(const struct view *view, const struct tag *tag)
{
    struct tags equal = tags_equal_to(view->tags, tag);

    return tags_first_on_commit(view->graph, &equal, 0);
}

static void explain_unwritable(struct next *next)
{
    static const char *const reasons[][2] = {
        [FORMAT_NO_MINOR] = {"it has no minor number",
                             "use the level major, or add '[.%(minor)]' to semver.tagFormat"},
        [FORMAT_NO_PATCH] = {"it has no patch number",
                             "use a higher level, or add '[.%(patch)]' to semver.tagFormat"},
        [FORMAT_NEEDS_METADATA] = {"its '*' needs text", "give that text with --build"},
        [FORMAT_BAD_SUFFIX] = {"no such name would read back as that version",
                               "use an identifier such as --preid rc, and plain words for --build"},
    };
    const char *const *reason = reasons[naming_format_error(next->naming, &next->version)];

    next->name = version_string(&next->version, SEMVER_PART_FULL);
    next->error = arena_printf("the format '%s' cannot write the next version, %s: %s",
                               next->naming->formats.items[0].text, next->name, reason[0]);
    next->hint = reason[1];
}

static void explain_unsorted(struct next *next, const struct view *view, const char *preid)
{
    const char *component = view->series->name;

    next->error = arena_printf("'%s' would not sort above the current version '%s'", next->name,
                               next->current->name);
    next->hint = "identifiers sort as text: alpha, beta, rc; use a later one, or a higher level";
    if (next->is_named && !preid)
        next->hint = "a version goes up along history; release a lower one from an earlier commit";
    else if (preid && prerelease_has_id(next->current, preid))
        next->hint = arena_printf(
            "without a dot before it, the number sorts as text; to read it as a number: %s",
            settings_config_command(view->graph->repo,
                                    arena_printf("semver.%s%stagFormat", component ? component : "",
                                                 component ? "." : ""),
                                    arena_printf("%s%%(major).%%(minor).%%(patch)",
                                                 naming_prefix(next->naming, next->current))));
}

/* Finds the next untagged version at the same level: 4.1.2 after 4.1.1, and 4.3.0 after 4.2.0. */
static const char *find_free_version(const struct next *next, const struct view *view)
{
    struct tag tag = {.version = next->version};
    semver_level level = tag.version.patch   ? SEMVER_LEVEL_PATCH
                         : tag.version.minor ? SEMVER_LEVEL_MINOR
                                             : SEMVER_LEVEL_MAJOR;

    if (semver_is_prerelease(&tag.version) ||
        (next->current && tag_compare(&tag, next->current) < 0))
        return NULL;
    do
        if (semver_bump(&tag.version, NULL, &tag.version, level))
            return NULL;
    while (tag_with_version(view, &tag));
    return version_string(&tag.version, SEMVER_PART_FULL);
}

static void check_name_is_usable(struct next *next, const struct view *view, const char *preid)
{
    struct tag release = {0};

    if (!naming_parse(&next->tag, next->naming, next->name)) {
        next->error = arena_printf("the next version, '%s', would be ignored", next->name);
        next->hint = "choose another level, or narrow the globs of semver.ignore";
        return;
    }

    const struct tag *holder = tag_with_version(view, &next->tag);
    if (next->current && tag_compare(&next->tag, next->current) <= 0 &&
        !(holder && next->is_named)) {
        explain_unsorted(next, view, preid);
    } else if (holder) {
        next->error =
            arena_printf("the next version, '%s', is taken by tag '%s'", next->name, holder->name);
        next->hint = arena_printf("to see where that is: git log -1 %s\n"
                                  "if this branch should go on from there, merge it",
                                  arena_shell_quote(holder->name));
        next->free_version = find_free_version(next, view);
    } else if (refs_find(view->refs, next->name)) {
        next->error =
            arena_printf("the next version is taken by tag '%s', which is no release", next->name);
        next->hint = arena_printf("to see what it is: git show %s", arena_shell_quote(next->name));
    }
    semver_truncate(&release.version, NULL, &next->version, SEMVER_LEVEL_PATCH);
    if (!next->error)
        next->released = tag_with_version(view, &release);
}

static void compute_from_version(struct next *next, const struct view *view,
                                 const struct next_request *request)
{
    semver_version version;
    const char *error;

    if (!series_parse_version(&version, view->series, request->version, &error))
        exit_with_error(
            EXIT_USAGE,
            arena_printf("'%s' is neither a level nor a version: %s", request->version, error),
            "name a level such as minor, or a version such as 1.2.3");
    if (request->preid && semver_is_prerelease(&version))
        exit_with_error(
            EXIT_USAGE,
            arena_printf("'%s' is a pre-release already, so it takes no --preid", request->version),
            NULL);
    use_named_version(next, version);
}

struct next *next_version(const struct view *view, const struct next_request *request)
{
    struct next *next = arena_alloc(1, sizeof *next);

    next->current = view_current(view, request->stable);
    next->naming = &view->series->naming;
    next->like = next->current;
    next->pending_tags = request->pending_tags;
    if (request->version)
        compute_from_version(next, view, request);
    else if (request->level == SEMVER_LEVEL_NONE)
        compute_from_commits(next, view, request->preid);
    else
        compute_from_level(next, view, request);
    if (next->level == SEMVER_LEVEL_NONE || next->error) {
        next->version = *version_of(next->current);
        next->name = name_of(next, next->current);
        return next;
    }

    if (request->preid && !semver_is_prerelease(&next->version))
        set_prerelease(next, prerelease_next(view, &next->version, request->preid));
    if (request->build)
        set_part(next, SEMVER_PART_BUILD, request->build);
    next->name = naming_format(next->naming, &next->version, next->like);
    if (next->name)
        check_name_is_usable(next, view, request->preid);
    else
        explain_unwritable(next);
    return next;
}
