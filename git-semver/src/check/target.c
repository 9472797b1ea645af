/* Finding the commit that a branch is going to be merged into. */
#include <string.h>

#include "base/report.h"
#include "check/check.h"
#include "history/walk.h"
#include "repo/branches.h"

#define FETCH_HINT                                                                                 \
    "if this clone lacks it: git fetch --tags origin '+refs/heads/*:refs/remotes/origin/*'"

/* Returns the branch of that name, or with NULL the default one. Of several remotes, origin wins.
 */
static const struct branch *find_branch(struct repo *repo, const char *name, bool is_remote)
{
    const struct branches *branches = repo_branches(repo);
    const struct branch *found = NULL;

    for (size_t i = 0; i < branches->count; i++) {
        const struct branch *branch = &branches->items[i];

        if ((branch->remote != NULL) == is_remote &&
            (name ? !strcmp(branch->name, name) : branch->is_default) &&
            (!found || (branch->remote && !strcmp(branch->remote, "origin"))))
            found = branch;
    }
    return found;
}

static struct merge_target target_at(struct graph *graph, const struct branch *branch)
{
    if (!branch)
        return (struct merge_target){0};
    return (struct merge_target){
        .name = branch->remote ? arena_printf("%s/%s", branch->remote, branch->name) : branch->name,
        .tip = graph_peel(graph, &branch->oid).commit};
}

/* A local branch may be stale, or be the very one to check. So it must be ahead, and lack HEAD. */
static struct merge_target target_of_branch(struct graph *graph, struct commit *head,
                                            const char *name)
{
    struct merge_target local = target_at(graph, find_branch(graph->repo, name, false));
    struct merge_target remote = target_at(graph, find_branch(graph->repo, name, true));

    if (!remote.tip ||
        (local.tip && local.tip != remote.tip && walk_reaches(graph, local.tip, remote.tip) &&
         !walk_reaches(graph, local.tip, head)))
        return local;
    return remote;
}

static struct merge_target named_target(struct graph *graph, struct commit *head, const char *name)
{
    struct oid oid;

    if (repo_resolve(&oid, graph->repo, name))
        return (struct merge_target){.name = name, .tip = graph_resolve(graph, name)};
    return target_of_branch(graph, head, name);
}

static struct merge_target default_target(struct graph *graph, const struct series *series,
                                          struct commit *head)
{
    const struct branch *of_remote = find_branch(graph->repo, NULL, true);
    const char *const names[] = {of_remote ? of_remote->name : "main", "main", "master"};
    struct merge_target target = {0};

    if (series_has_trunk(series)) {
        target = target_of_branch(graph, head, series->trunk->value);
        return target.tip ? target : named_target(graph, head, series->trunk->value);
    }
    for (size_t i = 0; i < COUNT_OF(names) && !target.tip; i++)
        target = target_of_branch(graph, head, names[i]);
    return target;
}

bool is_main_branch(struct repo *repo, const struct series *series, const char *name)
{
    const struct branch *of_remote = find_branch(repo, NULL, true);

    if (series_has_trunk(series) && !strcmp(series->trunk->value, name))
        return true;
    return of_remote ? !strcmp(of_remote->name, name)
                     : !strcmp(name, "main") || !strcmp(name, "master");
}

static void die_if_shallow(struct graph *graph, struct commit *tip)
{
    if (walk_is_shallow(graph, tip))
        die_with_hints("cannot check the branch: the history is shallow", UNSHALLOW_HINT);
}

struct merge_target merge_target_find(struct graph *graph, const struct series *series,
                                      struct commit *head, const char *name)
{
    die_if_shallow(graph, head);

    struct merge_target target =
        name ? named_target(graph, head, name) : default_target(graph, series, head);
    if (!target.tip && name)
        die_with_hints(arena_printf("there is no branch or commit '%s'", name), FETCH_HINT);
    if (!target.tip)
        die_with_hints("cannot tell which branch this one is to be merged into",
                       "name it: git semver check <base>\n" FETCH_HINT);
    die_if_shallow(graph, target.tip);

    struct oid fork;
    struct process_result result = git_run(
        GIT_ARGS("merge-base", oid_hex(&target.tip->oid).digits, oid_hex(&head->oid).digits));
    if (result.status > 1)
        git_die(&result, "cannot find the merge base");
    if (!oid_parse(&fork, text_trim(result.output)))
        die_with_hints(arena_printf("HEAD and '%s' have no commit in common", target.name),
                       "name the branch that this one is to be merged into");
    target.fork = graph_peel(graph, &fork).commit;
    return target;
}
