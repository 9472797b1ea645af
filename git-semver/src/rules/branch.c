/* branch: versions are made on release branches. */
#include <stdlib.h>
#include <string.h>

#include "base/report.h"
#include "history/walk.h"
#include "rules/rule.h"

/* Which of a line's subjects are on such a branch. */
struct coverage {
    bool *by_index;
    bool sure;
};

/* With `of_remotes`, each name starts with its remote's. */
static void add_tips(struct commits *tips, const struct subject *subject, const struct refs *refs,
                     bool of_remotes)
{
    for (size_t i = 0; i < refs->count; i++) {
        const struct ref *ref = &refs->items[i];
        const char *branch = of_remotes ? strchr(ref->name, '/') : NULL;

        branch = branch ? branch + 1 : ref->name;
        if (!strcmp(branch, "HEAD") || !matches_any(&subject->line->series->branches, branch))
            continue;

        struct target target = {0};
        if (!ref->broken)
            target = graph_peel(subject->graph, &ref->oid);
        if (!target.commit)
            die(FSCK_HINT, "branch '%s' is broken, or its commit is missing", ref->name);
        PUSH(tips, target.commit);
    }
}

/* Git goes on with a push's tags when it rejects one of its branches. */
static bool will_be_rejected(const struct subject *subject, const struct update *update)
{
    struct graph *graph = subject->graph;

    if (oid_is_zero(&update->before) || oid_is_zero(&update->after))
        return false;

    struct commit *before = graph_peel(graph, &update->before).commit;
    struct commit *after = graph_peel(graph, &update->after).commit;
    if (!before || !after)
        return true;
    return subject->inquiry->occasion == OCCASION_RECEIVE &&
           config_is_true(&graph->repo->config, "receive.denynonfastforwards") &&
           !walk_reaches(graph, after, before);
}

/* A bare or single-branch clone keeps no record of some of the remote's branches. */
static bool tracks_every_branch(const struct config *config, const char *remote)
{
    const char *key = keep_printf("remote.%s.fetch", remote);
    const char *refspec = keep_printf("refs/heads/*:refs/remotes/%s/*", remote);

    for (size_t i = 0; i < config->count; i++)
        if (!strcmp(config->items[i].key, key) && config->items[i].value &&
            strstr(config->items[i].value, refspec))
            return true;
    return false;
}

/* The remote's branches as last fetched, and where those are not recorded, the local ones. */
static const struct refs *known_branches(struct repo *repo, const char *remote)
{
    struct refs *known = repo_list_refs(repo, keep_printf("refs/remotes/%s/", remote));
    size_t tracked = known->count;

    if (!tracks_every_branch(&repo->config, remote)) {
        const struct refs *local = repo_list_refs(repo, "refs/heads/");

        for (size_t i = 0; i < local->count; i++)
            if (!refs_find(&(struct refs){known->items, tracked, tracked}, local->items[i].name))
                PUSH(known, local->items[i]);
    }
    return known;
}

/* A push is judged by the branches that the remote will have, as far as we know them. */
static struct commits find_tips(const struct subject *subject)
{
    const struct inquiry *inquiry = subject->inquiry;
    struct repo *repo = subject->graph->repo;
    const struct refs *before = inquiry->remote ? known_branches(repo, inquiry->remote)
                                                : repo_list_refs(repo, "refs/heads/");
    struct updates accepted = {0};
    struct commits tips = {0};

    for (size_t i = 0; i < inquiry->branches.count; i++) {
        const struct update *update = &inquiry->branches.items[i];

        if (matches_any(&subject->line->series->branches, update->name) &&
            !will_be_rejected(subject, update))
            PUSH(&accepted, *update);
    }
    add_tips(&tips, subject, refs_after(before, &accepted), false);
    if (!inquiry->remote && inquiry->occasion != OCCASION_RECEIVE)
        add_tips(&tips, subject, repo_list_refs(repo, "refs/remotes/"), true);
    free(accepted.items);
    return tips;
}

static struct coverage *survey(const struct subject *subject)
{
    const struct commits *subjects = &subject->line->subjects;
    struct coverage *coverage = keep_alloc(1, sizeof *coverage);
    struct commits tips = find_tips(subject);
    bool *reached = keep_alloc(subjects->count, sizeof *reached);

    coverage->sure = walk_find_reached(reached, subject->graph, &tips, subjects, WALK_NEAR);
    coverage->by_index = keep_alloc(subject->graph->count, sizeof(bool));
    for (size_t i = 0; i < subjects->count; i++)
        coverage->by_index[subjects->items[i]->index] = reached[i];
    free(tips.items);
    return coverage;
}

static const char *way_out(const struct subject *subject)
{
    const struct inquiry *inquiry = subject->inquiry;
    const char *first = subject->line->series->branches.items[0];
    const char *branch = strpbrk(first, "*?[") ? "<branch>" : keep_shell_word(first);
    const char *merge = keep_printf("to merge it: git switch %s && git merge %.12s", branch,
                                    oid_hex(&subject->commit->oid).digits);

    if (!is_being_pushed(subject))
        return merge;
    return keep_printf(
        "%s\nonce the branch has it and is up to date, push both: git push --atomic %s %s %s",
        merge, inquiry->remote ? keep_shell_word(inquiry->remote) : "<remote>", branch,
        keep_shell_word(subject->name));
}

void check_branch(const struct subject *subject)
{
    struct line *line = subject->line;
    const struct strings *globs = &line->series->branches;
    struct buffer list = {0};

    if (!globs->count)
        return;
    if (!line->coverage)
        line->coverage = survey(subject);
    if (line->coverage->by_index[subject->commit->index])
        return;
    if (!line->coverage->sure) {
        rule_undecided(subject, "which branches have its commit");
        return;
    }

    for (size_t i = 0; i < globs->count; i++)
        buffer_printf(&list, "%s'%s'", i ? " or " : "", globs->items[i]);
    rule_broken(subject, way_out(subject), "is on commit %s, which is on no branch %s%s",
                oid_short(&subject->commit->oid), keep_buffer(&list),
                subject->inquiry->remote ? keep_printf(" of '%s'", subject->inquiry->remote) : "");
}
