#include "history/pathspec.h"

#include <string.h>

#include "base/glob.h"
#include "base/report.h"

#define WILDCARDS "*?[\\"

const char *path_from_top(const char *directory, const char *path)
{
    semver_text rest = text_of(path);
    struct buffer result = {0};

    if (!text_take(&rest, ":/") && !text_take(&rest, "/"))
        rest = text_of(arena_printf("%s%s", directory, path));
    for (semver_text name; text_take_until(&name, &rest, '/');) {
        if (text_is(name, "..")) {
            if (!result.length) {
                buffer_free(&result);
                return NULL;
            }
            while (result.length && result.data[--result.length] != '/')
                continue;
        } else if (name.length && !text_is(name, ".")) {
            buffer_printf(&result, "%s%.*s", result.length ? "/" : "", TEXT_ARGS(name));
        }
    }
    return arena_take_buffer(&result);
}

struct magic {
    bool top;
    bool literal;
    bool glob;
    bool excludes;
};

static bool take_long_magic(struct magic *magic, semver_text *rest)
{
    semver_text words = {0};

    if (!memchr(rest->data, ')', rest->length) || !text_take_until(&words, rest, ')'))
        return false;
    for (semver_text word; text_take_until(&word, &words, ',');) {
        if (text_is(word, "top"))
            magic->top = true;
        else if (text_is(word, "literal"))
            magic->literal = true;
        else if (text_is(word, "glob"))
            magic->glob = true;
        else if (text_is(word, "exclude"))
            magic->excludes = true;
        else
            return false;
    }
    return !(magic->literal && magic->glob);
}

static void take_short_magic(struct magic *magic, semver_text *rest)
{
    if (rest->length < 2 || *rest->data != ':' || !strchr("!^/", rest->data[1]))
        return;
    for (*rest = text_after(*rest, 1); rest->length && strchr("!^/", *rest->data);
         *rest = text_after(*rest, 1))
        *(*rest->data == '/' ? &magic->top : &magic->excludes) = true;
    text_take(rest, ":");
}

static const char *with_wildcards_escaped(const char *text)
{
    struct buffer escaped = {0};

    for (; *text; text++)
        buffer_printf(&escaped, "%s%c", strchr(WILDCARDS, *text) ? "\\" : "", *text);
    return arena_take_buffer(&escaped);
}

bool pathspec_parse(struct pathspec *out, const char *directory, const char *text,
                    const char **error)
{
    semver_text rest = text_of(text);
    struct magic magic = {0};

    if (!text_take(&rest, ":("))
        take_short_magic(&magic, &rest);
    else if (!take_long_magic(&magic, &rest))
        return set_error(error, "has other magic than exclude, top, and glob or literal");

    *out = (struct pathspec){.excludes = magic.excludes};
    if (magic.top)
        directory = "";
    if (strpbrk(rest.data, WILDCARDS) && !magic.literal && (magic.glob || magic.excludes)) {
        out->kind = magic.glob ? PATH_GLOB : PATH_WILDCARD;
        directory = with_wildcards_escaped(directory);
    }
    out->path = path_from_top(directory, rest.data);
    return out->path || set_error(error, "is outside the repository");
}

/* ---- Matching -------------------------------------------------------------------------------- */

static bool name_matches(semver_text pattern, semver_text name)
{
    struct buffer both = {0};

    buffer_printf(&both, "%.*s%c%.*s", TEXT_ARGS(pattern), '\0', TEXT_ARGS(name));

    bool matches = glob_matches(both.data, both.data + pattern.length + 1);
    buffer_free(&both);
    return matches;
}

/* Name by name. At a mismatch, the last "**" takes one more. */
static bool components_match(semver_text pattern, semver_text path)
{
    semver_text after_stars = {0};
    semver_text untaken = {0};
    semver_text piece;
    semver_text name;

    while (path.length) {
        bool has_piece = text_take_until(&piece, &pattern, '/');

        if (has_piece && text_is(piece, "**")) {
            if (!pattern.length)
                return true;
            after_stars = pattern;
            untaken = path;
        } else if (!has_piece || !text_take_until(&name, &path, '/') ||
                   !name_matches(piece, name)) {
            if (!text_take_until(&name, &untaken, '/'))
                return false;
            pattern = after_stars;
            path = untaken;
        }
    }
    return !pattern.length;
}

/* Whether `path` is `directory`, or lies in it. */
static bool is_within(semver_text path, semver_text directory)
{
    if (!directory.length)
        return true;
    return path.length >= directory.length &&
           !memcmp(path.data, directory.data, directory.length) &&
           (path.length == directory.length || path.data[directory.length] == '/');
}

static enum cover cover_by(const struct pathspec *spec, const char *path, bool is_directory)
{
    semver_text fixed = text_of(spec->path);

    if (is_within(text_of(path), fixed))
        return COVERS_ALL;
    if (spec->kind == PATH_LITERAL)
        return is_directory && is_within(fixed, text_of(path)) ? COVERS_PART : COVERS_NOTHING;
    if (!is_directory)
        return (spec->kind == PATH_GLOB ? components_match(fixed, text_of(path))
                                        : glob_matches(spec->path, path))
                   ? COVERS_ALL
                   : COVERS_NOTHING;

    /* Only the directories before the first wildcard narrow the search. */
    fixed.length = strcspn(spec->path, WILDCARDS);
    while (fixed.length && fixed.data[--fixed.length] != '/')
        continue;
    return is_within(text_of(path), fixed) || is_within(fixed, text_of(path)) ? COVERS_PART
                                                                              : COVERS_NOTHING;
}

enum cover pathspecs_cover(const struct pathspecs *specs, const char *path, bool is_directory)
{
    enum cover included = COVERS_NOTHING;
    enum cover excluded = COVERS_NOTHING;
    bool only_excludes = true;

    for (size_t i = 0; i < specs->count; i++) {
        enum cover *most = specs->items[i].excludes ? &excluded : &included;
        enum cover own = cover_by(&specs->items[i], path, is_directory);

        *most = own > *most ? own : *most;
        only_excludes = only_excludes && specs->items[i].excludes;
    }
    if (only_excludes)
        included = COVERS_ALL;
    if (!included || excluded == COVERS_ALL)
        return COVERS_NOTHING;
    return excluded ? COVERS_PART : included;
}

const struct strings *pathspecs_for_git(const struct pathspecs *specs)
{
    static const char *const kinds[] = {
        [PATH_LITERAL] = ",literal", [PATH_WILDCARD] = "", [PATH_GLOB] = ",glob"};
    struct strings *words = arena_alloc(1, sizeof *words);
    bool only_excludes = true;

    for (const struct pathspec *spec = specs->items; spec && spec < specs->items + specs->count;
         spec++) {
        ARENA_PUSH(words, arena_printf(":(top%s%s)%s", kinds[spec->kind],
                                       spec->excludes ? ",exclude" : "", spec->path));
        only_excludes = only_excludes && spec->excludes;
    }
    /* Or some of git's commands would start at the current directory. */
    if (only_excludes && specs->count)
        ARENA_PUSH(words, ":/");
    return words;
}
