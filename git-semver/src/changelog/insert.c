#include "changelog/insert.h"

#include <ctype.h>
#include <string.h>

bool changelog_is_markdown(const struct changelog *changelog, const char *path)
{
    const char *dot = strrchr(path, '.');
    semver_text extension = text_of(dot ? dot + 1 : "");
    semver_text rest = changelog->contents;

    if (text_is_one_of(extension, "md markdown mdown mkd mdx"))
        return true;
    if (text_is_one_of(extension,
                       "rst rest adoc asciidoc org pod rdoc texi html xml json yml yaml"))
        return false;
    if (changelog->count)
        return *changelog->items[0].heading.line.data == '#';
    for (struct changelog_line line; changelog_take_line(&line, &rest);)
        if (line.level && *line.text.data == '#')
            return true;
    return !text_trim(changelog->contents).length;
}

size_t changelog_release_level(const struct changelog *changelog)
{
    enum {
        USUAL = 2,
        DEEPEST = 5
    };
    const struct changelog_section *first = changelog_first_release(changelog);

    /* Some tools choose the level by the size of the release. */
    for (size_t i = 0; i < changelog->count; i++)
        if (changelog->items[i].heading.level == USUAL &&
            changelog->items[i].heading.version.length)
            return USUAL;
    if (!first)
        first = changelog->items;
    return first && first->heading.level && first->heading.level <= DEEPEST ? first->heading.level
                                                                            : USUAL;
}

static bool speaks_of_changelog(semver_text line)
{
    for (semver_text word; changelog_take_word(&word, &line);)
        if (text_is_one_of(word, "changes changelog history news notes releases"))
            return true;
    return false;
}

/* Skips a web page's front matter, the title, and the paragraphs of prose that follow it. */
static const char *after_introduction(semver_text rest)
{
    semver_text ahead = rest;
    semver_text text;
    bool has_begun = false;
    bool is_in_prose = false;

    if (text_take_line(&text, &ahead) && text_is(text, "---")) {
        while (text_take_line(&text, &ahead) && !text_is(text, "---"))
            continue;
        rest = ahead;
    }
    for (struct changelog_line line; changelog_take_line(&line, &rest);) {
        bool is_title = !has_begun && (line.level == 1 || speaks_of_changelog(line.text));

        if (line.kind != LINE_TEXT) {
            is_in_prose = false;
            continue;
        }
        if (changelog_is_bullet(line.text) || changelog_link_label(line.text).length ||
            (!is_title && (line.level || !has_begun ||
                           (!is_in_prose && isdigit((unsigned char)*line.text.data)))))
            return line.text.data;
        has_begun = true;
        is_in_prose = !line.level;
    }
    return text_end(rest);
}

/* Newer releases than the `first` that is known may have headings such as "Spring 2031". */
static const char *first_numbered_heading(const struct changelog *changelog,
                                          const struct changelog_section *first)
{
    semver_text rest = text_between(first == changelog->items ? changelog->contents.data
                                                              : text_end(first[-1].head),
                                    first->start);

    for (struct changelog_line line; changelog_take_line(&line, &rest);)
        for (size_t i = 0;
             line.level > 1 && line.level <= first->heading.level && i < line.text.length; i++)
            if (isdigit((unsigned char)line.text.data[i]))
                return line.text.data;
    return first->start;
}

static const char *find_place(const struct changelog *changelog)
{
    const struct changelog_section *first = changelog_first_release(changelog);

    if (first)
        return first_numbered_heading(changelog, first);
    if (!changelog->count)
        return after_introduction(changelog->contents);

    semver_text rest =
        text_between(text_end(changelog->items[0].head), text_end(changelog->contents));
    for (struct changelog_line line; changelog_take_line(&line, &rest);)
        if (changelog_link_label(line.text).length ||
            (line.level && line.level <= changelog->items[0].heading.level))
            return line.text.data;
    return text_end(rest);
}

semver_text changelog_insert(const struct changelog *changelog, semver_text notes)
{
    semver_text whole = changelog->contents;
    const char *line_end = changelog_line_end(whole);
    semver_text older = text_between(find_place(changelog), text_end(whole));
    struct buffer result = {0};

    buffer_add(&result, whole.data, whole.length - older.length);
    if (!text_trim(whole).length)
        buffer_printf(&result, "# Changelog%s", line_end);
    changelog_end_paragraph(&result, line_end);
    changelog_add_lines(&result, notes, line_end);
    if (older.length)
        buffer_add_string(&result, line_end);
    buffer_add(&result, older.data, older.length);
    return text_from_buffer(&result);
}
