#include "detect/maintenance.h"

#include "detect/tag_survey.h"
#include "detect/trunk_guess.h"

static bool is_of_later_line(const struct tag *tag, const struct tag *current)
{
    return tag->version.major != current->version.major ||
           tag->version.minor != current->version.minor;
}

/* The trunk may pass what was cut from it, and any branch may preview the next major version. */
static bool may_pass(const struct view *view, const struct next *next, const struct tags *lacking)
{
    if (tip_is_on_release_branch(view->graph, view->tip))
        return false;
    return semver_is_prerelease(&next->version) ||
           guess_trunk(view->graph, lacking, view->tip, next->current);
}

const struct tag *maintenance_passed_release(const struct view *view, const struct next *next)
{
    if (!next->changes || next->is_named || next->error || next->level == SEMVER_LEVEL_NONE ||
        !next->current || !view->tip)
        return NULL;

    struct tags above = tags_above(view->releases, next->current);
    struct tags between = tags_below(&above, &next->tag);
    struct tags lacking = {0};

    for (size_t i = 0; i < between.count; i++)
        if (is_of_later_line(between.items[i], next->current) &&
            tag_commit(view->graph, between.items[i]) &&
            !tag_has_unrelated_history(view->graph, view->tip, between.items[i]))
            ARENA_PUSH(&lacking, between.items[i]);
    return lacking.count && !may_pass(view, next, &lacking) ? lacking.items[0] : NULL;
}
