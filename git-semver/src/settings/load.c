/* Puts the settings together: the defaults, .gitsemver, and then git's configuration. */
#include <string.h>

#include "base/file.h"
#include "base/report.h"
#include "repo/config_file.h"
#include "repo/missing.h"
#include "repo/tree.h"
#include "repo/work_tree.h"
#include "settings/keys.h"

/* A checkout would follow a symbolic link, so it is followed here too. */
static bool read_committed_file(struct buffer *out, struct repo *repo, const struct oid *commit)
{
    enum {
        MOST_LINKS = 8
    };
    const char *path = SETTINGS_FILE;
    const char *target = NULL;

    for (int links = 0; path && links < MOST_LINKS && (target = repo_read_link(repo, commit, path));
         links++) {
        const char *slash = strrchr(path, '/');

        path = *target == '/'
                   ? NULL
                   : path_from_top(
                         arena_copy((semver_text){path, slash ? (size_t)(slash + 1 - path) : 0}),
                         target);
    }
    if (path && repo_read_file(out, repo, commit, path))
        return true;
    if (!path || strcmp(path, SETTINGS_FILE) != 0 || target)
        die_with_hints("cannot read '" SETTINGS_FILE
                       "': it is a symbolic link that leads to no file of HEAD",
                       "make it a regular file, or a link to one in the repository");
    return false;
}

static void apply_file(struct settings *settings, struct buffer *contents, const char *name)
{
    struct config *file = arena_alloc(1, sizeof *file);

    settings->has_file = true;
    config_file_load(file, contents, name);
    for (size_t i = 0; i < file->count; i++)
        settings_apply_entry(settings, &file->items[i], false);
}

static struct settings *defaults(void)
{
    static const struct type_rule default_levels[] = {
        {.type = "feat", .level = SEMVER_LEVEL_MINOR},
        {.type = "fix", .level = SEMVER_LEVEL_PATCH},
        {.type = "perf", .level = SEMVER_LEVEL_PATCH},
        {.type = "revert", .level = SEMVER_LEVEL_PATCH},
    };
    struct settings *settings = arena_alloc(1, sizeof *settings);

    *settings = (struct settings){
        .count_pushed_branches = true, .use_push_lock = true, .push_lock_timeout = 30};
    for (size_t i = 0; i < COUNT_OF(default_levels); i++)
        ARENA_PUSH(&settings->levels, default_levels[i]);
    return settings;
}

static void check_dependencies(const struct settings *settings, const struct series *series)
{
    for (size_t i = 0; i < series->depends_on.count; i++) {
        const struct series *other = settings_component(settings, series->depends_on.items[i]);

        if (!other || other == series)
            die_with_hints(arena_printf("'%s' depends on '%s', which is no other component",
                                        series->name ? series->name : "semver",
                                        series->depends_on.items[i]),
                           "dependsOn takes the name of another section [semver \"<name>\"], one "
                           "on each line");
    }
}

static struct settings *complete_components(struct settings *settings)
{
    for (size_t i = 0; i < settings->components.count; i++) {
        struct series *component = &settings->components.items[i];

        if (!naming_is_explicit(&component->naming))
            die_with_hints(
                arena_printf("component '%s' has no prefix or tagFormat for its tags",
                             component->name),
                arena_printf("to give it one: git config %s %s",
                             arena_shell_quote(arena_printf("semver.%s.prefix", component->name)),
                             arena_shell_quote(arena_printf("%s/v", component->name))));
        check_dependencies(settings, component);
        if (!component->has_own_branches)
            component->branches = settings->main.branches;
        if (!component->trunk)
            component->trunk = settings->main.trunk;
        for (size_t j = 0; j < settings->main.naming.ignored.count; j++)
            ARENA_PUSH(&component->naming.ignored, settings->main.naming.ignored.items[j]);
    }
    check_dependencies(settings, &settings->main);
    return settings;
}

struct settings *settings_load_with(const struct repo *repo, struct buffer *contents)
{
    struct settings *settings = defaults();
    const struct config *config = &repo->config;

    if (contents)
        apply_file(settings, contents, SETTINGS_FILE);
    for (size_t i = 0; i < config->count; i++)
        if (!strncmp(config->items[i].key, "semver.", strlen("semver.")))
            settings_apply_entry(
                settings, &config->items[i],
                !config_find(&(struct config){config->items, i, i}, config->items[i].key));
    return complete_components(settings);
}

/* Where .gitsemver is not checked out, as in a bare clone, it is read from HEAD. */
struct settings *settings_load(const struct repo *repo, struct graph *graph)
{
    struct buffer contents = {0};

    if (graph && repo->work_tree && work_tree_read_file(&contents, repo, SETTINGS_FILE))
        return settings_load_with(repo, &contents);
    if (!graph || !repo->head.size)
        return settings_load_with(repo, NULL);

    const struct oid *head = &graph_resolve(graph, "HEAD")->oid;
    struct oid tree = repo_read_commit(graph->repo, head).tree;
    if (repo_read(graph->repo, &tree).type != OBJECT_MISSING)
        return settings_load_with(
            repo, read_committed_file(&contents, graph->repo, head) ? &contents : NULL);

    struct settings *settings = settings_load_with(repo, NULL);
    settings->missing_tree_hints = missing_object_hint(&tree);
    return settings;
}

struct settings *settings_load_files(const struct strings *paths)
{
    struct settings *settings = defaults();
    struct buffer contents = {0};

    for (size_t i = 0; i < paths->count; i++)
        if (file_read(&contents, paths->items[i]))
            apply_file(settings, &contents, paths->items[i]);
    return complete_components(settings);
}
