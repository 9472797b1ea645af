#include "message/body.h"

#include <ctype.h>
#include <string.h>

/* A lone CR, as in pasted progress output, ends no line of a message. */
static bool take_line(semver_text *out, semver_text *rest)
{
    return text_take_until(out, rest, '\n');
}

/* ---- Quotations ------------------------------------------------------------------------------ */

/* The lines of a body that are the author's own. Start with only `rest` set. */
struct reader {
    semver_text rest;
    bool details_are_unclosed; /* saves searching for the end of each later <details> */
};

/* Consumes the backticks or tildes of a code fence, and returns them, or else empty text. */
static semver_text take_fence(semver_text *line)
{
    semver_text fence = *line;

    /* Other rows of tildes underline a heading, or the code in a compiler's message. */
    if (text_take(line, "~~~"))
        return (semver_text){fence.data, memchr(line->data, '~', line->length) ? 0 : 3};
    fence = *line = text_trim_start(*line);
    while (text_take(line, "`"))
        continue;
    fence.length -= line->length;
    return fence.length < 3 || memchr(line->data, '`', line->length) ? (semver_text){0} : fence;
}

static bool take_code(semver_text *rest, semver_text fence)
{
    for (semver_text line; take_line(&line, rest);) {
        semver_text closer = take_fence(&line);

        if (closer.length >= fence.length && *closer.data == *fence.data)
            return !text_trim(line).length;
    }
    return false;
}

static bool opens_details(semver_text text)
{
    return text_take(&text, "<details>") || text_take(&text, "<details ");
}

static bool take_details(semver_text *rest)
{
    size_t depth = 0;

    for (semver_text skipped; text_take_until(&skipped, rest, '<') && rest->length;) {
        depth += opens_details((semver_text){rest->data - 1, rest->length + 1});
        if (text_take(rest, "/details>") && !--depth) {
            take_line(&skipped, rest);
            return true;
        }
    }
    return false;
}

/*
 * Consumes a fenced block or a <details> element that starts on the next line. One that is never
 * closed is no quotation, so that it cannot hide the footers.
 */
static bool take_quotation(struct reader *reader)
{
    semver_text rest = reader->rest;
    semver_text line;

    if (!take_line(&line, &rest))
        return false;
    if (!reader->details_are_unclosed && opens_details(text_trim_start(line))) {
        rest = reader->rest;
        reader->details_are_unclosed = !take_details(&rest);
        if (reader->details_are_unclosed)
            return false;
    } else {
        semver_text fence = take_fence(&line);

        if (!fence.length || !take_code(&rest, fence))
            return false;
    }
    reader->rest = rest;
    return true;
}

/* Like take_line(), but skips quotations, such as the release notes that a bot pastes. */
static bool take_own_line(semver_text *out, struct reader *reader)
{
    while (take_quotation(reader))
        continue;
    return take_line(out, &reader->rest);
}

/* ---- Footers --------------------------------------------------------------------------------- */

static int is_token_byte(int c)
{
    return isalnum(c) || c == '-';
}

static int is_markup_byte(int c)
{
    return c == ' ' || c == '\t' || c == '*' || c == '-' || c == '#' || c >= 0x80;
}

static bool says_none(semver_text rest)
{
    text_take_while(&rest, is_markup_byte);

    return (text_take(&rest, "N/A") || text_take(&rest, "n/a") ||
            text_is_one_of(text_take_while(&rest, isalpha), "none no")) &&
           text_trim(rest).length <= 1;
}

/* The template of a pull request has its question on one line, and the answer on the next. */
static bool next_line_says_none(semver_text rest)
{
    semver_text line;

    rest = text_trim_start(rest);
    return take_line(&line, &rest) && says_none(line);
}

/* "BREAKING CHANGES:", "Breaking change:", one with an indent, or one without its colon. */
static bool resembles_breaking(semver_text line)
{
    text_take_while(&line, is_markup_byte);

    semver_text first = text_take_while(&line, isalpha);
    if (!text_is_ignoring_case(first, "breaking"))
        return false;
    if (text_take(&line, ":"))
        return !says_none(line);
    if (!text_take(&line, " ") && !text_take(&line, "-") && !text_take(&line, "_"))
        return false;

    semver_text second = text_take_while(&line, isalpha);
    text_take_while(&line, is_markup_byte);
    return text_is_one_of(second, "change changes") &&
           (text_take(&line, ":") || text_is(first, "BREAKING")) && !says_none(line);
}

static bool is_revert(struct revert *out, semver_text line)
{
    enum {
        SHORTEST_ID = 4
    };

    if (!text_take(&line, "This reverts commit "))
        return false;
    *out = (struct revert){.commit = text_take_while(&line, isxdigit)};
    return out->commit.length >= SHORTEST_ID && !text_take_while(&line, isalnum).length;
}

static bool take_token(semver_text *line, const char *token)
{
    semver_text rest = *line;

    if (!text_is_ignoring_case(text_take_while(&rest, is_token_byte), token) ||
        !text_take(&rest, ":"))
        return false;
    *line = text_trim(rest);
    return true;
}

struct footers body_read_footers(semver_text body)
{
    struct footers footers = {0};
    struct reader reader = {.rest = body};
    struct revert revert;

