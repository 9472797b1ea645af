#include "detect/line_evidence.h"

#include <ctype.h>
#include <string.h>

enum {
    MAX_ALTERNATIVES = 3,  /* of the first fields of a line, whose combinations are all tried */
    MAX_POSITIONS = 12,    /* of places where a template may start, or end */
    READABLE_CONTEXT = 18, /* how many letters before the version say best what the line is */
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

static bool follows(const struct moving_template *line, const struct template_matches *matches,
                    const struct template_values *values)
{
    /* Any date and any libtool numbers agree, so a list of them has to be told apart here. */
    return all_agree(&line->template, matches, values) &&
           (all_alike(matches) || (line->kind != KIND_DATE && line->kind != KIND_LIBTOOL));
}

/*
 * The tip may have a development version, or have caught up with the latest release. But its
 * matches must be the lines that the release had, and not a list of other versions.
 */
static struct evidence evidence_at_tip(struct release_sample *sample,
                                       const struct moving_template *line)
{
    const struct template_values *latest = &sample->items[0].values;
    struct template_matches now = template_find(
        &line->template, release_sample_file(sample, sample->tip, line->path), latest);
    struct template_matches released = {0};

    if (follows(line, &now, latest))
        return (struct evidence){.at_tip = now.count};
    if (now.count)
        released = matches_in_release(sample, line, sample->items);
    if (follows(line, &released, latest))
        return (struct evidence){
            .at_tip = now.count <= released.count || all_alike(&now) ? now.count : 0};
    return (struct evidence){.at_tip = all_alike(&now) ? now.count : 0, .is_behind = true};
}

static bool is_like_flag(semver_text match)
{
    semver_text rest = match;
    semver_text number;

    return take_lone_number(&number, &rest) && text_is_one_of(number, "0 1") &&
           !take_lone_number(&number, &rest) && !mentions(match, "major") &&
           !mentions(match, "minor") && !mentions(match, "patch");
}

static void add_releases(struct evidence *evidence, struct release_sample *sample,
                         const struct moving_template *line)
{
    semver_text newer = {0};

    for (size_t i = 0; evidence->at_tip && i < sample->count; i++) {
        struct template_matches matches = matches_in_release(sample, line, &sample->items[i]);

        if (!follows(line, &matches, &sample->items[i].values)) {
            evidence->disagreeing += matches.count != 0;
            continue;
        }
        evidence->is_like_flag = (!evidence->agreeing++ || evidence->is_like_flag) &&
                                 is_like_flag(matches.items[0].text);
        if (newer.data && !text_equal(newer, matches.items[0].text)) {
            evidence->steps++;
            evidence->recent_steps += !evidence->disagreeing;
            evidence->has_recent_step = evidence->has_recent_step || i <= SAMPLE_RECENT_STEPS;
        }
        newer = matches.items[0].text;
    }
}

struct evidence evidence_for(struct release_sample *sample, const struct moving_template *line)
{
    struct evidence evidence = evidence_at_tip(sample, line);

    add_releases(&evidence, sample, line);
    return evidence;
}

enum verdict evidence_verdict(const struct evidence *evidence, const struct moving_template *line,
                              bool file_holds_version)
{
    bool is_steady = !evidence->disagreeing || evidence->recent_steps > 1;

    if (!evidence->at_tip || !evidence->steps)
        return VERDICT_CHANCE;
    /* IS_RELEASE may have gone from 0 to 1 just when the major number did. */
    if (line->kind == KIND_NUMBER && evidence->is_like_flag && evidence->steps == 1)
        return VERDICT_CHANCE;
    /* A vendored library's minor number may move in step once by chance. */
    if (line->kind == KIND_NUMBER || line->kind == KIND_DATE)
        return is_steady &&
                       (file_holds_version || (line->kind == KIND_NUMBER && evidence->steps > 1))
                   ? VERDICT_FOLLOWS
                   : VERDICT_CHANCE;
    /* Such as "libfoo16", which changed once, years ago. */
    if (line->kind == KIND_PARTIAL && evidence->steps == 1 && !evidence->has_recent_step &&
        !file_holds_version)
        return VERDICT_CHANCE;
    if (is_steady)
        return VERDICT_FOLLOWS;
    return evidence->agreeing > evidence->disagreeing ||
                   (line->kind == KIND_VERSION && !evidence->is_behind)
               ? VERDICT_UNSURE
               : VERDICT_CHANCE;
}

/* ---- Choosing the context -------------------------------------------------------------------- */

struct positions {
    const char *items[MAX_POSITIONS];
    size_t count;
};

static bool is_word_byte(char c)
{
    return isalnum((unsigned char)c) || c == '_' || (unsigned char)c > '~';
}

/* A template starts at a word or after a blank, with at least one word before the version. */
static struct positions starts_before(const char *field, const char *line)
{
    struct positions starts = {0};
    bool has_word = false;

