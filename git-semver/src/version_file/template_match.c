/* Finding the places where a line template matches, and rewriting them. */
#include "version_file/template.h"

#include <ctype.h>
#include <string.h>

#include "base/version.h"

enum {
    MAX_DIGITS = 20, /* of 2^64 */
    MAX_VERSION_LENGTH = 64,
};

/*
 * Nothing shows where a version ends in "foo-1.2.3-linux.zip". So what follows the numbers belongs
 * to it only if it is made of these words and of numbers, or is that of a release that we know.
 */
#define PRERELEASE_WORDS                                                                           \
    "a b alpha beta rc pre preview prerelease dev devel develop development snapshot nightly "     \
    "next git wip unreleased unstable post"

#define MONTHS                                                                                     \
    "January February March April May June July August September October November December"
#define WEEKDAYS "Monday Tuesday Wednesday Thursday Friday Saturday Sunday"

/* One search for a template. */
struct matcher {
    const struct line_template *template;
    const struct template_values *values;
    const char *current[TEMPLATE_MAX_PIECES];  /* each piece in that release, or NULL */
    const char *previous[TEMPLATE_MAX_PIECES]; /* and in the one before */
    bool must_agree; /* as template_match_agrees() has it; else any version matches */
    bool whole_line;
    bool whole_word;      /* a template that starts with a word does not match the end of one */
    struct buffer failed; /* for each piece and offset in the line: no match goes on from there */
};

/* ---- One piece ------------------------------------------------------------------------------- */

static bool consists_of(semver_text text, int (*belongs)(int))
{
    return text_take_while(&text, belongs).length && !text.length;
}

static bool take_one_of(semver_text *rest, const char *bytes)
{
    if (!rest->length || !*rest->data || !strchr(bytes, *rest->data))
        return false;
    *rest = text_after(*rest, 1);
    return true;
}

bool template_is_usual_prerelease(semver_text rest)
{
    for (bool is_first = true;; is_first = false) {
        semver_text word = text_take_while(&rest, isalpha);
        semver_text number = text_take_while(&rest, isdigit);

        if (word.length ? !text_is_one_of(word, PRERELEASE_WORDS) : is_first || !number.length)
            return false;
        if (word.length == 1 && !number.length)
            return false;
        if (!rest.length)
            return true;
        take_one_of(&rest, ".-_");
    }
}

static bool is_usual_version(semver_text rest, const char *separators, size_t min_numbers)
{
    size_t numbers = 0;

    for (semver_text ahead = rest; text_take_while(&ahead, isdigit).length;) {
        rest = ahead;
        if (++numbers == 3 || !take_one_of(&ahead, separators))
            break;
    }
    if (numbers < min_numbers || !rest.length)
        return numbers >= min_numbers;
    take_one_of(&rest, "-~._+");
    return template_is_usual_prerelease(rest);
}

static bool is_name_in(semver_text text, const char *names, bool is_short)
{
    for (semver_text rest = text_of(names), name; text_take_until(&name, &rest, ' ');)
        if (text_equal(text, (semver_text){name.data, is_short ? 3 : name.length}))
            return true;
    return false;
}

static bool is_date_part(const struct template_piece *piece, semver_text text)
{
    if (strchr("BbAa", piece->conversion))
        return is_name_in(text, strchr("Bb", piece->conversion) ? MONTHS : WEEKDAYS,
                          islower(piece->conversion));
    if (piece->conversion == 'e' && text.length == 2)
        text_take(&text, " ");
    if (piece->conversion == 'Y')
        return consists_of(text, isdigit) && text.length == 4;
    return consists_of(text, isdigit) && text.length <= (piece->conversion == 'j' ? 3U : 2U);
}

/* Whether the text could be the piece in some release. */
static bool has_form_of(const struct matcher *matcher, const struct template_piece *piece,
                        semver_text text)
{
    switch (piece->field) {
    case FIELD_BLANKS:
        return text.length; /* longest_try() has seen that they are blanks */
    case FIELD_NUMBER:
        return consists_of(text, piece->conversion == 'd' ? isdigit : isxdigit) &&
               (!piece->width || text.length == (size_t)piece->width);
    case FIELD_VERSION:
    case FIELD_PACKAGE_VERSION:
        return is_usual_version(text, ".", 3);
    case FIELD_TAG:
        return text_take(&text, matcher->values->prefix) && is_usual_version(text, "._-", 1);
    case FIELD_SUFFIX:
        return !text.length || (text_take(&text, "-") && template_is_usual_prerelease(text));
    case FIELD_PRERELEASE:
        return !text.length || template_is_usual_prerelease(text);
    case FIELD_BUILD:
        return !text.length;
    case FIELD_DATE:
        return is_date_part(piece, text);
    case FIELD_CURRENT:
    case FIELD_REVISION:
    case FIELD_AGE:
        return consists_of(text, isdigit) && text.length < MAX_DIGITS;
    default:
        return false;
    }
}

