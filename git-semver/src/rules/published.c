#include "rules/published.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "history/walk.h"
#include "repo/branches.h"

/* What a clone shows of its remotes, other than the one that is being pushed to. */
struct traces {
    const char *remote; /* origin, or else any; NULL if there is none */
    const char *fetch_head;
    struct commits tips;
    bool *on_remote_branch; /* by the commits' indexes, once it is needed */
    size_t commits_known;
};

static const char *find_remote(const struct config *config, const char *except)
{
    const char *found = NULL;

    for (size_t i = 0; i < config->count; i++) {
        semver_text key = text_of(config->items[i].key);

        if (!text_take(&key, "remote.") ||
            strcmp(strrchr(config->items[i].key, '.'), ".url") != 0 || key.length <= strlen("url"))
            continue;
        key.length -= strlen(".url");
        if (!(except && text_is(key, except)) && (!found || text_is(key, "origin")))
            found = keep_text(key);
    }
    return found;
}

static struct traces *traces_of(const struct subject *subject)
{
    struct findings *findings = subject->findings;
    struct repo *repo = subject->graph->repo;
    const char *pushed_to = subject->inquiry->remote;
    struct buffer fetch_head = {0};

    if (findings->traces)
        return findings->traces;

    struct traces *traces = findings->traces = keep_alloc(1, sizeof *traces);
    traces->remote = find_remote(&repo->config, pushed_to);
    file_read(&fetch_head, keep_printf("%s/FETCH_HEAD", repo->common_dir));
    traces->fetch_head = keep_buffer(&fetch_head);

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
static bool came_with_the_clone(const struct subject *subject, struct traces *traces)
{
    struct graph *graph = subject->graph;

    if (!traces->tips.count || !graph->repo->plain_refs ||
        !refs_find(subject->inquiry->refs, subject->name) ||
        file_exists(keep_printf("%s/refs/tags/%s", graph->repo->common_dir, subject->name)))
        return false;

    const struct commit *commit = graph_peel(graph, &subject->update->after).commit;
    if (!traces->on_remote_branch) {
        struct commits history;

        walk_range(&history, graph, &traces->tips, &(struct commits){0});
        traces->commits_known = graph->count;
        traces->on_remote_branch = keep_alloc(graph->count, sizeof(bool));
        for (size_t i = 0; i < history.count; i++)
            traces->on_remote_branch[history.items[i]->index] = true;
        free(history.items);
    }
    return commit && commit->index < traces->commits_known &&
           traces->on_remote_branch[commit->index];
}

bool is_published(const struct subject *subject)
{
    enum occasion occasion = subject->inquiry->occasion;

    if (is_being_pushed(subject) &&
        (!oid_is_zero(&subject->update->before) || subject->severity == SEVERITY_WARN))
        return true;
    if (occasion != OCCASION_PUSH && occasion != OCCASION_AUDIT)
        return false;
    if (occasion == OCCASION_AUDIT && subject->graph->repo->bare)
        return true;

    struct traces *traces = traces_of(subject);
    return traces->remote &&
           (strstr(traces->fetch_head, keep_printf("\ttag '%s' of ", subject->name)) ||
            came_with_the_clone(subject, traces));
}

const char *remote_to_ask(const struct subject *subject)
{
    return subject->inquiry->occasion == OCCASION_AUDIT ? traces_of(subject)->remote : NULL;
}
