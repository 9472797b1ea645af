/* file: the manifest at the tagged commit declares the tag's version. */
#include "history/paths.h"
#include "manifest/manifest.h"
#include "repo/tree.h"
#include "rules/ancestry.h"
#include "support/caret.h"

/* What is wrong with the declaration, going on from the file's name; NULL if nothing is. */
static const char *objection(const struct manifest_format *format, struct declaration declaration,
                             const semver_version *tagged)
{
    struct buffer excerpt = {0};
    semver_buffer declared;
    semver_error error;

    buffer_add_excerpt(&excerpt, declaration.text);

    const char *text = keep_buffer(&excerpt);
    if (declaration.kind == DECLARED_NOTHING)
        return "declares no version";
    if (declaration.kind == DECLARED_COMPUTED)
        return keep_printf("has a computed version, '%s', which cannot be checked", text);
    if (declaration.kind == DECLARED_TWICE)
        return keep_printf("has more than one candidate for its version, such as '%s'", text);
    if (semver_normalize(&declared, &error, declaration.text.data, declaration.text.length))
        return keep_printf("declares '%s', which is no version: %s", text, error.message);
    return format->agrees(&declared.version, tagged) ? NULL : keep_printf("declares '%s'", text);
}

static bool has_file(const struct subject *subject, const struct commit *commit, const char *path)
{
    return commit && path_exists_at(subject->graph, commit, path);
}

/* Whether the subject and the release before it lack a file that the project has by now. */
static bool predates(const struct subject *subject, const char *path)
{
    struct graph *graph = subject->graph;
    const struct tag *previous = previous_release(subject);
    const struct tag *highest = tags_first_on_commit(graph, subject->line->tags, 0);

    if (subject->inquiry->occasion == OCCASION_TAG || has_file(subject, subject->commit, path) ||
        (previous && has_file(subject, previous->commit, path)))
        return false;
    return has_file(subject, highest->commit, path) ||
           has_file(subject, graph_resolve(graph, "HEAD"), path);
}

static void check_one(const struct subject *subject, const char *path)
{
    const struct manifest_format *format = manifest_format_of(path);
    struct declaration declaration = {0};
    struct buffer contents = {0};
    const char *problem = "is absent, or is not a regular file";

    if (repo_read_file(&contents, subject->graph->repo, &subject->commit->oid, path)) {
        text_decode(&contents);
        declaration = format->read((semver_text){contents.data, contents.length});
        problem = objection(format, declaration, &subject->tag->version);
        buffer_free(&contents);
    } else if (predates(subject, path)) {
        rule_remark(subject, "an old release needs no mending",
                    keep_printf("is not checked: its commit has no '%s' yet", path));
        return;
    }
    if (!problem)
        return;

    const char *hints = keep_printf("set %s in %s, commit, and then: %s", format->place,
                                    keep_shell_word(path), command_to_redo(subject, "", "HEAD"));
    if (declaration.kind != DECLARED_VERSION)
        hints =
            keep_printf("%s\n%s", hints, hint_to_set(subject, "to do without this check", "off"));
    rule_broken(subject, hints, "is on commit %s, where '%s' %s", oid_short(&subject->commit->oid),
                path, problem);
}

void check_file(const struct subject *subject)
{
    const struct strings *paths = &subject->line->series->version_files;

    for (size_t i = 0; i < paths->count; i++)
        check_one(subject, paths->items[i]);
}
