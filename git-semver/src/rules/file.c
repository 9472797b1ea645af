/* file: each semver.versionFile and semver.versionLine has the tag's version at its commit. */
#include "rules/file.h"

#include "history/paths.h"
#include "repo/tree.h"
#include "rules/ancestry.h"
#include "rules/hints.h"

enum {
    RECENT_COMMITS = 100 /* that are searched for a version which the tagged commit has lost */
};

/* One setting, of which one member is set. */
struct place {
    const char *file;
    const struct version_line *line;
    const struct template_values *values; /* for `line` */
};

struct version_file version_file_in(struct graph *graph, const struct commit *commit,
                                    const char *setting)
{
    return path_exists_at(graph, commit, setting) ? version_file_at(setting)
                                                  : version_file_parse(setting);
}

/* ---- Old tags -------------------------------------------------------------------------------- */

/* Whether the commit has any version in that place. */
static bool has_version(struct graph *graph, const struct commit *commit, const struct place *place)
{
    struct buffer scratch = {0};
    bool found = false;

    if (commit && place->line) {
        struct strings paths = version_line_paths(graph->repo, commit, place->line->glob);

        for (size_t i = 0; i < paths.count && !found; i++)
            found = template_find(&place->line->template,
                                  version_line_read(&scratch, graph->repo, commit, paths.items[i]),
                                  place->values)
                        .count;
    } else if (commit) {
        struct version_file file = version_file_in(graph, commit, place->file);
        struct declaration declaration =
            version_file_read(&file, version_line_read(&scratch, graph->repo, commit, file.path));
        semver_buffer version;

        found = declaration.kind == DECLARED_TWICE || declaration_parse(&version, &declaration);
    }
    buffer_free(&scratch);
    return found;
}

/*
 * Whether a commit since the previous release had the version. To spare an audit the whole history,
 * only the highest of the checked tags is asked about: if any of them is new, that one is.
 */
static bool has_lost_version(const struct tag_check *check, const struct tag *previous,
                             const struct place *place)
{
    const struct tags *checked = &check->state->checked;
    struct commit *commit = check->commit;

    for (size_t i = 0; i < checked->count; i++)
        if (tag_compare(checked->items[i], check->tag) > 0)
            return false;
    for (size_t i = 0; i < RECENT_COMMITS && !(previous && commit == previous->commit); i++) {
        graph_load(check->graph, commit);
        if (!commit->parent_count)
            return false;
        commit = commit->parents[0];
        if (has_version(check->graph, commit, place))
            return true;
    }
    return false;
}

/* Whether the tag is from before the place had a version, which a later commit gave it. */
static bool predates(const struct tag_check *check, const struct place *place)
{
    struct graph *graph = check->graph;

    if (check->transaction->caller == CALLER_TAG || has_version(graph, check->commit, place))
        return false;

    const struct tag *previous = find_previous_release(check);
    const struct tag *highest = tags_first_on_commit(graph, check->state->tags, 0);
    return !(previous && has_version(graph, previous->commit, place)) &&
           (has_version(graph, highest->commit, place) ||
            has_version(graph, graph_resolve(graph, "HEAD"), place)) &&
           !has_lost_version(check, previous, place);
}

static void warn_of_old_tag(const struct tag_check *check, const char *missing)
{
    rule_warn(check, "an old release needs no mending",
              arena_printf("is not checked: its commit has no %s yet", missing));
}

/* ---- semver.versionFile ---------------------------------------------------------------------- */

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

static void check_version_file(const struct tag_check *check, const char *setting)
{
    struct version_file file = version_file_in(check->graph, check->commit, setting);
    struct declaration declaration = {0};
    struct buffer contents = {0};
    const char *error = "is absent, or is not a regular file";
    bool exists = repo_read_file(&contents, check->graph->repo, &check->commit->oid, file.path);

    if (exists) {
        text_decode(&contents);
        declaration = version_file_read(&file, (semver_text){contents.data, contents.length});
        if (version_file_check(&file, &declaration, &check->tag->version, &error))
            error = NULL;
    }
    if (error && predates(check, &(struct place){.file = setting})) {
        warn_of_old_tag(check, arena_printf(exists ? "version in '%s'" : "'%s'", file.path));
    } else if (error) {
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

/* ---- semver.versionLine ---------------------------------------------------------------------- */

bool line_agrees(const struct line_template *template, const struct template_match *match,
                 const struct template_values *values)
{
    struct template_values release = *values;

    /* A pre-release also agrees with its X.Y.Z, as in a version file. */
    release.version.prerelease = (semver_text){0};
    return template_match_agrees(template, match, values) ||
           (semver_is_prerelease(&values->version) &&
            template_match_agrees(template, match, &release));
}

static void report_line(const struct tag_check *check, const char *path,
                        const struct template_match *match)
{
    const char *purpose = arena_printf("set the version on line %zu of %s, commit, and then",
                                       match->line, arena_shell_quote(path));
    struct buffer excerpt = {0};

    buffer_add_excerpt(&excerpt, match->text);
    rule_broken(check, hint_to_recreate(check, purpose, "", "HEAD"),
                "is on commit %s, where line %zu of '%s' has '%s'", oid_short(&check->commit->oid),
                match->line, path, arena_take_buffer(&excerpt));
}

static void check_version_line(const struct tag_check *check, const struct version_line *line,
                               const struct template_values *values)
{
    struct repo *repo = check->graph->repo;
    struct strings paths = version_line_paths(repo, check->commit, line->glob);
    struct buffer scratch = {0};
    bool has_match = false;

    for (size_t i = 0; i < paths.count; i++) {
        struct template_matches matches =
            template_find(&line->template,
                          version_line_read(&scratch, repo, check->commit, paths.items[i]), values);

        has_match = has_match || matches.count;
        for (size_t j = 0; j < matches.count; j++)
            if (!line_agrees(&line->template, &matches.items[j], values))
                report_line(check, paths.items[i], &matches.items[j]);
    }
    buffer_free(&scratch);
    if (has_match)
        return;
    if (predates(check, &(struct place){.line = line, .values = values}))
        warn_of_old_tag(check, arena_printf("line like '%s'", line->setting));
    else
        rule_broken(check,
                    arena_printf(
                        "if the line has changed or is gone, correct or remove that setting%s\n%s",
                        hint_server_suffix(check),
                        hint_to_recreate(check, "or write the line, commit, and then", "", "HEAD")),
                    "is on commit %s, where semver.versionLine '%s' matches nothing",
                    oid_short(&check->commit->oid), line->setting);
}

static void check_version_lines(const struct tag_check *check, const struct version_lines *lines)
{
    const struct tag *lower = find_next_lower(check, check->state->tags);
    struct template_values previous = template_values_of(lower ? lower : check->tag);
    struct template_values values = template_values_of(check->tag);

    values.previous = &previous;
    for (size_t i = 0; i < lines->count; i++)
        check_version_line(check, &lines->items[i], &values);
}

void check_file(const struct tag_check *check)
{
    const struct series *series = check->state->series;

    if (check->transaction->is_dry_run)
        return;
    for (size_t i = 0; i < series->version_files.count; i++)
        check_version_file(check, series->version_files.items[i]);
    if (series->version_lines.count)
        check_version_lines(check, &series->version_lines);
}
