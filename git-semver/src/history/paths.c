#include "history/paths.h"

#include "repo/tree.h"

const char *path_from_top(const char *directory, const char *path)
{
    semver_text rest = text_of(path);
    struct buffer result = {0};

    if (!text_take(&rest, ":/") && !text_take(&rest, "/"))
        rest = text_of(keep_printf("%s%s", directory, path));
    for (semver_text name; text_take_until(&name, &rest, '/');) {
        if (text_is(name, "..")) {
            if (!result.length) {
                buffer_free(&result);
                return NULL;
            }
            while (result.length && result.data[--result.length] != '/')
                continue;
        } else if (name.length && !text_is(name, ".")) {
            buffer_printf(&result, "%s%.*s", result.length ? "/" : "", TEXT_ARGS(name));
        }
    }
    return keep_buffer(&result);
}

bool path_exists_at(struct graph *graph, const struct commit *commit, const char *path)
{
    return repo_find_path(graph->repo, &commit->oid, path).mode != 0;
}

bool path_changed_by(struct graph *graph, const struct commit *commit, const char *path)
{
    struct tree_entry after = repo_find_path(graph->repo, &commit->oid, path);
    struct tree_entry before = {0};

    if (commit->parent_count)
        before = repo_find_path(graph->repo, &commit->parents[0]->oid, path);
    return before.mode != after.mode || !oid_equal(&before.oid, &after.oid);
}
