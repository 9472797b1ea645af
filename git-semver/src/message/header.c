#include "message/header.h"

#include <ctype.h>
#include <string.h>

static int is_type_byte(int c)
{
    return isalnum(c) || c == '-' || c == '_';
}

static int is_scope_byte(int c)
{
    return c != ')';
}

bool text_take_breaking_token(semver_text *line)
{
    return text_take(line, "BREAKING CHANGE:") || text_take(line, "BREAKING-CHANGE:");
}

static struct header parse_bare(semver_text line)
{
    struct header plain = {.description = line};
    struct header header = {0};

    if (text_take_breaking_token(&line))
        return (struct header){.description = line.length ? text_trim(line) : plain.description,
                               .breaking = true};
    header.type = text_take_while(&line, is_type_byte);
    if (text_take(&line, "(")) {
        header.scope = text_trim(text_take_while(&line, is_scope_byte));
        text_take(&line, ")");
    }
    header.breaking = text_take(&line, "!");
    if (!header.type.length || !text_take(&line, ":"))
        return plain;

    /* The space is what tells "fix: it" from "fix::it" and from a URL. */
    header.description = text_trim(line);
    return header.description.length < line.length ? header : plain;
}

/* ---- What teams put before the type ---------------------------------------------------------- */

static int is_key_byte(int c)
{
    return isalnum(c) || c == '_';
}

static int is_separator(int c)
{
    return c && strchr(" \t:|-,/", c);
}

/* "ABC-12", "#12" or "AB#12". */
static bool take_key(semver_text *rest)
{
    semver_text ahead = *rest;
    bool has_project = text_take_while(&ahead, is_key_byte).length;

    if (!(text_take(&ahead, "#") || (has_project && text_take(&ahead, "-"))) ||
        !text_take_while(&ahead, isdigit).length)
        return false;
    *rest = ahead;
    return true;
}

static bool take_ticket(semver_text *rest)
{
    semver_text ahead = *rest;
    const char *closer = text_take(&ahead, "[") ? "]" : text_take(&ahead, "(") ? ")" : NULL;

    if (!take_key(&ahead))
        return false;
    while (text_take_while(&ahead, is_separator).length && closer && take_key(&ahead))
        continue;
    if (closer ? !text_take(&ahead, closer) : !is_separator(ahead.data[-1]))
        return false;
    *rest = ahead;
    return true;
}

/* Unicode's blocks of symbols and pictures, dashes among them, and what joins or varies those. */
static bool is_symbol(uint32_t character)
{
    return (character >= 0x2000 && character <= 0x2bff) || character == 0xfe0f ||
           (character >= 0x1f000 && character <= 0x1faff);
}

static int is_shortcode_byte(int c)
{
    return is_type_byte(c) || c == '+';
}

/* The picture itself, or ":sparkles:". */
static bool take_emoji(semver_text *rest)
{
    semver_text ahead = *rest;

    if (text_take(&ahead, ":")
            ? !text_take_while(&ahead, is_shortcode_byte).length || !text_take(&ahead, ":")
            : !ahead.length || !is_symbol(text_take_character(&ahead)))
        return false;
    *rest = ahead;
    return true;
}

static semver_text skip_ticket_and_emoji(semver_text line)
{
    while (take_emoji(&line) || take_ticket(&line) || text_take(&line, "[skip ci]") ||
           text_take(&line, "[ci skip]")) {
        semver_text ahead = line = text_trim_start(line);

        if (!take_emoji(&ahead))
            text_take_while(&line, is_separator);
    }
    return line;
}

/* ---- Headers --------------------------------------------------------------------------------- */

struct header header_parse(semver_text line)
{
    semver_text bare = skip_ticket_and_emoji(line);
    struct header header = parse_bare(bare);

    if (bare.length < line.length && !header.type.length && !header_is_standard(&header))
        header = parse_bare(line);
    header.line = line;
    return header;
}

semver_text header_lead(const struct header *header)
{
    return (semver_text){header->line.data,
                         header->line.length - skip_ticket_and_emoji(header->line).length};
}

bool text_take_ticket_key(semver_text *key, semver_text *lead)
{
    while (lead->length) {
        *key = *lead;
        if (take_key(lead)) {
            key->length -= lead->length;
            return true;
        }
        if (!text_take_while(lead, is_key_byte).length)
            *lead = text_after(*lead, 1);
    }
    return false;
}

bool header_is_fixup(const struct header *header)
{
    semver_text line = header->line;

    return text_take(&line, "fixup! ") || text_take(&line, "squash! ") ||
           text_take(&line, "amend! ");
}

bool header_is_standard(const struct header *header)
{
    return header->breaking || header_is_revert(header) ||
           text_is_one_of(header->type, STANDARD_TYPES);
}

bool header_is_revert(const struct header *header)
{
    semver_text rest = header->description;

    if (header->type.length)
        return text_is_ignoring_case(header->type, "revert");
    return text_take(&rest, "Revert \"") || text_take(&rest, "Reapply \"") ||
           text_take(&rest, "Reland \"");
}

struct quoted_subject header_quoted_subject(const struct header *header)
{
    struct quoted_subject quote = {header->description, false};
    semver_text *subject = &quote.subject;

    if (!header_is_revert(header))
        return (struct quoted_subject){0};
    text_take_pull_request_suffix(subject);
    quote.is_reapplied = text_take(subject, "Reapply ") || text_take(subject, "Reland ");
    text_take(subject, "Revert ");
    if (text_take(subject, "\"") && (!subject->length || subject->data[--subject->length] != '"'))
        return (struct quoted_subject){0};
    return quote;
}

static bool has_breaking_marker(semver_text line)
{
    for (; line.length; line = text_after(line, 1))
        if (text_take(&line, "!: ") || text_take_breaking_token(&line))
            return true;
    return false;
}

bool header_has_malformed_breaking(const struct header *header)
{
    semver_text rest = skip_ticket_and_emoji(header->line);

    if (header->breaking || header_is_revert(header))
        return false;
    if (has_breaking_marker(rest))
        return true;
    if (!text_take_while(&rest, is_type_byte).length)
        return false;

    bool marked = text_take(&rest, "!");
    text_take(&rest, " ");
    if (text_take(&rest, "(")) {
        text_take_while(&rest, is_scope_byte);
        text_take(&rest, ")");
    }
    marked = text_take(&rest, "!") || marked;
    return text_take(&rest, ":") && (marked || text_take(&rest, "! "));
}

semver_text text_take_pull_request_suffix(semver_text *text)
{
    size_t start = text->length;

    if (!start || text->data[--start] != ')')
        return (semver_text){0};
    while (start && isdigit((unsigned char)text->data[start - 1]))
        start--;

    size_t digits = text->length - 1 - start;
    semver_text lead = text_after(*text, start < 3 ? 0 : start - 3);
    if (!digits || start <= 3 || !(text_take(&lead, " (#") || text_take(&lead, " (!")))
        return (semver_text){0};
    text->length = start - 3;
    return (semver_text){text->data + start - 1, digits + 1};
}
