#include "release/dump_edits.h"

#include <ctype.h>
#include <string.h>

#include "next/libtool_sets.h"
#include "next/planned.h"
#include "next/version_macros.h"
#include "release/cmake_values.h"
#include "version_file/lex.h"
#include "version_file/libtool.h"

/* The project before and after the release's edits. */
struct follower {
    const struct view *view;
    const struct next *next;
    const struct cmake_code *before;
    const struct cmake_code *after;

    /* The source lines that change: the old text, the new text, and so on. */
    struct strings lines;
};

/* ---- The SONAME ------------------------------------------------------------------------------ */

/* Returns the new current minus age of the dump's library, if `version` is the old one; or NULL. */
static const char *follow_libtool(const struct follower *follower, size_t index,
                                  const char *version)
{
    const struct view *view = follower->view;
    const struct tag *before = libtool_is_used(view->series) ? view_current(view, true) : NULL;
    struct repo *repo = view->graph->repo;

    if (!before)
        return NULL;

    struct abi_changes changes =
        abi_changes_between(view->graph, view->settings, view->series, before->commit, view->tip);
    struct libtool_sets old = libtool_sets_read(repo, view->series, before, before->commit);
    struct libtool_sets new =
        libtool_sets_read(repo, view->series, &follower->next->tag, planned_commit(view->tip));

    /* The release before may have had no dump. */
    for (size_t i = 0; i < changes.count; i++) {
        changes.items[i].before = changes.items[i].after;
        changes.items[i].is_compared = true;
    }
    for (const struct libtool_set *set = old.items; set < old.items + old.count; set++) {
        const struct libtool_set *planned = libtool_sets_find(&new, set->lines[0], set->path);

        if (planned && !planned->error && !set->error &&
            !strcmp(libtool_soversion(&set->numbers), version) &&
            libtool_set_has_dump(&old, set, &changes, index))
            return libtool_soversion(&planned->numbers);
    }
    return NULL;
}

static const char *follow_soname(const struct follower *follower, size_t index, const char *soname)
{
    struct soname old = soname_split(soname);
    const char *library = cmake_code_follow(follower->before, follower->after, old.library,
                                            "OUTPUT_NAME", old.library);
    const char *version =
        cmake_code_follow(follower->before, follower->after, old.library, "SOVERSION", old.version);
    const char *start = strstr(soname, old.library);
    const char *end = start + strlen(old.library);

    if (!version)
        version = follow_libtool(follower, index, old.version);
    return arena_printf("%.*s%s%.*s%s", (int)(start - soname), soname,
                        library ? library : old.library, (int)(strlen(end) - strlen(old.version)),
                        end, version ? version : old.version);
}

/* ---- Lines of the sources -------------------------------------------------------------------- */

static void add_if_changed(struct follower *follower, const char *old, const char *new)
{
    if (old && new &&strcmp(old, new) != 0) {
        ARENA_PUSH(&follower->lines, old);
        ARENA_PUSH(&follower->lines, new);
    }
}

static void add_edited_lines(struct follower *follower, const struct edit *edit)
{
    semver_text before = edit->before;
    semver_text after = edit->after;

    for (semver_text old, new; text_take_line(&old, &before) && text_take_line(&new, &after);)
        if (!text_equal(old, new))
            add_if_changed(follower, arena_copy(old), arena_copy(new));
}

/* Adds the lines that change in what configure_file() makes of a file. */
static void add_configured_lines(struct follower *follower, const char *path)
{
    struct buffer contents = {0};

    planned_read_file(&contents, follower->view->graph->repo, follower->view->tip, path);
    for (semver_text rest = {contents.data, contents.length}, line; text_take_line(&line, &rest);)
        if (memchr(line.data, '@', line.length) || memchr(line.data, '$', line.length))
            add_if_changed(follower, cmake_code_expand(follower->before, path, line),
                           cmake_code_expand(follower->after, path, line));
    buffer_free(&contents);
}

static int is_name_byte(int c)
{
    return lex_is_identifier_byte(c) || c == '.' || c == '-';
}

/* Returns the symbol version that a line of a version script opens, as in "FOO_1 {"; or NULL. */
static const char *symbol_version_on(const char *line)
{
    semver_text rest = text_trim(text_of(line));
    semver_text name = text_take_while(&rest, is_name_byte);

    rest = text_trim(rest);
    return isalpha((unsigned char)lex_peek(name)) && (!rest.length || text_take(&rest, "{"))
               ? arena_copy(name)
               : NULL;
}

