/* git semver changelog: the notes of a range, of one release or of all. */

#include "base/progress.h"
#include "cli/context.h"
#include "cli/release_notes.h"
#include "next/notes.h"
#include "output/notes_format.h"
#include "util/json.h"

static const char usage[] =
    "usage: git semver changelog [<options>] [<a> [<b>]]\n"
    "   or: git semver changelog [<options>] (--release [<version>] | --full)\n"
    "\n"
    "Prints Markdown notes on the commits after <a>, up to <b>. Each is a version or\n"
    "a revision. <b> defaults to HEAD, and <a> to the highest stable version.\n"
    "--release gives notes to publish: by default the next release's, or HEAD's own.\n";

struct end {
    const char *name;
    struct commit *commit;
};

static struct end end_of_word(const struct view *view, const char *word)
{
    const struct tag *tag = find_tag_operand(view, word);

    return tag ? (struct end){tag->name, tag->commit}
               : (struct end){word, graph_resolve(view->graph, word)};
}

static void notes_of_range(struct notes *out, struct context *context, const struct view *view,
                           const struct arguments *arguments)
{
    struct end from = {0};
    struct end to = {NULL, view->tip};

    if (operand(arguments, 0)) {
        from = end_of_word(view, operand(arguments, 0));
    } else {
        const struct tag *release = context_current(context, view, true);
        if (release)
            from = (struct end){release->name, release->commit};
    }
    if (operand(arguments, 1))
        to = end_of_word(view, operand(arguments, 1));

    const struct changes *changes = view_changes(view, from.commit, to.commit);
    *out = (struct notes){.from = from.name, .to = to.name};
    notes_add(out, view, changes);
    out->interface =
        abi_changes_between(view->graph, view->settings, view->series, from.commit, to.commit).all;
    if (!changes->count && to.name && view_changes(view, to.commit, from.commit)->count)
        say(LABEL_WARNING, "'%s' comes before '%s'; did you mean them the other way round?",
            to.name, from.name);
}

static bool names_next(const struct view *view, const char *word, const struct next *next)
{
    semver_version version;

    return next->level != SEMVER_LEVEL_NONE &&
           series_parse_version(&version, view->series, word, NULL) &&
           semver_eq(&version, &next->version);
}

/* One release: a tag, or the next. */
struct release {
    const struct tag *tag;
    const struct next *next; /* NULL if the tag exists */
};

/* `word` is NULL for the default. */
static struct release find_release(struct context *context, const struct view *view,
                                   const char *word)
{
    const struct tag *tag = word ? find_tag_operand(view, word) : NULL;

    if (!word && view->tip)
        tag = tags_first_at(view->graph, view->tags, view->tip);
    if (tag)
        return (struct release){tag, NULL};
    warn_if_settings_mismatch_tags(context, view, false);

    const struct next *next = next_version(view, &(struct next_request){0});
    if (word && !names_next(view, word, next))
        exit_with_error(view->graph->shallow ? EXIT_FATAL : EXIT_NO,
                        arena_printf("'%s' is neither a release nor the next one", word),
                        view->graph->shallow ? UNSHALLOW_HINT
                                             : "to see the releases: git semver list");
    if (next->error)
        exit_with_error(EXIT_NO, next->error, next->hint);
    if (next->level == SEMVER_LEVEL_NONE)
        exit_with_error(EXIT_NO,
                        arena_printf("there is nothing to release, and '%s' has no version tag",
                                     view->revision),
                        "name a release; or for the commits since the last: git semver changelog");
    return (struct release){&next->tag, next};
}

static void write_notes(struct buffer *out, const struct notes_layout *layout,
                        const struct notes *notes, bool json)
{
    if (json)
        notes_write_json(out, notes);
    else
        notes_write_markdown(out, layout, notes);
}

static void write_release(struct buffer *out, const struct notes_layout *layout,
                          const struct view *view, struct release release, bool json)
{
    struct notes notes;

    if (view->series->notes == NOTES_CHANGELOG && !json) {
        semver_text section = release_notes_read(view, release.tag);

        buffer_add(out, section.data, section.length);
        return;
    }
    if (release.next)
        notes_of_next(&notes, view, release.next);
    else
        notes_of_tag(&notes, view, release.tag);
    write_notes(out, layout, &notes, json);
    LIST_FREE(&notes);
}

static void write_every_release(struct buffer *out, const struct notes_layout *layout,
                                const struct view *view, bool json)
{
    struct tags *tags = arena_alloc(1, sizeof *tags);

    if (view->graph->shallow)
        die_with_hints("the history is shallow, so it lacks the first releases", UNSHALLOW_HINT);
    for (size_t i = 0; i < view->tags->count; i++)
        if (tag_commit(view->graph, view->tags->items[i]))
            ARENA_PUSH(tags, view->tags->items[i]);
    view_keep_counted(view, tags);
    if (json)
        json_open(out, NULL, '[');
    for (size_t i = 0; i < tags->count; i++) {
        progress_step("Writing the notes of releases", i, tags->count);
        /* "v1.0.0" and "1.0.0" are one release. */
        if (i && !tag_compare(tags->items[i], tags->items[i - 1]))
            continue;
        if (i && !json)
            buffer_add_char(out, '\n');

        struct notes notes;
        notes_of_tag(&notes, view, tags->items[i]);
        write_notes(out, layout, &notes, json);
        LIST_FREE(&notes);
    }
    progress_end();
    if (json)
        json_close(out, ']');
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    const char *release = option_value(arguments, OPTION_RELEASE);
    bool full = has_option(arguments, OPTION_FULL);
    bool json = has_option(arguments, OPTION_JSON);
    const char *extra = full || release ? operand(arguments, release && !*release) : NULL;

    options_forbid_together(arguments, OPTION_RELEASE, OPTION_FULL);
    if (extra)
        exit_with_error(EXIT_USAGE, arena_printf("unexpected argument '%s'", extra),
                        "for the usage: git semver changelog -h");

    struct context context = context_open(arguments, NEED_REPOSITORY);
    const char *word = release && *release ? release : operand(arguments, 0);
    const struct series *named =
        release && word ? settings_find_series(&(struct tag){0}, context.settings, word) : NULL;
    if (named && named->name && !context.series->name)
        context.series = named;

    const struct view *view = context_view(&context, arguments);
    struct notes_layout layout = notes_layout_of(context.settings);
    if (full) {
        warn_if_settings_mismatch_tags(&context, view, true);
        write_every_release(out, &layout, view, json);
    } else if (release) {
        write_release(out, &layout, view, find_release(&context, view, word), json);
    } else {
        struct notes notes;

        notes_of_range(&notes, &context, view, arguments);
        write_notes(out, &layout, &notes, json);
        LIST_FREE(&notes);
    }
    print_view_warnings(view);
    return EXIT_DONE;
}

const struct command changelog_command = {
    "changelog",
    "print release notes in Markdown",
    usage,
    TAKES_SERIES | TAKES(RELEASE) | TAKES(FULL) | TAKES(REV) | TAKES(ALL) | TAKES(JSON),
    2,
    run,
};
