/* order: along history, versions only go up. */
#include "base/version.h"
#include "history/walk.h"
#include "rules/ancestry.h"
#include "rules/hints.h"

static bool is_on_descendant(const struct subject *subject, const struct tag *tag)
{
    return tag && tag->commit != subject->commit &&
           walk_reaches(subject->graph, tag->commit, subject->commit);
}

/* Whether a release is on the commit of one of its own pre-releases, even if not of the last. */
static bool is_promotion(const struct subject *subject)
{
    const struct tags *tags = subject->state->tags;

    if (semver_is_prerelease(&subject->tag->version))
        return false;
    for (size_t i = tags_position(tags, subject->tag);
         i < tags->count && same_numbers(&tags->items[i]->version, &subject->tag->version); i++)
        if (semver_is_prerelease(&tags->items[i]->version) &&
            tag_commit(subject->graph, tags->items[i]) == subject->commit)
            return true;
    return false;
}

static const struct tag *lower_descendant(const struct subject *subject)
{
    const struct tag *release = next_lower(subject, subject->state->releases);
    const struct tag *any = next_lower(subject, subject->state->tags);

    if (is_on_descendant(subject, release))
        return release;
    if (any && same_numbers(&any->version, &subject->tag->version) &&
        is_on_descendant(subject, any) && !is_promotion(subject))
        return any;
    return NULL;
}

static bool lacks_trunk(const struct subject *subject)
{
    const struct series_state *state = subject->state;

    return series_has_trunk(state->series) && !state->trunk.count;
}

void check_order(const struct subject *subject)
{
    const struct tag *higher = higher_ancestor(subject);
    const struct tag *lower = lower_descendant(subject);

    if (!higher)
        higher = higher_by_trunk(subject);
    if (higher)
        rule_broken(
            subject,
            arena_printf("%s\nto see a version that fits there: git semver next patch%s --rev %s",
                         hint_to_drop(subject), series_option(subject),
                         id_word(&subject->commit->oid)),
            "comes after the higher version '%s', on commit %s", higher->name,
            oid_short(&higher->commit->oid));
    if (lower)
        rule_broken(subject,
                    hint_to_redo(subject, "to move it to the commit of that one", "",
                                 id_word(&lower->commit->oid)),
                    "comes before the lower version '%s', on commit %s", lower->name,
                    oid_short(&lower->commit->oid));
    if (!higher && !lower && walk_is_cut(subject->graph, subject->commit))
        rule_undecided(subject, "whether an ancestor has a higher version");
    else if (!higher && lacks_trunk(subject))
        rule_remark(subject, "fetch or push that branch, or correct semver.trunk",
                    arena_printf("is not fully checked: there is no branch '%s' for the trunk",
                                 subject->state->series->trunk->value));
}
