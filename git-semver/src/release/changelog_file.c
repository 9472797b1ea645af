#include "release/changelog_file.h"

#include <ctype.h>
#include <string.h>

#include "base/file.h"

/* A line, with the next if that underlines it; or a whole comment or block of code. */
struct piece {
    enum {
        BLANK,
        ASIDE,
        HEADING,
        TEXT,
    } kind;
    size_t level; /* of a heading */
    semver_text words;
};

static int is_hash(int c)
{
    return c == '#';
}

static int is_no_word_byte(int c)
{
    return !isalnum(c);
}

static bool contains(semver_text text, const char *string)
{
    for (; text.length; text = text_after(text, 1))
        if (text_take(&text, string))
            return true;
    return false;
}

static void skip_through(semver_text *rest, const char *closer)
{
    for (semver_text line; text_take_line(&line, rest) && !contains(line, closer);)
        continue;
}

static bool is_underline(semver_text line)
{
    line = text_trim(line);
    for (size_t i = 0; i < line.length; i++)
        if (line.data[i] != *line.data)
            return false;
    return line.length >= 3 && strchr("=-", *line.data);
}

static bool take_piece(struct piece *out, semver_text *rest)
{
    semver_text line;

    if (!text_take_line(&line, rest))
        return false;
    line = text_trim(line);
    *out = (struct piece){line.length ? TEXT : BLANK, 0, line};

    semver_text after = *rest;
    semver_text next = {0};
    text_take_line(&next, &after);
    if (text_take(&line, "```")) {
        out->kind = ASIDE;
        skip_through(rest, "```");
    } else if (text_take(&line, "<!--")) {
        out->kind = ASIDE;
        if (!contains(line, "-->"))
            skip_through(rest, "-->");
    } else if ((out->level = text_take_while(&line, is_hash).length)) {
        out->kind = HEADING;
    } else if (line.length && is_underline(next)) {
        *out = (struct piece){HEADING, *text_trim(next).data == '=' ? 1 : 2, line};
        *rest = after;
    }
    return true;
}

static bool has_word(semver_text text, const char *words)
{
    while (text_take_while(&text, is_no_word_byte), text.length)
        if (text_is_one_of(text_take_while(&text, isalnum), words))
            return true;
    return false;
}

/* Whether one of its first few words is like "1.2", "v1.2" or "2031-12". */
static bool names_release(semver_text text, size_t words)
{
    for (; words && (text_take_while(&text, is_no_word_byte), text.length); words--) {
        text_take_while(&text, isalpha);
        if (text_take_while(&text, isdigit).length && text.length > 1 &&
            strchr("._-", *text.data) && isdigit((unsigned char)text.data[1]))
            return true;
    }
    return false;
}

/* "[1.2.0]: https://...", which closes a file in the style of Keep a Changelog. */
static bool defines_link(const struct piece *piece)
{
    return piece->kind == TEXT && *piece->words.data == '[' && contains(piece->words, "]: ");
}

static semver_text after_title(semver_text contents)
{
    semver_text rest = contents;
    semver_text line = {0};
    struct piece piece = {0};

    /* The front matter of a web page. */
    if (text_take_line(&line, &rest) && text_is(line, "---")) {
        skip_through(&rest, "---");
        contents = rest;
    }
    for (rest = contents; take_piece(&piece, &rest) && piece.kind <= ASIDE;)
        contents = rest;
    if (names_release(piece.words, SIZE_MAX) || has_word(piece.words, "unreleased"))
        return contents;
    return piece.level == 1 ||
                   has_word(piece.words, "changelog changes history news notes releases")
               ? rest
               : contents;
}

/* Lines with a URL are skipped, since that of Keep a Changelog contains a version. */
static bool tells_of_release(const struct piece *piece)
{
    return piece->kind == TEXT && names_release(piece->words, SIZE_MAX) &&
           !contains(piece->words, "://");
}

/*
 * In Markdown, the introduction is all up to the first heading. In a file of another style, it is
 * only the paragraphs that speak of the file itself.
 */
static semver_text after_introduction(semver_text contents)
{
    enum {
        MOST_LINES = 40
    };
    semver_text introduced = contents;
    bool may_go_on = true;
    bool speaks_of_it = false;
    size_t lines = 0;
    struct piece piece;

    for (semver_text at = contents, rest = contents;
         lines++ < MOST_LINES && take_piece(&piece, &rest) && !tells_of_release(&piece);
         at = rest) {
        if (piece.kind == HEADING)
            return may_go_on || names_release(piece.words, SIZE_MAX) ||
                           has_word(piece.words, "unreleased")
                       ? at
                       : introduced;
        if (piece.kind == TEXT && !speaks_of_it) {
            speaks_of_it = isalpha((unsigned char)*piece.words.data) &&
                           has_word(piece.words, "changes changelog format notable versioning");
            may_go_on = may_go_on && speaks_of_it;
        }
        speaks_of_it = speaks_of_it && piece.kind == TEXT;
        if (may_go_on)
            introduced = rest;
    }
    return introduced;
}

