#include "output/notes_format.h"

#include <ctype.h>
#include <string.h>

#include "output/markdown.h"
#include "util/json.h"

struct page {
    struct buffer *out;
    const struct site *site; /* NULL without links */
    bool is_release;
    void (*add_text)(struct buffer *out, semver_text text);
};

struct notes_layout notes_layout_of(const struct settings *settings)
{
    return (struct notes_layout){notes_sections(settings),
                                 settings->url ? site_from_url(settings->url) : (struct site){0}};
}

static void write_reference(const struct page *page, semver_text reference)
{
    buffer_add_string(page->out, page->site ? " ([" : " (");
    buffer_add(page->out, reference.data, reference.length);
    if (page->site) {
        buffer_add_string(page->out, "](");
        link_to_reference(page->out, page->site, reference);
    }
    buffer_add_string(page->out, page->site ? "))" : ")");
}

static void write_commit(const struct page *page, const struct commit *commit)
{
    struct oid_hex id = oid_hex(&commit->oid);

    buffer_add_string(page->out, page->site ? " ([" : " (");
    buffer_add(page->out, id.digits, 7);
    if (page->site) {
        buffer_add_string(page->out, "](");
        link_to_commit(page->out, page->site, id.digits);
    }
    buffer_add_string(page->out, page->site ? "))" : ")");
}

/* Writes "#34", as a link if there can be one, or a ticket's key such as "ABC-12". */
static void write_issue(const struct page *page, semver_text issue)
{
    if (*issue.data != '#') {
        page->add_text(page->out, issue);
    } else if (page->site && site_has_issues(page->site)) {
        buffer_printf(page->out, "[%.*s](", TEXT_ARGS(issue));
        link_to_issue(page->out, page->site, issue);
        buffer_add_char(page->out, ')');
    } else {
        buffer_add(page->out, issue.data, issue.length);
    }
}

/* Writes the keys that the header has before `shown`, the part of it that is written already. */
static void write_tickets(const struct page *page, const struct header *header, semver_text shown)
{
    size_t count = 0;

    for (semver_text lead = header_lead(header), key;
         text_take_ticket_key(&key, &lead) && key.data < shown.data;) {
        buffer_add_string(page->out, count++ ? ", " : " (");
        write_issue(page, key);
    }
    if (count)
        buffer_add_char(page->out, ')');
}

static void write_closed_issues(const struct page *page, const struct strings *issues)
{
    for (size_t i = 0; i < issues->count; i++) {
        buffer_add_string(page->out, i ? ", " : ", closes ");
        write_issue(page, text_of(issues->items[i]));
    }
}

/* The state of take_list_item(). Start with only `rest` set. */
struct list_reader {
    semver_text rest;
    bool in_code; /* the last one taken is a line of a fenced block */
};

static bool is_fence(semver_text line)
{
    line = text_trim(line);
    return text_take(&line, "```") && !memchr(line.data, '`', line.length);
}

static bool take_bullet(semver_text *line)
{
    *line = text_trim_start(*line);
    return text_take(line, "- ") || text_take(line, "* ");
}

static bool starts_another(semver_text line)
{
    if (!text_trim(line).length || is_fence(line) || take_bullet(&line) || text_take(&line, "|"))
        return true;
    return text_take_while(&line, isdigit).length && text_take(&line, ". ");
}

/*
 * Consumes one list item of a breaking change's note: a paragraph, a bullet, a table row or a line
 * of code. Returns false at the end.
 */
static bool take_list_item(semver_text *out, struct list_reader *reader)
{
    do {
        if (!text_take_until(out, &reader->rest, '\n'))
            return false;
        reader->in_code ^= is_fence(*out);
    } while (is_fence(*out) || !text_trim(*out).length);
    if (reader->in_code)
        return true;
    take_bullet(out);
    for (semver_text ahead = reader->rest, line;
         text_take_until(&line, &ahead, '\n') && !starts_another(line); reader->rest = ahead)
        out->length = (size_t)(line.data + line.length - out->data);
    return true;
}

static void write_detail(const struct page *page, semver_text detail)
{
    struct list_reader reader = {.rest = detail};

    for (semver_text item; take_list_item(&item, &reader);) {
        item = text_trim(item);
        if (reader.in_code && page->is_release)
            item = text_of(arena_printf(
                memchr(item.data, '`', item.length) ? "`` %.*s ``" : "`%.*s`", TEXT_ARGS(item)));
        buffer_add_string(page->out, "  - ");
        page->add_text(page->out, item);
        buffer_add_char(page->out, '\n');
    }
}

static void write_note(const struct page *page, const struct note *note)
{
    const struct header *header = &note->header;
    /* Among the other changes, only the type tells documentation from a refactoring. */
    bool is_whole = !strcmp(note->section, "Other") || !header->type.length;
    semver_text text = is_whole && !header->breaking ? header->line : header->description;
    semver_text reference = text_take_pull_request_suffix(&text);
    /* Only its number tells such a title from the subjects of its commits. */
    bool is_plain_title = note->commit->parent_count > 1 && !note->commit->summary->is_known;

    buffer_add_string(page->out, "- ");
    if (!is_whole && header->scope.length) {
        buffer_add_string(page->out, "**");
        page->add_text(page->out, header->scope);
        buffer_add_string(page->out, ":** ");
    }
    /* Without its type, a revert would read as if the change had been made. */
    if (!is_whole && page->is_release && text_is_ignoring_case(header->type, "revert"))
        buffer_add_string(page->out, "revert: ");
    page->add_text(page->out, text.length ? text : text_of("(no message)"));
    if (page->site || page->is_release)
        write_tickets(page, header, text);
    if (!reference.length && note->request && (page->site || page->is_release || is_plain_title))
        reference = text_of(
            arena_printf("%c%s", page->site ? site_request_sign(page->site) : '#', note->request));
    if (reference.length)
        write_reference(page, reference);
    write_commit(page, note->commit);
    if (page->site && note->issues)
        write_closed_issues(page, note->issues);
    buffer_add_char(page->out, '\n');
    for (semver_text body = note->body, detail; body_take_breaking(&detail, &body);)
        write_detail(page, detail);
}

