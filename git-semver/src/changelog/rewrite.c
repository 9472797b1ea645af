#include "changelog/rewrite.h"

#include <ctype.h>
#include <string.h>

#include "base/version.h"
#include "changelog/date.h"

#define ISO_DATE "2031-12-24"

struct rewrite {
    const struct changelog_section *pending; /* may be NULL */
    const struct changelog_section *model;   /* the release before; may be NULL */
    const char *tag;
    const char *version; /* as the file spells it */
    const char *date;
    const char *line_end;
    bool keeps_unreleased;
};

static void add(struct buffer *out, const char *start, const char *end)
{
    buffer_add(out, start, (size_t)(end - start));
}

/* ---- The heading ----------------------------------------------------------------------------- */

static int is_in_number(int c)
{
    return isdigit(c) || c == '.';
}

/* Whether the version before `rest` starts a range, as in "v1.1...v1.2" or "from 1.1 to 1.2". */
static bool starts_range(semver_text number, semver_text rest)
{
    return heading_version_in(number).length &&
           (text_take(&rest, "..") || text_take(&rest, " to ") || text_take(&rest, " and "));
}

/* Appends a text about the release `old`, so that it is about the new one. */
static void add_advanced(struct buffer *out, const struct rewrite *rewrite, semver_text text,
                         semver_text old)
{
    const char *old_string = arena_copy(old);

    while (text.length) {
        semver_text rest = text;
        semver_text number = text_take_while(&rest, is_in_number);
        const char *dots = text_find(number, "..");

        if (dots)
            number = text_between(number.data, dots);
        if (!number.length || *number.data == '.') {
            buffer_add_char(out, *text.data);
            text = text_after(text, 1);
        } else if (old.length >= number.length && text_take(&text, old_string)) {
            buffer_add_string(out, rewrite->version);
        } else {
            text = text_after(text, number.length);
            if (old.length && starts_range(number, text))
                number = old;
            buffer_add(out, number.data, number.length);
        }
    }
}

/* Returns a title with the signs that set it off, as in ": Faster" or " [YANKED]". */
static semver_text title_with_signs(const struct heading *heading)
{
    const char *start = heading->title.data;
    const char *end = text_end(heading->title);

    while (start > text_end(heading->word) && strchr(" \t:,-([\"*", start[-1]))
        start--;
    if (heading->date.length && heading->date.data > end &&
        heading->date.data < text_end(heading->line))
        while (end < heading->date.data && *end != ' ')
            end++;
    else
        end = text_end(heading->line);
    return text_between(start, end);
}

/* A part of a heading, and the text that takes its place. */
struct replacement {
    semver_text part;
    const char *text;
};

/* Returns a line of a heading with two parts replaced. Either may be empty, or on another line. */
static semver_text respell_line(const struct rewrite *rewrite, semver_text line, semver_text old,
                                const struct replacement replacements[2])
{
    struct buffer out = {0};
    const char *copied = line.data;

    for (const char *at = line.data; at < text_end(line); at++) {
        for (size_t i = 0; i < 2; i++) {
            if (!replacements[i].part.length || replacements[i].part.data != at || at < copied)
                continue;
            add_advanced(&out, rewrite, text_between(copied, at), old);
            buffer_add_string(&out, replacements[i].text);
            copied = text_end(replacements[i].part);
        }
    }
    add_advanced(&out, rewrite, text_between(copied, text_end(line)), old);
    return text_from_buffer(&out);
}

static size_t width_of(semver_text text)
{
    size_t width = 0;

    for (; text.length; width++)
        text_take_character(&text);
    return width;
}

/* Appends the head of a section with its parts replaced, and with rulers that fit. */
static void add_head(struct buffer *out, const struct rewrite *rewrite,
                     const struct changelog_section *like, const struct replacement replacements[2])
{
    const struct heading *heading = &like->heading;
    size_t old_width = width_of(heading->line);
    size_t width = width_of(respell_line(rewrite, heading->line, heading->version, replacements));
    semver_text rest = like->head;

    for (struct changelog_line line; changelog_take_line(&line, &rest);) {
        size_t length = line.text.length;

        if (line.kind == LINE_RULER &&
            (length == old_width || (length > old_width && length < width))) {
            for (size_t i = 0; i < width || i < 3; i++)
                buffer_add_char(out, *text_trim(line.text).data);
        } else {
            semver_text text = respell_line(rewrite, line.text, heading->version, replacements);

            buffer_add(out, text.data, text.length);
        }
        if (rest.length)
            buffer_add_string(out, rewrite->line_end);
    }
}

