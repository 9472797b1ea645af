#include "next/view.h"

#include "base/report.h"
#include "history/paths.h"
#include "history/walk.h"
#include "repo/branches.h"
#include "tags/trunk.h"

void view_collect_tags(struct view *view)
{
    const struct strings *names = &view->series->depends_on;
    struct dependency *dependencies = arena_alloc(names->count, sizeof *dependencies);

    view->tags = tags_collect(view->graph, view->refs, &view->series->naming);
    for (size_t i = 0; i < names->count; i++) {
        const struct series *other = settings_component(view->settings, names->items[i]);
        const struct tags *tags = tags_collect(view->graph, view->refs, &other->naming);

        dependencies[i] = (struct dependency){(size_t)(other - view->settings->components.items),
                                              tags, tags_releases(tags)};
    }
    view->dependencies = dependencies;
}

const struct tags *view_releases(struct view *view)
{
    if (!view->releases)
        view->releases = tags_releases(view->tags);
    return view->releases;
}

bool view_has_only_components(const struct view *view)
{
    const struct series *series = view->series;

    return !series->name && view->settings->components.count && !view->tags->count &&
           !naming_is_explicit(&series->naming) && !series->paths.count &&
           !series->version_files.count && !series->dumps.count && !series->changelog_file;
}

/* A clone of just one tag has no trunk, and no other release that would need one. */
static bool needs_no_trunk(const struct view *view)
{
    const struct tag *highest = tags_first_on_commit(view->graph, view->tags, 0);

    return (view->graph->shallow || !repo_branches(view->graph->repo)->count) &&
           (!highest || walk_reaches(view->graph, view->tip, highest->commit));
}

void view_find_trunk(struct view *view)
{
    if (!series_has_trunk(view->series) || !view->tip)
        return;

    trunk_find(&view->trunk, view->graph, view->series->trunk->value);
    if (!view->trunk.count && !needs_no_trunk(view))
        trunk_missing(view->graph, view->series->trunk);
}

struct tag *view_first_counted(const struct view *view, const struct tags *candidates)
{
    if (view->all || !view->tip)
        return view->all ? tags_first_on_commit(view->graph, candidates, 0) : NULL;

    struct tag *reached = tags_first_reached(view->graph, candidates, view->tip, false);
    struct tags above = tags_above(candidates, reached);
    struct tags behind =
        trunk_releases_behind(view->graph, &view->trunk, view->tip, reached, &above);

    return behind.count ? behind.items[0] : reached;
}

static struct tag *vouch_for(struct view *view, struct tag *highest, const struct tags *candidates)
{
    bool sure =
        view->all || !view->tip ? !view->graph->shallow : !walk_is_cut(view->graph, view->tip);

    if (!sure && !highest)
        die_with_hints(
            arena_printf("the history is shallow, and ends before %s version tag is found",
                         candidates == view->tags ? "any" : "the needed"),
            UNSHALLOW_HINT);
    /* Whoever checks out a tag means that version, unless we know of a higher one. */
    if (!sure && (view->all || highest->commit != view->tip ||
                  highest != tags_first_on_commit(view->graph, candidates, 0)))
        view->maybe_higher = true;
    return highest;
}

struct tag *view_highest(struct view *view, const struct tags *candidates)
{
    return vouch_for(view, view_first_counted(view, candidates), candidates);
}

void view_keep_counted(struct view *view, struct tags *tags)
{
    bool *counted = arena_alloc(tags->count, sizeof *counted);
    struct tags behind = {0};
    struct commits commits = {0};

    for (size_t i = 0; i < tags->count; i++)
        PUSH(&commits, tags->items[i]->commit);
    view->maybe_higher =
        !walk_find_reached(counted, view->graph, JUST(&view->tip), &commits, WALK_NEAR);
    if (view->tip && view->trunk.count)
        behind = trunk_releases_behind(
            view->graph, &view->trunk, view->tip,
            tags_first_reached(view->graph, view->tags, view->tip, false), tags);
    for (size_t i = 0, j = 0; j < behind.count; i++) {
        if (tags->items[i] == behind.items[j]) {
            counted[i] = true;
            j++;
        }
    }
    tags_keep(tags, counted);
    view->none_reachable = commits.count && !tags->count;
    LIST_FREE(&commits);
}

