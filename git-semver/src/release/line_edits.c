#include "release/line_edits.h"

#include "base/report.h"
#include "release/libtool_step.h"
#include "repo/porcelain.h"
#include "repo/tree.h"

/* A glob may match links and binary files, so only a file with a match is opened for editing. */
static bool has_match(const struct view *view, const struct version_line *line, const char *path,
                      const struct template_values *values)
{
    struct buffer contents = {0};

    repo_read_file(&contents, view->graph->repo, &view->tip->oid, path);
    text_decode(&contents);

    bool found =
        template_find(&line->template, (semver_text){contents.data, contents.length}, values).count;
    buffer_free(&contents);
    return found;
}

static void set_line(struct edits *edits, const struct view *view, const struct next *next,
                     const struct version_line *line, struct template_values values)
{
    struct strings paths = version_line_paths(view->graph->repo, view->tip, line->glob);
    size_t written = 0;

    for (size_t i = 0; i < paths.count; i++) {
        const char *error = NULL;

        if (!has_match(view, line, paths.items[i], &values))
            continue;
        if (line->template.fields & LIBTOOL_FIELDS)
            values.libtool = libtool_for_release(view, next, line, paths.items[i]);

        struct edit *edit = edits_open(edits, view, paths.items[i], "semver.versionLine");
        if (!template_rewrite(&edit->after, &line->template, &values, &error))
            exit_with_error(EXIT_NO, arena_printf("cannot write '%s': %s", paths.items[i], error),
                            arena_printf("that is for semver.versionLine '%s'", line->setting));
        written++;
    }
    if (!written)
        exit_with_error(
            EXIT_NO, arena_printf("semver.versionLine '%s' matches nothing", line->setting),
            paths.count
                ? "write a stretch of the line as it is in HEAD, with a placeholder such as "
                  "%(version) where the version stands"
                : arena_printf("HEAD has no file '%s'; write its path from the top of the "
                               "work tree, or commit it",
                               line->glob));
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
