#include "cli/release_notes.h"

#include "changelog/insert.h"
#include "changelog/rewrite.h"
#include "cli/editor.h"
#include "history/paths.h"
#include "output/notes_format.h"
#include "repo/porcelain.h"

#define OWN_NOTES_HINT                                                                             \
    "to release the sections that you write: git config --file .gitsemver semver.notes changelog"

/* One release, and its changelog as edited so far. */
struct job {
    const struct view *view;
    const char *path;
    struct changelog_key key;
    struct changelog changelog;
    struct strings *warnings;
    bool asks_editor;
};

static struct job job_for(const struct view *view, const struct tag *tag, struct strings *warnings)
{
    if (!view->series->changelog_file && view->series->notes == NOTES_CHANGELOG)
        exit_with_error(EXIT_NO, "semver.notes is 'changelog', but semver.changelogFile is not set",
                        "name the file that has the notes in semver.changelogFile");
    return (struct job){.view = view,
                        .path = view->series->changelog_file,
                        .key = changelog_key_of(view->settings, view->series, tag),
                        .warnings = warnings};
}

static bool is_utf8(semver_text text)
{
    while (text.length)
        if (text_take_character(&text) == NOT_UTF8)
            return false;
    return true;
}

static int is_ascii(int c)
{
    return c < 0x80;
}

static void check_encoding(const struct job *job, semver_text notes)
{
    bool is_utf8_file = is_utf8(job->changelog.contents);

    text_take_while(&notes, is_ascii);
    if (notes.length && !is_utf8_file && is_utf8(notes))
        exit_with_error(EXIT_NO,
                        arena_printf("'%s' is not UTF-8, and the notes are not ASCII", job->path),
                        "save it as UTF-8 and commit that, so that it does not mix two encodings");
}

static void warn_of_pending_entries(const struct job *job, const char *advice)
{
    const struct changelog_section *pending = changelog_pending(&job->changelog);

    if (pending && pending->has_entries && !pending->heading.version.length)
        ARENA_PUSH(job->warnings,
                   arena_printf("the entries under \"%.*s\" in '%s' stay there%s",
                                TEXT_ARGS(pending->heading.pending), job->path, advice));
}

/* ---- Generated notes ------------------------------------------------------------------------- */

static semver_text generate(const struct proposal *proposal, bool with_links)
{
    struct notes_layout layout = notes_layout_of(proposal->context.settings);
    struct buffer written = {0};
    struct notes notes;

    if (!with_links)
        layout.site = (struct site){0};
    notes_of_next(&notes, proposal->view, proposal->next);
    notes_write_markdown(&written, &layout, &notes);
    LIST_FREE(&notes);
    return text_from_buffer(&written);
}

/* Moves the headings of generated notes, so that the release's has that level. 0 is plain text. */
static semver_text at_level(semver_text notes, size_t level)
{
    struct buffer out = {0};

    for (struct changelog_line line; changelog_take_line(&line, &notes);) {
        bool is_heading = line.level && text_take(&line.text, "##");

        if (is_heading && !level)
            text_take(&line.text, "# ");
        for (size_t i = 0; is_heading && i < level; i++)
            buffer_add_char(&out, '#');
        buffer_printf(&out, "%.*s%s\n", TEXT_ARGS(line.text), is_heading && !level ? ":" : "");
    }
    return text_from_buffer(&out);
}

static semver_text edit_below_heading(semver_text notes)
{
    semver_text heading = text_of("");

    text_take_line(&heading, &notes);
    notes = editor_edit_notes(notes);
    return text_of(arena_printf("%.*s\n\n%.*s\n", TEXT_ARGS(heading), TEXT_ARGS(notes)));
}

static semver_text add_generated_notes(struct job *job, const struct proposal *proposal)
{
    bool has_section = job->path && changelog_find(&job->changelog, &job->key);
    semver_text notes = generate(proposal, true);

    if (has_section)
        ARENA_PUSH(job->warnings,
                   arena_printf("'%s' has a section for '%s' already, and stays as it is",
                                job->path, job->key.tag->name));
    else if (job->path && !changelog_is_markdown(&job->changelog, job->path))
        exit_with_error(EXIT_NO,
                        arena_printf("'%s' is not Markdown, as generated notes are", job->path),
                        OWN_NOTES_HINT "\nor name a Markdown file in semver.changelogFile");
    if (job->asks_editor)
        notes = edit_below_heading(notes);
    if (!job->path || has_section)
        return notes;
    check_encoding(job, notes);
    warn_of_pending_entries(job, "; semver.notes = changelog would release them");
    job->changelog.contents = changelog_insert(
        &job->changelog, at_level(notes, changelog_release_level(&job->changelog)));
    return notes;
}

/* ---- The project's own notes ----------------------------------------------------------------- */

static _Noreturn void exit_unclear(const struct job *job)
{
    exit_with_error(EXIT_NO, arena_printf("cannot tell the sections of '%s' apart", job->path),
                    "start each release's section with a heading that has its version, all in one "
                    "pattern, such as 'Version 1.2.3'\n"
                    "or unset semver.notes, for notes from the commits");
}

static _Noreturn void exit_without_section(const struct job *job)
{
    semver_text rest = text_trim(job->changelog.contents);
    semver_text title;

    text_take_line(&title, &rest);
    if (!job->changelog.count && text_find(rest, "."))
        exit_unclear(job);
    exit_with_error(
        EXIT_NO, arena_printf("'%s' has no notes for '%s'", job->path, job->key.tag->name),
        job->key.tag->commit
            ? "for a list of its commits: git -c semver.notes=commits semver changelog --release "
              "<version>"
            : "write them under a heading with that version, or under \"Unreleased\", and commit\n"
              "or to start from a draft of the commits, add --edit to 'git semver release'");
}

