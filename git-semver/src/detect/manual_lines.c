#include "detect/manual_lines.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "base/version.h"
#include "history/walk.h"

enum {
    COUNTER_STEPS = 3, /* a dependency's number may well rise twice in a row */
    FIRST_YEAR = 1970,
    LAST_YEAR = 2200,
};

semver_text line_shape(struct buffer *shape, semver_text line)
{
    buffer_truncate(shape, 0);
    shape->data = grow_array(shape->data, &shape->capacity, line.length + 1, 1);
    while (line.length) {
        if (*line.data < '0' || *line.data > '9') {
            shape->data[shape->length++] = *line.data;
            line = text_after(line, 1);
        } else {
            text_take_while(&line, text_take(&line, "0x") ? isxdigit : isdigit);
            shape->data[shape->length++] = '0';
        }
    }
    buffer_truncate(shape, shape->length);
    return (semver_text){shape->data, shape->length};
}

static size_t count_in(struct release_sample *sample, const struct commit *commit, const char *path,
                       semver_text line)
{
    size_t first = 0;

    return count_lines_like(&first, release_sample_file(sample, commit, path), line);
}

static void add(struct moving_lines *lines, const char *path, semver_text line, size_t count,
                semver_level level)
{
    if (count && count_in(lines->sample, lines->sample->tip, path, line) >= count)
        ARENA_PUSH(&lines->manual,
                   ((struct manual_line){path, text_of(arena_copy(line)), count, level}));
}

/* ---- Versions -------------------------------------------------------------------------------- */

/* Returns the line of a release that the template matches whole, with its version; or nothing. */
static semver_text line_of_release(struct release_sample *sample, const char *path,
                                   const struct line_template *template, size_t index)
{
    const struct sampled_release *release = &sample->items[index];
    struct template_matches matches = template_find(
        template, release_sample_file(sample, release->commit, path), &release->values);

    for (size_t i = 0; i < matches.count; i++)
        if (template_match_agrees(template, &matches.items[i], &release->values))
            return matches.items[i].text;
    return text_of("");
}

/* Returns how often a file of one release has the X.Y.Z of another. */
static size_t count_mentions(struct release_sample *sample, const char *path, size_t release,
                             size_t mentioned)
{
    const char *version =
        version_string(&sample->items[mentioned].values.version, SEMVER_PART_PRIMARY);
    size_t count = 0;

    for (const char *at = release_sample_file(sample, sample->items[release].commit, path).data;
         (at = strstr(at, version)); at++)
        count++;
    return count;
}

void manual_lines_add_version(struct moving_lines *lines, const char *path, semver_text line,
                              const struct line_fields *fields, size_t index)
{
    struct release_sample *sample = lines->sample;
    struct line_template template;
    const char *error = NULL;
    size_t steps = 0;

    if (!template_parse(&template, line_fields_template(fields, line.data, line.data + line.length),
                        &error))
        return;

    /* Each time, the line of the release before must have given way. */
    for (size_t i = 0; i + 1 < sample->count && steps < 2; i++) {
        semver_text newer = line_of_release(sample, path, &template, i);
        semver_text older = line_of_release(sample, path, &template, i + 1);

        if (!newer.length || !older.length)
            return;
        if (text_equal(newer, older))
            continue;
        if (count_in(sample, sample->items[i].commit, path, older) >=
            count_in(sample, sample->items[i + 1].commit, path, older))
            return;
        /* A changelog may only have respelled the heading of the release before. */
        if (fields->items[0].kind == KIND_VERSION &&
            count_mentions(sample, path, i, i + 1) >= count_mentions(sample, path, i + 1, i + 1))
            return;
        steps++;
    }
    if (steps == 2 || (steps && sample->count == 2))
        add(lines, path, line, count_in(sample, sample->items[0].commit, path, line),
            fields->items[0].kind == KIND_VERSION ? SEMVER_LEVEL_PATCH : sample->items[index].step);
}

/* ---- Counters -------------------------------------------------------------------------------- */

/* Finds the one number in which two lines of the same shape differ. */
static bool find_changed_number(semver_text *out, semver_text line, semver_text before)
{
    size_t changed = 0;

    for (semver_text newer, older;
         take_lone_number(&newer, &line) && take_lone_number(&older, &before);) {
        if (!text_equal(newer, older)) {
            *out = newer;
            changed += strtoull(newer.data, NULL, 10) == strtoull(older.data, NULL, 10) + 1 ? 1 : 2;
        }
    }
    return changed == 1;
}