static void add_new_head(struct buffer *out, const struct rewrite *rewrite)
{
    const struct heading *own = rewrite->pending ? &rewrite->pending->heading : NULL;
    const struct heading *model = rewrite->model ? &rewrite->model->heading : NULL;

    /* A heading with its version keeps its own words, and the place for a date that it has. */
    if (model && !(own && own->version.length && (own->title.length || !model->date.length))) {
        add_head(out, rewrite, rewrite->model,
                 (struct replacement[]){
                     {model->date, rewrite->date},
                     {model->title.length ? title_with_signs(model) : model->title, ""}});
    } else if (own && own->version.length) {
        add_head(out, rewrite, rewrite->pending,
                 (struct replacement[]){{own->pending, rewrite->date}, {{0}, ""}});
    } else if (own) {
        semver_text rest = text_between(own->pending.data, text_end(own->line));
        const char *text = arena_printf(
            *own->line.data == '#' && text_find(own->margin, "[") ? "%s] - %s" : "%s (%s)",
            rewrite->version, rewrite->date);

        add_head(out, rewrite, rewrite->pending, (struct replacement[]){{rest, text}, {{0}, ""}});
    }
}

/* ---- Links ----------------------------------------------------------------------------------- */

/* The parts of a line with a link such as ".../compare/v1.2.0...HEAD". */
struct comparison {
    semver_text from;
    semver_text to;
};

static int is_in_ref(int c)
{
    return !isspace(c) && c != ')' && c != '>';
}

static int is_dot(int c)
{
    return c == '.';
}

static bool find_comparison(struct comparison *out, semver_text line)
{
    const char *start = text_find(line, "/compare/");
    const char *dots = start ? text_find(text_between(start, text_end(line)), "..") : NULL;

    if (!dots)
        return false;

    semver_text rest = text_between(dots, text_end(line));
    text_take_while(&rest, is_dot);
    out->from = text_between(start + strlen("/compare/"), dots);
    out->to = text_take_while(&rest, is_in_ref);
    return true;
}

/* Appends a line of "Unreleased", whose comparison now starts at the new tag. */
static void add_unreleased(struct buffer *out, const struct rewrite *rewrite, semver_text line)
{
    struct comparison link;

    if (find_comparison(&link, line)) {
        add(out, line.data, link.from.data);
        buffer_add_string(out, rewrite->tag);
        line = text_between(text_end(link.from), text_end(line));
    }
    buffer_add(out, line.data, line.length);
}

/* Returns "1.3.0" for a heading such as "## [1.3.0] - ...", which needs a link. Else it is empty.
 */
static semver_text label_of(semver_text head)
{
    semver_text label;

    return text_take_until(&label, &head, '[') && text_take_until(&label, &head, ']') &&
                   !text_take(&head, "(") && heading_version_in(label).length
               ? label
               : text_of("");
}

static semver_text find_link(semver_text rest, semver_text label)
{
    const char *wanted = arena_copy(label);

    for (semver_text line; label.length && text_take_line(&line, &rest);)
        if (text_is_ignoring_case(changelog_link_label(line), wanted))
            return line;
    return text_of("");
}

/* Appends the rest of the file below the new heading, with a link for `label`. */
static void add_with_links(struct buffer *out, const struct rewrite *rewrite, semver_text rest,
                           semver_text label)
{
    const struct heading *own = rewrite->pending ? &rewrite->pending->heading : NULL;
    semver_text line = find_link(rest, own && own->version.length ? own->word : label);
    bool has_own = line.length != 0;
    struct comparison link;

    if (!has_own)
        line = find_link(rest, text_of("unreleased"));
    if (find_comparison(&link, line)) {
        bool keeps_line = !has_own && (rewrite->keeps_unreleased || !own || !label.length);

        add(out, rest.data, line.data);
        if (keeps_line)
            add_unreleased(out, rewrite, line);
        if (label.length || has_own) {
            buffer_printf(out, "%s[%.*s", keeps_line ? rewrite->line_end : "",
                          TEXT_ARGS(label.length ? label : changelog_link_label(line)));
            add(out, text_end(changelog_link_label(line)), link.to.data);
            buffer_add_string(out, rewrite->tag);
            add(out, text_end(link.to), text_end(line));
        }
        rest = text_between(text_end(line), text_end(rest));
    } else if (!has_own && label.length && rewrite->model &&
               (line = find_link(rest, label_of(rewrite->model->head))).length) {
        add(out, rest.data, line.data);
        add_advanced(out, rewrite, line, rewrite->model->heading.version);
        buffer_add_string(out, rewrite->line_end);
        rest = text_between(line.data, text_end(rest));
    }
    buffer_add(out, rest.data, rest.length);
}

/* ---- The file -------------------------------------------------------------------------------- */

