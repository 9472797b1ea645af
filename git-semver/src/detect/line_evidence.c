#include "detect/line_evidence.h"

#include <ctype.h>
#include <string.h>

enum {
    MAX_CHOICES = 12,      /* of places where a template may start, or end */
    READABLE_CONTEXT = 24, /* how many bytes before the version say best what the line is */
};

struct template_matches matches_in_release(struct release_sample *sample,
                                           const struct moving_template *line,
                                           const struct sampled_release *release)
{
    return template_find(&line->template, release_sample_file(sample, release->commit, line->path),
                         &release->values);
}

static bool all_agree(const struct line_template *template, const struct template_matches *matches,
                      const struct template_values *values)
{
    for (size_t i = 0; i < matches->count; i++)
        if (!template_match_agrees(template, &matches->items[i], values))
            return false;
    return matches->count != 0;
}

static bool all_alike(const struct template_matches *matches)
{
    for (size_t i = 1; i < matches->count; i++)
        if (!text_equal(matches->items[i].text, matches->items[0].text))
            return false;
    return true;
}

/* A line that was forgotten in a release still has the version of an earlier one. */
static bool holds_a_release(const struct release_sample *sample, const struct moving_template *line,
                            const struct template_matches *matches, size_t index)
{
    size_t end = line->kind == KIND_VERSION ? sample->count : index + 1;

    /* Any date and any libtool numbers agree, so a list of them has to be told apart here. */
    if ((line->kind == KIND_DATE || line->kind == KIND_LIBTOOL) && !all_alike(matches))
        return false;
    for (; index < end; index++)
        if (all_agree(&line->template, matches, &sample->items[index].values))
            return true;
    return false;
}

/* The tip may have a development version. A further match must not be some other version. */
static size_t count_at_tip(struct release_sample *sample, const struct moving_template *line)
{
    const struct template_values *latest = &sample->items[0].values;
    struct template_matches released = matches_in_release(sample, line, sample->items);

    if (!all_agree(&line->template, &released, latest) ||
        !holds_a_release(sample, line, &released, 0))
        return 0;

    struct template_matches now = template_find(
        &line->template, release_sample_file(sample, sample->tip, line->path), latest);
    return now.count <= released.count || all_alike(&now) ||
                   (line->kind != KIND_DATE && all_agree(&line->template, &now, latest))
               ? now.count
               : 0;
}

struct evidence evidence_for(struct release_sample *sample, const struct moving_template *line)
{
    struct evidence evidence = {.at_tip = count_at_tip(sample, line)};
    semver_text newer = {0};

    for (size_t i = 0; evidence.at_tip && i < sample->count; i++) {
        struct template_matches matches = matches_in_release(sample, line, &sample->items[i]);

        if (holds_a_release(sample, line, &matches, i)) {
            evidence.agreeing++;
            evidence.steps += newer.data && !text_equal(newer, matches.items[0].text);
            newer = matches.items[0].text;
        } else if (matches.count) {
            evidence.disagreeing++;
        }
    }
    return evidence;
}

bool evidence_suffices(const struct evidence *evidence, const struct moving_template *line,
                       bool file_holds_version)
{
    if (!evidence->at_tip || !evidence->steps)
        return false;
    switch (line->kind) {
    case KIND_VERSION:
    case KIND_LIBTOOL:
        return true;
    case KIND_PARTIAL:
        return !evidence->disagreeing || evidence->steps > evidence->disagreeing;
    case KIND_NUMBER:
        /* A vendored library's minor number may move in step once by chance. */
        return !evidence->disagreeing && (evidence->steps > 1 || file_holds_version);
    case KIND_DATE:
        return !evidence->disagreeing && file_holds_version;
    }
    return false;
}

/* ---- Choosing the context -------------------------------------------------------------------- */

struct choices {
    const char *items[MAX_CHOICES];
    size_t count;
};

static bool is_word_byte(char c)
{
    return isalnum((unsigned char)c) || c == '_' || (unsigned char)c > '~';
}

/* A template starts at a word or after a blank, with at least one word before the version. */
static struct choices starts_before(const char *field, const char *line)
{
    struct choices starts = {0};
    bool has_word = false;

    for (const char *at = field; starts.count < MAX_CHOICES; at--) {
        has_word = has_word || (at < field && isalpha((unsigned char)*at) &&
                                (at + 1 < field || !strchr("vVx", *at)));
        if (at == line || (has_word && !isblank((unsigned char)*at) &&
                           (isblank((unsigned char)at[-1]) ||
                            (isalpha((unsigned char)*at) && !is_word_byte(at[-1])))))
            starts.items[starts.count++] = at;
        if (at == line)
            break;
    }
    return starts;
}

