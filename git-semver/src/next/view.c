#include "next/view.h"

#include "base/report.h"
#include "history/paths.h"
#include "history/walk.h"
#include "tags/trunk.h"

/* The results of view_peek_current(), indexed by its `stable`. */
struct view_cache {
    bool is_known[2];
    struct tag *current[2];
};

static const struct dependency *read_dependencies(const struct view *view)
{
    const struct strings *names = &view->series->depends_on;
    struct dependency *dependencies = arena_alloc(names->count, sizeof *dependencies);

    for (size_t i = 0; i < names->count; i++) {
        const struct series *other = settings_component(view->settings, names->items[i]);
        const struct tags *tags = tags_collect(view->graph, view->refs, &other->naming);

        dependencies[i] = (struct dependency){(size_t)(other - view->settings->components.items),
                                              tags, tags_releases(tags)};
    }
    return dependencies;
}

static struct view *copy_with_empty_cache(const struct view *view)
{
    struct view *copy = arena_alloc(1, sizeof *copy);

    *copy = *view;
    copy->cache = arena_alloc(1, sizeof *copy->cache);
    return copy;
}

const struct view *view_open(struct graph *graph, const struct settings *settings,
                             const struct series *series, const char *revision, bool all)
{
    struct view view = {
        .graph = graph, .settings = settings, .series = series, .revision = revision, .all = all};

    view.refs = repo_list_refs(graph->repo, "refs/tags/");
    view.tags = tags_collect(graph, view.refs, &series->naming);
    view.releases = tags_releases(view.tags);
    view.dependencies = read_dependencies(&view);
    view.tip = graph_resolve(graph, revision);
    if (view.tip && series_has_trunk(series))
        trunk_find(&view.trunk, graph, series->trunk->value);
    view.warnings = arena_alloc(1, sizeof *view.warnings);
    return copy_with_empty_cache(&view);
}

const struct view *view_with_tags(const struct view *view, const struct series *series,
                                  const struct tags *tags, struct commits trunk)
{
    struct view *copy = copy_with_empty_cache(view);

    copy->series = series;
    copy->tags = tags;
    copy->releases = tags_releases(tags);
    copy->trunk = trunk;
    return copy;
}

const struct view *view_at_commit(const struct view *view, struct commit *commit)
{
    struct view *copy = copy_with_empty_cache(view);

    copy->original_tip = view->tip;
    copy->tip = commit;
    copy->all = false;
    return copy;
}

bool view_has_only_components(const struct view *view)
{
    const struct series *series = view->series;

    return !series->name && view->settings->components.count && !view->tags->count &&
           !naming_is_explicit(&series->naming) && !series->paths.count &&
           !series->version_files.count && !series->dumps.count && !series->changelog_file;
}

struct tag *view_peek_highest(const struct view *view, const struct tags *candidates)
{
    if (view->all || !view->tip)
        return view->all ? tags_first_on_commit(view->graph, candidates, 0) : NULL;

    struct tag *reached = tags_first_reached(view->graph, candidates, view->tip, false);
    struct tags above = tags_above(candidates, reached);
    struct tags behind =
        trunk_releases_before(view->graph, &view->trunk, view->tip, reached, &above);

    return behind.count ? behind.items[0] : reached;
}

static struct tag *check_shallow_history(const struct view *view, struct tag *highest,
                                         const struct tags *candidates)
{
    bool is_complete =
        view->all || !view->tip ? !view->graph->shallow : !walk_is_shallow(view->graph, view->tip);

    if (!is_complete && !highest)
        die_with_hints(
            arena_printf("the history is shallow, and ends before %s version tag is found",
                         candidates == view->tags ? "any" : "the needed"),
            UNSHALLOW_HINT);
    /* A checkout of a tag is taken to mean that version, unless a higher tag is known. */
    if (!is_complete && (view->all || highest->commit != view->tip ||
                         highest != tags_first_on_commit(view->graph, candidates, 0)))
        view->warnings->maybe_higher = true;
    return highest;
}

struct tag *view_highest(const struct view *view, const struct tags *candidates)
{
    return check_shallow_history(view, view_peek_highest(view, candidates), candidates);
}