    for (const char *at = field; starts.count < MAX_POSITIONS; at--) {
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
static struct positions ends_after(const char *field_end, const char *line_end)
{
    struct positions ends = {0};
    bool is_glued =
        field_end < line_end &&
        (is_word_byte(*field_end) ||
         (strchr(".-+~", *field_end) && field_end + 1 < line_end && is_word_byte(field_end[1])));

    if (!is_glued)
        ends.items[ends.count++] = field_end;
    for (const char *at = field_end; at < line_end && ends.count < MAX_POSITIONS / 2; at++) {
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

/* The line in which a template is sought, and its fields. */
struct site {
    struct release_sample *sample;
    semver_text line;
    const struct line_fields *fields;
    const char *start; /* of the fields that the template must have */
    const char *end;
};

/* Lower is better: a few whole words before the version, little after it, and closed quotes. */
static size_t ugliness(const struct site *site, const char *template, const char *start,
                       const char *end)
{
    const char *line_end = site->line.data + site->line.length;
    size_t unclosed = count_of(template, "\"") % 2 + count_of(template, "'") % 2 +
                      distance(count_of(template, "([<{"), count_of(template, ")]>}"));
    bool splits_word = start > site->line.data && !isblank((unsigned char)start[-1]);
    bool starts_with_mark = strcspn(template, " ") <= strspn(template, "/*|_;#");
    bool ends_early = end < line_end && !isblank((unsigned char)*end);
    size_t letters = 0;
    size_t marks = 0;

    for (const char *at = start; at < site->start; at++) {
        letters += is_word_byte(*at);
        marks += !is_word_byte(*at) && !isblank((unsigned char)*at);
    }
    /* One short word, such as "version", may soon stand before some other version too. */
    bool is_vague = !marks && letters < READABLE_CONTEXT / 2 && start > site->line.data;

    return distance(letters, READABLE_CONTEXT) / 2 + marks + (size_t)(end - site->end) +
           10 * unclosed + 8 * (size_t)splits_word + 4 * (size_t)(start != site->line.data) +
           7 * (size_t)starts_with_mark + 11 * (size_t)ends_early + 12 * (size_t)is_vague;
}

struct choice {
    struct moving_template line;
    struct evidence evidence;
    enum verdict verdict;
    size_t ugliness;
};

static int by_ugliness(const void *a, const void *b)
{
    const struct choice *first = a;
    const struct choice *second = b;

    if (first->ugliness != second->ugliness)
        return first->ugliness < second->ugliness ? -1 : 1;
    return strcmp(first->line.template.text, second->line.template.text);
}

/* The best verdict wins, then the most matches, and then the template that reads best. */
static struct choice best_context(const struct site *site, struct moving_template line)
{
    struct positions starts = starts_before(site->start, site->line.data);
    struct positions ends = ends_after(site->end, site->line.data + site->line.length);
    struct choice choices[MAX_POSITIONS * MAX_POSITIONS];
    struct choice best = {.line = line};
    size_t count = 0;

    for (size_t i = 0; i < starts.count * ends.count; i++) {
        const char *start = starts.items[i / ends.count];
        const char *end = ends.items[i % ends.count];
        const char *text = line_fields_template(site->fields, start, end);
        const char *error = NULL;
        size_t own = ugliness(site, text, start, end);

        if (*text != '^' && template_parse(&line.template, text, &error))
            choices[count++] = (struct choice){line, .ugliness = own};
        /* For "version: 1.2.3" beside "schema-version: 2.0.0". */
        if (start == site->line.data &&
            template_parse(&line.template, arena_printf("^%s", text), &error))
            choices[count++] = (struct choice){line, .ugliness = own + READABLE_CONTEXT};
    }
    qsort(choices, count, sizeof *choices, by_ugliness);
    for (struct choice *choice = choices; choice < choices + count; choice++) {
        choice->evidence = evidence_at_tip(site->sample, &choice->line);
        if (best.verdict == VERDICT_FOLLOWS && choice->evidence.at_tip <= best.evidence.at_tip)
            continue;
        add_releases(&choice->evidence, site->sample, &choice->line);
        choice->verdict = evidence_verdict(&choice->evidence, &choice->line, true);
        /* More context must not hide the releases that forgot the line. */
        if (choice->verdict && (choice->verdict == best.verdict
                                    ? choice->evidence.at_tip > best.evidence.at_tip
                                    : choice->verdict > best.verdict &&
                                          choice->evidence.agreeing >= best.evidence.agreeing))
            best = *choice;
    }
    return best;
}

/* Whether a pre-release has only its X.Y.Z there, as CMake's and Windows' versions must. */
static bool drops_prerelease(struct release_sample *sample, const struct moving_template *line)
{
    const struct sampled_release *prerelease = sample->prerelease;
    struct template_matches matches = {0};

    if (prerelease && line->template.fields & FIELD_BIT(FIELD_VERSION))
        matches = matches_in_release(sample, line, prerelease);
    return matches.count && all_agree(&line->template, &matches, &prerelease->values) &&
           !mentions(matches.items[0].text,
                     arena_lower_case(prerelease->values.version.prerelease));
}

/* Returns the fields with the alternative for each whose bit is set, or NULL if one has none. */
static const struct line_fields *with_alternatives(const struct line_fields *fields, unsigned bits)
{
    struct line_fields *others = arena_alloc(1, sizeof *others);

    for (size_t i = 0; i < fields->count; i++, bits >>= 1) {
        ARENA_PUSH(others, fields->items[i]);
        if (bits & 1 && !(others->items[i].placeholder = fields->items[i].alternative))
            return NULL;
    }
    return bits ? NULL : others;
}

bool choose_template(struct moving_template *out, struct release_sample *sample, const char *path,
                     semver_text line, const struct line_fields *fields,
                     const struct line_fields *focus)
{
    semver_text last = focus->items[focus->count - 1].text;
    struct site site = {sample, line, fields, focus->items[0].text.data, last.data + last.length};

    *out = (struct moving_template){.path = path, .kind = KIND_DATE};
    for (size_t i = 0; i < focus->count; i++)
        out->kind = focus->items[i].kind < out->kind ? focus->items[i].kind : out->kind;

    struct choice best = best_context(&site, *out);
    for (unsigned bits = 1; bits < 1U << MAX_ALTERNATIVES; bits++) {
        if (best.verdict == VERDICT_FOLLOWS && !drops_prerelease(sample, &best.line))
            break;
        if (!(site.fields = with_alternatives(fields, bits)))
            continue;

        struct choice other = best_context(&site, *out);
        best = other.verdict > best.verdict || other.verdict == VERDICT_FOLLOWS ? other : best;
    }
    *out = best.line;
    out->is_unsure = best.verdict == VERDICT_UNSURE;

    /* A translation that was made from "1.2.3-pre1" names a pre-release, and lags as it likes. */
    semver_text rest = {site.end, (size_t)(line.data + line.length - site.end)};
    bool has_suffix =
        text_take(&rest, "-") && template_is_usual_prerelease(text_take_while(&rest, isalnum));
    return best.verdict == VERDICT_FOLLOWS || (out->is_unsure && !has_suffix);
}
