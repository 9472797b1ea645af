#include "next/named.h"

#include <stdlib.h>
#include <string.h>

#include "history/paths.h"

bool named_version(semver_version *out, semver_error *error, const struct series *series,
                   const char *word)
{
    struct tag tag;

    if (!naming_read(&tag, NULL, &series->naming, word)) {
        *out = tag.version;
        return true;
    }
    if (series->naming.prefix && naming_claims(&series->naming, word))
        word += strlen(series->naming.prefix);
    return !semver_parse_as(out, error, word, strlen(word), SEMVER_DIALECT_NPM, 0);
}

/* An empty commit is within no paths, but is for the only series if there is just one. */
static bool is_for_series(const struct view *view, const struct commit *commit, const char *value)
{
    const struct series *series = view->series;
    struct tag tag;

    if (naming_is_explicit(&series->naming) && !naming_read(&tag, NULL, &series->naming, value))
        return true;
    if (!named_version(&tag.version, NULL, series, value) &&
        settings_read_name(&tag, view->settings, value))
        return false;
    return commit_is_within(view->graph, &series->paths, commit) ||
           (!view->settings->components.count &&
            !paths_changed_by(view->graph, &(struct pathspecs){0}, commit));
}

struct release_as find_release_as(const struct view *view, struct commit *base,
                                  const struct changes *changes)
{
    struct changes all = {0};
    struct release_as found = {0};

    if (view->series->paths.count) {
        all = changes_between(view->graph, view->settings, &(struct pathspecs){0}, base, view->tip);
        changes = &all;
    }
    for (size_t i = 0; i < changes->count && !found.commit; i++) {
        const struct change *change = &changes->items[i];

        if (!change->commit->summary->has_release_as || change->cancelled || change->released)
            continue;

        struct message message = message_parse(graph_message(view->graph, change->commit));
        const char *value = arena_copy(body_read_footers(message.body).release_as);
        if (is_for_series(view, change->commit, value))
            found = (struct release_as){change->commit, value};
    }
    free(all.items);
    return found;
}