/* Returns the fact that a dump has for a line that defines a string or an integer; or NULL. */
static const char *macro_fact_on(const char *line)
{
    semver_text name;
    semver_text value;
    char *end = NULL;

    if (!macro_definition_parse(&name, &value, text_of(line)))
        return NULL;
    if (lex_peek(value) == '"')
        return arena_printf("macro %.*s = %.*s", TEXT_ARGS(name), TEXT_ARGS(value));

    unsigned long long number = strtoull(arena_copy(value), &end, 0);
    return isdigit((unsigned char)lex_peek(value)) && !end[strspn(end, "uUlL")]
               ? arena_printf("macro %.*s = %llu", TEXT_ARGS(name), number)
               : NULL;
}

/* ---- The dump -------------------------------------------------------------------------------- */

/* Replaces `old` after `lead`, wherever it is no mere start of a longer name. */
static const char *replace(const char *text, const char *lead, const char *old, const char *new)
{
    struct buffer out = {0};

    if (!old || !new)
        return text;
    old = arena_printf("%s%s", lead, old);
    for (const char *at; (at = strstr(text, old)); text = at + strlen(old)) {
        buffer_add(&out, text, (size_t)(at - text));
        buffer_add_string(&out, is_name_byte((unsigned char)at[strlen(old)])
                                    ? old
                                    : arena_printf("%s%s", lead, new));
    }
    buffer_add_string(&out, text);
    return arena_take_buffer(&out);
}

static const char *follow(const struct follower *follower, size_t index, const struct dump *dump,
                          const char *text)
{
    const char *soname = dump_soname(dump);

    if (soname) {
        const char *new = follow_soname(follower, index, soname);

        /* The linker's --default-symver makes the SONAME the version of each symbol. */
        text = replace(replace(text, "soname ", soname, new), "@", soname, new);
    }
    for (size_t i = 0; i < follower->lines.count; i += 2) {
        const char *old = follower->lines.items[i];
        const char *new = follower->lines.items[i + 1];

        text = replace(text, "", macro_fact_on(old), macro_fact_on(new));
        text = replace(text, "@", symbol_version_on(old), symbol_version_on(new));
    }
    return text;
}

static void update_dumps(struct edits *edits, const struct view *view, const struct next *next)
{
    struct repo *repo = view->graph->repo;
    const struct commit *planned = planned_commit(view->tip);
    struct strings templates = version_line_paths(repo, view->tip, "*.in");
    struct follower follower = {
        .view = view,
        .next = next,
        .before = cmake_code_read(repo, view->series, view->tip,
                                  next->current ? &next->current->version : &next->version),
        .after = cmake_code_read(repo, view->series, planned, &next->version),
    };

    for (size_t i = 0; i < edits->count; i++)
        if (!view->series->changelog_file ||
            strcmp(edits->items[i].path, view->series->changelog_file) != 0)
            add_edited_lines(&follower, &edits->items[i]);
    for (size_t i = 0; i < templates.count; i++)
        add_configured_lines(&follower, templates.items[i]);
    for (size_t i = 0; i < view->series->dumps.count; i++) {
        const char *path = view->series->dumps.items[i];
        const struct committed_dump *stored = abi_dump_at(view->graph, view->tip, path);
        struct buffer contents = {0};

        if (!stored->exists || stored->error)
            continue;
        planned_read_file(&contents, repo, planned, path);

        const char *old = arena_take_buffer(&contents);
        if (!strcmp(old, follow(&follower, i, &stored->dump, old)))
            continue;

        /* The work tree may have other line endings than the commit. */
        struct edit *edit = edits_open(edits, view, path, "semver.abi");
        edit->after = text_of(follow(&follower, i, &stored->dump, arena_copy(edit->after)));
        planned_set_file(path, edit->after);
    }
}

void edits_update_dumps(struct edits *edits, const struct view *view, const struct next *next)
{
    const struct repo *repo = view->graph->repo;

    for (size_t i = 0; i < edits->count; i++)
        planned_set_file(edits->items[i].path, edits->items[i].after);
    /* With --staged, the tip stands for the index, and the view was at HEAD. */
    if (view->series->dumps.count && repo->work_tree &&
        (oid_equal(&view->tip->oid, &repo->head) ||
         (view->original_tip && oid_equal(&view->original_tip->oid, &repo->head))))
        update_dumps(edits, view, next);
}
