#include "detect/tag_settings.h"

#include <string.h>

void detected_settings_add(struct detected_settings *detected, const char *key, const char *value,
                           const char *reason)
{
    for (size_t i = 0; i < detected->count; i++)
        if (!strcmp(detected->items[i].key, key) && !strcmp(detected->items[i].value, value))
            return;
    ARENA_PUSH(detected, ((struct detected_setting){key, value, reason}));
}

const struct naming *detected_settings_naming(const struct detected_settings *detected,
                                              const struct strings *ignored)
{
    struct naming *naming = arena_alloc(1, sizeof *naming);

    for (size_t i = 0; i < ignored->count; i++)
        ARENA_PUSH(&naming->ignored, ignored->items[i]);
    for (size_t i = 0; i < detected->count; i++) {
        const struct detected_setting *setting = &detected->items[i];
        struct tag_format format;

        if (!strcmp(setting->key, "ignore"))
            ARENA_PUSH(&naming->ignored, setting->value);
        else if (!strcmp(setting->key, "tagFormat") &&
                 tag_format_parse(&format, setting->value, NULL))
            ARENA_PUSH(&naming->formats, format);
    }
    return naming;
}

/* ---- Formats --------------------------------------------------------------------------------- */

static size_t numbers_of(const struct tag *tag)
{
    return tag->spelling->pattern->numbers;
}

/* Whether the tag is recent, is the latest release, or is a pre-release after that. */
static bool is_relevant(const struct tag_survey *survey, const struct tag_groups *series,
                        const struct tag *tag)
{
    const struct tag *latest = series->items[0]->latest;

    return tag == latest || refs_find(&survey->recent, tag->name) ||
           (tag_compare(tag, latest) > 0 && tag_is_later(survey->graph, tag, latest));
}

