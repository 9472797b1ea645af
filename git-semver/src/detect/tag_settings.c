#include "detect/tag_settings.h"

#include <string.h>

void advise(struct advices *advices, const char *key, const char *value, const char *reason)
{
    for (size_t i = 0; i < advices->count; i++)
        if (!strcmp(advices->items[i].key, key) && !strcmp(advices->items[i].value, value))
            return;
    ARENA_PUSH(advices, ((struct advice){key, value, reason}));
}

const struct naming *advised_naming(const struct advices *advices, const struct strings *ignored)
{
    struct naming *naming = arena_alloc(1, sizeof *naming);

    for (size_t i = 0; i < ignored->count; i++)
        ARENA_PUSH(&naming->ignored, ignored->items[i]);
    for (size_t i = 0; i < advices->count; i++) {
        const struct advice *advice = &advices->items[i];
        struct tag_format format;

        if (!strcmp(advice->key, "ignore"))
            ARENA_PUSH(&naming->ignored, advice->value);
        else if (!strcmp(advice->key, "tagFormat") &&
                 tag_format_parse(&format, advice->value, NULL))
            ARENA_PUSH(&naming->formats, format);
    }
    return naming;
}

/* ---- Formats --------------------------------------------------------------------------------- */

static size_t numbers_of(const struct tag *tag)
{
    return tag->spelling->pattern->numbers;
}

/* The recent tags, the latest release, and any pre-release after that. */
static bool matters(const struct census *census, const struct families *series,
                    const struct tag *tag)
{
    const struct tag *latest = series->items[0]->latest;

    return tag == latest || refs_find(&census->recent, tag->name) ||
           (tag_compare(tag, latest) > 0 && is_later(census->graph, tag, latest));
}

/* A tag that `naming` does not read, or sorts otherwise than people would. Else NULL. */
static const struct tag *find_misread(const struct census *census, const struct families *series,
                                      const struct naming *naming)
{
    for (size_t i = 0; i < series->count; i++) {
        const struct tags *tags = series->items[i]->tags;
        struct tag higher = {0};

        for (size_t j = 0; j < tags->count; j++) {
            struct tag read;

            if (!matters(census, series, tags->items[j]))
                continue;
            if (!naming_parse(&read, naming, tags->items[j]->name) ||
                !semver_eq(&read.version, &tags->items[j]->version))
                return tags->items[j];
            if (higher.name && tag_compare(&higher, &read) < 0)
                return tags->items[j];
            higher = read;
        }
    }
    return NULL;
}

/* New names follow the latest release that could have left a number out. */
static size_t advise_first_format(struct advices *out, const struct family *family)
{
    enum {
        ENOUGH_TO_RULE_OUT_PATCHES = 5
    };
    const struct tags *releases = family->releases;
    size_t least = numbers_of(family->latest);
    size_t most = least;

    for (size_t i = releases->count; i--;)
        if (!releases->items[i]->version.patch &&
            (numbers_of(releases->items[i]) > 1 || !releases->items[i]->version.minor))
            least = numbers_of(releases->items[i]);
    for (size_t i = 0; i < releases->count && least == 2; i++)
        if (numbers_of(releases->items[i]) == 1 &&
            releases->items[i]->version.major == family->latest->version.major)
            least = 1;
    for (size_t i = 0; i < family->tags->count; i++)
        most =
            numbers_of(family->tags->items[i]) > most ? numbers_of(family->tags->items[i]) : most;
    if (most < 3 && (most == 1 || releases->count < ENOUGH_TO_RULE_OUT_PATCHES))
        most++;
    advise(out, "tagFormat", shape_format(&family->shape, least, most),
           arena_printf("The latest release is %s.", family->latest->name));
    return least;
}

/* For the tags that matter and have fewer numbers than `below`. Those that count today go on to. */
static void advise_further_format(struct advices *out, const struct census *census,
                                  const struct families *series, const struct family *family,
                                  size_t below)
{
    const struct tag *example = NULL;
    size_t least = 3;
    size_t most = 1;

    for (size_t i = 0; i < family->tags->count; i++) {
        const struct tag *tag = family->tags->items[i];

        if (numbers_of(tag) >= below ||
            !(matters(census, series, tag) ||
              (is_plain(tag->name) && !semver_is_prerelease(&tag->version))))
            continue;
        example = example ? example : tag;
        least = numbers_of(tag) < least ? numbers_of(tag) : least;
        most = numbers_of(tag) > most ? numbers_of(tag) : most;
    }
    if (example)
        advise(out, "tagFormat", shape_format(&family->shape, least, most),
               arena_printf("Another spelling, as in %s.", example->name));
}