struct tag *view_peek_current(struct view *view, bool stable)
{
    if (!view->current[stable].is_known)
        view->current[stable].tag =
            view_first_counted(view, stable ? view_releases(view) : view->tags);
    view->current[stable].is_known = true;
    return view->current[stable].tag;
}

struct tag *view_current(struct view *view, bool stable)
{
    struct tag *current = view_peek_current(view, stable);
    const struct tags *candidates = stable ? view_releases(view) : view->tags;

    vouch_for(view, current, candidates);
    view->only_stable = stable;
    if (!current && tags_first_on_commit(view->graph, candidates, 0))
        view->none_reachable = true;
    return current;
}

static bool has_path(struct graph *graph, const struct pathspecs *path, const struct commit *commit)
{
    return commit && paths_differ(graph, path, NULL, commit);
}

/* It reads the whole history. */
static bool had_path(struct graph *graph, const struct pathspecs *path, struct commit *tip)
{
    size_t changed = 0;

    if (tip)
        changes_count(&changed, graph, path, NULL, tip);
    return changed != 0;
}

const char *view_unknown_path(const struct view *view, struct commit *tip)
{
    const struct pathspecs *paths = &view->series->paths;

    for (size_t i = 0; tip && i < paths->count; i++) {
        const struct pathspecs one = {&paths->items[i], 1, 1};

        if (!one.items->excludes && !has_path(view->graph, &one, view->later_tip) &&
            !has_path(view->graph, &one, tip) && !had_path(view->graph, &one, tip) &&
            !had_path(view->graph, &one, view->later_tip))
            return one.items->path;
    }
    return NULL;
}

/* A mistyped path would match no commit, and so pass for "nothing to release". */
static void check_range(const struct view *view, bool sure, struct commit *tip)
{
    if (!sure)
        die_with_hints("the history is shallow, and ends within the commits to be read",
                       UNSHALLOW_HINT);

    const char *unknown = view_unknown_path(view, tip);
    if (unknown)
        die_with_hints(
            arena_printf("path '%s' is in no commit of this history", unknown),
            "--path starts at the current directory, and semver.path at the top; a pattern starts "
            "with ':(glob)', and must match whole paths of files");
}

struct changes *view_changes(const struct view *view, struct commit *base, struct commit *tip)
{
    struct changes *changes = arena_alloc(1, sizeof *changes);
    struct changes found;

    changes_between(&found, view->graph, view->settings, &view->series->paths, base, tip);
    *changes = found;
    changes->items = arena_alloc(changes->capacity = found.count, sizeof *found.items);
    for (size_t i = 0; i < found.count; i++)
        changes->items[i] = found.items[i];
    LIST_FREE(&found);
    check_range(view, changes->sure, tip);
    return changes;
}

size_t view_distance(const struct view *view, struct commit *base)
{
    size_t count = 0;

    check_range(view, changes_count(&count, view->graph, &view->series->paths, base, view->tip),
                view->tip);
    return count;
}

static const char *released_since(const struct view *view, const struct dependency *dependency,
                                  struct commit *base, bool prereleases)
{
    const struct tags *tags = prereleases ? dependency->tags : dependency->releases;
    const struct tag *tag =
        view->tip ? tags_first_reached(view->graph, tags, view->tip, false) : NULL;

    return tag && !walk_reaches(view->graph, base, tag->commit) ? tag->name : NULL;
}

struct strings dependencies_since(const struct view *view, struct commit *base, bool prereleases,
                                  const char *const *alongside)
{
    size_t count = view->series->depends_on.count;
    struct strings names = {arena_alloc(count, sizeof(const char *)), 0, 0};

    for (size_t i = 0; i < count; i++) {
        const struct dependency *dependency = &view->dependencies[i];
        const char *name = alongside ? alongside[dependency->component] : NULL;

        if (name || (name = released_since(view, dependency, base, prereleases)))
            names.items[names.count++] = name;
    }
    return names;
}
