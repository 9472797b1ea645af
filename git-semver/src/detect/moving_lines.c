#include "detect/moving_lines.h"

#include <ctype.h>
#include <string.h>

#include "base/glob.h"
#include "detect/line_evidence.h"
#include "detect/manual_lines.h"
#include "detect/related_lines.h"
#include "repo/diff.h"

enum {
    MAX_LINE_LENGTH = 1000, /* beyond it, a line is generated data */
    MAX_FIELD_GAP = 40,     /* fields that lie further apart get a template each */
    SMALL_FIELD_GAP = 5,
    SMALL_FILE_LINES = 8,
};

/* What one step between releases did to one file. */
struct changed_file {
    const char *path;
    size_t index; /* of the step's newer release in the sample */
    const struct release_step *step;
    struct buffer removed; /* the removed lines that have a digit */
    size_t removed_count;  /* of all removed lines */
    struct table by_shape; /* the first of `removed` for each line_shape() */
};

struct learner {
    struct moving_lines *lines;
    const struct settings *settings;
    const struct series *series;
    struct table tried; /* "<path>:<template of a whole line>" for each line that was looked at */
};

size_t count_lines_like(size_t *first, semver_text contents, semver_text text)
{
    size_t count = 0;
    size_t number = 0;

    for (semver_text line; text_take_line(&line, &contents);) {
        number++;
        if (line.length >= text.length && text_equal(text_trim(line), text) && !count++)
            *first = number;
    }
    return count;
}

bool moving_lines_match(const struct moving_lines *lines, const char *path, semver_text line)
{
    for (size_t i = 0; i < lines->templates.count; i++)
        if (!strcmp(lines->templates.items[i].path, path) &&
            template_find(&lines->templates.items[i].template, line,
                          &lines->sample->items[0].values)
                .count)
            return true;
    return false;
}

static bool has_digit(semver_text line)
{
    for (size_t i = 0; i < line.length; i++)
        if (line.data[i] >= '0' && line.data[i] <= '9')
            return line.length <= MAX_LINE_LENGTH;
    return false;
}

/* Whether a template that was found before matches that stretch of the line. */
static bool is_covered(const struct moving_lines *lines, const struct changed_file *file,
                       semver_text line, semver_text stretch)
{
    for (size_t i = 0; i < lines->templates.count; i++) {
        if (strcmp(lines->templates.items[i].path, file->path) != 0)
            continue;

        struct template_matches matches = template_find(&lines->templates.items[i].template, line,
                                                        &lines->sample->items[file->index].values);
        for (size_t j = 0; j < matches.count; j++)
            if (matches.items[j].text.data <= stretch.data &&
                stretch.data < matches.items[j].text.data + matches.items[j].text.length)
                return true;
    }
    return false;
}

/* Notes that are written anew for each release must not just get the next version's number. */
static bool is_rewritten(struct release_sample *sample, const struct changed_file *file)
{
    semver_text rest =
        release_sample_file(sample, sample->items[file->index + 1].commit, file->path);
    size_t count = 0;

    if (file->removed_count <= SMALL_FILE_LINES / 2)
        return false;
    for (semver_text line; text_take_line(&line, &rest);)
        count += text_trim(line).length != 0;
    return count > SMALL_FILE_LINES && 2 * file->removed_count > count;
}

/* Using the template of another file lets the two share a glob. */
static bool reuse_template(struct moving_template *out, const struct moving_lines *lines,
                           const struct changed_file *file, semver_text line)
{
    const struct template_values *values = &lines->sample->items[file->index].values;
    struct evidence own = evidence_for(lines->sample, out);

    for (size_t i = 0; i < lines->templates.count; i++) {
        struct moving_template other = lines->templates.items[i];

        other.path = file->path;
        other.is_unsure = false;
        if (other.template.fields != out->template.fields ||
            template_find(&other.template, line, values).count !=
                template_find(&out->template, line, values).count)
            continue;

        struct evidence evidence = evidence_for(lines->sample, &other);
        if (evidence.at_tip == own.at_tip &&
            evidence_verdict(&evidence, &other, true) == VERDICT_FOLLOWS) {
            *out = other;
            return true;
        }
    }
    return false;
}

