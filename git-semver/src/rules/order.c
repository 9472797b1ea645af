/* order: along history, versions only go up. */
#include "base/version.h"
#include "history/walk.h"
#include "rules/ancestry.h"
#include "rules/hints.h"

static bool is_on_descendant(const struct tag_check *check, const struct tag *tag)
{
    return tag && tag->commit != check->commit &&
           walk_reaches(check->graph, tag->commit, check->commit);
}

/* Whether a release is on the commit of one of its own pre-releases, even if not of the last. */
static bool is_promotion(const struct tag_check *check)
{
    const struct tags *tags = check->state->tags;

    if (semver_is_prerelease(&check->tag->version))
        return false;
    for (size_t i = tags_position(tags, check->tag);
         i < tags->count && version_same_numbers(&tags->items[i]->version, &check->tag->version);
         i++)
        if (semver_is_prerelease(&tags->items[i]->version) &&
            tag_commit(check->graph, tags->items[i]) == check->commit)
            return true;
    return false;
}

static const struct tag *lower_descendant(const struct tag_check *check)
{
    const struct tag *release = find_next_lower(check, check->state->releases);
    const struct tag *any = find_next_lower(check, check->state->tags);

    if (is_on_descendant(check, release))
        return release;
    if (any && version_same_numbers(&any->version, &check->tag->version) &&
        is_on_descendant(check, any) && !is_promotion(check))
        return any;
    return NULL;
}

static bool lacks_trunk(const struct tag_check *check)
{
    const struct series_state *state = check->state;

    return series_has_trunk(state->series) && !state->trunk.count;
}

void check_order(const struct tag_check *check)
{
    const struct tag *higher = find_higher_ancestor(check);
    const struct tag *lower = lower_descendant(check);

    if (!higher)
        higher = find_higher_by_trunk(check);
    if (higher)
        rule_broken(
            check,
            arena_printf("%s\nto see a version that fits there: git semver next patch%s --rev %s",
                         hint_to_delete(check), hint_component_option(check),
                         hint_oid(&check->commit->oid)),
            "comes after the higher version '%s', on commit %s", higher->name,
            oid_short(&higher->commit->oid));
    if (lower)
        rule_broken(check,
                    hint_to_recreate(check, "to move it to the commit of that one", "",
                                     hint_oid(&lower->commit->oid)),
                    "comes before the lower version '%s', on commit %s", lower->name,
                    oid_short(&lower->commit->oid));
    if (!higher && !lower && walk_is_shallow(check->graph, check->commit))
        rule_undecided(check, "whether an ancestor has a higher version");
    else if (!higher && lacks_trunk(check))
        rule_warn(check, "fetch or push that branch, or correct semver.trunk",
                  arena_printf("is not fully checked: there is no branch '%s' for the trunk",
                               check->state->series->trunk->value));
}
