#include "detect/related_lines.h"

#include <ctype.h>
#include <string.h>

#include "detect/line_evidence.h"
#include "version_file/libtool.h"

enum {
    NEARBY_LINES = 6
};

struct texts {
    semver_text *items;
    size_t count;
    size_t capacity;
};

/* Fills a scratch list with the trimmed lines around line `number`, and returns that line. */
static semver_text lines_around(struct texts *out, semver_text contents, size_t number)
{
    semver_text own = {0};
    size_t at = 0;

    for (semver_text line; ++at <= number + NEARBY_LINES && text_take_line(&line, &contents);) {
        if (at + NEARBY_LINES >= number)
            PUSH(out, text_trim(line));
        if (at == number)
            own = text_trim(line);
    }
    return own;
}

/* Makes a template of the line up to its field, and checks it against the sample. */
static bool make_template(struct moving_template *out, struct release_sample *sample,
                          const char *path, semver_text line, struct line_field field)
{
    const char *end = field.text.data + field.text.length;
    const char *error = NULL;

    while (end < line.data + line.length && strchr("\"')]", *end))
        end++;
    *out = (struct moving_template){.path = path, .kind = field.kind};
    if (!template_parse(&out->template,
                        line_fields_template(&(struct line_fields){&field, 1, 1}, line.data, end),
                        &error))
        return false;

    struct evidence evidence = evidence_for(sample, out);
    return evidence.at_tip && evidence.agreeing > evidence.disagreeing;
}

/* Finds the first number of a line, provided that `word` stands before it. */
static bool number_after(semver_text *number, semver_text line, const char *word)
{
    semver_text rest = line;

    return take_lone_number(number, &rest) &&
           mentions((semver_text){line.data, (size_t)(number->data - line.data)}, word);
}

/* ---- libtool --------------------------------------------------------------------------------- */

void related_lines_try_libtool(struct moving_lines *lines, const char *path, semver_text line)
{
    static const char *const names[] = {"current", "revision", "age"};
    struct moving_template found[COUNT_OF(names)];
    struct release_sample *sample = lines->sample;
    struct texts around = {0};
    size_t count = 0;
    size_t number = 0;
    semver_text digits;

    if ((!number_after(&digits, line, names[0]) && !number_after(&digits, line, names[1])) ||
        moving_lines_match(lines, path, line))
        return;

    semver_text contents = release_sample_file(sample, sample->items[0].commit, path);
    count_lines_like(&number, contents, line);
    lines_around(&around, contents, number);
    for (size_t i = 0; i < around.count && count < COUNT_OF(names); i++) {
        const char *placeholder = arena_printf("%%(%s)", names[count]);

        count += number_after(&digits, around.items[i], names[count]) &&
                 make_template(&found[count], sample, path, around.items[i],
                               (struct line_field){digits, placeholder, KIND_LIBTOOL, NULL});
    }
    LIST_FREE(&around);
    for (size_t i = 0; count == COUNT_OF(names) && i < count; i++)
        ARENA_PUSH(&lines->templates, found[i]);
}

static bool read_libtool(struct libtool_version *out, const struct moving_lines *lines,
                         const struct moving_template *line, size_t index)
{
    bool is_whole = (line->template.fields & LIBTOOL_FIELDS) == LIBTOOL_FIELDS;
    unsigned fields = 0;

    for (const struct moving_template *other = lines->templates.items;
         other < lines->templates.items + lines->templates.count; other++) {
        if (is_whole ? other != line
                     : strcmp(other->path, line->path) != 0 || other->kind != KIND_LIBTOOL)
            continue;

        struct template_matches matches =
            matches_in_release(lines->sample, other, &lines->sample->items[index]);
        if (matches.count) {
            template_match_libtool(out, &other->template, matches.items);
            fields |= other->template.fields;
        }
    }
    return (fields & LIBTOOL_FIELDS) == LIBTOOL_FIELDS;
}

/* A time of day has three such numbers too. Maintainers slip, so most steps are enough. */
static bool steps_as_libtool(const struct moving_lines *lines, const struct moving_template *line)
{
    size_t valid = 0;
    size_t invalid = 0;

    for (size_t i = 0; i < lines->sample->count; i++) {
        struct libtool_version newer;
        struct libtool_version older;

        if (lines->sample->items[i].step && read_libtool(&newer, lines, line, i) &&
            read_libtool(&older, lines, line, i + 1) && !libtool_equal(&newer, &older))
            ++*(newer.age <= newer.current && libtool_is_step(&older, &newer) ? &valid : &invalid);
    }
    return valid && valid >= invalid;
}

