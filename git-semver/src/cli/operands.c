#include "cli/operands.h"

#include <stdlib.h>
#include <string.h>

#include "util/caret.h"

struct tag *find_tag_operand(const struct view *view, const char *word)
{
    struct tag *found = NULL;
    semver_version version;

    if (!named_version(&version, NULL, view->series, word))
        return NULL;

    for (size_t i = 0; i < view->tags->count; i++) {
        struct tag *tag = view->tags->items[i];
        bool has_step = tag->spelling && tag->spelling->step.length;
        bool is_named = !strcmp(tag->name, word);

        if (semver_eq(&tag->version, &version) && (!found || is_named) &&
            (!has_step || !semver_compare_build(&tag->version, &version)) &&
            tag_commit(view->graph, tag))
            found = tag;
    }
    return found;
}

semver_range *parse_range_operand(const char *word, bool include_prerelease)
{
    semver_text text = text_of(word);
    struct buffer excerpt = {0};
    semver_range *range = NULL;
    semver_error error;

    if (!semver_range_parse(&range, &error, text.data, text.length, SEMVER_DIALECT_NPM,
                            include_prerelease ? SEMVER_INCLUDE_PRERELEASE : 0))
        return range;
    buffer_add_excerpt(&excerpt, text);
    say(LABEL_ERROR, "invalid range '%s': %s", arena_take_buffer(&excerpt), error.message);
    print_caret(text, error.offset);
    say_hints("a range looks like '^1.2', '~1.2.3', '1.x' or '>=1.2 <2 || 3.0.1'");
    exit(EXIT_USAGE);
}