static void learn_fields(struct moving_lines *lines, const struct changed_file *file,
                         semver_text line, const struct line_fields *fields,
                         const struct line_fields *focus, bool was_replaced)
{
    struct moving_template found;

    if (is_covered(lines, file, line, focus->items[0].text))
        return;

    bool has_template = choose_template(&found, lines->sample, file->path, line, fields, focus);
    if (has_template && !is_rewritten(lines->sample, file)) {
        if (found.kind != KIND_NUMBER && !found.is_unsure)
            reuse_template(&found, lines, file, line);
        ARENA_PUSH(&lines->templates, found);
    } else if (found.kind <= KIND_PARTIAL && (has_template || was_replaced)) {
        manual_lines_add_version(lines, file->path, line, fields, file->index);
    }
}

/* A date and the numbers of one version make sense only together. */
static bool belong_together(const struct line_field *a, const struct line_field *b)
{
    ptrdiff_t gap = b->text.data - a->text.data - (ptrdiff_t)a->text.length;

    return gap <=
           (a->kind >= KIND_NUMBER || b->kind >= KIND_NUMBER ? MAX_FIELD_GAP : SMALL_FIELD_GAP);
}

static bool is_left_out(const struct learner *learner, const char *path)
{
    const struct series *series = learner->series;

    return glob_matches_any(&series->stale_ignored, path) ||
           glob_matches_any(&learner->settings->main.stale_ignored, path) ||
           glob_matches_any(&series->dumps, path) || !strcmp(path, SETTINGS_FILE) ||
           (series->changelog_file && !strcmp(path, series->changelog_file));
}

/* Gives the file the path that it has at the tip. Returns false if it is gone, or left out there.
 */
static bool follow_to_tip(const struct learner *learner, struct changed_file *file)
{
    struct release_sample *sample = learner->lines->sample;
    const char *path = release_sample_follow(sample, sample->items[file->index].commit, file->path);

    if (path)
        file->path = path;
    return path && !is_left_out(learner, path);
}

static void learn_line(struct learner *learner, struct changed_file *file, semver_text line,
                       struct buffer *shape)
{
    const semver_text *found = table_get(&file->by_shape, line_shape(shape, line));
    semver_text before = found ? *found : (semver_text){0};
    struct line_fields fields =
        line_fields_find(file->step, line, before, text_of(file->removed.data));

    if (before.data && !file->index && !fields.count)
        manual_lines_try_counter(learner->lines, file->path, line, before);
    if (before.data && !file->index)
        related_lines_try_libtool(learner->lines, file->path, line);
    if (!fields.count || !follow_to_tip(learner, file))
        return;

    semver_text key = text_of(arena_printf(
        "%s:%s", file->path, line_fields_template(&fields, line.data, line.data + line.length)));
    if (table_get(&learner->tried, key))
        return;
    table_set(&learner->tried, key, learner);

    for (size_t first = 0, next = 1; first < fields.count; next++) {
        if (next < fields.count && belong_together(&fields.items[next - 1], &fields.items[next]))
            continue;
        learn_fields(learner->lines, file, line, &fields,
                     &(struct line_fields){fields.items + first, next - first, 0}, before.data);
        first = next;
    }
}

static void note_removed(struct changed_file *file, semver_text line, struct buffer *shape)
{
    line = text_trim(line);
    file->removed_count += line.length != 0;
    if (!has_digit(line))
        return;
    buffer_add(&file->removed, line.data, line.length);
    buffer_add_char(&file->removed, '\n');

    semver_text key = line_shape(shape, line);
    if (!table_get(&file->by_shape, key)) {
        semver_text *stored = arena_alloc(1, sizeof *stored);

        *stored = text_of(arena_copy(line));
        table_set(&file->by_shape, text_of(arena_copy(key)), stored);
    }
}

/* For a file of which git shows no lines, such as a resource script in UTF-16. */
static semver_text compare_lines(struct release_sample *sample, const struct changed_file *file)
{
    struct buffer patch = {0};

    for (size_t side = 0; side < 2; side++) {
        semver_text rest =
            release_sample_file(sample, sample->items[file->index + !side].commit, file->path);
        semver_text other =
            rest.length
                ? release_sample_file(sample, sample->items[file->index + side].commit, file->path)
                : rest;
        struct table others = {0};

        for (semver_text line; text_take_line(&line, &other);)
            table_set(&others, line, &others);
        for (semver_text line; text_take_line(&line, &rest);)
            if (!table_get(&others, line))
                buffer_printf(&patch, "%c%.*s\n", side ? '+' : '-', TEXT_ARGS(line));
    }
    return text_of(arena_take_buffer(&patch));
}

