#include "release/libtool_step.h"

#include "base/glob.h"
#include "base/report.h"
#include "repo/tree.h"
#include "version_file/libtool.h"

static bool read_numbers(struct libtool_version *out, const struct view *view,
                         const struct next *next, const struct commit *commit,
                         const struct version_line *line, const char *path)
{
    const struct version_lines *lines = &view->series->version_lines;
    struct template_values values = template_values_of(&next->tag);
    bool is_whole = (line->template.fields & LIBTOOL_FIELDS) == LIBTOOL_FIELDS;
    struct buffer contents = {0};
    unsigned fields = 0;

    repo_read_file(&contents, view->graph->repo, &commit->oid, path);
    text_decode(&contents);
    for (const struct version_line *other = lines->items; other < lines->items + lines->count;
         other++) {
        if (is_whole ? other != line : !glob_matches(other->glob, path))
            continue;

        struct template_matches matches =
            template_find(&other->template, (semver_text){contents.data, contents.length}, &values);
        if (matches.count) {
            template_match_libtool(out, &other->template, matches.items);
            fields |= other->template.fields;
        }
    }
    buffer_free(&contents);
    return (fields & LIBTOOL_FIELDS) == LIBTOOL_FIELDS;
}

struct libtool_version libtool_for_release(const struct view *view, const struct next *next,
                                           const struct version_line *line, const char *path)
{
    const struct tag *before = view_current(view, true);
    struct libtool_version now;
    struct libtool_version released;

    if (!read_numbers(&now, view, next, view->tip, line, path))
        exit_with_error(EXIT_NO, arena_printf("'%s' lacks one of libtool's three numbers", path),
                        "give %(current), %(revision) and %(age) each a semver.versionLine");
    if (!before || !read_numbers(&released, view, next, before->commit, line, path) ||
        !libtool_equal(&now, &released))
        return now;

    semver_version numbers = next->tag.version;
    numbers.prerelease = (semver_text){0};
    return libtool_step(&released, semver_diff(&before->version, &numbers));
}
