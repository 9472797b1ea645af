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

/* Returns the ref to which a push refspec sends the branch, or NULL if it does not send it. */
static const char *map_branch(semver_text refspec, const char *branch)
{
    const char *ref = arena_printf("refs/heads/%s", branch);
    semver_text source = {0};

    text_take(&refspec, "+");
    if (text_is(refspec, ":"))
        return ref;
    text_take_until(&source, &refspec, ':');

    const char *from = arena_copy(source);
    const char *to = refspec.length ? arena_copy(refspec) : NULL;
    const char *star = strchr(from, '*');
    if (!star) {
        if (!text_is_one_of(source, "HEAD @") && !text_is(source, branch) &&
            !text_is(source, ref) && !text_is(source, ref + strlen("refs/")))
            return NULL;
        if (!to || !strncmp(to, "refs/", strlen("refs/")))
            return to ? to : ref;
        return arena_printf(strncmp(to, "heads/", strlen("heads/")) ? "refs/heads/%s" : "refs/%s",
                            to);
    }

    size_t before = (size_t)(star - from);
    size_t after = strlen(star + 1);
    if (strlen(ref) < before + after || strncmp(ref, from, before) != 0 ||
        strcmp(ref + strlen(ref) - after, star + 1) != 0)
        return NULL;
    if (!to || !strchr(to, '*'))
        return ref;
    return arena_printf("%.*s%.*s%s", (int)strcspn(to, "*"), to,
                        (int)(strlen(ref) - before - after), ref + before, strchr(to, '*') + 1);
}

/* Sets the branch that remote.<name>.push gives. Returns false if that is not set. */
static bool follow_refspecs(struct push_target *target, const struct config *config)
{
    const char *key = arena_printf("remote.%s.push", target->remote);
    const char *found = NULL;
    bool is_excluded = false;
    bool has_several = false;

    if (!config_find(config, key))
        return false;
    for (size_t i = 0; i < config->count; i++) {
        if (strcmp(config->items[i].key, key) != 0 || !config->items[i].value)
            continue;

        semver_text refspec = text_of(config->items[i].value);
        bool is_negative = text_take(&refspec, "^");
        const char *ref = map_branch(refspec, target->branch);
        if (ref && is_negative) {
            is_excluded = true;
        } else if (ref) {
            has_several = has_several || (found && strcmp(found, ref) != 0);
            found = ref;
        }
    }

    const char *error = NULL;
    semver_text branch = text_of(found ? found : "");
    if (!found || is_excluded)
        error = arena_printf("does not push '%s'", target->branch);
    else if (has_several)
        error = arena_printf("pushes '%s' to several refs", target->branch);
    else if (!text_take(&branch, "refs/heads/"))
        error = arena_printf("pushes '%s' to '%s', which is no branch", target->branch, found);
    if (error)
        exit_with_error(EXIT_NO, arena_printf("%s %s", key, error),
                        "leave out --push; or to push straight to a branch, name it with "
                        "--branch <name>");
    target->branch = branch.data;
    return true;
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
        if (!follow_refspecs(&target, &repo->config))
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

void push_target_check_merged(const struct push_target *target, const struct refs *remote_refs,
                              const struct view *view)
{
    const struct ref *branch =
        refs_find(remote_refs, arena_printf("refs/heads/%s", target->branch));
    struct commit *tip = branch ? graph_peel(view->graph, &branch->oid).commit : NULL;

    if (!tip || !walk_reaches(view->graph, tip, view->tip))
        exit_with_error(EXIT_NO,
                        arena_printf("commit %s is not on branch '%s' of '%s'",
                                     oid_short(&view->tip->oid), target->branch,
                                     remote_display_name(target->remote)),
                        "--from-files pushes only the tag; merge or push the commit first");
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
