#include "message/body.h"

#include <ctype.h>
#include <string.h>

/* A lone CR, as in pasted progress output, ends no line of a message. */
static bool take_line(semver_text *out, semver_text *rest)
{
    return text_take_until(out, rest, '\n');
}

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

    semver_text word = text_take_while(&rest, isalpha);
    return text_is_one_of(word, "none no") && text_trim(rest).length <= 1;
}

/* "BREAKING CHANGES:", "Breaking change:", one with an indent, or one without its colon. */
static bool resembles_breaking(semver_text line)
{
    text_take_while(&line, is_markup_byte);

    semver_text first = text_take_while(&line, isalpha);
    if (!text_is_ignoring_case(first, "breaking"))
        return false;
    if (text_take(&line, ":"))
        return true;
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

struct footers body_read_footers(semver_text body)
{
    struct footers footers = {0};
    struct revert revert;

    for (semver_text line; take_line(&line, &body);) {
        semver_text value = line;

        if (text_take_breaking_token(&value))
            footers.breaking = true;
        else if (is_revert(&revert, line))
            footers.reverts = true;
        else if (resembles_breaking(line))
            footers.malformed_breaking = text_trim(line);
        else if (text_is_ignoring_case(text_take_while(&value, is_token_byte), "Release-As") &&
                 text_take(&value, ":"))
            footers.release_as = text_trim(value);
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
    bool in_code = false;
    bool within_paragraph = true;

    do
        if (!take_line(note, body))
            return false;
    while (!text_take_breaking_token(note));

    for (semver_text rest = *body, line; take_line(&line, &rest); *body = rest) {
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
    for (semver_text line; take_line(&line, body);)
        if (is_squashed(out, line))
            return true;
    return false;
}

bool body_take_revert(struct revert *out, semver_text *body)
{
    for (semver_text line; take_line(&line, body);) {
        semver_text next = *body;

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
