#include "detect/line_settings.h"

#include <string.h>

#include "base/glob.h"
#include "detect/line_evidence.h"
#include "version_file/version_file.h"

enum {
    FILES_FOR_GLOB = 3
};

#define UNSURE_KEY "# versionLine"

struct proposal {
    struct moving_template *items;
    size_t count;
    size_t capacity;
};

/* ---- What the settings write already --------------------------------------------------------- */

/* A release in which every number differs from the latest, so that each written place shows. */
static struct template_values trial_release(const struct release_sample *sample)
{
    struct template_values trial = sample->items[0].values;

    trial.previous = &sample->items[0].values;
    trial.version = (semver_version){.major = trial.version.major + 2,
                                     .minor = trial.version.minor == 7 ? 8 : 7,
                                     .patch = trial.version.patch == 5 ? 6 : 5};
    trial.date += INT64_C(4000) * 24 * 60 * 60;
    trial.libtool = (struct libtool_version){9003, 9002, 9001};
    return trial;
}

static void apply_version_file(semver_text *contents, const char *path, const char *setting,
                               const struct template_values *trial)
{
    struct version_file file =
        strcmp(setting, path) ? version_file_parse(setting) : version_file_at(setting);

    if (!strcmp(file.path, path))
        version_file_write(contents, &file, &trial->version, false, NULL);
}

static bool would_change(const struct line_template *template, semver_text *contents,
                         const struct template_values *trial)
{
    semver_text before = *contents;

    return !template_rewrite(contents, template, trial, NULL) || !text_equal(before, *contents);
}

/* Returns a file of the tip as a release would write it under the settings so far. */
static semver_text written_file(struct release_sample *sample, const char *path,
                                const struct detected_settings *detected,
                                const struct series *configured)
{
    struct template_values trial = trial_release(sample);
    semver_text contents = release_sample_file(sample, sample->tip, path);

    for (size_t i = 0; i < configured->version_lines.count; i++)
        if (glob_matches(configured->version_lines.items[i].glob, path))
            would_change(&configured->version_lines.items[i].template, &contents, &trial);
    for (size_t i = 0; i < configured->version_files.count; i++)
        apply_version_file(&contents, path, configured->version_files.items[i], &trial);
    for (size_t i = 0; i < detected->count; i++)
        if (!strcmp(detected->items[i].key, "versionFile"))
            apply_version_file(&contents, path, detected->items[i].value, &trial);
    return contents;
}

/* Appends those of one file's templates that `contents` still needs, and returns their number. */
static size_t add_uncovered(struct proposal *out, const struct proposal *of_file,
                            semver_text contents, const struct template_values *trial)
{
    size_t count = 0;

    for (size_t i = 0; i < of_file->count; i++) {
        if (would_change(&of_file->items[i].template, &contents, trial)) {
            count += !of_file->items[i].is_unsure;
            if (out)
                ARENA_PUSH(out, of_file->items[i]);
        }
    }
    return count;
}

static bool reads_as_version_file(struct release_sample *sample, const char *path)
{
    struct version_file file = version_file_at(path);
    const struct sampled_release *latest = sample->items;
    struct declaration declaration =
        version_file_read(&file, release_sample_file(sample, latest->commit, path));

    return version_file_check(&file, &declaration, &latest->values.version, NULL);
}

static void propose_for_file(struct proposal *out, struct detected_settings *detected,
                             struct release_sample *sample, const struct proposal *of_file,
                             const struct series *configured)
{
    const char *path = of_file->items[0].path;
    struct template_values trial = trial_release(sample);
    semver_text contents = written_file(sample, path, detected, configured);
    semver_text as_version_file = contents;

    if (reads_as_version_file(sample, path))
        apply_version_file(&as_version_file, path, path, &trial);
    if (add_uncovered(NULL, of_file, as_version_file, &trial) <
        add_uncovered(NULL, of_file, contents, &trial)) {
        detected_settings_add(detected, "versionFile", path,
                              arena_printf("Agrees with %s.", sample->items[0].values.tag));
        contents = as_version_file;
    }
    add_uncovered(out, of_file, contents, &trial);
}

/* ---- Globs ----------------------------------------------------------------------------------- */

static const char *extension_of(const char *path)
{
    const char *dot = strrchr(path, '.');

    return dot && !strchr(dot, '/') ? dot : "";
}

/* Returns the narrowest "<directory>/<star><extension>" that matches all the paths. */
static const char *glob_for(const struct strings *paths)
{
    semver_text directory = text_of(paths->items[0]);
    const char *extension = extension_of(paths->items[0]);

    for (size_t i = 0; i < paths->count; i++) {
        while (directory.length &&
               (directory.data[directory.length - 1] != '/' ||
                strncmp(paths->items[i], directory.data, directory.length) != 0))
            directory.length--;
        if (strcmp(extension, extension_of(paths->items[i])) != 0)
            extension = "";
    }
    return arena_printf("%.*s*%s", TEXT_ARGS(directory), extension);
}