void manual_lines_try_counter(struct moving_lines *lines, const char *path, semver_text line,
                              semver_text before)
{
    struct release_sample *sample = lines->sample;
    semver_level level = SEMVER_LEVEL_PATCH;
    semver_text digits = {0};
    size_t steps = 0;

    if (!find_changed_number(&digits, line, before))
        return;

    uint64_t number = strtoull(digits.data, NULL, 10);
    semver_text head = {line.data, (size_t)(digits.data - line.data)};
    semver_text tail = text_after(line, head.length + digits.length);
    /* Not a year, nor a part of some other version. */
    if ((number >= FIRST_YEAR && number <= LAST_YEAR) || !head.length ||
        head.data[head.length - 1] == '.' ||
        (tail.length > 1 && *tail.data == '.' && isdigit((unsigned char)tail.data[1])))
        return;

    semver_text current = line;
    for (size_t i = 0; sample->items[i].step && number; i++) {
        const struct commit *older = sample->items[i + 1].commit;
        semver_text lower = text_of(
            arena_printf("%.*s%" PRIu64 "%.*s", TEXT_ARGS(head), number - 1, TEXT_ARGS(tail)));

        if (count_in(sample, older, path, current) && sample->items[i].step == SEMVER_LEVEL_PATCH) {
            level = SEMVER_LEVEL_MINOR;
            continue;
        }
        if (count_in(sample, older, path, current) || !count_in(sample, older, path, lower))
            break;
        current = lower;
        number--;
        if (++steps == COUNTER_STEPS)
            break;
    }
    /* A young project has no more releases to show. */
    if (steps == COUNTER_STEPS || (steps > 1 && steps == sample->count - 1))
        add(lines, path, line, count_in(sample, sample->items[0].commit, path, line), level);
}

/* ---- Flags ----------------------------------------------------------------------------------- */

/* Returns the commit halfway along the first parents from one release to the next, or NULL. */
static const struct commit *commit_between(struct release_sample *sample, size_t index)
{
    struct commits range = {0};
    const struct commit *found = NULL;
    size_t count = 0;

    walk_range(&range, sample->graph, ONE_COMMIT(&sample->items[index].commit),
               ONE_COMMIT(&sample->items[index + 1].commit));
    for (size_t i = 0; i < range.count; i++)
        if (!count || (range.items[count - 1]->parent_count &&
                       range.items[count - 1]->parents[0] == range.items[i]))
            range.items[count++] = range.items[i];
    if (count > 1)
        found = range.items[count / 2];
    LIST_FREE(&range);
    return found;
}

/* Whether two lines differ only in their last word, which is the value. */
static bool have_one_name(semver_text a, semver_text b)
{
    size_t common = 0;

    while (common < a.length && common < b.length && a.data[common] == b.data[common])
        common++;
    for (size_t side = 0; side < 2; side++) {
        semver_text rest = text_after(side ? b : a, common);

        text_take_while(&rest, isgraph);
        if (rest.length)
            return false;
    }
    return common > strlen("#define ") && !text_equal(a, b);
}

static bool is_flag(struct release_sample *sample, const struct commit *const *between,
                    const char *path, semver_text line)
{
    semver_text rest = release_sample_file(sample, sample->items[0].commit, path);
    semver_text released = {0};

    for (semver_text other; !released.data && text_take_line(&other, &rest);)
        if (have_one_name(line, text_trim(other)) &&
            !count_in(sample, sample->tip, path, text_trim(other)))
            released = text_trim(other);
    for (size_t i = 0; released.data && i < 2 && between[i]; i++)
        if (!count_in(sample, between[i], path, line) ||
            count_in(sample, sample->items[i + 1].commit, path, line) ||
            !count_in(sample, sample->items[i + 1].commit, path, released))
            return false;
    return released.data && between[0];
}

void manual_lines_add_flags(struct moving_lines *lines)
{
    struct release_sample *sample = lines->sample;
    const struct commit *between[2] = {NULL, NULL};

    for (size_t i = 0; lines->templates.count && i < 2 && sample->items[i].step; i++)
        between[i] = commit_between(sample, i);
    for (size_t i = 0; between[0] && i < lines->templates.count; i++) {
        const char *path = lines->templates.items[i].path;
        struct table released = {0};
        struct table earlier = {0};

        if (i && !strcmp(path, lines->templates.items[i - 1].path))
            continue;

        semver_text rest = release_sample_file(sample, sample->items[0].commit, path);
        for (semver_text line; text_take_line(&line, &rest);)
            table_set(&released, line, sample);
        rest = release_sample_file(sample, between[0], path);
        for (semver_text line; text_take_line(&line, &rest);)
            if (!table_get(&released, line))
                table_set(&earlier, line, sample);
        rest = release_sample_file(sample, sample->tip, path);
        for (semver_text line; earlier.count && text_take_line(&line, &rest);)
            if (table_get(&earlier, line) && !moving_lines_match(lines, path, line) &&
                is_flag(sample, between, path, text_trim(line)))
                add(lines, path, text_trim(line), 1, SEMVER_LEVEL_PATCH);
    }
}