void view_keep_counted(const struct view *view, struct tags *tags)
{
    if (view->all) {
        view->warnings->maybe_higher = view->graph->shallow;
        return;
    }

    bool *counted = arena_alloc(tags->count, sizeof *counted);
    struct commit *tip = view->tip;
    struct tags behind = {0};
    struct commits commits = {0};

    for (size_t i = 0; i < tags->count; i++)
        PUSH(&commits, tags->items[i]->commit);
    view->warnings->maybe_higher =
        !walk_find_reached(counted, view->graph, ONE_COMMIT(&tip), &commits, WALK_NEAR);
    if (tip && view->trunk.count)
        behind =
            trunk_releases_before(view->graph, &view->trunk, tip,
                                  tags_first_reached(view->graph, view->tags, tip, false), tags);
    for (size_t i = 0, j = 0; j < behind.count; i++) {
        if (tags->items[i] == behind.items[j]) {
            counted[i] = true;
            j++;
        }
    }
    tags_filter(tags, counted);
    view->warnings->none_reachable = commits.count && !tags->count;
    LIST_FREE(&commits);
}

struct tag *view_peek_current(const struct view *view, bool stable)
{
    if (!view->cache->is_known[stable])
        view->cache->current[stable] =
            view_peek_highest(view, stable ? view->releases : view->tags);
    view->cache->is_known[stable] = true;
    return view->cache->current[stable];
}

struct tag *view_current(const struct view *view, bool stable)
{
    struct tag *current = view_peek_current(view, stable);
    const struct tags *candidates = stable ? view->releases : view->tags;

    check_shallow_history(view, current, candidates);
    view->warnings->only_stable = stable;
    if (!current && tags_first_on_commit(view->graph, candidates, 0))
        view->warnings->none_reachable = true;
    return current;
}

static bool has_path(struct graph *graph, const struct pathspecs *path, const struct commit *commit)
{
    return commit && paths_differ(graph, path, NULL, commit);
}

/* Whether any ancestor of `tip` has the path. This reads the whole history. */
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

        if (!one.items->excludes && !has_path(view->graph, &one, view->original_tip) &&
            !has_path(view->graph, &one, tip) && !had_path(view->graph, &one, tip) &&
            !had_path(view->graph, &one, view->original_tip))
            return one.items->path;
    }
    return NULL;
}

/* A mistyped path would match no commit, and so pass for "nothing to release". */
static void check_range(const struct view *view, bool is_complete, struct commit *tip)
{
    if (!is_complete)
        die_with_hints("the history is shallow, and ends within the commits to be read",
                       UNSHALLOW_HINT);

    const char *unknown = view_unknown_path(view, tip);
    if (unknown)
        die_with_hints(
            arena_printf("path '%s' is in no commit of this history", unknown),
            "--path starts at the current directory, and semver.path at the top; a pattern starts "
            "with ':(glob)', and must match whole paths of files");
}

const struct changes *view_changes(const struct view *view, struct commit *base, struct commit *tip)
{
    struct changes *changes = arena_alloc(1, sizeof *changes);
    struct changes found;

    changes_between(&found, view->graph, view->settings, &view->series->paths, base, tip);
    *changes = found;
    changes->items = arena_alloc(changes->capacity = found.count, sizeof *found.items);
    for (size_t i = 0; i < found.count; i++)
        changes->items[i] = found.items[i];
    LIST_FREE(&found);
    check_range(view, changes->is_complete, tip);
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

struct strings view_dependency_releases(const struct view *view, struct commit *base,
                                        bool prereleases, const char *const *pending_tags)
{
    size_t count = view->series->depends_on.count;
    struct strings names = {arena_alloc(count, sizeof(const char *)), 0, 0};

    for (size_t i = 0; i < count; i++) {
        const struct dependency *dependency = &view->dependencies[i];
        const char *name = pending_tags ? pending_tags[dependency->component] : NULL;

        if (name || (name = released_since(view, dependency, base, prereleases)))
            names.items[names.count++] = name;
    }
    return names;
}