/* A heading that still says "TBD" for a version that is out has that release's notes. */
static const struct changelog_section *find_pending(const struct job *job)
{
    const struct changelog_section *pending = changelog_pending(&job->changelog);
    const struct view *view = job->view;

    for (size_t i = 0; pending && pending->heading.version.length && i < view->tags->count; i++) {
        struct changelog_key key = job->key;

        key.tag = view->tags->items[i];
        if (changelog_key_matches(&key, &pending->heading))
            return NULL;
    }
    return job->key.is_shared ? NULL : pending;
}

/* The notes must not run on into those of the release before. */
static void check_extent(const struct job *job, const struct changelog_section *section)
{
    struct changelog_key key = job->key;

    key.tag = view_peek_current(job->view, true);
    if (key.tag && !changelog_find(&job->changelog, &key) &&
        changelog_section_swallows(section, &key))
        exit_unclear(job);
}

/* Gives the section for the next release its heading, if that is still to do, and returns it. */
static const struct changelog_section *settle_section(struct job *job)
{
    const struct tag *tag = job->key.tag;
    const struct changelog_section *section = changelog_find_notes(&job->changelog, &job->key);

    if (section && (!section->heading.pending.length ||
                    !changelog_key_matches(&job->key, &section->heading))) {
        check_extent(job, section);
        if (changelog_key_matches(&job->key, &section->heading))
            warn_of_pending_entries(job, "");
        return section;
    }
    if (!section)
        section = find_pending(job);
    if (!job->asks_editor && !(section && section->has_entries))
        exit_without_section(job);
    if (section)
        check_extent(job, section);
    if (section && section->heading.version.length &&
        !changelog_key_matches(&job->key, &section->heading))
        ARENA_PUSH(job->warnings,
                   arena_printf("the section for %.*s in '%s' becomes that of '%s'",
                                TEXT_ARGS(section->heading.version), job->path, tag->name));

    bool needs_first = !job->changelog.count && changelog_is_markdown(&job->changelog, job->path);
    if (needs_first) {
        job->changelog =
            changelog_parse(changelog_insert(&job->changelog, text_of("## Unreleased")));
        section = changelog_pending(&job->changelog);
    }
    job->changelog = changelog_parse(
        changelog_name_release(&job->changelog, section, &job->key, repo_local_time()));
    section = changelog_find(&job->changelog, &job->key);
    if (!section)
        exit_unclear(job);
    return section;
}

static const struct changelog_section *edit_section(struct job *job,
                                                    const struct proposal *proposal,
                                                    const struct changelog_section *section)
{
    bool is_markdown = changelog_is_markdown(&job->changelog, job->path);
    semver_text draft = section->body;
    semver_text heading;

    if (!section->has_entries) {
        draft = generate(proposal, is_markdown);
        text_take_line(&heading, &draft);
        draft = at_level(draft, is_markdown ? changelog_release_level(&job->changelog) : 0);
    }

    semver_text entries = editor_edit_notes(draft);
    check_encoding(job, entries);
    job->changelog = changelog_parse(changelog_replace_body(&job->changelog, section, entries));
    section = changelog_find_notes(&job->changelog, &job->key);
    if (!section)
        exit_without_section(job);
    return section;
}

/* ---- Either ---------------------------------------------------------------------------------- */

semver_text release_notes_prepare(struct edits *edits, const struct proposal *proposal,
                                  const struct arguments *arguments)
{
    const struct view *view = proposal->view;
    struct job job = job_for(view, &proposal->next->tag, &edits->warnings);
    semver_text notes;

    options_forbid_together(arguments, OPTION_EDIT, OPTION_MESSAGE);
    options_forbid_together(arguments, OPTION_EDIT, OPTION_FILE);
    job.asks_editor = has_option(arguments, OPTION_EDIT);
    if (!job.path)
        return add_generated_notes(&job, proposal);

    struct edit *edit = edits_open(edits, view, job.path, "semver.changelogFile");
    if (edit->exists && !path_exists_at(view->graph, view->tip, job.path))
        ARENA_PUSH(&edits->warnings,
                   arena_printf("'%s' is not tracked yet, and is committed with all that it holds",
                                job.path));
    job.changelog = changelog_parse(edit->after);
    if (view->series->notes == NOTES_CHANGELOG) {
        const struct changelog_section *section = settle_section(&job);

        notes = changelog_section_text(job.asks_editor ? edit_section(&job, proposal, section)
                                                       : section);
    } else {
        notes = add_generated_notes(&job, proposal);
    }
    edit->after = job.changelog.contents;
    return notes;
}

semver_text release_notes_read(const struct view *view, const struct tag *tag)
{
    struct job job = job_for(view, tag, &(struct strings){0});
    struct repo *repo = view->graph->repo;
    const struct changelog_section *section = NULL;

    if (tag->commit) {
        job.changelog = changelog_read(repo, tag->commit, job.path);
        section = changelog_find_notes(&job.changelog, &job.key);
    }
    if (!section && view->tip) {
        job.changelog = changelog_read(repo, view->tip, job.path);
        section = tag->commit ? changelog_find(&job.changelog, &job.key) : settle_section(&job);
    }
    if (!section)
        exit_without_section(&job);
    return changelog_section_text(section);
}
