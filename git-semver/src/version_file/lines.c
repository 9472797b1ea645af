/* The ways to find a version in a file of any language. */
#include <ctype.h>
#include <string.h>

#include "version_file/lex.h"
#include "version_file/readers.h"
#include "version_file/symbols.h"

struct declaration read_only_line(semver_text contents)
{
    struct declaration declaration = {0};

    for (semver_text line; text_take_line(&line, &contents);) {
        line = text_trim(line);
        if (!line.length || *line.data == '#')
            continue;
        if (declaration.kind)
            return (struct declaration){.kind = DECLARED_TWICE, .text = line};
        declaration = (struct declaration){.kind = DECLARED_VERSION, .text = line};
    }
    return declaration;
}

static int is_version_byte(int c)
{
    return isalnum(c) || (c && strchr(".+~-", c));
}

/* Consumes a version, less a sentence's full stop, a comment's closing dashes or a ".tar.gz". */
static semver_text take_version(semver_text *rest)
{
    semver_text version = text_take_while(rest, is_version_byte);

    for (semver_text ahead = version, word; text_take_until(&word, &ahead, '.');) {
        if (text_is_one_of(word, "tar tgz zip deb rpm")) {
            version.length = (size_t)(word.data - version.data);
            break;
        }
    }
    while (version.length && ispunct((unsigned char)version.data[version.length - 1]))
        version.length--;
    return version;
}

/* Finds each run of numbers with a dot in it. */
static struct declaration versions_on(semver_text line)
{
    struct declaration found = {0};

    while (line.length) {
        semver_text ahead = line;

        if (text_take_while(&ahead, isdigit).length && text_take(&ahead, ".") &&
            isdigit((unsigned char)lex_peek(ahead)))
            declaration_join(&found, (struct declaration){.kind = DECLARED_VERSION,
                                                          .text = take_version(&line)});
        else
            line = ahead.length < line.length ? ahead : text_after(line, 1);
    }
    return found;
}

static bool has_mark(semver_text line)
{
    for (; line.length; line = text_after(line, 1)) {
        semver_text rest = line;

        if (!text_take(&rest, "git-semver:"))
            continue;
        text_take_while(&rest, isblank);
        if (text_is(text_take_while(&rest, isalnum), "version"))
            return true;
    }
    return false;
}

struct declaration read_marked_lines(semver_text contents)
{
    struct declaration declaration = {0};

    for (semver_text line; text_take_line(&line, &contents);) {
        if (!has_mark(line))
            continue;

        /* A marker comment on a line of its own applies to the next line. */
        struct declaration found = versions_on(line);
        semver_text ahead = text_trim_start(contents);
        semver_text next = {0};
        if (!found.kind && ispunct((unsigned char)*text_trim_start(line).data) &&
            !memchr(line.data, '=', line.length) && !memchr(line.data, '"', line.length) &&
            text_take_line(&next, &ahead))
            found = versions_on(next);
        if (!found.kind)
            return (struct declaration){.kind = DECLARED_COMPUTED, .text = text_trim(line)};
        declaration_join(&declaration, found);
    }
    return declaration;
}

static bool is_comment(semver_text line)
{
    static const char *const starts[] = {"#", "//", "/*", "* ", ";", "--", "dnl ", "<!--"};

    for (size_t i = 0; i < COUNT_OF(starts); i++)
        if (text_take(&line, starts[i]))
            return true;
    return false;
}

bool is_in_comment_line(semver_text contents, const char *at)
{
    semver_text line = {0};

    while (contents.data <= at && text_take_line(&line, &contents))
        continue;
    line = text_trim(line);
    return is_comment(line) &&
           !(text_take(&line, "#") && (line = text_trim(line), text_take(&line, "define")));
}

static int is_name_byte(int c)
{
    return lex_is_identifier_byte(c) || c == '-' || c == '.';
}

static int is_assignment_byte(int c)
{
    return c && strchr(" \t\"'=:?,>([]{", c);
}

/* Adds each name that a number follows, as in NAME = "1.2", NAME: 1.2 and <NAME>1.2. */
static void add_assignments(struct symbols *symbols, semver_text line)
{
    while (line.length) {
        semver_text name = text_take_while(&line, is_name_byte);
        semver_text rest = line;

        if (!name.length) {
            line = text_after(line, 1);
            continue;
        }
        if (text_take(&rest, "["))
            text_take_while(&rest, isdigit);
        text_take_while(&rest, is_assignment_byte);
        text_take(&rest, "v");
        if (isdigit((unsigned char)lex_peek(rest))) {
            semver_text value = take_version(&rest);

            PUSH(symbols,
                 ((struct symbol){name, value, lex_peek(rest) && strchr("$@%", *rest.data)}));
        }
    }
}

struct declaration read_assignment(semver_text contents, const char *name)
{
    struct symbols symbols = {0};

    for (semver_text line; text_take_line(&line, &contents);)
        if (!is_comment(text_trim(line)))
            add_assignments(&symbols, line);

    struct declaration declaration = symbols_find_version(&symbols, name);
    LIST_FREE(&symbols);
    return declaration;
}

struct declaration read_doxyfile(semver_text contents)
{
    return read_assignment(contents, "PROJECT_NUMBER");
}