/* In a file that several series share, the model has a tag of the same series. */
static const struct changelog_section *find_model(const struct changelog *changelog,
                                                  const struct changelog_key *key)
{
    semver_text prefix = {key->tag->name, key->tag->prefix_length};

    for (size_t i = 0; i < changelog->count; i++) {
        const struct heading *heading = &changelog->items[i].heading;

        if (heading->version.length && !heading->pending.length &&
            (!key->is_shared ||
             text_equal(text_between(heading->word.data, heading->version.data), prefix)))
            return &changelog->items[i];
    }
    return NULL;
}

static const char *spell_date(const struct changelog *changelog, const struct rewrite *rewrite,
                              int64_t time)
{
    semver_text like = rewrite->model ? rewrite->model->heading.date : text_of("");
    struct date_style style = {0};
    struct buffer date = {0};

    if (!like.length && rewrite->pending)
        like = rewrite->pending->heading.date;
    for (size_t i = 0; like.length && i < changelog->count; i++)
        date_learn_style(&style, changelog->items[i].heading.date);
    date_write_like(&date, time, like.length ? like : text_of(ISO_DATE), style);
    return arena_take_buffer(&date);
}

/* A file that has "1.2" for 1.2.0 gets "1.3", and one that has the tags' names gets the tag's. */
static const char *spell_version(const struct rewrite *rewrite, const struct tag *tag)
{
    const char *full = version_string(&tag->version, SEMVER_PART_FULL);
    const struct changelog_section *like = rewrite->model ? rewrite->model : rewrite->pending;

    if (rewrite->pending && heading_same_version(rewrite->pending->heading.version, text_of(full)))
        return arena_copy(rewrite->pending->heading.version);
    if (!like || !like->heading.version.length)
        return full;

    semver_text old = like->heading.version;
    const char *dot = text_find(old, ".");
    if (!dot || (tag->spelling && (tag_is_short(tag) || tag->spelling->post_release.length) &&
                 !strchr(tag->name + tag->prefix_length, '_')))
        return tag->name + tag->prefix_length;

    const char *brief = arena_printf("%.*s", (int)(strrchr(full, '.') - full), full);
    return !text_find(text_between(dot + 1, text_end(old)), ".") &&
                   heading_same_version(text_of(brief), text_of(full))
               ? brief
               : full;
}

semver_text changelog_name_release(const struct changelog *changelog,
                                   const struct changelog_section *pending,
                                   const struct changelog_key *key, int64_t time)
{
    const struct tag *tag = key->tag;
    semver_text contents = changelog->contents;
    struct rewrite rewrite = {.pending = pending,
                              .model = find_model(changelog, key),
                              .tag = tag->name,
                              .line_end = changelog_line_end(contents)};
    struct buffer head = {0};
    struct buffer out = {0};

    if (!pending && !rewrite.model)
        return contents;
    rewrite.version = spell_version(&rewrite, tag);
    rewrite.date = spell_date(changelog, &rewrite, time);
    rewrite.keeps_unreleased =
        pending && !pending->heading.version.length &&
        (text_find(pending->heading.margin, "[") || text_find(contents, "keepachangelog."));
    add_new_head(&head, &rewrite);

    semver_text new_head = text_from_buffer(&head);
    const char *place = pending ? pending->head.data : changelog_first_release(changelog)->start;
    add(&out, contents.data, place);
    if (rewrite.keeps_unreleased) {
        add_unreleased(&out, &rewrite, pending->head);
        changelog_end_paragraph(&out, rewrite.line_end);
    }
    buffer_add(&out, new_head.data, new_head.length);
    if (!pending)
        changelog_end_paragraph(&out, rewrite.line_end);
    add_with_links(&out, &rewrite,
                   text_between(pending ? text_end(pending->head) : place, text_end(contents)),
                   label_of(new_head));
    return text_from_buffer(&out);
}

semver_text changelog_replace_body(const struct changelog *changelog,
                                   const struct changelog_section *section, semver_text entries)
{
    const char *line_end = changelog_line_end(changelog->contents);
    const struct changelog_section *like = section;
    struct buffer out = {0};
    semver_text line;

    /* The entries follow the heading at once, if the file's do. */
    if (!like->body.length && like + 1 < changelog->items + changelog->count)
        like++;

    semver_text below = like->body;
    text_take_line(&line, &below);
    add(&out, changelog->contents.data, section->body.data);
    if (!text_take_line(&line, &below) || !text_trim(line).length)
        buffer_add_string(&out, line_end);
    while (text_take_line(&line, &entries)) {
        buffer_add_string(&out, line_end);
        buffer_add(&out, line.data, line.length);
    }
    add(&out, text_end(section->body), text_end(changelog->contents));
    return text_from_buffer(&out);
}
