#include "commands/operands.h"
#include "output/json.h"
#include "output/markdown.h"
#include "release/notes.h"

static const char usage[] =
    "usage: git semver changelog [<options>] [<a> [<b>]]\n"
    "\n"
    "Prints Markdown notes on the commits after <a>, up to <b>. Each is a version or a\n"
    "revision. <b> defaults to HEAD, and <a> to the highest stable version.\n";

static const struct {
    const char *key;
    const char *heading;
} group_names[NOTE_GROUPS] = {
    [NOTES_BREAKING] = {"breaking", "Breaking changes"},
    [NOTES_FEATURES] = {"features", "Features"},
    [NOTES_FIXES] = {"fixes", "Fixes"},
    [NOTES_OTHER] = {"other", "Other"},
};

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

static void write_note(struct buffer *out, const struct note *note, enum note_group group)
{
    const struct header *header = &note->header;

    buffer_add_string(out, "- ");
    /* Among the other changes, only the type tells documentation from a refactoring. */
    if (group == NOTES_OTHER) {
        markdown_add_text(out, header->line.length ? header->line : text_of("(no message)"));
    } else {
        if (header->scope.length) {
            buffer_add_string(out, "**");
            markdown_add_text(out, header->scope);
            buffer_add_string(out, ":** ");
        }
        markdown_add_text(out, header->description);
    }
    buffer_printf(out, " (%.*s)\n", OID_SHORT, oid_hex(&note->commit->oid).digits);
    if (note->detail.length) {
        buffer_add_string(out, "  - ");
        markdown_add_text(out, note->detail);
        buffer_add_char(out, '\n');
    }
}

static void write_markdown(struct buffer *out, const char *title, const struct notes *groups)
{
    buffer_add_string(out, "## ");
    markdown_add_text(out, text_of(title ? title : "Unreleased"));
    buffer_add_char(out, '\n');

    size_t empty = out->length;
    for (enum note_group group = 0; group < NOTE_GROUPS; group++) {
        if (groups[group].count)
            buffer_printf(out, "\n### %s\n\n", group_names[group].heading);
        for (size_t i = 0; i < groups[group].count; i++)
            write_note(out, &groups[group].items[i], group);
    }
    if (out->length == empty)
        buffer_add_string(out, "\nNo changes.\n");
}

static void write_json(struct buffer *out, struct end from, struct end to,
                       const struct notes *groups)
{
    json_open(out, NULL, '{');
    json_string(out, "from", from.name);
    json_string(out, "to", to.name);
    for (enum note_group group = 0; group < NOTE_GROUPS; group++) {
        json_open(out, group_names[group].key, '[');
        for (size_t i = 0; i < groups[group].count; i++) {
            const struct note *note = &groups[group].items[i];

            json_open(out, NULL, '{');
            json_string(out, "commit", oid_hex(&note->commit->oid).digits);
            json_text(out, "type", note->header.type);
            json_text(out, "scope", note->header.scope);
            json_text(out, "description", note->header.description);
            json_text(out, "note", note->detail);
            json_close(out, '}');
        }
        json_close(out, ']');
    }
    json_close(out, '}');
}

static int run(const struct arguments *arguments, struct buffer *out)
{
    struct context context = context_open(arguments, NEED_REPOSITORY);
    struct view *view = context_view(&context, arguments);
    struct end from = {0};
    struct end to = {NULL, view->tip};

    if (operand(arguments, 0)) {
        from = end_of_word(view, operand(arguments, 0));
    } else {
        const struct tag *release = view_current(view, true);

        if (release)
            from = (struct end){release->name, release->commit};
    }
    if (operand(arguments, 1))
        to = end_of_word(view, operand(arguments, 1));

    const struct changes *changes = view_changes(view, from.commit, to.commit);
    const struct notes *groups = notes_collect(view->graph, view->settings, changes);
    view_warn(view);
    if (!changes->count && to.name && view_changes(view, to.commit, from.commit)->count)
        say(LABEL_WARNING, "'%s' comes before '%s'; did you mean them the other way round?",
            to.name, from.name);
    if (has_option(arguments, OPTION_JSON))
        write_json(out, from, to, groups);
    else
        write_markdown(out, to.name, groups);
    return EXIT_DONE;
}

const struct command changelog_command = {
    "changelog", "print release notes in Markdown",
    usage,       TAKES_SERIES | TAKES(REV) | TAKES(ALL) | TAKES(JSON),
    2,           run,
};
