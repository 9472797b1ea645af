#include "next/notes.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "history/walk.h"
#include "next/listing.h"
#include "next/repeats.h"
#include "next/view.h"
#include "repo/porcelain.h"
#include "repo/tree.h"

static const char *const group_titles[NOTE_GROUPS] = {
    [NOTES_BREAKING] = "Breaking changes",
    [NOTES_FEATURES] = "Features",
    [NOTES_FIXES] = "Fixes",
    [NOTES_OTHER] = "Other",
};

static void add_title(struct strings *titles, const char *title)
{
    for (size_t i = 0; i < titles->count; i++)
        if (!strcmp(titles->items[i], title))
            return;
    ARENA_PUSH(titles, title);
}

const struct strings *notes_sections(const struct settings *settings)
{
    struct strings *titles = arena_alloc(1, sizeof *titles);

    for (enum note_group group = 0; group < NOTES_OTHER; group++)
        add_title(titles, group_titles[group]);
    for (size_t i = 0; i < settings->sections.count; i++) {
        const char *title = settings->sections.items[i].section;

        if (title && strcmp(title, group_titles[NOTES_OTHER]) != 0)
            add_title(titles, title);
    }
    add_title(titles, group_titles[NOTES_OTHER]);
    return titles;
}

/* The well-known types keep their group whatever level their type is given. */
static enum note_group group_of(const struct header *header, semver_level level)
{
    semver_text type = header->type;

    if (level == SEMVER_LEVEL_MAJOR)
        return NOTES_BREAKING;
    if (text_is_one_of(type, "fix perf") || header_is_revert(header))
        return NOTES_FIXES;
    return text_is_ignoring_case(type, "feat") || level == SEMVER_LEVEL_MINOR ? NOTES_FEATURES
                                                                              : NOTES_OTHER;
}

static enum note_group group_of_level(semver_level level)
{
    static const enum note_group groups[] = {[SEMVER_LEVEL_NONE] = NOTES_OTHER,
                                             [SEMVER_LEVEL_PATCH] = NOTES_FIXES,
                                             [SEMVER_LEVEL_MINOR] = NOTES_FEATURES,
                                             [SEMVER_LEVEL_MAJOR] = NOTES_BREAKING};

    return groups[level];
}

/*
 * A type that a setting makes call for a release is shown, so that the notes explain the release.
 */
static bool is_given_a_level(const struct note *note, const struct settings *settings)
{
    const struct type_rule *rule = type_rule_for(&settings->levels, &note->header);

    return rule && rule->level && (rule->scope || strcmp(rule->type, "*") != 0);
}

/* Returns NULL if the note is hidden. A rule for '*' applies only to the group "Other". */
static const char *section_of(const struct note *note, const struct settings *settings,
                              bool is_release)
{
    const struct type_rule *rule = type_rule_for(&settings->sections, &note->header);

    if (note->group == NOTES_BREAKING ||
        (note->group != NOTES_OTHER && note->commit->summary->is_overridden))
        return group_titles[note->group];
    if (rule && (rule->scope || strcmp(rule->type, "*") != 0))
        return rule->section;
    if (is_release && text_is_one_of(note->header.type, "chore ci build style test") &&
        !is_given_a_level(note, settings))
        return NULL;
    return rule && note->group == NOTES_OTHER ? rule->section : group_titles[note->group];
}

/* Copies the text only here, since most messages of a long history get no note. */
static void add_note(struct notes *notes, const struct settings *settings, struct note note)
{
    note.section = section_of(&note, settings, notes->date != NULL);
    if (!note.section)
        return;
    note.header =
        header_parse((semver_text){arena_copy(note.header.line), note.header.line.length});
    if (note.body.length)
        note.body.data = arena_copy(note.body);
    PUSH(notes, note);
}

/* What a commit's line says besides its own message. */
struct line {
    struct strings *issues; /* as in struct note */
    enum note_group group;  /* for a header without a known type */
    bool is_title;          /* as in struct listing */
};

/* Each line of a squashed commit gets its own note, and does not raise the level of the title's. */
static void add_commit(struct notes *notes, const struct settings *settings,
                       const struct change *change, struct message message, const struct line *line)
{
    const struct summary *summary = change->commit->summary;
    struct note note = {change->commit, message.header, .request = summary->request,
                        .issues = line->issues};
    semver_text lines =
        settings->squash_bodies && !summary->is_overridden ? message.body : (semver_text){0};
    semver_level own = change->level;
    struct header header;

    if (!note.request && change->merge)
        note.request = change->merge->summary->request;
    if (body_take_squashed(&header, &(semver_text){lines.data, lines.length}))
        own = body_read_footers(message.body).breaking ? SEMVER_LEVEL_MAJOR
                                                       : header_level(settings, &message.header);

    bool is_listed =
        change->commit->parent_count < 2 || message.header.type.length || own || line->is_title;
    while (body_take_squashed(&header, &lines)) {
        semver_level level = header_level(settings, &header);
        bool is_title = description_digest(&header) == summary->description;

        if (is_title && summary->is_known && level <= own)
            continue;

        bool replaces_title = is_title && level >= own;
        is_listed = is_listed && !replaces_title;
        add_note(notes, settings,
                 (struct note){change->commit, header, .request = note.request,
                               .issues = replaces_title ? note.issues : NULL,
                               .group = group_of(&header, level)});
    }
    if (own == SEMVER_LEVEL_MAJOR)
        note.body = message.body;
    note.group = summary->is_overridden ? group_of_level(own) : group_of(&message.header, own);
    if (!summary->is_known && !summary->is_overridden && line->group < note.group)
        note.group = line->group;
    if (is_listed)
        add_note(notes, settings, note);
}

