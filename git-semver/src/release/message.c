#include "release/message.h"

#include <ctype.h>

static int is_type_byte(int c)
{
    return isalnum(c) || c == '-' || c == '_';
}

static int is_scope_byte(int c)
{
    return c != ')';
}

/* A lone CR, as in pasted progress output, ends no line of a message. */
static bool take_line(semver_text *out, semver_text *rest)
{
    return text_take_until(out, rest, '\n');
}

static struct header parse_header(semver_text line)
{
    struct header plain = {.line = line, .description = line};
    struct header header = {.line = line};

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

bool header_is_revert(const struct header *header)
{
    semver_text line = header->line;

    return text_is_ignoring_case(header->type, "revert") || text_take(&line, "Revert \"") ||
           text_take(&line, "Reapply \"");
}

static bool take_breaking_token(semver_text *line)
{
    return text_take(line, "BREAKING CHANGE:") || text_take(line, "BREAKING-CHANGE:");
}

/* From `start`, on a line that `rest` follows, to the next blank line. */
static semver_text paragraph(semver_text start, semver_text rest)
{
    for (semver_text line; take_line(&line, &rest) && text_trim(line).length;)
        start.length = (size_t)(line.data + line.length - start.data);
    return text_trim(start);
}

struct message message_parse(semver_text text)
{
    struct message message = {0};
    semver_text line = {0};

    text = text_trim(text);
    take_line(&line, &text);
    message.header = parse_header(text_trim(line));
    message.body = text;
    message.breaking = message.header.breaking;
    while (take_line(&line, &text)) {
        if (take_breaking_token(&line)) {
            message.breaking = true;
            message.note = paragraph(line, text);
            break;
        }
    }
    return message;
}

bool message_take_squashed(struct header *out, semver_text *body)
{
    for (semver_text line; take_line(&line, body);) {
        if (text_take(&line, "* ")) {
            *out = parse_header(text_trim(line));
            if (out->type.length)
                return true;
        }
    }
    return false;
}

bool message_take_revert(struct revert *out, semver_text *body)
{
    enum {
        SHORTEST_ID = 4
    };

    for (semver_text line; take_line(&line, body);) {
        if (!text_take(&line, "This reverts commit "))
            continue;
        *out = (struct revert){.commit = text_take_while(&line, isxdigit)};
        if (out->commit.length < SHORTEST_ID || text_take_while(&line, isalnum).length)
            continue;

        semver_text next = *body;
        if (text_take(&next, "changes made to "))
            out->mainline = text_take_while(&next, isxdigit);
        return true;
    }
    return false;
}
