#include "release/declared.h"

#include <string.h>

#include "base/version.h"
#include "rules/file.h"

struct reading {
    const struct view *view;
    const struct commit *commit;
    struct declared result;
    struct template_values
        values;       /* of the current version, by which a template's match is found */
    bool is_checking; /* the version is known, and each place is compared with it */
};

static semver_text read_file(const struct reading *reading, const char *path)
{
    struct buffer scratch = {0};
    semver_text contents = text_of(
        arena_copy(version_line_read(&scratch, reading->view->graph->repo, reading->commit, path)));

    buffer_free(&scratch);
    return contents;
}

/* A pre-release wins over its X.Y.Z, since many files have no room for more. */
static void offer(struct declared *result, const char *path, const semver_version *version)
{
    if (result->path && (semver_is_prerelease(&result->version) || !semver_is_prerelease(version)))
        return;

    const char *text = version_string(version, SEMVER_PART_FULL);
    semver_parse(&result->version, NULL, text, strlen(text));
    result->path = path;
}

static void disagree(struct declared *result, const char *path, const char *clause, bool lags)
{
    if (result->error && (lags || !result->only_lines_lag))
        return;
    result->only_lines_lag = lags;
    result->error = arena_printf("'%s' %s", path, clause);
    if (result->path)
        result->error =
            arena_printf("the files disagree: '%s' declares %s, but %s", result->path,
                         version_string(&result->version, SEMVER_PART_FULL), result->error);
}

static bool holds_prerelease(const struct version_file *file, semver_text contents)
{
    semver_version sample = {.major = 1, .prerelease = text_of("rc.1")};
    semver_buffer written;
    const char *error;

    if (!version_file_write(&contents, file, &sample, false, &error))
        return false;

    struct declaration declaration = version_file_read(file, contents);
    return declaration_parse(&written, &declaration) && semver_is_prerelease(&written.version);
}

static void visit_file(struct reading *reading, const char *setting)
{
    struct version_file file = version_file_in(reading->view->graph, reading->commit, setting);
    semver_text contents = read_file(reading, file.path);
    struct declaration declaration = version_file_read(&file, contents);
    struct declared *result = &reading->result;
    semver_buffer found;
    const char *error;

    if (reading->is_checking) {
        if (!version_file_check(&file, &declaration, &result->version, &error))
            disagree(result, file.path, error, false);
    } else if (declaration_parse(&found, &declaration)) {
        offer(result, file.path, &found.version);
        result->has_room = result->has_room || holds_prerelease(&file, contents);
    }
}

/* Returns the version that a match spells out, or "" if it has only a part or a packed one.
 */
static const char *spelled_version(const struct reading *reading,
                                   const struct line_template *template,
                                   const struct template_match *match, const char **parts)
{
    for (size_t i = 0; i < template->count; i++) {
        const struct template_piece *piece = &template->items[i];
        const char *text = arena_copy(match->pieces[i]);
        struct tag tag;

        if (piece->field == FIELD_VERSION)
            return text;
        if (piece->field == FIELD_TAG && naming_parse(&tag, &reading->view->series->naming, text))
            return version_string(&tag.version, SEMVER_PART_FULL);
        if (text_is(piece->source, "%(major)"))
            parts[0] = text;
        else if (text_is(piece->source, "%(minor)"))
            parts[1] = text;
        else if (text_is(piece->source, "%(patch)"))
            parts[2] = text;
        else if (piece->field == FIELD_SUFFIX)
            parts[3] = text;
    }
    return "";
}

static void offer_text(struct declared *result, const char *path, const char *text)
{
    semver_buffer found;

    if (*text && !semver_normalize(&found, NULL, text, strlen(text)))
        offer(result, path, &found.version);
}

static bool has_current_version(const struct view *view, const struct line_template *template,
                                const struct template_match *match)
{
    const struct tag *current = view_peek_current(view, false);

    if (!current)
        return false;

    struct template_values values = template_values_of(current);
    return line_agrees(template, match, &values);
}

/*
 * Returns false if the line matches nothing in the file. `parts` collects major, minor, patch and
 * suffix, which may stand on several lines.
 */
static bool visit_line(struct reading *reading, const struct version_line *line, const char *path,
                       const char **parts)
{
    const struct line_template *template = &line->template;
    struct template_matches matches =
        template_find(template, read_file(reading, path), &reading->values);

    for (size_t i = 0; i < matches.count; i++) {
        const struct template_match *match = &matches.items[i];

        /* A development version leaves a line with the tag's name as it was. */
        if (template->fields & FIELD_BIT(FIELD_TAG)
                ? !reading->view->series->dev_version.count
                : (template->fields & (FIELD_BIT(FIELD_VERSION) | FIELD_BIT(FIELD_SUFFIX))) != 0)
            reading->result.has_room = true;
        if (!reading->is_checking)
            offer_text(&reading->result, path, spelled_version(reading, template, match, parts));
        else if (!line_agrees(template, match, &reading->values))
            disagree(&reading->result, path,
                     arena_printf("has '%.*s' on line %zu", TEXT_ARGS(match->text), match->line),
                     has_current_version(reading->view, template, match));
    }
    return matches.count != 0;
}

static void visit_all(struct reading *reading)
{
    const struct series *series = reading->view->series;
    const char *parts[] = {NULL, NULL, NULL, ""};
    const char *first_path = NULL;

    for (size_t i = 0; i < series->version_files.count; i++)
        visit_file(reading, series->version_files.items[i]);
    for (size_t i = 0; i < series->version_lines.count; i++) {
        const struct version_line *line = &series->version_lines.items[i];
        struct strings paths =
            version_line_paths(reading->view->graph->repo, reading->commit, line->glob);
        bool has_match = false;

        for (size_t j = 0; j < paths.count; j++) {
            has_match = visit_line(reading, line, paths.items[j], parts) || has_match;
            if (parts[0] && !first_path)
                first_path = paths.items[j];
        }
        if (!has_match)
            reading->result.unmatched = line->setting;
    }
    if (parts[0] && parts[1] && parts[2])
        offer_text(&reading->result, first_path,
                   arena_printf("%s.%s.%s%s", parts[0], parts[1], parts[2], parts[3]));
}

struct declared declared_in_commit(const struct view *view, const struct commit *commit)
{
    const struct naming *naming = &view->series->naming;
    const struct tag *current = view_peek_current(view, false);
    struct reading reading = {.view = view, .commit = commit};

    reading.values = current ? template_values_of(current)
                             : (struct template_values){.prefix = naming_prefix(naming, NULL)};
    visit_all(&reading);
    reading.is_checking = true;
    reading.values.version = reading.result.version;
    reading.values.tag = naming_format(naming, &reading.result.version, current);
    if (reading.result.path)
        visit_all(&reading);
    return reading.result;
}