/* Returns a relevant tag that `naming` rejects, misreads or sorts wrongly, or NULL. */
static const struct tag *find_misread(const struct tag_survey *survey,
                                      const struct tag_groups *series, const struct naming *naming)
{
    for (size_t i = 0; i < series->count; i++) {
        const struct tags *tags = series->items[i]->tags;
        struct tag higher = {0};

        for (size_t j = 0; j < tags->count; j++) {
            struct tag read;

            if (!is_relevant(survey, series, tags->items[j]))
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

/*
 * Adds the format for new tags, modelled on the latest release that could have omitted a number.
 * Returns how many numbers it requires.
 */
static size_t detect_first_format(struct detected_settings *out, const struct tag_group *group,
                                  const struct tag *misread)
{
    enum {
        ENOUGH_TO_RULE_OUT_PATCHES = 5
    };
    const struct tags *releases = group->releases;
    size_t least = numbers_of(group->latest);
    size_t most = least;

    for (size_t i = releases->count; i--;)
        if (!releases->items[i]->version.patch &&
            (numbers_of(releases->items[i]) > 1 || !releases->items[i]->version.minor))
            least = numbers_of(releases->items[i]);
    for (size_t i = 0; i < releases->count && least == 2; i++)
        if (numbers_of(releases->items[i]) == 1 &&
            releases->items[i]->version.major == group->latest->version.major)
            least = 1;
    for (size_t i = 0; i < group->tags->count; i++)
        most = numbers_of(group->tags->items[i]) > most ? numbers_of(group->tags->items[i]) : most;
    if (most < 3 && releases->count < ENOUGH_TO_RULE_OUT_PATCHES &&
        !name_parts_parse_serial(&(struct name_parts){0}, group->latest->name))
        most++;
    detected_settings_add(
        out, "tagFormat", name_parts_to_format(&group->parts, least, most),
        misread && misread != group->latest && name_is_plain(group->latest->name)
            ? arena_printf("Without a format, %s is not read as it is meant.", misread->name)
            : arena_printf("The latest release is %s.", group->latest->name));
    return least;
}

/*
 * Adds a format for the relevant tags with fewer than `below` numbers. Releases that count without
 * any setting are included, so that they still count.
 */
static void detect_further_format(struct detected_settings *out, const struct tag_survey *survey,
                                  const struct tag_groups *series, const struct tag_group *group,
                                  size_t below)
{
    const struct tag *example = NULL;
    size_t least = 3;
    size_t most = 1;

    for (size_t i = 0; i < group->tags->count; i++) {
        const struct tag *tag = group->tags->items[i];

        if (numbers_of(tag) >= below ||
            !(is_relevant(survey, series, tag) ||
              (name_is_plain(tag->name) && !semver_is_prerelease(&tag->version))))
            continue;
        example = example ? example : tag;
        least = numbers_of(tag) < least ? numbers_of(tag) : least;
        most = numbers_of(tag) > most ? numbers_of(tag) : most;
    }
    if (example)
        detected_settings_add(out, "tagFormat", name_parts_to_format(&group->parts, least, most),
                              arena_printf("Another spelling, as in %s.", example->name));
}

static void detect_each_format(struct detected_settings *out, const struct tag_survey *survey,
                               const struct tag_groups *series)
{
    size_t least = detect_first_format(out, series->items[0],
                                       find_misread(survey, series, &(struct naming){0}));

    for (size_t i = 0; i < series->count; i++)
        detect_further_format(out, survey, series, series->items[i], i ? SIZE_MAX : least);
}

void detect_formats(struct detected_settings *out, const struct tag_survey *survey,
                    const struct tag_groups *series, bool always)
{
    if (series->count && (always || find_misread(survey, series, &(struct naming){0})))
        detect_each_format(out, survey, series);
}

void detect_component(struct detected_settings *out, const struct tag_survey *survey,
                      const struct tag_groups *series)
{
    const struct tag_group *group = series->items[0];
    const char *prefix = arena_copy(group->parts.prefix);
    const char *directory = tag_group_directory(survey, group);

    if (find_misread(survey, series, &(struct naming){.prefix = prefix}))
        detect_each_format(out, survey, series);
    else
        detected_settings_add(out, "prefix", prefix,
                              arena_printf("The latest release is %s.", group->latest->name));
    if (directory)
        detected_settings_add(out, "path", directory, "The directory of that name.");
}

/* ---- Ignoring -------------------------------------------------------------------------------- */

static bool hides_a_release(const struct tag_groups *series, const char *glob)
{
    for (size_t i = 0; i < series->count; i++)
        for (size_t j = 0; j < series->items[i]->tags->count; j++)
            if (glob_matches_any(&(struct strings){&glob, 1, 1},
                                 series->items[i]->tags->items[j]->name))
                return true;
    return false;
}

static void ignore(struct detected_settings *out, const struct series_guess *guess,
                   const char *name, const char *glob, const char *reason)
{
    bool too_wide = hides_a_release(&guess->main, glob);

    for (size_t i = 0; i < guess->components.count; i++)
        too_wide = too_wide || hides_a_release(&guess->components.items[i], glob);
    detected_settings_add(out, "ignore", too_wide ? name : glob,
                          arena_printf("%s %s.", name, reason));
}

/* Whether the name would count as a version, and be the current one or break a rule. */
static bool would_interfere(const struct tag_survey *survey, const struct series_guess *guess,
                            const struct naming *naming, const char *name)
{
    struct tag tag;

    return guess->main.count && naming_parse(&tag, naming, name) &&
           (refs_find(&survey->recent, name) ||
            tag_compare(&tag, guess->main.items[0]->latest) > 0);
}

/* Returns a glob of the prefix and a digit, or of the prefix and a year. */
static const char *glob_for(semver_text prefix, const char *name)
{
    const char *number = name + prefix.length;
    bool is_year = strspn(number, "0123456789") >= 4 && !strncmp(number, "20", 2);

    return arena_printf("%.*s%s*", TEXT_ARGS(prefix), is_year ? "20[0-9][0-9]" : "[0-9]");
}

/* Ignores tags such as "build-123" if they are so frequent that the hook would get in the way. */
static void ignore_routine_tags(struct detected_settings *out, const struct tag_survey *survey,
                                const struct series_guess *guess)
{
    enum {
        OFTEN = 3
    };
    const struct refs *recent = &survey->recent;
    size_t alike = 0;
    const char *glob = "";

    for (size_t i = 0; i < recent->count; i++) {
        const char *name = recent->items[i].name;
        semver_text prefix = {name, strcspn(name, "0123456789")};
        struct name_parts parts;

        if (!name[prefix.length] || name_parts_parse(&parts, name))
            continue;
        alike = strcmp(glob, glob_for(prefix, name)) ? 1 : alike + 1;
        glob = glob_for(prefix, name);
        if (alike == OFTEN && !hides_a_release(&guess->main, glob))
            ignore(out, guess, name, glob, "is one of many tags that are no releases");
    }
}

/* Ignores each recent tag whose version an earlier group of the series has on another commit. */
static void ignore_duplicates(struct detected_settings *out, const struct tag_survey *survey,
                              const struct tag_groups *series)
{
    for (size_t i = 1; i < series->count; i++) {
        for (size_t j = 0; j < series->items[i]->tags->count; j++) {
            const struct tag *tag = series->items[i]->tags->items[j];
            struct tags equal = {0};

            for (size_t k = 0; k < i && !equal.count; k++)
                equal = tags_equal_to(series->items[k]->tags, tag);
            if (equal.count && equal.items[0]->commit != tag->commit &&
                refs_find(&survey->recent, tag->name))
                detected_settings_add(out, "ignore", tag->name,
                                      arena_printf("%s has the version of %s, on another commit.",
                                                   tag->name, equal.items[0]->name));
        }
    }
}

/* Returns a glob for the tags of a group that is in no series, of which `name` is one. */
static const char *glob_for_group(const struct tag_group *group, const char *name, bool is_odd)
{
    if (group->parts.tail.length && !group->parts.dated)
        return arena_printf("%.*s[0-9]*%.*s", TEXT_ARGS(group->parts.prefix),
                            TEXT_ARGS(group->parts.tail));
    return is_odd ? name : glob_for(group->parts.prefix, name);
}

void detect_ignore_globs(struct detected_settings *out, const struct tag_survey *survey,
                         const struct series_guess *guess)
{
    const struct naming *naming = detected_settings_naming(out, &(struct strings){0});

    for (size_t i = survey->non_releases.count; i--;) {
        const struct non_release_tag *non_release_tag = &survey->non_releases.items[i];

        if (would_interfere(survey, guess, naming, non_release_tag->name) ||
            (non_release_tag->is_variant && refs_find(&survey->recent, non_release_tag->name)))
            ignore(out, guess, non_release_tag->name, non_release_tag->glob,
                   non_release_tag->reason);
    }
    for (size_t i = 0; i < guess->rest.count; i++) {
        const struct tag_group *group = guess->rest.items[i];

        for (size_t j = 0; j < group->tags->count; j++) {
            const char *name = group->tags->items[j]->name;
            bool is_odd = !*group->stem && !version_is_calver(&group->latest->version);
            bool is_variant =
                guess->main.count &&
                tags_equal_to(guess->main.items[0]->tags, group->tags->items[j]).count;

            if (would_interfere(survey, guess, naming, name) ||
                ((*group->stem || is_odd) && refs_find(&survey->recent, name)))
                ignore(out, guess, name, glob_for_group(group, name, is_odd && !is_variant),
                       is_variant ? "is a variant of a release" : "is not in the line of releases");
        }
    }
    ignore_duplicates(out, survey, &guess->main);
    if (guess->main.count || guess->components.count)
        ignore_routine_tags(out, survey, guess);
}
