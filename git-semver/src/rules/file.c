/* file: the manifest at the tagged commit declares the tag's version. */
#include "history/paths.h"
#include "repo/tree.h"
#include "rules/ancestry.h"
#include "rules/hints.h"
#include "version_file/version_file.h"

static bool has_file(const struct subject *subject, const struct commit *commit, const char *path)
{
    return commit && path_exists_at(subject->graph, commit, path);
}

/* Whether the subject and the release before it lack a file that the project has by now. */
static bool predates(const struct subject *subject, const char *path)
{
    struct graph *graph = subject->graph;
    const struct tag *previous = previous_release(subject);
    const struct tag *highest = tags_first_on_commit(graph, subject->state->tags, 0);

    if (subject->transaction->caller == CALLER_TAG || has_file(subject, subject->commit, path) ||
        (previous && has_file(subject, previous->commit, path)))
        return false;
    return has_file(subject, highest->commit, path) ||
           has_file(subject, graph_resolve(graph, "HEAD"), path);
}

/* "line 12 of version.h", or where there is no version yet, what the format expects. */
static const char *place_of(const struct manifest *manifest, const struct declaration *declaration,
                            semver_text contents)
{
    const char *file = arena_shell_quote(manifest->path);
    size_t line = 0;

    if (!declaration->places)
        return arena_printf("%s in %s", manifest->name ? manifest->name : manifest->format->place,
                            file);
    contents.length = (size_t)(declaration->places->text.data - contents.data) + 1;
    for (semver_text text; text_take_line(&text, &contents);)
        line++;
    return arena_printf("the version on line %zu of %s%s", line, file,
                        declaration->places->next ? " and wherever else that file has it" : "");
}

static void check_one(const struct subject *subject, const char *setting)
{
    struct manifest manifest = has_file(subject, subject->commit, setting)
                                   ? manifest_at(setting)
                                   : manifest_parse(setting);
    struct declaration declaration = {0};
    struct buffer contents = {0};
    const char *problem = "is absent, or is not a regular file";

    if (repo_read_file(&contents, subject->graph->repo, &subject->commit->oid, manifest.path)) {
        text_decode(&contents);
        declaration = manifest_read(&manifest, (semver_text){contents.data, contents.length});
        if (manifest_check(&manifest, &declaration, &subject->tag->version, &problem))
            problem = NULL;
    } else if (predates(subject, manifest.path) || predates(subject, setting)) {
        rule_remark(subject, "an old release needs no mending",
                    arena_printf("is not checked: its commit has no '%s' yet", manifest.path));
        return;
    }
    if (problem) {
        const char *place =
            place_of(&manifest, &declaration, (semver_text){contents.data, contents.length});
        struct buffer hints = {0};

        buffer_printf(
            &hints, "%s\n",
            hint_to_redo(subject, arena_printf("set %s, commit, and then", place), "", "HEAD"));
        if (contents.length && declaration.kind != DECLARED_VERSION && !manifest.name)
            buffer_printf(&hints,
                          "or name its macro or variable in semver.versionFile, as '%s:<NAME>'\n",
                          manifest.path);
        if (declaration.kind != DECLARED_VERSION)
            buffer_add_string(&hints, hint_to_set(subject, "to do without this check", "off"));
        rule_broken(subject, arena_take_buffer(&hints), "is on commit %s, where '%s' %s",
                    oid_short(&subject->commit->oid), manifest.path, problem);
    }
    buffer_free(&contents);
}

void check_file(const struct subject *subject)
{
    const struct strings *paths = &subject->state->series->version_files;

    for (size_t i = 0; !subject->transaction->files_are_to_come && i < paths->count; i++)
        check_one(subject, paths->items[i]);
}
