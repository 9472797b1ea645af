#include "detect/settings_file.h"

#include <string.h>

#include "base/glob.h"
#include "detect/line_settings.h"
#include "detect/own_notes.h"
#include "detect/parallel_line.h"
#include "detect/release_subject.h"
#include "detect/tag_settings.h"
#include "detect/trunk_guess.h"
#include "detect/version_files.h"
#include "message/message.h"
#include "next/view.h"
#include "repo/config_file.h"
#include "settings/types.h"
#include "version_file/version_file.h"

/* A tagFormat overrides the prefix, so a prefix that the user has set becomes the first format. */
static void keep_prefix(struct detected_settings *out, const struct naming *naming,
                        const struct tag_groups *series)
{
    if (naming->prefix && series->count &&
        !text_is(series->items[0]->parts.prefix, naming->prefix) &&
        !strcmp(prefix_stem(text_of(naming->prefix)), series->items[0]->stem))
        detected_settings_add(out, "tagFormat",
                              arena_printf("%s%%(major).%%(minor).%%(patch)", naming->prefix),
                              "New tags keep the prefix that is set.");
}

/*
 * Patches on maintenance branches alone do not justify a .gitsemver, unless `even_for_patches`.
 * `directory` has the files of the series, and may be NULL.
 */
static void detect_trunk(struct detected_settings *out, const struct tag_survey *survey,
                         const struct tags *tags, const char *directory, bool even_for_patches)
{
    const struct tags *releases = tags_releases(tags);
    const struct trunk_guess *guess = guess_trunk(survey->graph, releases, NULL, NULL);

    if (!guess || (guess->only_patches && !even_for_patches))
        return;

    const char *evidence = parallel_line_evidence(survey->graph, guess, releases, directory);
    if (evidence)
        detected_settings_add(out, "trunk", "",
                              arena_printf("On %s, %s, so %s is of another line of releases.",
                                           guess->name, evidence, guess->release->name));
    else
        detected_settings_add(
            out, "trunk", guess->name,
            arena_printf("%s is on a branch that was cut from %s, and not merged back.",
                         guess->release->name, guess->name));
}

enum {
    RECENT = 100
};

/*
 * Adds a level for the type '*' if most recent commits are free-form. It follows first parents, and
 * takes the last commit that a plain merge brought in for that merge.
 */
static void detect_default_level(struct detected_settings *out, struct graph *graph,
                                 const struct settings *settings)
{
    size_t count = 0;
    size_t free_form = 0;

    for (struct commit *commit = graph_resolve(graph, "HEAD"); commit && count < RECENT;
         commit = commit->parents[0]) {
        graph_load(graph, commit);
        /* A first commit rarely has a type. */
        if (!commit->parent_count)
            break;

        struct message message = message_parse(graph_message(graph, commit));
        if (commit->parent_count > 1 && !header_is_known(settings, &message.header))
            message = message_parse(graph_message(graph, commit->parents[1]));
        free_form += !header_is_known(settings, &message.header);
        count++;
    }
    if (2 * free_form > count && !type_rule_for(&settings->levels, &(struct header){0}))
        detected_settings_add(
            out, "level", "patch",
            arena_printf("%zu of the last %zu commits are free-form, so count each as a patch.",
                         free_form, count));
}

/* Returns a name that no other component has. "rule" is reserved for semver.rule.*. */
static const char *component_name(const struct settings_file *file, const struct tag_group *group)
{
    const char *name = tag_group_name(group);
    bool is_taken = text_is_ignoring_case(text_of(name), "rule");

    for (size_t i = 1; i < file->count; i++)
        is_taken = is_taken || !strcmp(file->items[i].name, name);
    return is_taken ? arena_printf("%s-%zu", name, file->count) : name;
}

struct settings_file *settings_file_detect(struct graph *graph, const struct settings *settings)
{
    struct settings_file *file = arena_alloc(1, sizeof *file);
    const struct tag_survey *survey =
        tag_survey_make(graph, graph_resolve(graph, "HEAD"),
                        repo_list_refs(graph->repo, "refs/tags/"), settings, &settings->main);
    const struct series_guess *guess = guess_series(survey);

    file->survey = survey;
    file->has_releases = guess->main.count != 0;
    ARENA_PUSH(file, (struct config_section){0});
    for (size_t i = 0; i < guess->components.count; i++) {
        const struct tag_groups *series = &guess->components.items[i];
        struct config_section section = {.name = component_name(file, series->items[0])};

        detect_component(&section.detected, survey, series);
        detect_trunk(&section.detected, survey, series->items[0]->tags,
                     tag_group_directory(survey, series->items[0]), false);
        ARENA_PUSH(file, section);
    }

