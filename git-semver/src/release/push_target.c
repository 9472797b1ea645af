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
static void check_upstream(const struct repo *repo, const struct push_target *target)
{
    const char *branch = target->branch;
    const struct config_entry *remote =
        config_find(&repo->config, arena_printf("branch.%s.remote", branch));
    const struct config_entry *merge =
        config_find(&repo->config, arena_printf("branch.%s.merge", branch));
    semver_text upstream = text_of(merge && merge->value ? merge->value : "");

    if (remote && remote->value && !strcmp(remote->value, target->remote) &&
        text_take(&upstream, "refs/heads/") && !text_is(upstream, branch))
        exit_with_error(
            EXIT_NO,
            arena_printf("the upstream of '%s' has another name, '%s'", branch, upstream.data),
            arena_printf("say where to push, with --branch %s or --branch %s",
                         arena_shell_quote(upstream.data), arena_shell_quote(branch)));
}

struct push_target push_target_find(const struct repo *repo, const char *remote, const char *branch)
{
    struct push_target target = {remote, branch ? branch_named(branch) : NULL};
    semver_text head = text_of(remote ? work_tree_head_ref() : "");
    const char *own = text_take(&head, "refs/heads/") ? head.data : NULL;

    if (!remote)
        return target;
    if (!own && !branch)
        exit_with_error(EXIT_NO, "HEAD is detached, so there is no branch to push",
                        "name the branch that this checkout is of, with --branch <name>");
    if (!*remote) {
        target.remote = remote_for_branch(repo, own ? own : target.branch);
        if (!strcmp(target.remote, "origin") && !repo_has_remote(repo, "origin"))
            exit_with_error(EXIT_NO, "there is no remote 'origin'",
                            "name one, with --push=<remote>");
    }
    if (branch &&
        !strncmp(target.branch, arena_printf("%s/", target.remote), strlen(target.remote) + 1))
        exit_with_error(
            EXIT_USAGE, arena_printf("bad value '%s' for --branch", branch),
            "it takes the name that the branch has on the remote, without the remote's own");
    if (!branch) {
        target.branch = own;
        check_upstream(repo, &target);
    }
    return target;
}

static bool is_in_history(struct graph *graph, struct commit *tip, const struct ref *ref)
{
    struct commit *commit = graph_peel(graph, ref_target(ref)).commit;

    return commit && walk_reaches(graph, tip, commit);
}

const struct refs *push_target_list_refs(const struct push_target *target, struct graph *graph)
{
    const char *remote = remote_display_name(target->remote);
    const struct refs *remote_refs = remote_list(target->remote);

    if (!remote_refs)
        die_with_hints(arena_printf("cannot reach '%s'", remote), "nothing was changed");

    const struct ref *branch =
        refs_find(remote_refs, arena_printf("refs/heads/%s", target->branch));
    if (branch && !is_in_history(graph, graph_resolve(graph, "HEAD"), branch))
        exit_with_error(
            EXIT_NO,
            arena_printf("branch '%s' of '%s' has commits that HEAD lacks", target->branch, remote),
            arena_printf(
                "release from its latest commit; to get that: git pull --ff-only --tags %s %s",
                arena_shell_quote(remote), arena_shell_quote(target->branch)));
    return remote_refs;
}

void push_target_check_tags(const struct push_target *target, const struct refs *remote_refs,
                            const struct view *view, const struct next *next)
{
    const char *remote = remote_display_name(target->remote);

    for (size_t i = 0; i < remote_refs->count; i++) {
        semver_text name = text_of(remote_refs->items[i].name);
        struct tag tag;

        if (!text_take(&name, "refs/tags/") || refs_find(view->refs, name.data) ||
            !naming_parse(&tag, next->naming, name.data))
            continue;
        if (!tag_compare(&tag, &next->tag) ||
            ((!next->current || tag_compare(&tag, next->current) > 0) &&
             is_in_history(view->graph, view->tip, &remote_refs->items[i])))
            exit_with_error(
                EXIT_NO,
                arena_printf("'%s' has the release '%s', which this clone lacks", remote,
                             name.data),
                arena_printf("to get it: git fetch --tags %s", arena_shell_quote(remote)));
    }
}