/* It ends at the version only if nothing that follows could be taken for a part of that. */
static struct choices ends_after(const char *field_end, const char *line_end)
{
    struct choices ends = {0};
    bool is_glued =
        field_end < line_end &&
        (is_word_byte(*field_end) ||
         (strchr(".-+~", *field_end) && field_end + 1 < line_end && is_word_byte(field_end[1])));

    if (!is_glued)
        ends.items[ends.count++] = field_end;
    for (const char *at = field_end; at < line_end && ends.count < MAX_CHOICES / 2; at++) {
        bool ends_word = is_word_byte(*at) && (at + 1 == line_end || !is_word_byte(at[1]));

        if (ends_word || at + 1 == line_end || (!is_glued && strchr("\"')]>", *at)))
            ends.items[ends.count++] = at + 1;
    }
    return ends;
}

static size_t count_of(const char *text, const char *bytes)
{
    size_t count = 0;

    for (; *text; text++)
        count += strchr(bytes, *text) != NULL;
    return count;
}

static size_t distance(size_t a, size_t b)
{
    return a > b ? a - b : b - a;
}

/* Lower is better: a few whole words before the version, little after it, and closed quotes. */
static size_t ugliness(const char *template, const char *start, const char *end, semver_text line,
                       const struct line_fields *fields)
{
    const struct line_field *last = &fields->items[fields->count - 1];
    size_t unclosed = count_of(template, "\"") % 2 + count_of(template, "'") % 2 +
                      distance(count_of(template, "([<{"), count_of(template, ")]>}"));
    bool splits_word = start > line.data && !isblank((unsigned char)start[-1]);

    return distance((size_t)(fields->items[0].text.data - start), READABLE_CONTEXT) / 2 +
           (size_t)(end - last->text.data - (ptrdiff_t)last->text.length) + 10 * unclosed +
           8 * (size_t)splits_word + 4 * (size_t)(start != line.data);
}

static bool try_contexts(struct moving_template *best, struct release_sample *sample,
                         semver_text line, const struct line_fields *fields)
{
    const struct line_field *last = &fields->items[fields->count - 1];
    struct choices starts = starts_before(fields->items[0].text.data, line.data);
    struct choices ends = ends_after(last->text.data + last->text.length, line.data + line.length);
    struct moving_template candidate = *best;
    size_t best_count = 0;
    size_t best_ugliness = 0;

    for (size_t i = 0; i < starts.count * ends.count; i++) {
        const char *start = starts.items[i / ends.count];
        const char *end = ends.items[i % ends.count];
        const char *text = line_fields_template(fields, start, end);
        size_t own_ugliness = ugliness(text, start, end, line, fields);
        const char *error = NULL;

        if (!template_parse(&candidate.template, text, &error))
            continue;

        size_t count = count_at_tip(sample, &candidate);
        if (count < best_count || (count == best_count && own_ugliness >= best_ugliness))
            continue;

        struct evidence evidence = evidence_for(sample, &candidate);
        if (evidence_suffices(&evidence, &candidate, true)) {
            *best = candidate;
            best_count = count;
            best_ugliness = own_ugliness;
        }
    }
    return best_count != 0;
}

/* Whether a pre-release has only its X.Y.Z there, as CMake's and Windows' versions must. */
static bool drops_prerelease(struct release_sample *sample, const struct moving_template *line)
{
    const struct sampled_release *prerelease = sample->prerelease;
    struct template_matches matches = {0};

    if (prerelease)
        matches = matches_in_release(sample, line, prerelease);
    return prerelease && all_agree(&line->template, &matches, &prerelease->values) &&
           !mentions(matches.items[0].text,
                     arena_lower_case(prerelease->values.version.prerelease));
}

bool choose_template(struct moving_template *out, struct release_sample *sample, const char *path,
                     semver_text line, const struct line_fields *fields)
{
    struct line_fields numbers_only = {0};
    bool has_version = false;

    *out = (struct moving_template){.path = path, .kind = KIND_DATE};
    for (size_t i = 0; i < fields->count; i++) {
        struct line_field field = fields->items[i];

        out->kind = field.kind < out->kind ? field.kind : out->kind;
        if (!strcmp(field.placeholder, "%(version)")) {
            field.placeholder = "%(major).%(minor).%(patch)";
            has_version = true;
        }
        ARENA_PUSH(&numbers_only, field);
    }
    /* The numbers by themselves also serve in "1.2.3.0", and where releases keep a "-DEV". */
    if (try_contexts(out, sample, line, fields) && !(has_version && drops_prerelease(sample, out)))
        return true;
    return has_version && try_contexts(out, sample, line, &numbers_only);
}
