/* branch: versions are made on release branches. */
#include <string.h>

#include "base/report.h"
#include "history/walk.h"
#include "repo/branches.h"
#include "rules/hints.h"

/* Which of the checked commits are on a release branch, by the commit's index. */
struct on_release_branch {
    bool *by_index;
    bool is_complete; /* else shallow history may hide some */
};

/* With `of_remotes`, each name starts with its remote's. */
static void add_tips(struct commits *tips, const struct tag_check *check, const struct refs *refs,
                     bool of_remotes)
{
    for (size_t i = 0; i < refs->count; i++) {
        const struct ref *ref = &refs->items[i];
        const char *branch =
            ref->name + (of_remotes ? repo_remote_length(check->graph->repo, ref->name) : 0);

        branch += *branch == '/';
        if (!strcmp(branch, "HEAD") || !glob_matches_any(&check->state->series->branches, branch))
            continue;

        struct peeled_object target = {0};
        if (!ref->broken)
            target = graph_peel(check->graph, &ref->oid);
        if (!target.commit)
            die_with_hints(
                arena_printf("branch '%s' is broken, or its commit is missing", ref->name),
                FSCK_HINT);
        ARENA_PUSH(tips, target.commit);
    }
}

/* A bare or single-branch clone keeps no record of some of the remote's branches. */
static bool tracks_every_branch(const struct config *config, const char *remote)
{
    const char *key = arena_printf("remote.%s.fetch", remote);
    const char *refspec = arena_printf("refs/heads/*:refs/remotes/%s/*", remote);

    for (size_t i = 0; i < config->count; i++)
        if (!strcmp(config->items[i].key, key) && config->items[i].value &&
            strstr(config->items[i].value, refspec))
            return true;
    return false;
}

/* The remote's branches as last fetched, and where those are not recorded, the local ones. */
static const struct refs *known_branches(struct repo *repo, const char *remote)
{
    const struct refs *listed = repo_list_refs(repo, arena_printf("refs/remotes/%s/", remote));
    struct refs *known = arena_alloc(1, sizeof *known);

    /* Those of a remote "team/up" lie among those of "team". */
    for (size_t i = 0; i < listed->count; i++)
        if (repo_remote_length(repo, arena_printf("%s/%s", remote, listed->items[i].name)) ==
            strlen(remote))
            ARENA_PUSH(known, listed->items[i]);

    size_t tracked = known->count;
    if (!tracks_every_branch(&repo->config, remote)) {
        const struct refs *local = repo_list_refs(repo, "refs/heads/");

        for (size_t i = 0; i < local->count; i++)
            if (!refs_find(&(struct refs){known->items, tracked, tracked}, local->items[i].name))
                ARENA_PUSH(known, local->items[i]);
    }
    return known;
}

/* Git still accepts a push's tags when it rejects one of its branches. */
static bool will_count(const struct transaction *transaction, const struct update *update)
{
    return oid_is_zero(&update->after) || transaction->caller == CALLER_TAG ||
           (!update->may_be_refused && transaction->settings->count_pushed_branches);
}

/* A push is checked by the branches that the remote will have, as far as we know them. */
static struct commits find_tips(const struct tag_check *check)
{
    const struct transaction *transaction = check->transaction;
    struct repo *repo = check->graph->repo;
    const struct refs *before = transaction->remote ? known_branches(repo, transaction->remote)
                                                    : repo_list_refs(repo, "refs/heads/");
    struct updates accepted = {0};
    struct commits tips = {0};

    for (size_t i = 0; i < transaction->branches.count; i++) {
        const struct update *update = &transaction->branches.items[i];

        if (glob_matches_any(&check->state->series->branches, update->name) &&
            will_count(transaction, update))
            PUSH(&accepted, *update);
    }
    add_tips(&tips, check, refs_after(before, &accepted), false);
    if (!transaction->remote && transaction->caller != CALLER_PRE_RECEIVE)
        add_tips(&tips, check, repo_list_refs(repo, "refs/remotes/"), true);
    LIST_FREE(&accepted);
    return tips;
}

static struct on_release_branch *find_on_release_branch(const struct tag_check *check)
{
    const struct commits *checked = &check->state->checked_commits;
    struct on_release_branch *on_release_branch = arena_alloc(1, sizeof *on_release_branch);
    struct commits tips = find_tips(check);
    bool *reached = arena_alloc(checked->count, sizeof *reached);

