#include "next/version_macros.h"

#include <ctype.h>
#include <string.h>

#include "repo/tree.h"
#include "version_file/lex.h"
#include "version_file/version_file.h"

static int is_graphic_but_slash(int c)
{
    return isgraph(c) && c != '/';
}

bool macro_definition_parse(semver_text *name, semver_text *value, semver_text line)
{
    line = text_trim(line);
    if (!text_take(&line, "#"))
        return false;
    line = text_trim(line);
    if (!text_take(&line, "define") || !text_take_while(&line, isblank).length)
        return false;
    *name = text_take_while(&line, lex_is_identifier_byte);
    if (!text_take_while(&line, isblank).length)
        return false;

    semver_text start = line;
    if (text_take(&line, "\""))
        lex_take_to(&line, "\"", true);
    else
        text_take_while(&line, is_graphic_but_slash);
    *value = lex_between(start, line);
    line = text_trim(line);
    return !line.length || text_take(&line, "/*") || text_take(&line, "//");
}

/* Adds the macro that is defined on the line of `contents` into which `at` points. */
static void add_macro_at(struct strings *out, semver_text contents, const char *at)
{
    semver_text name;
    semver_text value;

    for (semver_text line; text_take_line(&line, &contents);)
        if (at >= line.data && at < line.data + line.length &&
            macro_definition_parse(&name, &value, line))
            ARENA_PUSH(out, arena_copy(name));
}

static semver_text read_into(struct buffer *buffer, struct repo *repo, const struct commit *commit,
                             const char *path)
{
    buffer_truncate(buffer, 0);
    repo_read_file(buffer, repo, &commit->oid, path);
    text_decode(buffer);
    return (semver_text){buffer->data, buffer->length};
}

static void add_configured(struct strings *out, semver_text rest)
{
    semver_text name;
    semver_text value;

    for (semver_text line; text_take_line(&line, &rest);) {
        if (!macro_definition_parse(&name, &value, line))
            continue;

        const char *variable = strpbrk(arena_copy(value), "@$");
        if (variable && strstr(variable, "_VERSION"))
            ARENA_PUSH(out, arena_copy(name));
    }
}

struct strings version_macros_at(struct repo *repo, const struct series *series,
                                 const struct commit *commit)
{
    struct template_values any = {.tag = "", .prefix = ""};
    struct strings paths = version_line_paths(repo, commit, "*.in");
    struct strings names = {0};
    struct buffer buffer = {0};

    for (size_t i = 0; i < paths.count; i++)
        add_configured(&names, read_into(&buffer, repo, commit, paths.items[i]));
    for (size_t i = 0; i < series->version_files.count; i++) {
        struct version_file file = version_file_parse(series->version_files.items[i]);
        semver_text contents = read_into(&buffer, repo, commit, file.path);

        for (const struct location *location =
                 contents.length ? version_file_read(&file, contents).locations : NULL;
             location; location = location->next)
            add_macro_at(&names, contents, location->text.data);
    }
    for (size_t i = 0; i < series->version_lines.count; i++) {
        const struct version_line *line = &series->version_lines.items[i];

        paths = version_line_paths(repo, commit, line->glob);
        for (size_t j = 0; j < paths.count; j++) {
            semver_text contents = read_into(&buffer, repo, commit, paths.items[j]);
            struct template_matches matches = template_find(&line->template, contents, &any);

            for (size_t k = 0; k < matches.count; k++)
                add_macro_at(&names, contents, matches.items[k].text.data);
        }
    }
    buffer_free(&buffer);
    return names;
}
