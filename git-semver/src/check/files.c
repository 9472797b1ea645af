/* Checking that a branch's version files and lines agree, and do not go back. */
#include <stdlib.h>
#include <string.h>

#include "base/version.h"
#include "check/check.h"
#include "history/paths.h"
#include "rules/file.h"

/* A version file, or one match of a version line. */
struct place {
    const char *path;
    struct version_file file;
    struct declaration declaration;
    const struct line_template *template; /* NULL for a version file */
    struct template_match match;
};

/* What one commit says of its version. */
struct reading {
    const struct view *view;
    const struct tag *current; /* the highest tag that the commit reaches, or NULL */
    struct {
        struct place *items;
        size_t count;
        size_t capacity;
    } places;
    struct strings errors;         /* about the settings that give no version there */
    const semver_version *version; /* the one that most places have, or NULL */
    size_t score;                  /* of `version` */
};

static struct template_values values_of(const struct reading *reading,
                                        const semver_version *version)
{
    const struct naming *naming = &reading->view->series->naming;
    const struct tag *current = reading->current;
    const char *name = naming_format(naming, version, current);

    if (current && !semver_compare_build(version, &current->version))
        return template_values_of(current);
    return (struct template_values){
        .version = *version, .tag = name ? name : "", .prefix = naming_prefix(naming, current)};
}

static bool agrees(const struct reading *reading, const struct place *place,
                   const semver_version *version)
{
    if (!place->template)
        return version_file_check(&place->file, &place->declaration, version, NULL);

    struct template_values values = values_of(reading, version);
    return line_agrees(place->template, &place->match, &values);
}

/* ---- Reading --------------------------------------------------------------------------------- */

static semver_text read_text(const struct view *view, const struct commit *commit, const char *path)
{
    struct buffer scratch = {0};
    semver_text text = version_line_read(&scratch, view->graph->repo, commit, path);

    text = text.length ? (semver_text){arena_copy(text), text.length} : text_of("");
    buffer_free(&scratch);
    return text;
}

static void read_file(struct reading *reading, const struct commit *commit, const char *setting)
{
    struct graph *graph = reading->view->graph;
    struct version_file file = version_file_in(graph, commit, setting);
    struct place place = {
        .path = file.path,
        .file = file,
        .declaration = version_file_read(&file, read_text(reading->view, commit, file.path)),
    };
    const char *error = "is absent";
    semver_buffer declared;

    if (declaration_parse(&declared, &place.declaration)) {
        ARENA_PUSH(&reading->places, place);
        return;
    }
    if (path_exists_at(graph, commit, file.path))
        version_file_check(&file, &place.declaration, &(semver_version){0}, &error);
    ARENA_PUSH(&reading->errors, arena_printf("the version file '%s' %s", file.path, error));
}

static void read_line(struct reading *reading, const struct commit *commit,
                      const struct version_line *line)
{
    const struct tag *current = reading->current;
    struct strings paths = version_line_paths(reading->view->graph->repo, commit, line->glob);
    struct template_values values =
        values_of(reading, current ? &current->version : &(semver_version){0});
    size_t before = reading->places.count;

    for (size_t i = 0; i < paths.count; i++) {
        struct template_matches matches = template_find(
            &line->template, read_text(reading->view, commit, paths.items[i]), &values);

        for (size_t j = 0; j < matches.count; j++)
            ARENA_PUSH(&reading->places, ((struct place){.path = paths.items[i],
                                                         .template = &line->template,
                                                         .match = matches.items[j]}));
    }
    if (reading->places.count == before)
        ARENA_PUSH(&reading->errors,
                   arena_printf("semver.versionLine '%s' matches nothing", line->setting));
}

/* Takes the version if more places have it than any before. One file outweighs all lines. */
static void offer(struct reading *reading, const semver_version *version)
{
    size_t score = 0;

    for (const struct place *place = reading->places.items;
         place < reading->places.items + reading->places.count; place++)
        if (agrees(reading, place, version))
            score += place->template ? 1 : reading->places.count;
    if (score > reading->score || !reading->version) {
        reading->version = version;
        reading->score = score;
    }
}

/* Offers each whole version of a line, and gathers in `joined` the numbers that stand alone. */
static void offer_line(struct reading *reading, semver_version *joined, const struct place *place)
{
    uint64_t *numbers[] = {&joined->major, &joined->minor, &joined->patch};

    for (size_t i = 0; i < place->template->count; i++) {
        const struct template_piece *piece = &place->template->items[i];
        const char *text = arena_copy(place->match.pieces[i]);
        semver_version *whole = arena_alloc(1, sizeof *whole);

        if ((piece->field == FIELD_VERSION || piece->field == FIELD_TAG) &&
            series_parse_version(whole, reading->view->series, text, NULL))
            offer(reading, whole);
        if (piece->field == FIELD_PRERELEASE)
            joined->prerelease = text_of(text);
        if (piece->field == FIELD_SUFFIX)
            joined->prerelease = text_of(text + strspn(text, "-._~"));
        if (piece->field != FIELD_NUMBER ||
            piece->factors[0] + piece->factors[1] + piece->factors[2] != 1)
            continue;
        for (size_t j = 0; j < COUNT_OF(numbers); j++)
            if (piece->factors[j])
                *numbers[j] = strtoull(text, NULL, piece->conversion == 'd' ? 10 : 16);
    }
}