    on_release_branch->is_complete =
        walk_find_reached(reached, check->graph, &tips, checked, WALK_NEAR);
    on_release_branch->by_index = arena_alloc(check->graph->count, sizeof(bool));
    for (size_t i = 0; i < checked->count; i++)
        on_release_branch->by_index[checked->items[i]->index] = reached[i];
    return on_release_branch;
}

/* Returns a pushed release branch that has the tag's commit but does not count, or NULL. */
static const struct update *find_uncounted(const struct tag_check *check)
{
    const struct transaction *transaction = check->transaction;

    for (size_t i = 0; i < transaction->branches.count; i++) {
        const struct update *update = &transaction->branches.items[i];

        if (!glob_matches_any(&check->state->series->branches, update->name) ||
            will_count(transaction, update))
            continue;

        struct commit *tip = graph_peel(check->graph, &update->after).commit;
        if (tip && walk_reaches(check->graph, tip, check->commit))
            return update;
    }
    return NULL;
}

static void report_uncounted(const struct tag_check *check, const struct update *branch)
{
    const char *remote = hint_remote(check);
    const char *name = arena_shell_quote(branch->name);
    const char *push_both =
        arena_printf("git push --atomic %s %s %s", remote, name, arena_shell_quote(check->name));
    const char *commit = oid_short(&check->commit->oid);

    if (branch->may_be_refused && check->transaction->caller == CALLER_PRE_PUSH)
        rule_broken(
            check,
            arena_printf(
                "fetch first: git fetch %s %s\nthen merge that, or force the push, with both: %s",
                remote, name, push_both),
            "is on commit %s of '%s', where the remote has commits that were not fetched", commit,
            branch->name);
    else if (branch->may_be_refused)
        rule_broken(check,
                    "push the branch without the tag, and git says why\n"
                    "once the server has the branch, push the tag",
                    "is on commit %s of '%s', which git will refuse to update", commit,
                    branch->name);
    else
        rule_broken(check,
                    arena_printf(
                        "push the branch first, and then the tag: git push %s %s && git push %s %s",
                        remote,
                        arena_shell_quote(arena_printf("%s:refs/heads/%s", hint_oid(&branch->after),
                                                       branch->name)),
                        remote, arena_shell_quote(check->name)),
                    "is on commit %s of '%s', which counts only once the server has it", commit,
                    branch->name);
}

/* A branch that the commit could be merged into, or NULL. */
static const char *find_release_branch(const struct tag_check *check)
{
    const struct strings *globs = &check->state->series->branches;
    const struct branches *branches = repo_branches(check->graph->repo);

    for (size_t i = 0; i < globs->count; i++)
        if (!strpbrk(globs->items[i], "*?["))
            return globs->items[i];
    for (size_t i = 0; i < branches->count; i++)
        if (glob_matches_any(globs, branches->items[i].name))
            return branches->items[i].name;
    return NULL;
}

static const char *hint_to_merge(const struct tag_check *check)
{
    const char *branch = find_release_branch(check);

    if (!branch)
        return "make such a branch at that commit";

    const char *merge = arena_printf("to merge it: git switch %s && git merge %s",
                                     arena_shell_quote(branch), hint_oid(&check->commit->oid));
    if (!is_being_pushed(check))
        return merge;
    return arena_printf(
        "%s\nonce the branch has it and is up to date, push both: git push --atomic %s %s %s",
        merge, hint_remote(check), arena_shell_quote(branch), arena_shell_quote(check->name));
}

void check_branch(const struct tag_check *check)
{
    struct series_state *state = check->state;
    const struct strings *globs = &state->series->branches;
    struct buffer list = {0};

    if (!globs->count)
        return;
    if (!state->on_release_branch)
        state->on_release_branch = find_on_release_branch(check);
    if (state->on_release_branch->by_index[check->commit->index])
        return;
    if (!state->on_release_branch->is_complete) {
        rule_undecided(check, "which branches have its commit");
        return;
    }

    const struct update *uncounted = find_uncounted(check);
    if (uncounted) {
        report_uncounted(check, uncounted);
        return;
    }
    for (size_t i = 0; i < globs->count; i++)
        buffer_printf(&list, "%s'%s'", i ? " or " : "", globs->items[i]);
    rule_broken(check, hint_to_merge(check), "is on commit %s, which is on no branch %s%s",
                oid_short(&check->commit->oid), arena_take_buffer(&list),
                check->transaction->remote ? arena_printf(" of '%s'", check->transaction->remote)
                                           : "");
}