    struct detected_settings *top = &file->items[0].detected;
    keep_prefix(top, &settings->main.naming, &guess->main);
    detect_formats(top, survey, &guess->main, top->count != 0);
    detect_ignore_globs(top, survey, guess);
    if (guess->main.count) {
        const struct naming *naming = detected_settings_naming(top, &(struct strings){0});

        detect_trunk(top, survey, tags_collect(graph, &survey->unconfigured, naming), "",
                     naming->formats.count != 0);
    }

    struct config_section any_type = {.name = "type.*"};
    detect_default_level(&any_type.detected, graph, settings);
    ARENA_PUSH(file, any_type);
    return file;
}

/* ---- Version files and lines ----------------------------------------------------------------- */

static struct detected_settings *section_for(struct settings_file *file, const char *name)
{
    for (size_t i = 0; i < file->count; i++)
        if (name ? file->items[i].name && !strcmp(file->items[i].name, name) : !file->items[i].name)
            return &file->items[i].detected;
    ARENA_PUSH(file, (struct config_section){.name = name});
    return &file->items[file->count - 1].detected;
}

/* Returns the first path of a series that is a plain directory. Without one, a component has NULL.
 */
static const char *directory_of(const struct series *series)
{
    for (size_t i = 0; i < series->paths.count; i++)
        if (!series->paths.items[i].excludes && series->paths.items[i].kind == PATH_LITERAL)
            return series->paths.items[i].path;
    return series->name ? NULL : "";
}

static bool is_configured(const struct settings *settings, const struct series *series,
                          const char *setting)
{
    const char *path = version_file_parse(setting).path;

    for (size_t i = 0; i < series->version_files.count; i++)
        if (!strcmp(version_file_parse(series->version_files.items[i]).path, path))
            return true;
    return glob_matches_any(&series->stale_ignored, path) ||
           glob_matches_any(&settings->main.stale_ignored, path);
}

static void detect_files(struct settings_file *file, const struct view *view,
                         const struct strings *others)
{
    const struct tag *current = view_peek_current(view, false);
    struct detected_settings known = {0};

    /* Where no tag counts yet, the files can still be compared with the highest. */
    if (!current)
        current = tags_first_on_commit(view->graph, view->tags, 0);
    if (!current || !directory_of(view->series))
        return;

    struct detected_settings *out = section_for(file, view->series->name);
    struct release_sample *sample = release_sample_new(view->graph, view->tip, view->tags, current);
    detect_version_files(
        &known, &(struct file_search){sample, sample->count ? sample->items : sample->prerelease,
                                      directory_of(view->series), others});
    for (size_t i = 0; i < known.count; i++)
        if (!is_configured(view->settings, view->series, known.items[i].value))
            ARENA_PUSH(out, known.items[i]);

    /* An existing .gitsemver has made its choice. No line of a changelog is a versionLine. */
    struct series *series = arena_alloc(1, sizeof *series);
    *series = *view->series;
    if (file->survey && !series->changelog_file && series->notes == NOTES_COMMITS)
        series->changelog_file = detect_own_notes(out, view, sample, directory_of(series));
    detect_version_lines(out, moving_lines_learn(sample, view->settings, series), series);
    if (file->survey && !view->series->name && !view->settings->commit_message.count)
        detect_release_subject(out, sample);
    file->unreadable_files += sample->unreadable;
}

void settings_file_detect_files(struct settings_file *file, struct graph *graph,
                                const struct settings *settings)
{
    struct strings directories = {0};

    /* The whole repository's section comes first. */
    section_for(file, NULL);
    for (size_t i = 0; i < settings->components.count; i++) {
        const struct series *component = &settings->components.items[i];

        detect_files(file, view_open(graph, settings, component, "HEAD", false), &directories);
        if (directory_of(component))
            ARENA_PUSH(&directories, directory_of(component));
    }
    detect_files(file, view_open(graph, settings, &settings->main, "HEAD", false), &directories);
}

/* ---- Writing --------------------------------------------------------------------------------- */

static void write_header(struct buffer *out, const char *name)
{
    buffer_add_string(out, name ? "[semver \"" : "[semver");
    for (const char *at = name; at && *at; at++)
        buffer_printf(out, "%s%c", strchr("\"\\", *at) ? "\\" : "", *at);
    buffer_add_string(out, name ? "\"]\n" : "]\n");
}

void settings_file_write(struct buffer *out, const struct settings_file *file)
{
    for (size_t i = 0; i < file->count; i++) {
        const struct detected_settings *detected = &file->items[i].detected;

        if (detected->count)
            write_header(out, file->items[i].name);
        for (size_t j = 0; j < detected->count; j++) {
            const struct detected_setting *setting = &detected->items[j];

            if (!j || strcmp(setting->reason, setting[-1].reason) != 0) {
                buffer_add_string(out, "\t# ");
                buffer_add_printable(out, text_of(setting->reason));
                buffer_add_char(out, '\n');
            }
            buffer_printf(out, "\t%s = %s\n", setting->key,
                          *setting->value ? config_file_quote(setting->value) : "\"\"");
        }
    }
}