static void learn_file(struct learner *learner, struct changed_file *file, semver_text patch)
{
    struct buffer shape = {0};
    semver_text line;

    if (!patch.length)
        patch = compare_lines(learner->lines->sample, file);
    for (semver_text rest = patch; patch_take_line(&line, &rest, '-');)
        note_removed(file, line, &shape);
    /* What was only added, such as "@since 1.2.3", does not move. */
    for (semver_text rest = patch; file->removed.length && patch_take_line(&line, &rest, '+');)
        if (has_digit(line))
            learn_line(learner, file, text_trim(line), &shape);
    buffer_free(&shape);
    buffer_free(&file->removed);
}

/* The whole repository's files are those that no component has. */
static const struct strings *pathspecs_of(const struct settings *settings,
                                          const struct series *series)
{
    struct pathspecs paths = {0};

    if (series->name || series->paths.count)
        return pathspecs_for_git(&series->paths);
    for (size_t i = 0; i < settings->components.count; i++) {
        const struct pathspecs *own = &settings->components.items[i].paths;

        for (size_t j = 0; j < own->count; j++)
            if (!own->items[j].excludes)
                ARENA_PUSH(&paths,
                           ((struct pathspec){own->items[j].path, own->items[j].kind, true}));
    }
    return pathspecs_for_git(&paths);
}

static void learn_step(struct learner *learner, size_t index)
{
    struct release_sample *sample = learner->lines->sample;
    const struct release_step *step = release_step_new(sample, index);
    struct file_diffs diffs = {0};

    if (!repo_diff(&diffs, &sample->items[index + 1].commit->oid, &sample->items[index].commit->oid,
                   pathspecs_of(learner->settings, learner->series)))
        sample->unreadable += SAMPLE_MAX_UNREADABLE + 1;
    for (size_t i = 0; i < diffs.count; i++)
        if (!is_left_out(learner, diffs.items[i].path))
            learn_file(
                learner,
                &(struct changed_file){.path = diffs.items[i].path, .index = index, .step = step},
                diffs.items[i].patch);
}

/* Drops the templates that have too little evidence, since nothing else in their file moves. */
static void drop_chance_matches(struct moving_lines *lines)
{
    struct table version_files = {0};
    size_t kept = 0;

    for (size_t i = 0; i < lines->templates.count; i++) {
        const struct moving_template *line = &lines->templates.items[i];
        struct evidence evidence = evidence_for(lines->sample, line);

        if (evidence_verdict(&evidence, line, false) == VERDICT_FOLLOWS)
            table_set(&version_files, text_of(line->path), lines);
    }
    for (size_t i = 0; i < lines->templates.count; i++)
        if (lines->templates.items[i].is_unsure ||
            table_get(&version_files, text_of(lines->templates.items[i].path)))
            lines->templates.items[kept++] = lines->templates.items[i];
    lines->templates.count = kept;
}

static int by_place(const void *a, const void *b)
{
    const struct moving_template *first = a;
    const struct moving_template *second = b;
    int order = strcmp(first->path, second->path);

    if (!order)
        order = (first->line > second->line) - (first->line < second->line);
    return order ? order : strcmp(first->template.text, second->template.text);
}

static void sort_by_place(struct moving_lines *lines)
{
    struct release_sample *sample = lines->sample;

    for (size_t i = 0; i < lines->templates.count; i++) {
        struct moving_template *line = &lines->templates.items[i];

        line->line =
            template_find(&line->template, release_sample_file(sample, sample->tip, line->path),
                          &sample->items[0].values)
                .items[0]
                .line;
    }
    if (lines->templates.count)
        qsort(lines->templates.items, lines->templates.count, sizeof *lines->templates.items,
              by_place);
}

const struct moving_lines *moving_lines_learn(struct release_sample *sample,
                                              const struct settings *settings,
                                              const struct series *series)
{
    struct learner learner = {arena_alloc(1, sizeof *learner.lines), settings, series, {0}};
    struct moving_lines *lines = learner.lines;
    semver_level largest = SEMVER_LEVEL_NONE;

    lines->sample = sample;
    /* Only a glob such as "*" matches the empty path. */
    if (!sample->tip || is_left_out(&learner, ""))
        return lines;
    /* A line that one release forgot shows in the other. Further back, only a larger step has more.
     */
    for (size_t i = 0; i < sample->count; i++) {
        if (sample->items[i].step > largest || (i == 1 && sample->items[i].step))
            learn_step(&learner, i);
        largest = sample->items[i].step > largest ? sample->items[i].step : largest;
    }
    drop_chance_matches(lines);
    related_lines_add(lines);
    sort_by_place(lines);
    manual_lines_add_flags(lines);
    return lines;
}
