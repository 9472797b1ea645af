#include "release/named.h"

#include <string.h>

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

struct release_as find_release_as(struct graph *graph, const struct settings *settings,
                                  const struct series *series, const struct changes *changes)
{
    for (size_t i = 0; i < changes->count; i++) {
        const struct change *change = &changes->items[i];
        semver_version version;
        struct tag tag;

        if (!change->commit->summary->has_release_as || change->cancelled || change->released)
            continue;

        struct message message = message_parse(graph_message(graph, change->commit));
        const char *value = keep_text(body_read_footers(message.body).release_as);
        if (named_version(&version, NULL, series, value) ||
            !settings_read_name(&tag, settings, value))
            return (struct release_as){change->commit, value};
    }
    return (struct release_as){0};
}
