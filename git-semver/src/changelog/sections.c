#include "changelog/sections.h"

#include <ctype.h>
#include <string.h>

#include "base/version.h"

enum {
    MOST_LEAD_WORDS = 5,
    MOST_AT_TOP = 10, /* lines that look like headings, above a pending one */
};

/* A line that may be a release's heading. */
struct candidate {
    struct heading heading;
    const char *start;
    const char *overline; /* or the line itself, if there is none */
    bool starts_paragraph;
};

struct candidates {
    struct candidate *items;
    size_t count;
    size_t capacity;
};

/* ---- Lines that may be headings -------------------------------------------------------------- */

/* A link's target, which belongs to the heading below it. */
static bool is_anchor(semver_text line)
{
    semver_text word;

    return text_take(&line, ".. _") ||
           (line.length && *line.data == '<' && !changelog_take_word(&word, &line));
}

static bool is_indented(const struct heading *heading)
{
    return !heading->level && (isspace((unsigned char)*heading->line.data) ||
                               *heading->line.data == '>' || changelog_is_bullet(heading->line));
}

static bool is_candidate(const struct heading *heading)
{
    if (heading->lead_words > MOST_LEAD_WORDS || changelog_link_label(heading->line).length)
        return false;
    /* A table of contents links to the headings. */
    if (heading->version.length)
        return heading->level || (!heading->is_sentence && !text_find(heading->line, "](#"));
    if (heading->level && text_is_ignoring_case(heading->pending, "unreleased"))
        return true;
    if (heading->level)
        return !heading->lead_words && (heading->pending.length || heading->date.length);
    return heading->pending.length && !isspace((unsigned char)*heading->line.data);
}

/* Spares most lines of a long file the parser: further down, a plain heading has a version. */
static bool may_be_heading(const struct changelog_line *line)
{
    for (size_t i = 0; i + 1 < line->text.length; i++)
        if (isdigit((unsigned char)line->text.data[i + 1]) && strchr("._rv", line->text.data[i]))
            return true;
    return line->level != 0;
}

static void find_candidates(struct candidates *out, semver_text rest)
{
    const char *start = NULL;
    const char *overline = NULL;
    bool starts_paragraph = true;

    for (struct changelog_line line; changelog_take_line(&line, &rest);) {
        bool is_above = line.kind == LINE_RULER ? starts_paragraph : is_anchor(line.text);
        bool is_at_top = out->count < MOST_AT_TOP;

        if (!start)
            start = line.text.data;
        if (line.kind == LINE_TEXT && !is_above && (is_at_top || may_be_heading(&line))) {
            struct heading heading = heading_parse(&line);

            if (is_candidate(&heading))
                PUSH(out, ((struct candidate){heading, start, overline ? overline : line.text.data,
                                              starts_paragraph}));
        }
        overline = is_above && line.kind == LINE_RULER ? line.text.data : NULL;
        starts_paragraph = is_above || line.kind != LINE_TEXT;
        if (!is_above && (line.kind != LINE_BLANK || (*start != '<' && *start != '.')))
            start = NULL;
    }
}

/* ---- The file's pattern ---------------------------------------------------------------------- */

static bool are_alike(const struct heading *a, const struct heading *b)
{
    return a->lead == b->lead && (a->level ? b->level != 0 : text_equal(a->margin, b->margin));
}

/* In other words than the usual, it takes the wording of another release, or a project's name. */
static bool is_worded_as_release(const struct heading *heading, const struct candidates *all)
{
    size_t others = 0;

    for (size_t i = 0; heading->lead_words && i < all->count; i++) {
        const struct heading *other = &all->items[i].heading;

        if (!other->version.length || text_equal(other->version, heading->version))
            continue;
        if (are_alike(heading, other))
            return true;
        others += other->level || !heading->level;
    }
    return !heading->lead_words || (heading->lead_words == 1 && !others);
}

/* Returns the first heading of a release, which the others must resemble, or NULL. */
static const struct heading *find_pattern(const struct candidates *all)
{
    const struct heading *indented = NULL;

    for (size_t i = 0; i < all->count; i++) {
        const struct heading *heading = &all->items[i].heading;

        if (!heading->version.length)
            continue;
        if (is_indented(heading) ? !heading->lead_words && heading->date.length
                                 : is_worded_as_release(heading, all))
            return heading;
        if (!indented && !heading->lead_words)
            indented = heading;
    }
    return indented;
}