static void choose_version(struct reading *reading)
{
    const struct tag *current = reading->current;
    semver_version *joined = arena_alloc(1, sizeof *joined);

    if (current)
        offer(reading, &current->version);
    for (size_t i = 0; i < reading->places.count; i++) {
        const struct place *place = &reading->places.items[i];
        semver_buffer *declared = arena_alloc(1, sizeof *declared);

        if (place->template)
            offer_line(reading, joined, place);
        else if (declaration_parse(declared, &place->declaration))
            offer(reading, &declared->version);
    }
    offer(reading, joined);

    /* A packed number is not read, but is known by agreeing with a version that may come next. */
    for (semver_level level = SEMVER_LEVEL_PATCH; current && level <= SEMVER_LEVEL_MAJOR; level++) {
        semver_version *next = arena_alloc(1, sizeof *next);

        if (!semver_bump(next, NULL, &current->version, level))
            offer(reading, next);
    }
}

/* A release that only semver.trunk counts has changed the files of another branch, so it is left
 * out. */
static struct reading read_commit(const struct view *view, struct commit *commit)
{
    const struct series *series = view->series;
    struct reading reading = {
        .view = view, .current = tags_first_reached(view->graph, view->tags, commit, false)};

    for (size_t i = 0; i < series->version_files.count; i++)
        read_file(&reading, commit, series->version_files.items[i]);
    for (size_t i = 0; i < series->version_lines.count; i++)
        read_line(&reading, commit, &series->version_lines.items[i]);
    if (reading.places.count)
        choose_version(&reading);
    return reading;
}

/* ---- Judging --------------------------------------------------------------------------------- */

static const char *describe(const struct place *place)
{
    struct buffer out = {0};

    if (place->template)
        buffer_printf(&out, "line %zu of ", place->match.line);
    buffer_printf(&out, "'%s' has '", place->path);
    buffer_add_excerpt(&out, place->template ? place->match.text : place->declaration.text);
    buffer_add_char(&out, '\'');
    return arena_take_buffer(&out);
}

/* Describes the first place that has the reading's version, and would not have just any. */
static const char *describe_version(const struct reading *reading)
{
    semver_version other = {.major = reading->version->major + 1};

    for (size_t i = 0; i < reading->places.count; i++)
        if (agrees(reading, &reading->places.items[i], reading->version) &&
            !agrees(reading, &reading->places.items[i], &other))
            return describe(&reading->places.items[i]);
    return arena_printf("the version is %s", version_string(reading->version, SEMVER_PART_FULL));
}

/*
 * While the files hold a version in development, a line may keep the last release, as a link to a
 * download does. A branch that sets the version of a release must set it everywhere.
 */
static bool may_lag(const struct reading *head, const struct place *place, bool sets_version)
{
    if (!place->template || !head->current || !agrees(head, place, &head->current->version))
        return false;
    return !sets_version || semver_is_prerelease(head->version) ||
           (head->view->series->dev_version.count &&
            place->template->fields & (LIBTOOL_FIELDS | FIELD_BIT(FIELD_TAG)));
}

static void report(const struct branch_check *check, const char *message, const char *hints)
{
    findings_add(check->findings, "file", policy_severity(check->policy, "file"), message, hints);
}

void branch_check_files(const struct branch_check *check)
{
    const struct view *view = check->view;
    struct reading head = read_commit(view, view->tip);

    for (size_t i = 0; i < head.errors.count; i++)
        report(check, head.errors.items[i], "mend the file, or correct the setting in .gitsemver");
    if (!head.version)
        return;

    const semver_version *before = read_commit(view, check->target->fork).version;
    bool sets_version = !before || !semver_eq(before, head.version);
    for (size_t i = 0; i < head.places.count; i++) {
        const struct place *place = &head.places.items[i];

        if (!agrees(&head, place, head.version) && !may_lag(&head, place, sets_version))
            report(check, arena_printf("%s, but %s", describe(place), describe_version(&head)),
                   "give them all the same version, and commit");
    }

    /* A merge keeps the target's version, unless the branch sets one. */
    const struct tag *current = head.current;
    const struct tag *of_target =
        sets_version ? tags_first_reached(view->graph, view->tags, check->target->tip, false)
                     : NULL;
    if (of_target && (!current || tag_compare(of_target, current) > 0))
        current = of_target;
    if (current && semver_lt(head.version, &current->version))
        report(check,
               arena_printf("%s, which is below the current version '%s'", describe_version(&head),
                            current->name),
               current == head.current
                   ? "set the current version or a higher one, and commit"
                   : arena_printf("start again from '%s', which has that version",
                                  check->target->name));
}
