/* Checking that a branch's version files and lines agree, and do not go back. */
#include "base/version.h"
#include "check/check.h"
#include "release/prepared.h"

static void report(const struct branch_check *check, const char *message, const char *hints)
{
    findings_add(check->findings, "file", policy_severity(check->policy, "file"), message, hints);
}

/* A release that only semver.trunk counts has changed the files of another branch. */
static const struct tag *highest_reached(const struct view *view, struct commit *commit)
{
    return tags_first_reached(view->graph, view->tags, commit, false);
}

/* A merge keeps the target's version, unless the branch sets one. */
static void check_direction(const struct branch_check *check, const struct declared *declared,
                            bool sets_version)
{
    const struct tag *own = highest_reached(check->view, check->view->tip);
    const struct tag *of_target =
        sets_version ? highest_reached(check->view, check->target->tip) : NULL;
    const struct tag *current =
        of_target && (!own || tag_compare(of_target, own) > 0) ? of_target : own;

    if (!current || semver_lte(&current->version, &declared->version))
        return;
    report(check,
           arena_printf("'%s' declares %s, which is below the current version '%s'", declared->path,
                        version_string(&declared->version, SEMVER_PART_FULL), current->name),
           current == own ? "set the current version or a higher one, and commit"
                          : arena_printf("start again from '%s', which has that version",
                                         check->target->name));
}

void branch_check_files(const struct branch_check *check)
{
    const struct view *view = check->view;
    const struct series *series = view->series;
    struct declared declared = declared_in_commit(view, view->tip);

    if (declared.unmatched)
        report(check, arena_printf("semver.versionLine '%s' matches nothing", declared.unmatched),
               "write the line, or correct the setting");
    if (!declared.path && series->version_files.count)
        report(check,
               arena_printf("the version file '%s' is absent, or declares no version",
                            series->version_files.items[0]),
               "mend the file, or correct semver.versionFile");
    if (!declared.path)
        return;

    struct declared before = declared_in_commit(view, check->target->fork);
    bool sets_version = !before.path || !semver_eq(&before.version, &declared.version);

    /*
     * While the files hold a version in development, a line may keep the last release, as a link to
     * a download does. A branch that sets the version of a release must set it everywhere.
     */
    if (declared.error &&
        (!declared.only_lines_lag || (sets_version && !prepared_is_development(view, &declared))))
        report(check, declared.error, "write the same version into each, and commit");
    check_direction(check, &declared, sets_version);
}