/* `open` is the heading of the section in which the candidate lies, or NULL. */
static bool starts_section(const struct candidate *candidate, const struct heading *open,
                           const struct heading *pattern, const struct candidates *all)
{
    const struct heading *heading = &candidate->heading;
    bool is_nested = open && open->level && heading->level > open->level;

    if (!heading->version.length && !heading->pending.length)
        return !is_nested && (!pattern || pattern->level == heading->level);
    if (!heading->version.length)
        return !open &&
               (heading->level || (pattern && are_alike(heading, pattern)) ||
                (!heading->lead_words && !is_indented(heading) && candidate->starts_paragraph));
    if (!pattern || (open && text_equal(open->word, heading->word)))
        return false;
    if (is_nested)
        return !heading->is_sentence &&
               (open->version.length ? heading->lead == open->lead : !heading->lead_words);
    if (heading->level)
        return is_worded_as_release(heading, all);
    return !pattern->level &&
           (are_alike(heading, pattern) ||
            (!heading->lead_words && !is_indented(heading) && candidate->starts_paragraph));
}

/* ---- The extent of a section ----------------------------------------------------------------- */

/* "Work in progress" does, but "Next:" or "Development" starts a part of the notes. */
static bool stands_for_date(const struct heading *line)
{
    return !line->level && (text_is_one_of(line->pending, "unreleased tbd tba") ||
                            (text_find(line->pending, " ") && !text_find(line->line, ":")));
}

/* Takes the underline into the head, and a line such as "Released 2031-12-24". */
static void measure_head(struct changelog_section *section, semver_text rest)
{
    struct heading *heading = &section->heading;
    struct changelog_line line;
    bool is_adjacent = true;

    changelog_take_line(&line, &rest);
    while (changelog_take_line(&line, &rest)) {
        if (line.kind == LINE_BLANK) {
            is_adjacent = false;
            continue;
        }
        if (line.kind != LINE_RULER || !is_adjacent) {
            struct heading below = heading_parse(&line);

            if (line.kind != LINE_TEXT || heading->date.length || heading->pending.length ||
                *line.text.data == '#' || changelog_is_bullet(line.text) || below.lead_words ||
                below.version.length || (!below.date.length && !stands_for_date(&below)))
                return;
            heading->date = below.date;
            heading->pending = below.pending;
        }
        is_adjacent = true;
        section->head = text_between(section->head.data, text_end(line.text));
    }
}

static bool links_release(semver_text line)
{
    semver_text label = changelog_link_label(line);

    return text_is_ignoring_case(label, "unreleased") || heading_version_in(label).length;
}

static int is_no_letter(int c)
{
    return !isalpha(c) && c < 0x80;
}

static void measure_body(struct changelog_section *section, semver_text rest)
{
    bool is_underline = false;

    section->body = (semver_text){rest.data, 0};
    for (struct changelog_line line; changelog_take_line(&line, &rest);) {
        if (line.kind == LINE_RULER
                ? is_underline
                : line.kind != LINE_BLANK && line.kind != LINE_COMMENT && !links_release(line.text))
            section->body = text_between(section->body.data, text_end(line.text));
        is_underline = line.level != 0;
        if (line.level || line.kind == LINE_COMMENT || changelog_link_label(line.text).length)
            continue;
        text_take_while(&line.text, is_no_letter);
        section->has_entries = section->has_entries || line.text.length;
    }
}

struct changelog changelog_parse(semver_text contents)
{
    struct changelog changelog = {.contents = contents};
    struct candidates all = {0};
    const struct heading *open = NULL;

    find_candidates(&all, contents);

    const struct heading *pattern = find_pattern(&all);
    for (size_t i = 0; i < all.count; i++) {
        const struct candidate *candidate = &all.items[i];

        if (!starts_section(candidate, open, pattern, &all))
            continue;
        open = &candidate->heading;
        ARENA_PUSH(&changelog, ((struct changelog_section){
                                   .heading = *open,
                                   .start = candidate->start,
                                   .head = text_between(candidate->overline, text_end(open->line)),
                               }));
    }
    LIST_FREE(&all);
    for (size_t i = 0; i < changelog.count; i++) {
        struct changelog_section *section = &changelog.items[i];
        const char *end = i + 1 < changelog.count ? section[1].start : text_end(contents);

        measure_head(section, text_between(section->heading.line.data, end));
        measure_body(section, text_between(text_end(section->head), end));
    }
    return changelog;
}