static bool is_text(semver_text text, const char *string)
{
    return string && text_is(text, string);
}

/* Whether the text is "1.3", and the version "1.3.0". */
static bool is_short_form(semver_text text, const char *version)
{
    return version && strlen(version) == text.length + strlen(".0") &&
           !memcmp(version, text.data, text.length) && !strcmp(version + text.length, ".0") &&
           !strpbrk(version, "-+");
}

/* Whether the text is "1.3.0.1", as some projects mark the development that follows "1.3.0". */
static bool has_fourth_number(semver_text text, const char *version)
{
    return version && text_take(&text, version) && text_take(&text, ".") &&
           consists_of(text, isdigit) && *text.data != '0';
}

static bool piece_fits(const struct matcher *matcher, size_t index, semver_text text)
{
    const struct template_piece *piece = &matcher->template->items[index];
    const semver_version *version = &matcher->values->version;

    if (is_text(text, matcher->current[index]))
        return true;
    if (piece->field == FIELD_TEXT)
        return false;
    if (piece->field == FIELD_VERSION &&
        (is_short_form(text, matcher->current[index]) ||
         (!matcher->must_agree && is_short_form(text, matcher->previous[index]))))
        return true;
    if (piece->field == FIELD_VERSION && !matcher->must_agree &&
        (has_fourth_number(text, matcher->current[index]) ||
         has_fourth_number(text, matcher->previous[index])))
        return true;
    if (!matcher->must_agree)
        return is_text(text, matcher->previous[index]) || has_form_of(matcher, piece, text);
    if (piece->field == FIELD_BLANKS || piece->field >= FIELD_DATE)
        return has_form_of(matcher, piece, text);
    if (piece->field == FIELD_NUMBER)
        return matcher->current[index] && text_is_ignoring_case(text, matcher->current[index]);
    return piece->field == FIELD_VERSION &&
           (text_is(text, version_string(version, SEMVER_PART_PRIMARY)) ||
            text_equal(text, (semver_text){matcher->current[index],
                                           strcspn(matcher->current[index], "+")}));
}

/* An upper bound for the length of a piece at the start of `rest`. */
static size_t longest_try(const struct matcher *matcher, size_t index, semver_text rest)
{
    const struct line_template *template = matcher->template;
    const struct template_piece *piece = &template->items[index];
    size_t longest = MAX_VERSION_LENGTH;

    if (piece->field == FIELD_TEXT) {
        longest = piece->source.length;
    } else if (piece->field == FIELD_BLANKS) {
        semver_text ahead = rest;

        longest = text_take_while(&ahead, isblank).length;
        /* The space that pads a day is a part of %e. */
        longest -= longest > 1 && index + 1 < template->count && piece[1].conversion == 'e' &&
                   rest.data[longest - 1] == ' ' && text_take_while(&ahead, isdigit).length == 1;
    } else if (piece->field == FIELD_NUMBER || piece->field >= FIELD_DATE) {
        longest = MAX_DIGITS;
    } else {
        longest += matcher->current[index] ? strlen(matcher->current[index]) : 0;
        longest += matcher->previous[index] ? strlen(matcher->previous[index]) : 0;
    }
    return longest < rest.length ? longest : rest.length;
}

/* ---- One line -------------------------------------------------------------------------------- */

/* Whether a number, or a dotted row of them, would be cut in two at that offset. */
static bool splits_number(semver_text line, size_t offset)
{
    int before = text_byte_at(line, offset - 1);
    int after = text_byte_at(line, offset);

    return (isdigit(before) && isdigit(after)) ||
           (isdigit(before) && after == '.' && isdigit(text_byte_at(line, offset + 1))) ||
           (before == '.' && isdigit(after) && isdigit(text_byte_at(line, offset - 2)));
}

