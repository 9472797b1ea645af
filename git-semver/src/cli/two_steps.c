#include "cli/two_steps.h"

#include "base/version.h"
#include "release/dev_version.h"
#include "release/prepared.h"

static bool is_prepared(const struct proposal *proposal)
{
    const struct next *next = proposal->next;
    struct declared declared = declared_in_commit(proposal->view, proposal->view->tip);

    if (!declared.path)
        return false;
    if (semver_is_prerelease(&next->version) && !declared.has_room)
        exit_with_error(
            EXIT_NO,
            arena_printf("no file has room for the pre-release of '%s', so --from-files would take "
                         "it for a release",
                         next->name),
            "add a semver.versionFile or semver.versionLine that holds the whole version");

    const struct commit *commit = prepared_find_commit(proposal->view, &declared.version);
    if (!commit || (next->current && semver_lte(&declared.version, &next->current->version)))
        return false;
    if (!semver_eq(&declared.version, &next->version))
        exit_with_error(
            EXIT_NO,
            arena_printf("cannot prepare '%s': commit %s has prepared %s, which has no tag yet",
                         next->name, oid_short(&commit->oid),
                         version_string(&declared.version, SEMVER_PART_FULL)),
            "once that is merged, tag it: git semver release --from-files\n"
            "or drop or revert that commit, and run this again");
    return true;
}

bool no_tag_is_done(const struct proposals *due)
{
    size_t prepared = 0;

    for (size_t i = 0; i < due->count; i++)
        prepared += is_prepared(&due->items[i]);
    return prepared == due->count;
}

static const char *say_nothing_is_due(const struct view *view, const char *reason)
{
    const char *component = view->series->name;

    say(LABEL_NONE, "%s%snothing to release: %s", component ? component : "", component ? ": " : "",
        reason);
    return NULL;
}

static const char *tag_of_version(const struct view *view, const struct refs *remote_refs,
                                  const semver_version *version)
{
    for (size_t i = 0; i < view->tags->count; i++)
        if (semver_eq(&view->tags->items[i]->version, version))
            return view->tags->items[i]->name;
    for (size_t i = 0; remote_refs && i < remote_refs->count; i++) {
        semver_text name = text_of(remote_refs->items[i].name);
        struct tag tag;

        if (text_take(&name, "refs/tags/") &&
            naming_parse(&tag, &view->series->naming, name.data) &&
            semver_eq(&tag.version, version))
            return name.data;
    }
    return NULL;
}

const char *from_files_version(const struct view *view, const struct refs *remote_refs)
{
    proposal_require_commit(&(struct proposal){.view = view});

    struct declared declared = declared_in_commit(view, view->tip);
    if (!declared.path)
        exit_with_error(
            EXIT_NO,
            view->series->name
                ? arena_printf("no committed file declares the version of '%s'", view->series->name)
                : "no committed file declares a version",
            view_has_only_components(view)
                ? "add --components, or --component <name>"
                : "--from-files needs a semver.versionFile, or a semver.versionLine with "
                  "%(version)");

    /* Until the release, a line may keep the version before, as a link to a download does. */
    bool is_development = prepared_is_development(view, &declared);
    if (declared.error && !(is_development && declared.only_lines_lag))
        exit_with_error(EXIT_NO, declared.error,
                        "write the same version into each; git semver release --no-tag does that");

    const char *version = version_string(&declared.version, SEMVER_PART_FULL);
    const char *tag = tag_of_version(view, remote_refs, &declared.version);
    if (tag)
        return say_nothing_is_due(
            view, arena_printf("the files declare %s, which has the tag '%s'", version, tag));
    if (is_development)
        return say_nothing_is_due(
            view, arena_printf("the files hold %s, as a development version", version));
    return version;
}

void from_files_warn_of_late_commits(const struct proposal *proposal)
{
    enum {
        MOST_SHOWN = 10
    };
    const struct view *view = proposal->view;
    const struct next *next = proposal->next;
    const struct tag *released = view_peek_current(view, true);
    struct changes late = prepared_late_changes(view, next);
    semver_version due;
    semver_version numbers;

    if (!late.count)
        return;
    say(LABEL_WARNING, "'%s' has %zu commit%s that came in after it was prepared:", next->name,
        late.count, late.count == 1 ? "" : "s");
    for (size_t i = 0; i < late.count && i < MOST_SHOWN; i++) {
        struct commit *commit = late.items[i].commit;
        struct message message = message_parse(graph_message(view->graph, commit));

        say(LABEL_NONE, "  %s %.*s", oid_short(&commit->oid), TEXT_ARGS(message.header.line));
    }
    if (!released || !late.level)
        return;

    semver_level level = level_for_base(view->settings, &released->version, late.level);
    semver_truncate(&numbers, NULL, &next->version, SEMVER_LEVEL_PATCH);
    if (!semver_bump(&due, NULL, &released->version, level) && semver_gt(&due, &numbers))
        say(LABEL_WARNING, "that calls for a %s release, %s, but the files declare %s",
            semver_level_name(level), version_string(&due, SEMVER_PART_FULL),
            version_string(&next->version, SEMVER_PART_FULL));
}

void from_files_hint_at_dev_version(const struct proposal *proposal)
{
    const struct next *dev = dev_version_after(proposal->view->series, proposal->next);

    if (dev)
        say(LABEL_HINT,
            "--from-files makes no commit; to begin work on %s, write that into the files in a "
            "pull request",
            version_string(&dev->version, SEMVER_PART_FULL));
}