static void add_issues(struct line *line, semver_text body)
{
    struct strings issues = line->issues ? *line->issues : (struct strings){0};

    body_add_closed_issues(&issues, body);
    if (issues.count && !line->issues)
        line->issues = arena_alloc(1, sizeof *line->issues);
    if (line->issues)
        *line->issues = issues;
}

/* A line takes over the issues of the commits that it stands for, and the best of their groups. */
static void add_covered(struct line *line, struct graph *graph, const struct change *change)
{
    struct message message = message_parse(graph_message(graph, change->commit));
    enum note_group group = group_of(&message.header, change->level);

    add_issues(line, message.body);
    if (!change->commit->summary->is_free_form && group < line->group)
        line->group = group;
}

void notes_add(struct notes *notes, const struct view *view, const struct changes *changes)
{
    enum title_covers covers = view->series->notes == NOTES_MERGES ? TITLE_COVERS_ALL
                               : notes->date                       ? TITLE_COVERS_FREE_FORM
                                                                   : TITLE_COVERS_REPEATS;
    struct listing *listings = xcalloc(changes->count, sizeof *listings);
    struct line *lines = xcalloc(changes->count, sizeof *lines);

    notes->graph = view->graph;
    listings_decide(listings, changes, covers);
    for (size_t i = 0; i < changes->count; i++)
        lines[i] = (struct line){.is_title = listings[i].is_title, .group = NOTES_OTHER};
    for (size_t i = 0; i < changes->count; i++)
        if (listings[i].line && listings[i].line != &changes->items[i])
            add_covered(&lines[listings[i].line - changes->items], view->graph, &changes->items[i]);
    for (size_t i = 0; i < changes->count; i++) {
        const struct change *change = listings[i].line;

        if (!change || change != &changes->items[i])
            continue;

        struct message message = message_parse(graph_message(view->graph, change->commit));
        add_issues(&lines[i], message.body);
        add_commit(notes, view->settings, change, message, &lines[i]);
    }
    free(listings);
    free(lines);
}

/* ---- The notes of one version ---------------------------------------------------------------- */

static const char *day_of(int64_t local_time)
{
    time_t seconds = (time_t)local_time;
    const struct tm *found = gmtime(&seconds);
    struct tm fields = found ? *found : (struct tm){.tm_year = 70, .tm_mday = 1};

    return arena_printf("%04ld-%02d-%02d", fields.tm_year + 1900L, fields.tm_mon + 1,
                        fields.tm_mday);
}

/* When a tag was made. One that does not say so has the time of its commit. */
struct tag_time {
    int64_t utc;
    int64_t local; /* in the tagger's own time zone, so that every clone prints the same date */
};

static struct tag_time time_of_tag(struct repo *repo, const struct tag *tag)
{
    struct object object = repo_read(repo, &tag->ref->oid);
    struct tag_object fields;

    if (object.type == OBJECT_TAG && tag_object_parse(&fields, object.data) && fields.date)
        return (struct tag_time){fields.date, identity_local_time(fields.tagger)};

    struct commit_object commit = repo_read_commit(repo, &tag->commit->oid);
    return (struct tag_time){commit.date, identity_local_time(commit.committer)};
}

/*
 * Marks the copies of what `releases`, which lie on other branches, had published by `time`. A
 * later backport does not count, so that it never changes the notes of a release.
 */
static void find_hotfixes(struct changes *changes, const struct view *view, struct tags releases,
                          int64_t time)
{
    struct commit *tip = view->tip;
    struct commits tips = {0};
    struct commits released = {0};

    for (size_t i = 0; i < releases.count; i++)
        if (tag_commit(view->graph, releases.items[i]) &&
            time_of_tag(view->graph->repo, releases.items[i]).utc <= time)
            PUSH(&tips, releases.items[i]->commit);
    if (tips.count)
        walk_range(&released, view->graph, &tips, ONE_COMMIT(&tip));
    repeats_find_released(changes, view->graph, view->settings, &view->series->paths, &released);
    LIST_FREE(&tips);
    LIST_FREE(&released);
}

static void notes_of_version(struct notes *out, const struct view *view, const struct tag *version,
                             struct tag_time time, const char *const *pending_tags)
{
    bool is_prerelease = semver_is_prerelease(&version->version);
    struct tags below = tags_below(is_prerelease ? view->tags : view->releases, version);
    const struct tag *previous = view_highest(view, &below);
    struct commit *base = previous ? previous->commit : NULL;
    struct changes changes = *view_changes(view, base, view->tip);
    struct tags releases = tags_below(view->releases, version);

    if (previous)
        find_hotfixes(&changes, view, tags_above(&releases, previous), time.utc);
    *out = (struct notes){
        .from = previous ? previous->name : NULL,
        .to = version->name,
        .date = day_of(time.local),
        .dependencies = view_dependency_releases(view, base, is_prerelease, pending_tags),
        .interface =
            abi_changes_between(view->graph, view->settings, view->series, base, view->tip).all,
    };

    notes_add(out, view, &changes);
}

void notes_of_tag(struct notes *out, const struct view *view, const struct tag *tag)
{
    notes_of_version(out, view_at_commit(view, tag->commit), tag,
                     time_of_tag(view->graph->repo, tag), NULL);
}

void notes_of_next(struct notes *out, const struct view *view, const struct next *next)
{
    notes_of_version(out, view, &next->tag, (struct tag_time){INT64_MAX, repo_local_time()},
                     next->pending_tags);
}
