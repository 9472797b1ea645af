/* gap: no version is skipped. */
#include "base/version.h"
#include "rules/ancestry.h"
#include "rules/hints.h"

void check_gap(const struct tag_check *check)
{
    const struct tag *lower = find_next_lower(check, check->state->releases);
    semver_version numbers;
    semver_version step = {0};

    semver_truncate(&numbers, NULL, &check->tag->version, SEMVER_LEVEL_PATCH);
    if (lower) {
        semver_bump(&step, NULL, &lower->version, semver_diff(&lower->version, &numbers));
        if (semver_eq(&step, &numbers) || version_same_numbers(&lower->version, &numbers))
            return;
    }

    /* A shallow clone has no tags for the commits that it lacks. */
    if (check->graph->shallow) {
        rule_undecided(check, "which release comes before it");
    } else if (lower) {
        rule_broken(check, hint_to_renumber(check, step), "is not one step above '%s'",
                    lower->name);
    }
}