/*
 * A further file may match if it has the latest version too, as a header that was added since. One
 * with an older version may be a frozen copy.
 */
static bool glob_is_safe(struct release_sample *sample, const char *glob,
                         const struct line_template *template, const struct strings *paths)
{
    const struct template_values *latest = &sample->items[0].values;
    struct strings all = version_line_paths(sample->graph->repo, sample->tip, glob);

    for (size_t i = 0; i < all.count; i++) {
        if (glob_matches_any(paths, all.items[i]))
            continue;

        struct template_matches matches =
            template_find(template, release_sample_file(sample, sample->tip, all.items[i]), latest);
        for (size_t j = 0; j < matches.count; j++)
            if (!template_match_agrees(template, &matches.items[j], latest))
                return false;
    }
    return true;
}

static void add_setting(struct detected_settings *out, const struct release_sample *sample,
                        const char *glob, const struct moving_template *line)
{
    const char *value = arena_printf("%s:%s", glob, line->template.text);

    if (line->is_unsure)
        detected_settings_add(out, UNSURE_KEY, value,
                              "Only some releases changed these. Enable each, or name its file in "
                              "staleIgnore.");
    else if (line->template.fields & LIBTOOL_FIELDS)
        detected_settings_add(out, "versionLine", value,
                              "libtool's numbers, which a release steps.");
    else
        detected_settings_add(
            out, "versionLine", value,
            arena_printf("These changed with the releases up to %s.", sample->items[0].values.tag));
}

/* The settings are listed in the order of these groups. */
static int group_of(const struct moving_template *line)
{
    return line->is_unsure ? 2 : (line->template.fields & LIBTOOL_FIELDS) != 0;
}

static bool are_alike(const struct moving_template *a, const struct moving_template *b)
{
    return a->path && a->is_unsure == b->is_unsure && !strcmp(a->template.text, b->template.text);
}

/* Returns the paths of those like `proposal->items[first]` that a glob matches. */
static struct strings alike_within(const struct proposal *proposal, size_t first, const char *glob)
{
    struct strings paths = {0};

    for (size_t i = first; i < proposal->count; i++)
        if (are_alike(&proposal->items[i], &proposal->items[first]) &&
            glob_matches(glob, proposal->items[i].path))
            ARENA_PUSH(&paths, proposal->items[i].path);
    return paths;
}

/* Returns the widest safe glob for a file and others with the same template, or NULL. */
static const char *find_glob(struct release_sample *sample, const struct proposal *proposal,
                             size_t first)
{
    const struct moving_template *line = &proposal->items[first];

    for (const char *end = line->path; line->kind <= KIND_PARTIAL && end;
         end = strchr(end, '/') ? strchr(end, '/') + 1 : NULL) {
        for (int with_extension = 0; with_extension <= 1; with_extension++) {
            struct strings paths =
                alike_within(proposal, first,
                             arena_printf("%.*s*%s", (int)(end - line->path), line->path,
                                          with_extension ? extension_of(line->path) : ""));
            const char *glob = paths.count < FILES_FOR_GLOB ? "*" : glob_for(&paths);

            /* A glob of everything would have each release read every file. */
            if (strcmp(glob, "*") != 0 && glob_is_safe(sample, glob, &line->template, &paths))
                return glob;
        }
    }
    return NULL;
}

/* Adds the setting for `proposal->items[first]`, and drops the others that it covers. */
static void add_with_its_like(struct detected_settings *out, struct release_sample *sample,
                              struct proposal *proposal, size_t first)
{
    const struct moving_template line = proposal->items[first];
    const char *glob = find_glob(sample, proposal, first);

    add_setting(out, sample, glob ? glob : line.path, &line);
    for (size_t i = first; glob && i < proposal->count; i++)
        if (are_alike(&proposal->items[i], &line) && glob_matches(glob, proposal->items[i].path))
            proposal->items[i].path = NULL;
}

void detect_version_lines(struct detected_settings *out, const struct moving_lines *lines,
                          const struct series *configured)
{
    struct moving_template *items = lines->templates.items;
    struct proposal proposal = {0};

    for (size_t first = 0, next = 1; first < lines->templates.count; next++) {
        if (next < lines->templates.count && !strcmp(items[next].path, items[first].path))
            continue;
        /* A setting's path ends at its first colon. */
        if (!strchr(items[first].path, ':'))
            propose_for_file(&proposal, out, lines->sample,
                             &(struct proposal){items + first, next - first, 0}, configured);
        first = next;
    }
    for (int group = 0; group <= 2; group++)
        for (size_t i = 0; i < proposal.count; i++)
            if (proposal.items[i].path && group_of(&proposal.items[i]) == group)
                add_with_its_like(out, lines->sample, &proposal, i);
}

void enable_unsure_lines(struct detected_settings *detected)
{
    for (size_t i = 0; i < detected->count; i++) {
        if (!strcmp(detected->items[i].key, UNSURE_KEY)) {
            detected->items[i].key = "versionLine";
            detected->items[i].reason = "Some releases changed these, and others forgot them.";
        }
    }
}