static void drop_false_libtool(struct moving_lines *lines)
{
    struct moving_lines kept = {0};

    for (size_t i = 0; i < lines->templates.count; i++) {
        const struct moving_template *line = &lines->templates.items[i];

        if (!(line->template.fields & LIBTOOL_FIELDS) || steps_as_libtool(lines, line))
            ARENA_PUSH(&kept.templates, *line);
    }
    lines->templates = kept.templates;
}

/* ---- Parts that have not moved --------------------------------------------------------------- */

/* Whether two texts differ in just one word, as "FOO_MAJOR_VERSION" and "FOO_MINOR_VERSION" do. */
static bool differ_in_one_word(semver_text a, semver_text b)
{
    size_t different = 0;

    while (a.length || b.length) {
        text_take_while(&a, isblank);
        text_take_while(&b, isblank);

        semver_text first = text_take_while(&a, isalpha);
        semver_text second = text_take_while(&b, isalpha);
        if (first.length && second.length) {
            different += !text_equal(first, second);
        } else if (first.length || second.length || !a.length != !b.length ||
                   (a.length && *a.data != *b.data)) {
            return false;
        } else if (a.length) {
            a = text_after(a, 1);
            b = text_after(b, 1);
        }
    }
    return different == 1;
}

static semver_text before_number(semver_text line)
{
    semver_text rest = line;
    semver_text number = {0};

    if (take_lone_number(&number, &rest))
        line.length = (size_t)(number.data - line.data);
    return line;
}

static void add_other_parts(struct moving_lines *lines, struct moving_template moved)
{
    static const char *const parts[][2] = {
        {"major", "%(major)"}, {"minor", "%(minor)"}, {"patch", "%(patch)"}, {"micro", "%(patch)"}};
    struct release_sample *sample = lines->sample;
    struct template_matches matches = matches_in_release(sample, &moved, sample->items);
    struct texts around = {0};

    if (!matches.count)
        return;

    semver_text own =
        lines_around(&around, release_sample_file(sample, sample->items[0].commit, moved.path),
                     matches.items[0].line);
    for (size_t i = 0; i < around.count * COUNT_OF(parts); i++) {
        const char *const *part = parts[i % COUNT_OF(parts)];
        semver_text line = around.items[i / COUNT_OF(parts)];
        struct moving_template found;
        semver_text digits;

        if (number_after(&digits, line, part[0]) &&
            differ_in_one_word(before_number(line), before_number(own)) &&
            !moving_lines_match(lines, moved.path, line) &&
            make_template(&found, sample, moved.path, line,
                          (struct line_field){digits, part[1], KIND_NUMBER, NULL}))
            ARENA_PUSH(&lines->templates, found);
    }
    LIST_FREE(&around);
}

/* ---- A pre-release's suffix ------------------------------------------------------------------ */

static void add_suffix(struct moving_lines *lines, const char *path)
{
    struct release_sample *sample = lines->sample;
    const char *quoted =
        arena_printf("%.*s\"", TEXT_ARGS(sample->prerelease->values.version.prerelease));
    semver_text rest = release_sample_file(sample, sample->prerelease->commit, path);

    for (semver_text line; text_take_line(&line, &rest);) {
        line = text_of(arena_copy(text_trim(line)));

        const char *at = strstr(line.data, quoted);
        bool has_dash = at && at > line.data && at[-1] == '-';
        struct moving_template found;
        if (!at || at - has_dash == line.data || at[-1 - has_dash] != '"' ||
            moving_lines_match(lines, path, line))
            continue;
        if (make_template(&found, sample, path, line,
                          (struct line_field){{at - has_dash, strlen(quoted) - 1 + has_dash},
                                              has_dash ? "%(suffix)" : "%(prerelease)",
                                              KIND_NUMBER,
                                              NULL}))
            ARENA_PUSH(&lines->templates, found);
    }
}

void related_lines_add(struct moving_lines *lines)
{
    struct table seen = {0};

    drop_false_libtool(lines);
    for (size_t i = 0, count = lines->templates.count; i < count; i++) {
        struct moving_template line = lines->templates.items[i];

        if (line.kind == KIND_NUMBER)
            add_other_parts(lines, line);
        if (lines->sample->prerelease && !table_get(&seen, text_of(line.path)))
            add_suffix(lines, line.path);
        table_set(&seen, text_of(line.path), lines);
    }
}
