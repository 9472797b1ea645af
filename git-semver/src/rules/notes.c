/* notes: semver.changelogFile has a section for the tag at its commit. */
#include "changelog/sections.h"
#include "rules/hints.h"

void check_notes(const struct tag_check *check)
{
    const struct series *series = check->state->series;
    struct buffer scratch = {0};

    if (!series->changelog_file || check->transaction->is_dry_run)
        return;

    struct changelog_key key = changelog_key_of(check->transaction->settings, series, check->tag);
    semver_text contents =
        version_line_read(&scratch, check->graph->repo, check->commit, series->changelog_file);
    struct changelog changelog = changelog_parse(contents.length ? contents : text_of(""));
    if (!changelog_find_notes(&changelog, &key))
        rule_broken(check,
                    hint_to_recreate(check, "write its section, commit, and then", "", "HEAD"),
                    "is on commit %s, where '%s' has no section for it",
                    oid_short(&check->commit->oid), series->changelog_file);
    buffer_free(&scratch);
}
