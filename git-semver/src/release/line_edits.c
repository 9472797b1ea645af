#include "release/line_edits.h"

#include "base/report.h"
#include "history/paths.h"
#include "release/libtool_step.h"
#include "repo/porcelain.h"

/* Returns what to write instead of a setting that matches nothing in `paths`. */
static const char *hint_for_no_match(const struct view *view, const struct version_line *line,
                                     const struct strings *paths)
{
    struct buffer scratch = {0};

    if (!paths->count && path_exists_at(view->graph, view->tip, line->glob))
        return arena_printf("'%s' is a link, a directory or a submodule; write the path of a "
                            "regular file, or a glob",
                            line->glob);
    if (!paths->count)
        return arena_printf("HEAD has no regular file '%s'; write its path from the top of the "
                            "work tree, or commit it",
                            line->glob);

    bool is_text = version_line_read(&scratch, view->graph->repo, view->tip, *paths->items).length;
    buffer_free(&scratch);
    if (paths->count == 1 && !is_text)
        return arena_printf("'%s' is empty or binary; save it as UTF-8, or as UTF-16 with a "
                            "byte-order mark",
                            *paths->items);
    return "write a stretch of the line as it is in HEAD, with a placeholder such as %(version) "
           "where the version stands, and some of the words beside it\n"
           "in .gitsemver, put the value in double quotes, and write each \" within it as \\\"";
}

static void set_line_in_file(struct edit *edit, const struct version_line *line,
                             const struct template_values *values)
{
    const char *error = "it no longer matches; keep what another template writes out of this one";

    if (!template_find(&line->template, edit->after, values).count ||
        !template_rewrite(&edit->after, &line->template, values, &error))
        exit_with_error(EXIT_NO, arena_printf("cannot write '%s': %s", edit->path, error),
                        arena_printf("that is for semver.versionLine '%s'", line->setting));
}

static void set_line(struct edits *edits, const struct view *view, const struct next *next,
                     const struct version_line *line, struct template_values values)
{
    struct repo *repo = view->graph->repo;
    struct strings paths = version_line_paths(repo, view->tip, line->glob);
    struct buffer scratch = {0};
    bool is_written = false;

    for (size_t i = 0; i < paths.count; i++) {
        const char *path = paths.items[i];
        semver_text committed = version_line_read(&scratch, repo, view->tip, path);

        /* A glob's other files need not be checked out, or be writable. */
        if (!template_find(&line->template, committed, &values).count)
            continue;
        if (line->template.fields & LIBTOOL_FIELDS)
            values.libtool = libtool_for_release(view, next, line, path);
        set_line_in_file(edits_open(edits, view, path, "semver.versionLine"), line, &values);
        is_written = true;
    }
    buffer_free(&scratch);
    if (!is_written)
        exit_with_error(EXIT_NO,
                        arena_printf("semver.versionLine '%s' matches nothing", line->setting),
                        hint_for_no_match(view, line, &paths));
}

void edits_set_lines(struct edits *edits, const struct view *view, const struct next *next)
{
    const struct version_lines *lines = &view->series->version_lines;
    struct template_values values = template_values_of(&next->tag);
    struct template_values previous;

    if (!lines->count)
        return;
    values.date = repo_local_time();
    if (next->current) {
        previous = template_values_of(next->current);
        values.previous = &previous;
    }
    for (size_t i = 0; i < lines->count; i++)
        set_line(edits, view, next, &lines->items[i], values);
}