static semver_text after_unreleased(semver_text contents)
{
    semver_text rest = contents;
    struct piece section;
    struct piece piece;

    if (!take_piece(&section, &rest) || section.kind != HEADING ||
        !has_word(section.words, "unreleased") || names_release(section.words, SIZE_MAX))
        return contents;
    for (contents = rest; take_piece(&piece, &rest) && !defines_link(&piece); contents = rest)
        if (piece.kind == HEADING &&
            (piece.level <= section.level || names_release(piece.words, 2)))
            break;
    return contents;
}

bool changelog_has_unreleased(semver_text contents)
{
    semver_text section = after_introduction(after_title(contents));
    struct piece piece;

    section.length -= after_unreleased(section).length;
    while (take_piece(&piece, &section))
        if (piece.kind == TEXT)
            return true;
    return false;
}

static int is_between_words(int c)
{
    return c && strchr(" \t#[]():,*\\", c);
}

static int is_within_word(int c)
{
    return !is_between_words(c);
}

/* The words that may stand before the version in any file's heading of a release. */
#define RELEASE_WORDS                                                                              \
    "version ver v release unreleased notes changes changelog noteworthy what's new in for of"

/* A heading, split at its first version. */
struct heading {
    semver_text lead;    /* the text before the version */
    semver_text version; /* empty if there is none */
    size_t other_words;  /* those of `lead` that are not RELEASE_WORDS, a date or a sign */
    bool is_nested;      /* it lies within the section of a heading that has a version */
};

static bool is_dotted_date(semver_text word)
{
    for (semver_text part; text_take_until(&part, &word, '.');)
        if (part.length == strlen("2031") && (text_take(&part, "19") || text_take(&part, "20")))
            return true;
    return false;
}

static bool is_version_word(semver_text word)
{
    for (size_t i = 1; i + 1 < word.length; i++)
        if (word.data[i] == '.' && isdigit((unsigned char)word.data[i - 1]) &&
            isdigit((unsigned char)word.data[i + 1]))
            return !contains(word, "//") && !is_dotted_date(word);
    return false;
}

static struct heading split_heading(const struct piece *piece, const char *name)
{
    struct heading heading = {.lead = piece->words};

    for (semver_text rest = piece->words; text_take_while(&rest, is_between_words), rest.length;) {
        semver_text word = text_take_while(&rest, is_within_word);

        if (text_is(word, name) || is_version_word(word)) {
            heading.lead.length = (size_t)(word.data - heading.lead.data);
            heading.version = word;
            break;
        }
        heading.other_words +=
            isalpha((unsigned char)*word.data) && !text_is_one_of(word, RELEASE_WORDS);
    }
    return heading;
}

struct headings {
    struct heading *items;
    size_t count;
    size_t capacity;
};

/* In other words than the usual, it takes a project's name, or the wording of an earlier release.
 */
static bool starts_section(const struct heading *heading, const struct headings *all)
{
    if (!heading->other_words || heading->is_nested)
        return !heading->other_words;
    for (const struct heading *other = all->items; other < all->items + all->count; other++)
        if (other != heading && !other->is_nested && text_equal(other->lead, heading->lead))
            return true;
    return heading->other_words == 1 && all->count == 1;
}

bool changelog_has_section(semver_text contents, const char *name)
{
    struct headings headings = {0};
    size_t section_level = SIZE_MAX;
    bool found = false;

    for (struct piece piece; take_piece(&piece, &contents);) {
        if (piece.kind != HEADING)
            continue;

        struct heading heading = split_heading(&piece, name);
        heading.is_nested = piece.level > section_level;
        if (!heading.is_nested)
            section_level = heading.version.length || has_word(piece.words, "unreleased")
                                ? piece.level
                                : SIZE_MAX;
        if (heading.version.length)
            PUSH(&headings, heading);
    }
    for (size_t i = 0; i < headings.count && !found; i++)
        found = text_is(headings.items[i].version, name) &&
                starts_section(&headings.items[i], &headings);
    LIST_FREE(&headings);
    return found;
}

static const char *line_end_of(semver_text contents)
{
    size_t length = strcspn(contents.data, "\r\n");

    contents = text_after(contents, length);
    return text_take(&contents, "\r\n") ? "\r\n" : text_take(&contents, "\r") ? "\r" : "\n";
}

/* How many line ends are missing for the text to end in a blank line. */
static size_t missing_line_ends(semver_text text)
{
    semver_text line = {0};

    if (!text_trim(text).length)
        return 0;

    bool ends_line = strchr("\r\n", text.data[text.length - 1]);
    while (text_take_line(&line, &text))
        continue;
    return (size_t)!ends_line + (text_trim(line).length != 0);
}

semver_text changelog_insert(semver_text whole, semver_text notes)
{
    const char *line_end = line_end_of(whole);
    semver_text older = after_unreleased(after_introduction(after_title(whole)));
    semver_text above = {whole.data, whole.length - older.length};
    struct buffer result = {0};

    buffer_add(&result, above.data, above.length);
    if (!text_trim(whole).length)
        buffer_printf(&result, "# Changelog%s%s", line_end, line_end);
    for (size_t i = missing_line_ends(above); i; i--)
        buffer_add_string(&result, line_end);
    for (semver_text line; text_take_until(&line, &notes, '\n');) {
        buffer_add(&result, line.data, line.length);
        buffer_add_string(&result, line_end);
    }
    if (older.length)
        buffer_add_string(&result, line_end);
    buffer_add(&result, older.data, older.length);
    return text_from_buffer(&result);
}