static bool may_start(const struct matcher *matcher, semver_text line, size_t offset)
{
    const struct template_piece *first = matcher->template->items;
    int before = text_byte_at(line, offset - 1);

    if (first->field == FIELD_TEXT && line.data[offset] != *first->source.data)
        return false;
    if (matcher->whole_word && first->field == FIELD_TEXT && isalpha(text_byte_at(line, offset)) &&
        (isalnum(before) || before == '_'))
        return false;
    return matcher->whole_line || matcher->template->is_anchored ? !offset
                                                                 : !splits_number(line, offset);
}

static bool may_end(const struct matcher *matcher, semver_text line, size_t offset)
{
    const struct line_template *template = matcher->template;

    if (matcher->whole_line)
        return offset == line.length;
    /* Neither "1.2.3-dev" in "1.2.3-device", nor "0x01" in "0x01ab". */
    if (template->items[template->count - 1].field != FIELD_TEXT &&
        isalpha(text_byte_at(line, offset)) && isalnum(text_byte_at(line, offset - 1)) &&
        (isalpha(text_byte_at(line, offset - 1)) || isxdigit(text_byte_at(line, offset))))
        return false;
    return !splits_number(line, offset);
}

/* Backtracks, with the longest text first for each piece. No piece is tried twice at one offset. */
static bool match_at(semver_text *pieces, struct matcher *matcher, semver_text line, size_t start)
{
    size_t count = matcher->template->count;
    size_t offset = start;
    size_t index = 0;

    for (bool is_new = true;;) {
        if (index == count && offset > start && may_end(matcher, line, offset))
            return true;
        if (index < count && !matcher->failed.data[index * (line.length + 1) + offset]) {
            semver_text *piece = &pieces[index];
            bool fits = false;

            if (is_new)
                *piece = (semver_text){line.data + offset,
                                       longest_try(matcher, index, text_after(line, offset)) + 1};
            while (!fits && piece->length) {
                piece->length--;
                fits = piece_fits(matcher, index, *piece);
            }
            if (fits) {
                offset += piece->length;
                index++;
                is_new = true;
                continue;
            }
            matcher->failed.data[index * (line.length + 1) + offset] = true;
        }
        if (!index)
            return false;
        offset = (size_t)(pieces[--index].data - line.data);
        is_new = false;
    }
}

static bool contains(semver_text text, semver_text part)
{
    for (const char *at; text.length >= part.length &&
                         (at = memchr(text.data, *part.data, text.length - part.length + 1));
         text = text_after(text, (size_t)(at - text.data) + 1))
        if (!memcmp(at, part.data, part.length))
            return true;
    return false;
}

/* A quick test that spares most lines, and most files, the search. */
static bool has_all_literals(const struct line_template *template, semver_text text)
{
    for (size_t i = 0; i < template->count; i++)
        if (template->items[i].field == FIELD_TEXT && !contains(text, template->items[i].source))
            return false;
    return true;
}

static void find_in_line(struct template_matches *out, struct matcher *matcher, semver_text line,
                         size_t number)
{
    size_t count = matcher->template->count;
    size_t size = count * (line.length + 1);
    semver_text pieces[TEMPLATE_MAX_PIECES];

    if (!count || !line.length || !has_all_literals(matcher->template, line))
        return;
    matcher->failed.data = grow_array(matcher->failed.data, &matcher->failed.capacity, size, 1);
    memset(matcher->failed.data, 0, size);
    for (size_t start = 0; start < line.length; start++) {
        if (!may_start(matcher, line, start) || !match_at(pieces, matcher, line, start))
            continue;

        semver_text *copy = memcpy(arena_alloc(count, sizeof *copy), pieces, count * sizeof *copy);
        size_t end = (size_t)(pieces[count - 1].data - line.data) + pieces[count - 1].length;
        ARENA_PUSH(out, ((struct template_match){number, {line.data + start, end - start}, copy}));
        start = end - 1;
    }
}

/* ---- A whole file ---------------------------------------------------------------------------- */

static struct matcher matcher_new(const struct line_template *template,
                                  const struct template_values *values)
{
    struct matcher matcher = {.template = template, .values = values, .whole_line = true};

    for (size_t i = 0; i < template->count; i++) {
        const struct template_piece *piece = &template->items[i];

        matcher.current[i] = template_piece_format(piece, values, NULL);
        if (values->previous)
            matcher.previous[i] = template_piece_format(piece, values->previous, NULL);
        for (size_t j = 0; piece->field == FIELD_TEXT && j < piece->source.length; j++)
            if (!isdigit(text_byte_at(piece->source, j)) && !strchr(".:", piece->source.data[j]))
                matcher.whole_line = false;
    }
    return matcher;
}