struct changelog changelog_read(struct repo *repo, const struct commit *commit, const char *path)
{
    struct buffer scratch = {0};
    semver_text contents = version_line_read(&scratch, repo, commit, path);

    contents = text_of(contents.length ? arena_copy(contents) : "");
    buffer_free(&scratch);
    return changelog_parse(contents);
}

/* ---- Looking a release up -------------------------------------------------------------------- */

static bool share_changelog(const struct series *a, const struct series *b)
{
    return a != b && a->changelog_file && b->changelog_file &&
           !strcmp(a->changelog_file, b->changelog_file);
}

struct changelog_key changelog_key_of(const struct settings *settings, const struct series *series,
                                      const struct tag *tag)
{
    struct changelog_key key = {tag, series->name != NULL,
                                share_changelog(series, &settings->main)};

    for (size_t i = 0; i < settings->components.count; i++)
        key.is_shared = key.is_shared || share_changelog(series, &settings->components.items[i]);
    return key;
}

bool changelog_key_matches(const struct changelog_key *key, const struct heading *heading)
{
    const struct tag *tag = key->tag;
    semver_text version = {0};
    semver_text full = text_of(version_string(&tag->version, SEMVER_PART_FULL));

    if (!heading->version.length)
        return false;
    if (text_is(heading->word, tag->name))
        return true;
    if (key->is_shared && (key->is_component || heading->word.length > heading->version.length + 1))
        return false;
    if (tag->spelling && tag->spelling->suffix.length &&
        heading_same_version(heading->version, text_of(tag->name + tag->prefix_length)))
        return true;
    text_take_until(&version, &full, '+');
    return !(tag->spelling && tag->spelling->post_release.length) &&
           heading_same_version(heading->version, version);
}

const struct changelog_section *changelog_find(const struct changelog *changelog,
                                               const struct changelog_key *key)
{
    for (size_t i = 0; i < changelog->count; i++)
        if (changelog_key_matches(key, &changelog->items[i].heading))
            return &changelog->items[i];
    return NULL;
}

const struct changelog_section *changelog_find_notes(const struct changelog *changelog,
                                                     const struct changelog_key *key)
{
    const struct changelog_section *section = changelog_find(changelog, key);
    struct tag release = {.name = key->tag->name, .version = key->tag->version};
    struct changelog_key release_key = {&release, key->is_component, key->is_shared};

    if (section || !semver_is_prerelease(&release.version))
        return section;
    release.version.prerelease = (semver_text){0};
    section = changelog_find(changelog, &release_key);
    if (!section && !key->is_shared)
        section = changelog_pending(changelog);
    return section && section->has_entries ? section : NULL;
}

const struct changelog_section *changelog_pending(const struct changelog *changelog)
{
    const struct changelog_section *first = changelog->items;

    if (!first || !first->heading.pending.length)
        return NULL;
    /* An empty "Unreleased" may stand above a prepared section. */
    return !first->has_entries && changelog->count > 1 && first[1].heading.pending.length
               ? first + 1
               : first;
}

const struct changelog_section *changelog_first_release(const struct changelog *changelog)
{
    const struct heading *top = changelog->count ? &changelog->items[0].heading : NULL;
    size_t index = top && top->pending.length && !top->version.length;

    return index < changelog->count ? &changelog->items[index] : NULL;
}

bool changelog_section_swallows(const struct changelog_section *section,
                                const struct changelog_key *other)
{
    semver_text rest = section->body;

    for (struct changelog_line line; changelog_take_line(&line, &rest);) {
        struct heading heading = heading_parse(&line);

        if (line.kind == LINE_TEXT && !is_indented(&heading) &&
            (!section->heading.level || (line.level && line.level <= section->heading.level)) &&
            changelog_key_matches(other, &heading))
            return true;
    }
    return false;
}

semver_text changelog_section_text(const struct changelog_section *section)
{
    struct buffer text = {0};

    changelog_add_lines(&text, text_between(section->head.data, text_end(section->body)), "\n");
    return text_from_buffer(&text);
}
