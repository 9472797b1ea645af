/* The version in a Cargo.toml, a Cargo.lock or a pyproject.toml. */
#include <ctype.h>
#include <string.h>

#include "version_file/lex.h"
#include "version_file/readers.h"

static bool take_string(semver_text *out, semver_text *rest)
{
    static const char *const quotes[] = {"\"\"\"", "'''", "\"", "'"};

    for (size_t i = 0; i < COUNT_OF(quotes); i++) {
        if (text_take(rest, quotes[i])) {
            *out = lex_take_to(rest, quotes[i], *quotes[i] == '"');
            /* A long string may end in quotes of its own. */
            while (quotes[i][1] && text_take(rest, quotes[i] + 2))
                continue;
            return true;
        }
    }
    return false;
}

/* Appends a dotted key to `path`, with a space after each of its parts. */
static void take_key(struct buffer *path, semver_text *rest)
{
    do {
        semver_text part;

        *rest = text_trim_start(*rest);
        if (!take_string(&part, rest))
            part = lex_take_word(rest);
        buffer_add(path, part.data, part.length);
        buffer_add_char(path, ' ');
        *rest = text_trim_start(*rest);
    } while (text_take(rest, "."));
}

/*
 * A value ends with its line or its inline table's entry, unless a string or a bracket is still
 * open.
 */
static semver_text take_value(semver_text *rest)
{
    semver_text from = *rest;
    semver_text skipped;

    for (size_t depth = 0; rest->length && (depth || !strchr("\r\n#,}", *rest->data));) {
        char byte = *rest->data;

        if (byte == '#') {
            text_take_line(&skipped, rest);
        } else if (!take_string(&skipped, rest)) {
            depth += byte == '[' || byte == '{';
            depth -= depth && (byte == ']' || byte == '}');
            *rest = text_after(*rest, 1);
        }
    }
    return text_trim(lex_between(from, *rest));
}

/*
 * Takes the '{' of an inline table that the wanted key lies in. Its entries then read as lines do.
 */
static bool enter_table(semver_text *rest, const char *path, const char *wanted)
{
    text_take_while(rest, isblank);
    return strlen(path) < strlen(wanted) && !strncmp(path, wanted, strlen(path)) &&
           text_take(rest, "{");
}

/* The nth value, from 1, at a path in the form that take_key() gives; empty if there is none. */
static semver_text find_nth(semver_text rest, const char *wanted, int nth)
{
    struct buffer path = {0};
    size_t table_lengths[8] = {
        0}; /* of the [table], then of each inline one; no key has more parts */
    size_t depth = 0;
    semver_text value = {0};

    for (lex_skip_blanks(&rest); rest.length && !value.length; lex_skip_blanks(&rest)) {
        if (depth && (text_take(&rest, ",") || (text_take(&rest, "}") && depth--)))
            continue;

        bool is_table = text_take(&rest, "[[") || text_take(&rest, "[");
        semver_text skipped;

        buffer_truncate(&path, is_table ? 0 : table_lengths[depth]);
        take_key(&path, &rest);
        if (is_table)
            table_lengths[depth = 0] = path.length;
        if (is_table || !text_take(&rest, "="))
            text_take_line(&skipped, &rest);
        else if (enter_table(&rest, path.data, wanted))
            table_lengths[++depth] = path.length;
        else if (!strcmp(path.data, wanted) && !--nth)
            value = take_value(&rest);
        else
            take_value(&rest);
    }
    buffer_free(&path);
    return value;
}

static semver_text find(semver_text contents, const char *wanted)
{
    return find_nth(contents, wanted, 1);
}

static struct declaration declared_at(semver_text contents, const char *path)
{
    semver_text value = find(contents, path);
    semver_text second = find_nth(contents, path, 2);
    semver_text rest = value;
    semver_text string;

    /* TOML forbids that, but a merge conflict leaves it. */
    if (second.length)
        return (struct declaration){.kind = DECLARED_TWICE, .text = second};
    if (take_string(&string, &rest))
        return (struct declaration){.kind = DECLARED_VERSION, .text = string};
    return (struct declaration){.kind = value.length ? DECLARED_COMPUTED : DECLARED_NOTHING,
                                .text = value};
}

struct declaration read_cargo(semver_text contents)
{
    struct declaration own = declared_at(contents, "package version ");
    struct declaration shared = declared_at(contents, "workspace package version ");

    if (find(contents, "package version workspace ").length)
        own = (struct declaration){.kind = DECLARED_COMPUTED,
                                   .text = text_of("version.workspace = true")};
    if (own.kind == DECLARED_COMPUTED && shared.kind)
        return shared;
    /* A package without a version does not take its workspace's. */
    return own.kind || find(contents, "package name ").length ? own : shared;
}

const char *read_cargo_name(semver_text contents)
{
    struct declaration name = declared_at(contents, "package name ");

    return name.kind == DECLARED_VERSION ? arena_copy(name.text) : NULL;
}

struct declaration read_cargo_lock_entry(semver_text contents, const char *name)
{
    struct declaration own = {0};

    while (contents.length) {
        semver_text entry = lex_take_to(&contents, "[[package]]", false);

        if (!find(entry, "name ").length || find(entry, "source ").length ||
            (name && !text_is(declared_at(entry, "name ").text, name)))
            continue;
        if (own.kind)
            return (struct declaration){.kind = DECLARED_TWICE, .text = own.text};
        own = declared_at(entry, "version ");
    }
    return own;
}

struct declaration read_cargo_lock(semver_text contents)
{
    return read_cargo_lock_entry(contents, NULL);
}

static bool lists_version(semver_text array)
{
    for (semver_text item; lex_skip_blanks(&array), array.length;) {
        if (!take_string(&item, &array))
            array = text_after(array, 1);
        else if (text_is(item, "version"))
            return true;
    }
    return false;
}

struct declaration read_pyproject(semver_text contents)
{
    struct declaration declaration = declared_at(contents, "project version ");

    if (declaration.kind)
        return declaration;
    if (lists_version(find(contents, "project dynamic ")))
        return (struct declaration){.kind = DECLARED_COMPUTED,
                                    .text = text_of("dynamic = [\"version\"]")};
    return declared_at(contents, "tool poetry version ");
}
