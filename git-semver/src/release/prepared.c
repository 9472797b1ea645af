#include "release/prepared.h"

#include <ctype.h>
#include <string.h>

#include "base/version.h"
#include "history/walk.h"
#include "release/dev_version.h"

/* Whether `word` stands in the subject, and is not the start or the end of a longer version. */
static bool has_version_word(const char *subject, const char *word)
{
    for (const char *at = subject; (at = strstr(at, word)); at++) {
        const char *end = at + strlen(word);

        if ((at == subject || !isdigit((unsigned char)at[-1])) &&
            !isalnum((unsigned char)end[*end == '-' || *end == '.']))
            return true;
    }
    return false;
}

static bool is_subject_for(const struct view *view, const char *subject,
                           const semver_version *version)
{
    const struct commit_message *message = settings_commit_message(view->settings);
    struct template_values values = {
        .version = *version,
        .tag = naming_format(&view->series->naming, version, view_peek_current(view, false)),
    };

    if (!commit_message_matches(message, text_of(subject)))
        return false;
    for (size_t i = 0; i < message->items->count; i++) {
        const struct template_piece *piece = &message->items->items[i];

        if (piece->field != FIELD_VERSION && piece->field != FIELD_TAG)
            continue;

        const char *word = template_piece_format(piece, &values, NULL);
        if (!word || !has_version_word(subject, word))
            return false;
    }
    return true;
}

struct commit *prepared_find_commit(const struct view *view, const semver_version *version)
{
    const struct tag *current = view_peek_current(view, false);
    struct commit *base = current ? current->commit : NULL;
    struct commit *tip = view->tip;
    struct commit *found = NULL;
    struct commits commits;

    walk_range(&commits, view->graph, ONE_COMMIT(&tip), ONE_COMMIT(&base));
    for (size_t i = 0; i < commits.count && !found; i++) {
        struct message message = message_parse(graph_message(view->graph, commits.items[i]));

        if (is_subject_for(view, arena_copy(message.subject), version))
            found = commits.items[i];
    }
    LIST_FREE(&commits);
    return found;
}

bool prepared_is_development(const struct view *view, const struct declared *declared)
{
    static const semver_version zero;
    const semver_version *version = &declared->version;
    const struct tag *current = view_peek_current(view, false);
    const semver_version *released = current ? &current->version : &zero;
    semver_version opened;
    bool has_opened = current && dev_version_opened_by(&opened, view->series, current);

    if (prepared_find_commit(view, version))
        return false;
    /* Such files say 1.3.0 for 1.3.0-rc.1 and for 1.3.0-dev too. */
    if (!declared->has_room && (version_same_numbers(version, released) ||
                                (has_opened && version_same_numbers(version, &opened))))
        return true;
    return semver_eq(version, &zero) || (has_opened && semver_eq(version, &opened)) ||
           dev_version_is_named(version->prerelease) || dev_version_leads_on(version, released);
}

static bool declares(const struct view *view, const struct commit *commit,
                     const semver_version *version)
{
    struct declared declared = declared_in_commit(view, commit);

    return declared.path && semver_eq(&declared.version, version);
}

/* Returns the commit that wrote the version into the files, whatever its subject, or NULL. */
static struct commit *find_writer(const struct view *view, const struct changes *changes,
                                  const semver_version *version)
{
    for (size_t i = 0; i < changes->count; i++) {
        struct commit *commit = changes->items[i].commit;

        if (commit->parent_count == 1 && declares(view, commit, version) &&
            !declares(view, commit->parents[0], version))
            return commit;
    }
    return NULL;
}

/* Returns the changelog if it names one of the changes by its ID, as generated notes do, or NULL.
 */
static const char *changelog_with_ids(const struct view *view, const struct changes *changes)
{
    struct buffer scratch = {0};

    if (!view->series->changelog_file || view->series->notes != NOTES_COMMITS)
        return NULL;

    const char *changelog = arena_copy(
        version_line_read(&scratch, view->graph->repo, view->tip, view->series->changelog_file));
    buffer_free(&scratch);
    for (size_t i = 0; i < changes->count; i++)
        if (strstr(changelog, oid_short(&changes->items[i].commit->oid)))
            return changelog;
    return NULL;
}

struct changes prepared_late_changes(const struct view *view, const struct next *next)
{
    const struct changes *changes =
        view_changes(view, next->current ? next->current->commit : NULL, view->tip);
    const char *changelog = changelog_with_ids(view, changes);
    struct commit *prepared = prepared_find_commit(view, &next->version);
    struct changes late = {0};

    if (!prepared)
        prepared = find_writer(view, changes, &next->version);
    for (size_t i = changes->count; prepared && i--;) {
        const struct change *change = &changes->items[i];
        struct commit *commit = change->commit;

        if (commit == prepared || !change_counts(change) ||
            (!change->level && !commit->summary->is_free_form))
            continue;
        if (!walk_reaches(view->graph, prepared, commit) ||
            (changelog && change->level && commit->parent_count < 2 && !change->merge &&
             !strstr(changelog, oid_short(&commit->oid)))) {
            ARENA_PUSH(&late, *change);
            late.level = higher_level(late.level, change->level);
        }
    }
    return late;
}
