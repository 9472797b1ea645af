#include "cli/operands.h"

#include <string.h>

bool parse_version_operand(semver_version *out, semver_error *error, const struct series *series,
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

struct tag *find_tag_operand(const struct view *view, const char *word)
{
    struct tag *found = NULL;
    semver_version version;

    if (!parse_version_operand(&version, NULL, view->series, word))
        return NULL;

    struct tags equal = tags_equal_to(view->tags, &(struct tag){.version = version});
    for (size_t i = 0; i < equal.count; i++)
        if (tag_commit(view->graph, equal.items[i]) &&
            (!found || !strcmp(equal.items[i]->name, word)))
            found = equal.items[i];
    return found;
}
