#include "rules/published.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "history/walk.h"
#include "repo/branches.h"
#include "util/platform.h"

/* What a clone shows of its remotes, other than the one that is being pushed to. */
struct remote_traces {
    struct strings remotes;
    const char *fetch_head;
    bool has_packed_own_tags;
    struct commits tips;
    bool *on_remote_branch; /* by the commits' indexes, once it is needed */
    size_t commits_known;
};

static void find_remotes(struct strings *remotes, const struct config *config, const char *except)
{
    for (size_t i = 0; i < config->count; i++) {
        semver_text key = text_of(config->items[i].key);

        if (!text_take(&key, "remote.") ||
            strcmp(strrchr(config->items[i].key, '.'), ".url") != 0 || key.length <= strlen("url"))
            continue;
        key.length -= strlen(".url");
        if (!(except && text_is(key, except)))
            PUSH(remotes, arena_copy(key));
    }
}

/* `git gc` packs the branches too, which a clone leaves as files. */
static bool has_been_packed(const struct repo *repo)
{
    struct buffer packed = {0};

    file_read(&packed, arena_printf("%s/packed-refs", repo->common_dir));
    return strstr(arena_take_buffer(&packed), " refs/heads/");
}

/* Each work tree has its own. */
static const char *read_fetch_heads(const struct repo *repo)
{
    const char *linked = arena_printf("%s/worktrees", repo->common_dir);
    struct strings names = {0};
    struct buffer text = {0};

    file_read(&text, arena_printf("%s/FETCH_HEAD", repo->common_dir));
    os_list(&names, linked);
    for (size_t i = 0; i < names.count; i++)
        file_read(&text, arena_printf("%s/%s/FETCH_HEAD", linked, names.items[i]));
    return arena_take_buffer(&text);
}

static struct remote_traces *traces_of(const struct subject *subject)
{
    struct findings *findings = subject->findings;
    struct repo *repo = subject->graph->repo;
    const char *pushed_to = subject->transaction->remote;

    if (findings->traces)
        return findings->traces;

    struct remote_traces *traces = findings->traces = arena_alloc(1, sizeof *traces);
    find_remotes(&traces->remotes, &repo->config, pushed_to);
    traces->has_packed_own_tags = !repo->bare && has_been_packed(repo);
    traces->fetch_head = read_fetch_heads(repo);

    const struct branches *branches = repo_branches(repo);
    for (size_t i = 0; i < branches->count; i++) {
        const struct branch *branch = &branches->items[i];
        struct commit *tip = graph_peel(subject->graph, &branch->oid).commit;

        if (tip && branch->remote && !(pushed_to && !strcmp(branch->remote, pushed_to)))
            PUSH(&traces->tips, tip);
    }
    return traces;
}

/* A clone packs the tags that it gets, and a tag that is made here is a file until `git gc`. */
static bool came_with_the_clone(const struct subject *subject, struct remote_traces *traces)
{
    struct graph *graph = subject->graph;

    if (!traces->tips.count || !graph->repo->plain_refs || traces->has_packed_own_tags ||
        !refs_find(subject->transaction->refs, subject->name) ||
        file_exists(arena_printf("%s/refs/tags/%s", graph->repo->common_dir, subject->name)))
        return false;

    const struct commit *commit = graph_peel(graph, &subject->update->after).commit;
    if (!traces->on_remote_branch) {
        struct commits history;

        walk_range(&history, graph, &traces->tips, &(struct commits){0});
        traces->commits_known = graph->count;
        traces->on_remote_branch = arena_alloc(graph->count, sizeof(bool));
        for (size_t i = 0; i < history.count; i++)
            traces->on_remote_branch[history.items[i]->index] = true;
        free(history.items);
    }
    return commit && commit->index < traces->commits_known &&
           traces->on_remote_branch[commit->index];
}

bool is_published(const struct subject *subject)
{
    enum caller caller = subject->transaction->caller;

    if (is_being_pushed(subject) &&
        (!oid_is_zero(&subject->update->before) || subject->severity == SEVERITY_WARN))
        return true;
    if (caller != CALLER_PRE_PUSH && caller != CALLER_AUDIT)
        return false;
    if (caller == CALLER_AUDIT && subject->graph->repo->bare)
        return true;

    struct remote_traces *traces = traces_of(subject);
    return traces->remotes.count &&
           (strstr(traces->fetch_head, arena_printf("\ttag '%s' of ", subject->name)) ||
            came_with_the_clone(subject, traces));
}

const struct strings *remotes_to_ask(const struct subject *subject)
{
    static const struct strings none;
    enum caller caller = subject->transaction->caller;

    return caller == CALLER_AUDIT || (caller == CALLER_PRE_PUSH && subject->transaction->remote)
               ? &traces_of(subject)->remotes
               : &none;
}