static void write_heading(const struct page *page, const struct notes *notes)
{
    bool is_link = page->site && page->is_release && notes->from;

    buffer_add_string(page->out, is_link ? "## [" : "## ");
    page->add_text(page->out, text_of(notes->to ? notes->to : "Unreleased"));
    if (is_link) {
        buffer_add_string(page->out, "](");
        link_to_comparison(page->out, page->site, notes->from, notes->to);
        buffer_add_char(page->out, ')');
    }
    if (page->is_release)
        buffer_printf(page->out, " (%s)", notes->date);
    buffer_add_char(page->out, '\n');
}

static void write_section(const struct page *page, const struct notes *notes, const char *title)
{
    bool is_open = false;

    for (size_t i = 0; i < notes->count; i++) {
        if (strcmp(notes->items[i].section, title) != 0)
            continue;
        if (!is_open) {
            buffer_add_string(page->out, "\n### ");
            markdown_add_prose(page->out, text_of(title));
            buffer_add_string(page->out, "\n\n");
        }
        is_open = true;
        write_note(page, &notes->items[i]);
    }
}

void notes_write_markdown(struct buffer *out, const struct notes_layout *layout,
                          const struct notes *notes)
{
    const struct page page = {out, layout->site.url ? &layout->site : NULL, notes->date != NULL,
                              notes->date ? markdown_add_prose : markdown_add_text};

    write_heading(&page, notes);
    for (size_t i = 0; i < layout->sections->count; i++)
        write_section(&page, notes, layout->sections->items[i]);
    for (size_t i = 0; i < notes->interface.count; i++) {
        buffer_printf(out, "%s- **%s:** ", i ? "" : "\n### Interface\n\n",
                      difference_kind_name(notes->interface.items[i].kind));
        page.add_text(out, text_of(notes->interface.items[i].message));
        buffer_add_char(out, '\n');
    }
    for (size_t i = 0; i < notes->dependencies.count; i++) {
        buffer_add_string(out, i ? "- " : "\n### Updated components\n\n- ");
        page.add_text(out, text_of(notes->dependencies.items[i]));
        buffer_add_char(out, '\n');
    }
    if (!notes->count && !notes->interface.count && !notes->dependencies.count)
        buffer_add_string(out, page.is_release ? "\nNo notable changes.\n" : "\nNo changes.\n");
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

static void write_reference_json(struct buffer *out, const char *kind, semver_text id)
{
    json_open(out, NULL, '{');
    json_string(out, "kind", kind);
    json_text(out, "id", id);
    json_close(out, '}');
}

static void write_references_json(struct buffer *out, const struct note *note)
{
    const char *request =
        note->commit->summary->number ? note->commit->summary->number : note->request;

    json_open(out, "references", '[');
    if (request)
        write_reference_json(out, "request", text_of(arena_printf("#%s", request)));
    for (semver_text lead = header_lead(&note->header), key; text_take_ticket_key(&key, &lead);)
        write_reference_json(out, "ticket", key);
    for (size_t i = 0; note->issues && i < note->issues->count; i++)
        write_reference_json(out, "closes", text_of(note->issues->items[i]));
    json_close(out, ']');
}

/* Reads the commit again, so that notes in Markdown need not keep every body in memory. */
static void write_note_json(struct buffer *out, const struct notes *notes, const struct note *note)
{
    struct commit_object commit = graph_read(notes->graph, note->commit);
    struct author author = author_parse(commit.author);

    json_open(out, NULL, '{');
    json_string(out, "commit", oid_hex(&note->commit->oid).digits);
    json_text(out, "type", note->header.type);
    json_text(out, "scope", note->header.scope);
    json_text(out, "description", note->header.description);
    write_details_json(out, note->body);
    if (notes->date)
        json_string(out, "section", note->section);
    json_text(out, "author", author.name);
    json_text(out, "email", author.email);
    json_text(out, "body", text_trim(message_parse(commit.message).body));
    write_references_json(out, note);
    json_close(out, '}');
}

void notes_write_json(struct buffer *out, const struct notes *notes)
{
    static const char *const keys[NOTE_GROUPS] = {[NOTES_BREAKING] = "breaking",
                                                  [NOTES_FEATURES] = "features",
                                                  [NOTES_FIXES] = "fixes",
                                                  [NOTES_OTHER] = "other"};

    json_open(out, NULL, '{');
    json_string(out, "from", notes->from);
    json_string(out, "to", notes->to);
    for (enum note_group group = 0; group < NOTE_GROUPS; group++) {
        json_open(out, keys[group], '[');
        for (size_t i = 0; i < notes->count; i++)
            if (notes->items[i].group == group)
                write_note_json(out, notes, &notes->items[i]);
        json_close(out, ']');
    }
    if (notes->interface.count)
        differences_write_json(out, "interface", &notes->interface);
    if (notes->date) {
        json_string(out, "date", notes->date);
        json_open(out, "dependencies", '[');
        for (size_t i = 0; i < notes->dependencies.count; i++)
            json_string(out, NULL, notes->dependencies.items[i]);
        json_close(out, ']');
    }
    json_close(out, '}');
}
