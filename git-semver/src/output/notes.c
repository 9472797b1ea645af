#include "output/notes.h"

#include "output/markdown.h"
#include "support/json.h"

static const struct {
    const char *key;
    const char *heading;
} group_names[NOTE_GROUPS] = {
    [NOTES_BREAKING] = {"breaking", "Breaking changes"},
    [NOTES_FEATURES] = {"features", "Features"},
    [NOTES_FIXES] = {"fixes", "Fixes"},
    [NOTES_OTHER] = {"other", "Other"},
};

static bool take_bullet(semver_text *line)
{
    *line = text_trim_start(*line);
    return text_take(line, "- ") || text_take(line, "* ");
}

/* Takes a paragraph, or an item of a list without its bullet. */
static bool take_point(semver_text *out, semver_text *rest)
{
    *rest = text_trim_start(*rest);
    take_bullet(rest);
    if (!text_take_until(out, rest, '\n'))
        return false;
    for (semver_text ahead = *rest, line;
         text_take_until(&line, &ahead, '\n') && text_trim(line).length && !take_bullet(&line);
         *rest = ahead)
        out->length = (size_t)(line.data + line.length - out->data);
    return true;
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
    buffer_printf(out, " (%s)\n", oid_short(&note->commit->oid));
    for (semver_text body = note->body, detail, point; body_take_breaking(&detail, &body);) {
        while (take_point(&point, &detail)) {
            buffer_add_string(out, "  - ");
            markdown_add_text(out, point);
            buffer_add_char(out, '\n');
        }
    }
}

static void write_details_json(struct buffer *out, semver_text body)
{
    struct buffer details = {0};

    for (semver_text detail; body_take_breaking(&detail, &body);) {
        if (details.length && detail.length)
            buffer_add_string(&details, "\n\n");
        buffer_add(&details, detail.data, detail.length);
    }
    json_text(out, "note", (semver_text){details.data, details.length});
    buffer_free(&details);
}

void notes_write_markdown(struct buffer *out, const char *to, const struct notes *groups)
{
    buffer_add_string(out, "## ");
    markdown_add_text(out, text_of(to ? to : "Unreleased"));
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

void notes_write_json(struct buffer *out, const char *from, const char *to,
                      const struct notes *groups)
{
    json_open(out, NULL, '{');
    json_string(out, "from", from);
    json_string(out, "to", to);
    for (enum note_group group = 0; group < NOTE_GROUPS; group++) {
        json_open(out, group_names[group].key, '[');
        for (size_t i = 0; i < groups[group].count; i++) {
            const struct note *note = &groups[group].items[i];

            json_open(out, NULL, '{');
            json_string(out, "commit", oid_hex(&note->commit->oid).digits);
            json_text(out, "type", note->header.type);
            json_text(out, "scope", note->header.scope);
            json_text(out, "description", note->header.description);
            write_details_json(out, note->body);
            json_close(out, '}');
        }
        json_close(out, ']');
    }
    json_close(out, '}');
}