static struct template_matches find_all(struct matcher *matcher, semver_text rest)
{
    struct template_matches matches = {0};
    size_t number = 0;

    for (semver_text line; text_take_line(&line, &rest);)
        find_in_line(&matches, matcher, text_trim(line), ++number);
    buffer_free(&matcher->failed);
    return matches;
}

struct template_matches template_find(const struct line_template *template, semver_text contents,
                                      const struct template_values *values)
{
    struct template_matches matches = {0};

    if (!has_all_literals(template, contents))
        return matches;

    /* "VERSION = " is not meant for "MIN_VERSION = ", unless the file has only such names. */
    struct matcher matcher = matcher_new(template, values);
    matcher.whole_word = true;
    matches = find_all(&matcher, contents);
    matcher.whole_word = false;
    return matches.count ? matches : find_all(&matcher, contents);
}

bool template_match_agrees(const struct line_template *template, const struct template_match *match,
                           const struct template_values *values)
{
    struct matcher matcher = matcher_new(template, values);

    matcher.must_agree = true;
    matcher.whole_line = true;

    /* Not trimmed as a line is: a blank at either end may stand beside an empty placeholder. */
    struct template_matches matches = {0};
    find_in_line(&matches, &matcher, match->text, match->line);
    buffer_free(&matcher.failed);
    return matches.count != 0;
}

void template_match_libtool(struct libtool_version *out, const struct line_template *template,
                            const struct template_match *match)
{
    uint64_t *numbers[] = {&out->current, &out->revision, &out->age};

    for (size_t i = 0; i < template->count; i++)
        if (FIELD_BIT(template->items[i].field) & LIBTOOL_FIELDS)
            *numbers[template->items[i].field - FIELD_CURRENT] =
                strtoull(arena_copy(match->pieces[i]), NULL, 10);
}

/* Returns `rest` with `texts` in place of the placeholders of each match. */
static semver_text replace_pieces(semver_text rest, const struct line_template *template,
                                  const struct template_matches *matches, const char *const *texts)
{
    struct buffer written = {0};

    for (size_t i = 0; i < matches->count; i++) {
        for (size_t j = 0; j < template->count; j++) {
            semver_text piece = matches->items[i].pieces[j];
            size_t before = (size_t)(piece.data - rest.data);

            if (template->items[j].field <= FIELD_BLANKS)
                continue;
            buffer_add(&written, rest.data, before);
            buffer_add_string(&written, texts[j]);
            rest = text_after(rest, before + piece.length);
        }
    }
    buffer_add(&written, rest.data, rest.length);
    return text_from_buffer(&written);
}

/* Whether the matches in `after` hold just `texts`, each where `before` has its `old` ones. */
static bool reads_back(const struct line_template *template, semver_text before,
                       const struct template_matches *old, semver_text after,
                       const char *const *texts, const struct template_values *values)
{
    struct template_matches matches = template_find(template, after, values);
    const char *marks[TEMPLATE_MAX_PIECES] = {0};

    for (size_t i = 0; i < template->count; i++)
        marks[i] = "\n";
    return matches.count == old->count &&
           text_equal(replace_pieces(after, template, &matches, texts), after) &&
           text_equal(replace_pieces(after, template, &matches, marks),
                      replace_pieces(before, template, old, marks));
}

bool template_rewrite(semver_text *contents, const struct line_template *template,
                      const struct template_values *values, const char **error)
{
    struct template_matches matches = template_find(template, *contents, values);
    const char *texts[TEMPLATE_MAX_PIECES] = {0};

    if (!matches.count)
        return true;
    for (size_t i = 0; i < template->count; i++)
        if (!(texts[i] = template_piece_format(&template->items[i], values, error)))
            return false;

    semver_text result = replace_pieces(*contents, template, &matches, texts);
    if (!reads_back(template, *contents, &matches, result, texts, values))
        return set_error(error, arena_printf("the line would not read back as %s; add the text "
                                             "before and after each placeholder",
                                             version_string(&values->version, SEMVER_PART_FULL)));
    *contents = result;
    return true;
}
