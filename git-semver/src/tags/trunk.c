#include "tags/trunk.h"

#include <string.h>

#include "base/report.h"
#include "history/forks.h"
#include "history/walk.h"
#include "repo/branches.h"
#include "util/suggest.h"

/* How well a branch matches the name in semver.trunk, best first. */
enum fit {
    LOCAL,
    WITH_ITS_REMOTE,
    OF_ORIGIN,
    OF_ANOTHER_REMOTE,
    UNRELATED,
};

static enum fit fit_of(const struct branch *branch, const char *name)
{
    if (branch->remote && !strcmp(name, arena_printf("%s/%s", branch->remote, branch->name)))
        return WITH_ITS_REMOTE;
    if (strcmp(name, branch->name) != 0)
        return UNRELATED;
    if (!branch->remote)
        return LOCAL;
    return strcmp(branch->remote, "origin") ? OF_ANOTHER_REMOTE : OF_ORIGIN;
}

static void add_tip(struct commits *tips, struct graph *graph, const struct branch *branch)
{
    struct commit *tip = graph_peel(graph, &branch->oid).commit;

    if (!tip)
        die_with_hints(
            arena_printf("branch '%s' is broken, or its commit is missing", branch->name),
            FSCK_HINT);
    ARENA_PUSH(tips, tip);
}

void trunk_find(struct commits *out, struct graph *graph, const char *name)
{
    const struct branches *branches = repo_branches(graph->repo);
    const struct branch *found = NULL;
    enum fit best = UNRELATED;
    semver_text wanted = text_of(name);

    if (!text_take(&wanted, "refs/heads/"))
        text_take(&wanted, "refs/remotes/");
    for (size_t i = 0; i < branches->count; i++) {
        enum fit fit = fit_of(&branches->items[i], wanted.data);

        if (fit == LOCAL) {
            add_tip(out, graph, &branches->items[i]);
        } else if (fit < best) {
            found = &branches->items[i];
            best = fit;
        }
    }
    if (found)
        add_tip(out, graph, found);
}

void trunk_die_missing(struct graph *graph, const struct config_entry *setting)
{
    const struct branches *branches = repo_branches(graph->repo);
    struct suggestion suggestion = {.typed = setting->value};
    const char *example = NULL;
    const char *remote = NULL;
    struct buffer hints = {0};

    for (size_t i = 0; i < branches->count; i++) {
        const struct branch *branch = &branches->items[i];

        suggestion_offer(&suggestion, branch->name);
        if (branch->is_current || branch->is_default)
            example = branch->name;
        if (branch->remote && !remote)
            remote = branch->remote;
    }
    example = suggestion.nearest ? suggestion.nearest : example;
    buffer_printf(&hints, "name the branch from which releases are cut%s, or leave it empty",
                  example ? arena_printf(", as in 'trunk = %s'", example) : "");
    if (remote)
        buffer_printf(&hints, "\nif this clone only lacks it: git fetch %s %s",
                      arena_shell_quote(remote),
                      arena_shell_quote(arena_printf("refs/heads/%s:refs/remotes/%s/%s",
                                                     setting->value, remote, setting->value)));
    die_with_hints(arena_printf("there is no branch '%s', which '%s' %s names", setting->value,
                                setting->key, setting->origin),
                   arena_take_buffer(&hints));
}

/* On a release branch, other releases that forked from the trunk no later than it do not count. */
static void exclude_earlier_forks(bool *behind, struct graph *graph, const struct commits *trunk,
                                  struct commit *own, const struct commits *others)
{
    bool *forked_earlier = arena_alloc(others->count, sizeof *forked_earlier);
    bool on_trunk = false;

    walk_find_reached(&on_trunk, graph, trunk, ONE_COMMIT(&own), WALK_NEAR);
    if (on_trunk)
        return;
    forks_find_behind(forked_earlier, graph, trunk, own, others);
    for (size_t i = 0; i < others->count; i++)
        behind[i] = behind[i] && !forked_earlier[i];
}

struct tags trunk_releases_before(struct graph *graph, const struct commits *trunk,
                                  struct commit *tip, const struct tag *reached,
                                  const struct tags *candidates)
{
    struct tags releases = {arena_alloc(candidates->count, sizeof(struct tag *)), 0, 0};
    struct commits commits = {0};

    for (size_t i = 0; trunk->count && i < candidates->count; i++) {
        struct tag *tag = candidates->items[i];

        if (!semver_is_prerelease(&tag->version) && tag_commit(graph, tag)) {
            releases.items[releases.count++] = tag;
            PUSH(&commits, tag->commit);
        }
    }
    if (!commits.count)
        return releases;

    bool *behind = arena_alloc(commits.count, sizeof *behind);
    forks_find_behind(behind, graph, trunk, tip, &commits);
    if (tip && reached)
        exclude_earlier_forks(behind, graph, trunk, reached->commit, &commits);
    tags_filter(&releases, behind);
    LIST_FREE(&commits);
    return releases;
}
