#include "detect/own_notes.h"

#include <ctype.h>

#include "changelog/sections.h"
#include "repo/tree.h"

enum {
    MOST_COMING = 2, /* sections above the latest release's: "Unreleased", and a prepared one */
    SHORT_ID = 7,
};

struct search {
    const struct view *view;
    struct release_sample *sample;
    const struct tag *latest;
    const struct tag *previous; /* may be NULL */
};

static bool is_changelog_name(semver_text name)
{
    semver_text stem = text_of("");

    text_take_until(&stem, &name, '.');
    return text_is_one_of(stem, "changelog changes change_log news history releases releasenotes "
                                "release-notes release_notes") &&
           (!name.length || text_is_one_of(name, "md markdown rst txt adoc org"));
}

static bool ends_in_commit_id(semver_text line)
{
    semver_text last = text_of("");

    for (semver_text word; changelog_take_word(&word, &line);)
        last = word;
    return text_take_while(&last, isxdigit).length >= SHORT_ID && !last.length;
}

/* Like us, other tools end each entry with its commit. Nobody would write the next section. */
static bool is_generated(const struct changelog_section *section)
{
    semver_text rest = section->body;
    size_t entries = 0;
    size_t with_id = 0;

    for (semver_text line; text_take_line(&line, &rest);) {
        entries += changelog_is_bullet(line) && *line.data != ' ';
        with_id += changelog_is_bullet(line) && ends_in_commit_id(line);
    }
    return (with_id && 2 * with_id >= entries) ||
           text_is(text_trim(section->body), "No notable changes.") ||
           text_find(section->body, "### Updated components");
}

static struct changelog read_at(const struct search *search, const struct commit *commit,
                                const char *path)
{
    semver_text contents = release_sample_file(search->sample, commit, path);

    return changelog_parse(contents.length ? contents : text_of(""));
}

static const struct changelog_section *
section_of(const struct search *search, const struct changelog *changelog, const struct tag *tag)
{
    struct changelog_key key = changelog_key_of(search->view->settings, search->view->series, tag);

    return changelog_find(changelog, &key);
}

/* A section that was added only after the tag could not have been that tag's notes. */
static bool has_own_notes(const struct search *search, const char *path)
{
    struct changelog now = read_at(search, search->view->tip, path);
    const struct changelog_section *latest = section_of(search, &now, search->latest);

    if (!latest || latest - now.items > MOST_COMING || is_generated(latest) ||
        (search->previous && !section_of(search, &now, search->previous)))
        return false;

    struct changelog then = read_at(search, search->latest->commit, path);
    return section_of(search, &then, search->latest) != NULL;
}

/* Adds the paths of a directory's changelogs to `files`, and those of its directories to `below`.
 */
static void list_directory(struct strings *files, struct strings *below, const struct view *view,
                           const char *directory)
{
    struct repo *repo = view->graph->repo;
    struct tree tree = tree_open(repo, repo_find_path(repo, &view->tip->oid, directory));

    for (struct tree_entry entry; (entry = tree_next(&tree)).mode;) {
        struct strings *list = tree_entry_is_directory(entry) ? below : files;

        if (list == below || (tree_entry_is_file(entry) && is_changelog_name(entry.name)))
            ARENA_PUSH(list, arena_printf("%s%s%.*s", directory, *directory ? "/" : "",
                                          TEXT_ARGS(entry.name)));
    }
    buffer_free(&tree.data);
}

/* The last is tried first, since NEWS is for users where there is a ChangeLog too. */
static const char *find_in(struct strings *below, const struct search *search,
                           const char *directory)
{
    struct strings files = {0};

    list_directory(&files, below, search->view, directory);
    while (files.count--)
        if (has_own_notes(search, files.items[files.count]))
            return files.items[files.count];
    return NULL;
}

const char *detect_own_notes(struct detected_settings *out, const struct view *view,
                             struct release_sample *sample, const char *directory)
{
    struct search search = {view, sample, view_peek_current(view, true), NULL};
    const struct tags *releases = tags_releases(view->tags);
    struct strings below = {0};

    if (!search.latest || !search.latest->commit)
        return NULL;
    for (size_t i = 0; i < releases->count && !search.previous; i++)
        if (tag_compare(releases->items[i], search.latest) < 0 &&
            !tag_abbreviates(releases->items[i], search.latest))
            search.previous = releases->items[i];

    const char *path = find_in(&below, &search, directory);
    for (size_t i = 0; !path && i < below.count; i++)
        path = find_in(&(struct strings){0}, &search, below.items[i]);
    if (!path)
        return NULL;

    const char *reason = arena_printf(
        "It has the notes of %s, so each release needs its section there.", search.latest->name);
    detected_settings_add(out, "changelogFile", path, reason);
    detected_settings_add(out, "notes", "changelog", reason);
    return path;
}