    for (semver_text line; take_own_line(&line, &reader);) {
        semver_text value = line;

        if (text_take_breaking_token(&value))
            footers.breaking = true;
        else if (is_revert(&revert, line))
            footers.reverts = true;
        else if (resembles_breaking(line) && !next_line_says_none(reader.rest))
            footers.malformed_breaking = text_trim(line);
        else if (take_token(&value, "Release-As"))
            footers.release_as = value;
        else if (take_token(&value, "Changelog"))
            footers.skips_notes = text_is_ignoring_case(value, "skip");
    }
    return footers;
}

/* "Token: value" or "Token #12", and what git adds to a message in their place. */
static bool is_footer(semver_text line)
{
    if (text_take_breaking_token(&line) || text_take(&line, "This reverts commit ") ||
        text_take(&line, "(cherry picked from ") || text_take(&line, "See merge request ") ||
        text_take(&line, "Related work items: "))
        return true;
    if (!line.length || !isalpha((unsigned char)*line.data))
        return false;
    text_take_while(&line, is_token_byte);
    if (text_take(&line, " #"))
        return text_take_while(&line, isdigit).length;
    return text_take(&line, ": ") && text_trim(line).length;
}

bool body_starts_at(semver_text line)
{
    return is_footer(line) || resembles_breaking(line) || text_take(&line, "* ") ||
           text_take(&line, "- ");
}

static bool is_squashed(struct header *out, semver_text line)
{
    if (!text_take(&line, "* "))
        return false;
    *out = header_parse(text_trim(line));
    return out->type.length;
}

/* In a squashed message, a note also ends at the next commit, or at GitHub's line of dashes. */
static bool ends_note(semver_text line, bool within_paragraph)
{
    struct header header;

    return (is_footer(line) && !(within_paragraph && islower((unsigned char)*line.data))) ||
           text_is(text_trim(line), "---------") || text_take(&line, "<!--") ||
           (is_squashed(&header, line) && header_is_standard(&header));
}

bool body_take_breaking(semver_text *note, semver_text *body)
{
    struct reader reader = {.rest = *body};
    bool in_code = false;
    bool within_paragraph = true;

    do
        if (!take_own_line(note, &reader))
            return false;
    while (!text_take_breaking_token(note));

    for (*body = reader.rest; body->length; *body = reader.rest) {
        semver_text line;

        if (!in_code && take_quotation(&reader)) {
            note->length = (size_t)(reader.rest.data - note->data);
            within_paragraph = true;
            continue;
        }
        take_line(&line, &reader.rest);
        if (in_code ? text_take_breaking_token(&(semver_text){line.data, line.length})
                    : ends_note(line, within_paragraph))
            break;
        note->length = (size_t)(line.data + line.length - note->data);
        within_paragraph = text_trim(line).length;
        in_code ^= text_take(&line, "```") && !memchr(line.data, '`', line.length);
    }
    *note = text_trim(*note);
    return true;
}

bool body_take_squashed(struct header *out, semver_text *body)
{
    struct reader reader = {.rest = *body};
    bool is_found = false;

    for (semver_text line; !is_found && take_own_line(&line, &reader);)
        is_found = is_squashed(out, line);
    *body = reader.rest;
    return is_found;
}

bool body_take_revert(struct revert *out, semver_text *body)
{
    struct reader reader = {.rest = *body};

    for (semver_text line; take_own_line(&line, &reader);) {
        semver_text next = *body = reader.rest;

        if (!is_revert(out, line))
            continue;
        if (text_take(&next, "changes made to "))
            out->mainline = text_take_while(&next, isxdigit);
        return true;
    }
    return false;
}

semver_text body_reverted_pull_request(semver_text body)
{
    for (semver_text line, project; take_line(&line, &body);)
        if (text_take(&line, "This reverts merge request !") ||
            text_take(&line, "This reverts pull request #") ||
            (text_take(&line, "Reverts ") && text_take_until(&project, &line, '#') &&
             !memchr(project.data, ' ', project.length)))
            return text_take_while(&line, isdigit);
    return (semver_text){0};
}

/* ---- Closed issues --------------------------------------------------------------------------- */

static int is_no_token_byte(int c)
{
    return !is_token_byte(c);
}

static int is_list_byte(int c)
{
    return c == ' ' || c == '\t' || c == ',';
}

/* Consumes "#34", with what joins it to a list such as "#32, #33 and #34". */
static bool take_issue(semver_text *out, semver_text *line)
{
    semver_text rest = *line;

    text_take_while(&rest, is_list_byte);
    text_take(&rest, "and ");
    *out = rest;
    if (!text_take(&rest, "#") || !text_take_while(&rest, isdigit).length ||
        text_take_while(&rest, isalpha).length)
        return false;
    out->length -= rest.length;
    *line = rest;
    return true;
}

static void add_issues_of_line(struct strings *issues, semver_text line)
{
    while (line.length) {
        text_take_while(&line, is_no_token_byte);
        if (!text_is_one_of(text_take_while(&line, is_token_byte),
                            "close closes closed fix fixes fixed resolve resolves resolved"))
            continue;
        text_take(&line, ":");
        for (semver_text issue; take_issue(&issue, &line);) {
            size_t i = 0;

            while (i < issues->count && !text_is(issue, issues->items[i]))
                i++;
            if (i == issues->count)
                ARENA_PUSH(issues, arena_copy(issue));
        }
    }
}

void body_add_closed_issues(struct strings *issues, semver_text body)
{
    struct reader reader = {.rest = body};

    if (!body.length || !memchr(body.data, '#', body.length))
        return;
    for (semver_text line; take_own_line(&line, &reader);)
        if (memchr(line.data, '#', line.length) && !text_take(&line, ">"))
            add_issues_of_line(issues, line);
}