static void advise_each_format(struct advices *out, const struct census *census,
                               const struct families *series)
{
    size_t least = advise_first_format(out, series->items[0]);

    for (size_t i = 0; i < series->count; i++)
        advise_further_format(out, census, series, series->items[i], i ? SIZE_MAX : least);
}

void advise_formats(struct advices *out, const struct census *census, const struct families *series,
                    bool always)
{
    if (series->count && (always || find_misread(census, series, &(struct naming){0})))
        advise_each_format(out, census, series);
}

void advise_component(struct advices *out, const struct census *census,
                      const struct families *series)
{
    const struct family *family = series->items[0];
    const char *prefix = arena_copy(family->shape.lead);
    const char *directory = family_directory(census, family);

    if (find_misread(census, series, &(struct naming){.prefix = prefix}))
        advise_each_format(out, census, series);
    else
        advise(out, "prefix", prefix,
               arena_printf("The latest release is %s.", family->latest->name));
    if (directory)
        advise(out, "path", directory, "The directory of that name.");
}

/* ---- Ignoring -------------------------------------------------------------------------------- */

static bool hides_a_release(const struct families *series, const char *glob)
{
    for (size_t i = 0; i < series->count; i++)
        for (size_t j = 0; j < series->items[i]->tags->count; j++)
            if (matches_any(&(struct strings){&glob, 1, 1}, series->items[i]->tags->items[j]->name))
                return true;
    return false;
}

static void ignore(struct advices *out, const struct series_guess *guess, const char *name,
                   const char *glob, const char *reason)
{
    bool too_wide = hides_a_release(&guess->main, glob);

    for (size_t i = 0; i < guess->components.count; i++)
        too_wide = too_wide || hides_a_release(&guess->components.items[i], glob);
    advise(out, "ignore", too_wide ? name : glob, arena_printf("%s %s.", name, reason));
}

/* Whether the name would count as a version, and be the current one or break a rule. */
static bool disturbs(const struct census *census, const struct series_guess *guess,
                     const struct naming *naming, const char *name)
{
    struct tag tag;

    return guess->main.count && naming_parse(&tag, naming, name) &&
           (refs_find(&census->recent, name) ||
            tag_compare(&tag, guess->main.items[0]->latest) > 0);
}

/* The text before the first digit, and then a digit, or for a year four of them. */
static const char *glob_for(semver_text lead, const char *name)
{
    const char *number = name + lead.length;
    bool is_year = strspn(number, "0123456789") >= 4 && !strncmp(number, "20", 2);

    return arena_printf("%.*s%s*", TEXT_ARGS(lead), is_year ? "20[0-9][0-9]" : "[0-9]");
}

/* Such as "build-123", if they are made so often that the hook would be in the way. */
static void ignore_routine_tags(struct advices *out, const struct census *census,
                                const struct series_guess *guess)
{
    enum {
        OFTEN = 3
    };
    const struct refs *recent = &census->recent;
    size_t alike = 0;
    const char *glob = "";

    for (size_t i = 0; i < recent->count; i++) {
        const char *name = recent->items[i].name;
        semver_text lead = {name, strcspn(name, "0123456789")};
        struct shape shape;

        if (!name[lead.length] || shape_read(&shape, name))
            continue;
        alike = strcmp(glob, glob_for(lead, name)) ? 1 : alike + 1;
        glob = glob_for(lead, name);
        if (alike == OFTEN && !hides_a_release(&guess->main, glob))
            ignore(out, guess, name, glob, "is one of many tags that are no releases");
    }
}

void advise_ignoring(struct advices *out, const struct census *census,
                     const struct series_guess *guess)
{
    const struct naming *naming = advised_naming(out, &(struct strings){0});

    for (size_t i = census->strays.count; i--;) {
        const struct stray *stray = &census->strays.items[i];

        if (disturbs(census, guess, naming, stray->name) ||
            (stray->is_variant && refs_find(&census->recent, stray->name)))
            ignore(out, guess, stray->name, stray->glob, stray->reason);
    }
    for (size_t i = 0; i < guess->rest.count; i++) {
        const struct family *family = guess->rest.items[i];

        for (size_t j = 0; j < family->tags->count; j++) {
            const char *name = family->tags->items[j]->name;
            bool is_odd = !*family->stem && !is_calendar(&family->latest->version);

            if (disturbs(census, guess, naming, name) ||
                ((*family->stem || is_odd) && refs_find(&census->recent, name)))
                ignore(out, guess, name, is_odd ? name : glob_for(family->shape.lead, name),
                       "is not in the line of releases");
        }
    }
    if (guess->main.count || guess->components.count)
        ignore_routine_tags(out, census, guess);
}
