/* file: the version file at the tagged commit declares the tag's version. */
#include "history/paths.h"
#include "repo/tree.h"
#include "rules/ancestry.h"
#include "rules/hints.h"
#include "version_file/version_file.h"

static bool has_file(const struct tag_check *check, const struct commit *commit, const char *path)
{
    return commit && path_exists_at(check->graph, commit, path);
}

/* Whether the tag and the release before it are older than the version file. */
static bool predates(const struct tag_check *check, const char *path)
{
    struct graph *graph = check->graph;
    const struct tag *previous = find_previous_release(check);
    const struct tag *highest = tags_first_on_commit(graph, check->state->tags, 0);

    if (check->transaction->caller == CALLER_TAG || has_file(check, check->commit, path) ||
        (previous && has_file(check, previous->commit, path)))
        return false;
    return has_file(check, highest->commit, path) ||
           has_file(check, graph_resolve(graph, "HEAD"), path);
}

/* "line 12 of version.h", or where there is no version yet, what the format expects. */
static const char *describe_location(const struct version_file *file,
                                     const struct declaration *declaration, semver_text contents)
{
    const char *path = arena_shell_quote(file->path);
    size_t line = 0;

    if (!declaration->locations)
        return arena_printf("%s in %s", file->name ? file->name : file->format->location, path);
    contents.length = (size_t)(declaration->locations->text.data - contents.data) + 1;
    for (semver_text text; text_take_line(&text, &contents);)
        line++;
    return arena_printf("the version on line %zu of %s%s", line, path,
                        declaration->locations->next ? " and wherever else that file has it" : "");
}

static void check_one(const struct tag_check *check, const char *setting)
{
    struct version_file file = has_file(check, check->commit, setting)
                                   ? version_file_at(setting)
                                   : version_file_parse(setting);
    struct declaration declaration = {0};
    struct buffer contents = {0};
    const char *error = "is absent, or is not a regular file";

    if (repo_read_file(&contents, check->graph->repo, &check->commit->oid, file.path)) {
        text_decode(&contents);
        declaration = version_file_read(&file, (semver_text){contents.data, contents.length});
        if (version_file_check(&file, &declaration, &check->tag->version, &error))
            error = NULL;
    } else if (predates(check, file.path) || predates(check, setting)) {
        rule_warn(check, "an old release needs no mending",
                  arena_printf("is not checked: its commit has no '%s' yet", file.path));
        return;
    }
    if (error) {
        const char *location =
            describe_location(&file, &declaration, (semver_text){contents.data, contents.length});
        struct buffer hints = {0};

        buffer_printf(&hints, "%s\n",
                      hint_to_recreate(check, arena_printf("set %s, commit, and then", location),
                                       "", "HEAD"));
        if (contents.length && declaration.kind != DECLARED_VERSION && !file.name)
            buffer_printf(&hints,
                          "or name its macro or variable in semver.versionFile, as '%s:<NAME>'\n",
                          file.path);
        if (declaration.kind != DECLARED_VERSION)
            buffer_add_string(&hints,
                              hint_to_set_severity(check, "to do without this check", "off"));
        rule_broken(check, arena_take_buffer(&hints), "is on commit %s, where '%s' %s",
                    oid_short(&check->commit->oid), file.path, error);
    }
    buffer_free(&contents);
}

void check_file(const struct tag_check *check)
{
    const struct strings *paths = &check->state->series->version_files;

    for (size_t i = 0; !check->transaction->skip_version_files && i < paths->count; i++)
        check_one(check, paths->items[i]);
}
