/* gap: no version is skipped. */
#include "base/version.h"
#include "rules/ancestry.h"
#include "rules/hints.h"

void check_gap(const struct subject *subject)
{
    const struct tag *lower = next_lower(subject, subject->state->releases);
    semver_version numbers;
    semver_version step = {0};

    semver_truncate(&numbers, NULL, &subject->tag->version, SEMVER_LEVEL_PATCH);
    if (lower) {
        semver_bump(&step, NULL, &lower->version, semver_diff(&lower->version, &numbers));
        if (semver_eq(&step, &numbers) || same_numbers(&lower->version, &numbers))
            return;
    }

    /* A shallow clone has no tags for the commits that it lacks. */
    if (subject->graph->shallow) {
        rule_undecided(subject, "which release comes before it");
    } else if (lower) {
        rule_broken(subject, hint_to_renumber(subject, step), "is not one step above '%s'",
                    lower->name);
    }
}
