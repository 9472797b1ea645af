/* branch: versions are made on release branches. */
#include <string.h>

#include "base/report.h"
#include "history/walk.h"
#include "repo/branches.h"
#include "rules/hints.h"

/* Which of the judged commits such a branch contains. */
struct containment {
    bool *by_index;
    bool sure; /* else shallow history may hide some */
};

/* With `of_remotes`, each name starts with its remote's. */
static void add_tips(struct commits *tips, const struct subject *subject, const struct refs *refs,
                     bool of_remotes)
{
    for (size_t i = 0; i < refs->count; i++) {
        const struct ref *ref = &refs->items[i];
        const char *branch =
            ref->name + (of_remotes ? repo_remote_length(subject->graph->repo, ref->name) : 0);

        branch += *branch == '/';
        if (!strcmp(branch, "HEAD") || !matches_any(&subject->state->series->branches, branch))
            continue;

        struct target target = {0};
        if (!ref->broken)
            target = graph_peel(subject->graph, &ref->oid);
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

/* Git goes on with a push's tags when it refuses one of its branches. */
static bool will_count(const struct transaction *transaction, const struct update *update)
{
    return oid_is_zero(&update->after) || transaction->caller == CALLER_TAG ||
           (!update->may_be_refused && transaction->settings->count_pushed_branches);
}

/* A push is judged by the branches that the remote will have, as far as we know them. */
static struct commits find_tips(const struct subject *subject)
{
    const struct transaction *transaction = subject->transaction;
    struct repo *repo = subject->graph->repo;
    const struct refs *before = transaction->remote ? known_branches(repo, transaction->remote)
                                                    : repo_list_refs(repo, "refs/heads/");
    struct updates accepted = {0};
    struct commits tips = {0};

    for (size_t i = 0; i < transaction->branches.count; i++) {
        const struct update *update = &transaction->branches.items[i];

        if (matches_any(&subject->state->series->branches, update->name) &&
            will_count(transaction, update))
            PUSH(&accepted, *update);
    }
    add_tips(&tips, subject, refs_after(before, &accepted), false);
    if (!transaction->remote && transaction->caller != CALLER_PRE_RECEIVE)
        add_tips(&tips, subject, repo_list_refs(repo, "refs/remotes/"), true);
    LIST_FREE(&accepted);
    return tips;
}

static struct containment *find_containment(const struct subject *subject)
{
    const struct commits *judged = &subject->state->judged_commits;
    struct containment *containment = arena_alloc(1, sizeof *containment);
    struct commits tips = find_tips(subject);
    bool *reached = arena_alloc(judged->count, sizeof *reached);

    containment->sure = walk_find_reached(reached, subject->graph, &tips, judged, WALK_NEAR);
    containment->by_index = arena_alloc(subject->graph->count, sizeof(bool));
    for (size_t i = 0; i < judged->count; i++)
        containment->by_index[judged->items[i]->index] = reached[i];
    return containment;
}

/* A branch of this push that has the subject's commit, and does not count. Else NULL. */
static const struct update *find_uncounted(const struct subject *subject)
{
    const struct transaction *transaction = subject->transaction;

    for (size_t i = 0; i < transaction->branches.count; i++) {
        const struct update *update = &transaction->branches.items[i];

        if (!matches_any(&subject->state->series->branches, update->name) ||
            will_count(transaction, update))
            continue;

        struct commit *tip = graph_peel(subject->graph, &update->after).commit;
        if (tip && walk_reaches(subject->graph, tip, subject->commit))
            return update;
    }
    return NULL;
}

static void report_uncounted(const struct subject *subject, const struct update *branch)
{
    const char *remote = remote_word(subject);
    const char *name = arena_shell_quote(branch->name);
    const char *push_both =
        arena_printf("git push --atomic %s %s %s", remote, name, arena_shell_quote(subject->name));
    const char *commit = oid_short(&subject->commit->oid);

    if (branch->may_be_refused && subject->transaction->caller == CALLER_PRE_PUSH)
        rule_broken(
            subject,
            arena_printf(
                "fetch first: git fetch %s %s\nthen merge that, or force the push, with both: %s",
                remote, name, push_both),
            "is on commit %s of '%s', where the remote has commits that were not fetched", commit,
            branch->name);
    else if (branch->may_be_refused)
        rule_broken(subject,
                    "push the branch without the tag, and git says why\n"
                    "once the server has the branch, push the tag",
                    "is on commit %s of '%s', which git will refuse to update", commit,
                    branch->name);
    else
        rule_broken(subject,
                    arena_printf(
                        "push the branch first, and then the tag: git push %s %s && git push %s %s",
                        remote,
                        arena_shell_quote(arena_printf("%s:refs/heads/%s", id_word(&branch->after),
                                                       branch->name)),
                        remote, arena_shell_quote(subject->name)),
                    "is on commit %s of '%s', which counts only once the server has it", commit,
                    branch->name);
}

/* A branch that the commit could be merged into, or NULL. */
static const char *find_release_branch(const struct subject *subject)
{
    const struct strings *globs = &subject->state->series->branches;
    const struct branches *branches = repo_branches(subject->graph->repo);

    for (size_t i = 0; i < globs->count; i++)
        if (!strpbrk(globs->items[i], "*?["))
            return globs->items[i];
    for (size_t i = 0; i < branches->count; i++)
        if (matches_any(globs, branches->items[i].name))
            return branches->items[i].name;
    return NULL;
}

static const char *way_out(const struct subject *subject)
{
    const char *branch = find_release_branch(subject);

    if (!branch)
        return "make such a branch at that commit";

    const char *merge = arena_printf("to merge it: git switch %s && git merge %s",
                                     arena_shell_quote(branch), id_word(&subject->commit->oid));
    if (!is_being_pushed(subject))
        return merge;
    return arena_printf(
        "%s\nonce the branch has it and is up to date, push both: git push --atomic %s %s %s",
        merge, remote_word(subject), arena_shell_quote(branch), arena_shell_quote(subject->name));
}

void check_branch(const struct subject *subject)
{
    struct series_state *state = subject->state;
    const struct strings *globs = &state->series->branches;
    struct buffer list = {0};

    if (!globs->count)
        return;
    if (!state->containment)
        state->containment = find_containment(subject);
    if (state->containment->by_index[subject->commit->index])
        return;
    if (!state->containment->sure) {
        rule_undecided(subject, "which branches have its commit");
        return;
    }

    const struct update *uncounted = find_uncounted(subject);
    if (uncounted) {
        report_uncounted(subject, uncounted);
        return;
    }
    for (size_t i = 0; i < globs->count; i++)
        buffer_printf(&list, "%s'%s'", i ? " or " : "", globs->items[i]);
    rule_broken(
        subject, way_out(subject), "is on commit %s, which is on no branch %s%s",
        oid_short(&subject->commit->oid), arena_take_buffer(&list),
        subject->transaction->remote ? arena_printf(" of '%s'", subject->transaction->remote) : "");
}
