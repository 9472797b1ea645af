#include "release/push_target.h"

#include <string.h>

#include "base/report.h"
#include "history/walk.h"
#include "repo/branches.h"
#include "repo/remote.h"
#include "repo/work_tree.h"

static const char *branch_named(const char *word)
{
    semver_text name = text_of(word);

    text_take(&name, "refs/heads/");
    if (!strcmp(name.data, "HEAD") || !strncmp(name.data, "refs/", strlen("refs/")) ||
        git_run(GIT_ARGS("check-ref-format", arena_printf("refs/heads/%s", name.data))).status)
        exit_with_error(EXIT_USAGE, arena_printf("bad value '%s' for --branch", word),
                        "it takes the name that the branch has on the remote, such as main");
    return name.data;
}

/* As for `git push`, it is not clear which is meant if the upstream has another name. */
static void check_upstream(const struct repo *repo, const struct destination *destination)
{
    const char *branch = destination->branch;
    const struct config_entry *remote =
        config_find(&repo->config, arena_printf("branch.%s.remote", branch));
    const struct config_entry *merge =
        config_find(&repo->config, arena_printf("branch.%s.merge", branch));
    semver_text upstream = text_of(merge && merge->value ? merge->value : "");

    if (remote && remote->value && !strcmp(remote->value, destination->remote) &&
        text_take(&upstream, "refs/heads/") && !text_is(upstream, branch))
        exit_with_error(
            EXIT_NO,
            arena_printf("the upstream of '%s' has another name, '%s'", branch, upstream.data),
            arena_printf("say where to push, with --branch %s or --branch %s",
                         arena_shell_quote(upstream.data), arena_shell_quote(branch)));
}

struct destination destination_find(const struct repo *repo, const char *remote, const char *branch)
{
    struct destination destination = {remote, branch ? branch_named(branch) : NULL};
    semver_text head = text_of(remote ? work_tree_head_ref() : "");
    const char *own = text_take(&head, "refs/heads/") ? head.data : NULL;

    if (!remote)
        return destination;
    if (!own && !branch)
        exit_with_error(EXIT_NO, "HEAD is detached, so there is no branch to push",
                        "name the branch that this checkout is of, with --branch <name>");
    if (!*remote) {
        destination.remote = remote_for_branch(repo, own ? own : destination.branch);
        if (!strcmp(destination.remote, "origin") && !repo_has_remote(repo, "origin"))
            exit_with_error(EXIT_NO, "there is no remote 'origin'",
                            "name one, with --push=<remote>");
    }
    if (branch && !strncmp(destination.branch, arena_printf("%s/", destination.remote),
                           strlen(destination.remote) + 1))
        exit_with_error(
            EXIT_USAGE, arena_printf("bad value '%s' for --branch", branch),
            "it takes the name that the branch has on the remote, without the remote's own");
    if (!branch) {
        destination.branch = own;
        check_upstream(repo, &destination);
    }
    return destination;
}

static bool is_in_history(struct graph *graph, struct commit *tip, const struct ref *ref)
{
    struct commit *commit = graph_peel(graph, ref_target(ref)).commit;

    return commit && walk_reaches(graph, tip, commit);
}

const struct refs *destination_list_refs(const struct destination *destination, struct graph *graph)
{
    const char *remote = remote_shown(destination->remote);
    const struct refs *there = remote_list(destination->remote);

    if (!there)
        die_with_hints(arena_printf("cannot reach '%s'", remote), "nothing was changed");

    const struct ref *branch = refs_find(there, arena_printf("refs/heads/%s", destination->branch));
    if (branch && !is_in_history(graph, graph_resolve(graph, "HEAD"), branch))
        exit_with_error(
            EXIT_NO,
            arena_printf("branch '%s' of '%s' has commits that HEAD lacks", destination->branch,
                         remote),
            arena_printf(
                "release from its latest commit; to get that: git pull --ff-only --tags %s %s",
                arena_shell_quote(remote), arena_shell_quote(destination->branch)));
    return there;
}

void destination_check_tags(const struct destination *destination, const struct refs *there,
                            const struct view *view, const struct next *next)
{
    const char *remote = remote_shown(destination->remote);

    for (size_t i = 0; i < there->count; i++) {
        semver_text name = text_of(there->items[i].name);
        struct tag tag;

        if (!text_take(&name, "refs/tags/") || refs_find(view->refs, name.data) ||
            !naming_parse(&tag, next->naming, name.data))
            continue;
        if (!tag_compare(&tag, &next->read) ||
            ((!next->current || tag_compare(&tag, next->current) > 0) &&
             is_in_history(view->graph, view->tip, &there->items[i])))
            exit_with_error(
                EXIT_NO,
                arena_printf("'%s' has the release '%s', which this clone lacks", remote,
                             name.data),
                arena_printf("to get it: git fetch --tags %s", arena_shell_quote(remote)));
    }
}
