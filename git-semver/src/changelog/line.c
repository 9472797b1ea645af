#include "changelog/line.h"

#include <string.h>

const char *text_find(semver_text text, const char *string)
{
    for (size_t length = strlen(string); text.length >= length; text = text_after(text, 1))
        if (*text.data == *string && !memcmp(text.data, string, length))
            return text.data;
    return NULL;
}

static int is_hash(int c)
{
    return c == '#';
}

static bool is_ruler(semver_text line)
{
    line = text_trim(line);
    for (size_t i = 0; i < line.length; i++)
        if (line.data[i] != *line.data)
            return false;
    return line.length >= 3 && *line.data && strchr("=-~^*+#_", *line.data);
}

bool changelog_is_bullet(semver_text line)
{
    line = text_trim_start(line);
    return text_take(&line, "- ") || text_take(&line, "* ") || text_take(&line, "+ ");
}

/* Extends `block` through the line with `closer`. What is never closed is no block. */
static bool take_through(semver_text *block, semver_text *rest, const char *closer)
{
    for (semver_text ahead = *rest, line; text_take_line(&line, &ahead);) {
        if (text_find(line, closer)) {
            *block = text_between(block->data, text_end(line));
            *rest = ahead;
            return true;
        }
    }
    return false;
}

static size_t heading_level(semver_text line, semver_text rest)
{
    size_t hashes = text_take_while(&line, is_hash).length;
    semver_text next;

    /* "#123" is an issue's number. */
    if (hashes)
        return hashes > 1 || text_take(&line, " ") ? hashes : 0;
    if (changelog_is_bullet(line) || !text_take_line(&next, &rest) || !is_ruler(next))
        return 0;
    next = text_trim(next);
    return *next.data == '=' ? 1 : *next.data == '-' ? 2 : 3;
}

bool changelog_take_line(struct changelog_line *out, semver_text *rest)
{
    *out = (struct changelog_line){.kind = LINE_TEXT};
    if (!text_take_line(&out->text, rest))
        return false;

    semver_text line = text_trim(out->text);
    if (!line.length)
        out->kind = LINE_BLANK;
    else if (is_ruler(line))
        out->kind = LINE_RULER;
    else if (text_take(&line, "```") && !text_find(line, "```") &&
             take_through(&out->text, rest, "```"))
        out->kind = LINE_CODE;
    else if (text_take(&line, "<!--") &&
             (text_find(line, "-->") || take_through(&out->text, rest, "-->")))
        out->kind = LINE_COMMENT;
    else
        out->level = heading_level(out->text, *rest);
    return true;
}

static int is_within_word(int c)
{
    return !strchr(" \t\r\n#[]():;,*\\`\"<>=|", c);
}

static int is_within_url(int c)
{
    return !strchr(" \t\r\n)>", c);
}

bool changelog_take_word(semver_text *out, semver_text *rest)
{
    semver_text skipped;

    while (rest->length) {
        if (text_take(rest, "](") || text_take(rest, "http://") || text_take(rest, "https://"))
            text_take_while(rest, is_within_url);
        else if (text_take(rest, "<a ") || text_take(rest, "</") || text_take(rest, "<small"))
            text_take_until(&skipped, rest, '>');
        else if ((*out = text_take_while(rest, is_within_word)).length)
            return true;
        else
            *rest = text_after(*rest, 1);
    }
    return false;
}

semver_text changelog_link_label(semver_text line)
{
    semver_text label;

    if (text_take(&line, "[") && text_take_until(&label, &line, ']') && text_take(&line, ":") &&
        text_find(line, "/"))
        return label;
    return text_of("");
}

const char *changelog_line_end(semver_text contents)
{
    semver_text rest = contents;
    semver_text line;

    if (!text_take_line(&line, &rest))
        return "\n";
    rest = text_after(contents, line.length);
    return text_take(&rest, "\r\n") ? "\r\n" : text_take(&rest, "\r") ? "\r" : "\n";
}

void changelog_add_lines(struct buffer *out, semver_text lines, const char *line_end)
{
    for (semver_text line; text_take_line(&line, &lines);) {
        buffer_add(out, line.data, line.length);
        buffer_add_string(out, line_end);
    }
}

void changelog_end_paragraph(struct buffer *out, const char *line_end)
{
    semver_text text = {out->data, out->length};
    semver_text line = {0};

    if (!text.length)
        return;

    bool ends_line = strchr("\r\n", text.data[text.length - 1]);
    while (text_take_line(&line, &text))
        continue;
    for (int i = !ends_line + (text_trim(line).length != 0); i; i--)
        buffer_add_string(out, line_end);
}
