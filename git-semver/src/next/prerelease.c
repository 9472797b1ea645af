#include "next/prerelease.h"

#include <ctype.h>
#include <string.h>

#include "base/report.h"
#include "base/version.h"

bool prerelease_counter_parse(struct prerelease_counter *out, const struct tag *tag)
{
    semver_text word = tag->version.prerelease;
    size_t digits = 0;

    while (word.length && isdigit((unsigned char)word.data[word.length - 1])) {
        word.length--;
        digits++;
    }
    if (!word.length || !digits)
        return false;

    size_t separator = word.length > 1 && strchr(".-", word.data[word.length - 1]);
    *out = (struct prerelease_counter){{word.data, word.length - separator},
                                       {word.data + word.length - separator, separator},
                                       {word.data + word.length, digits}};
    return true;
}

bool prerelease_has_id(const struct tag *tag, const char *preid)
{
    struct prerelease_counter counter;

    return prerelease_counter_parse(&counter, tag) &&
           (tag->spelling ? text_is_ignoring_case : text_is)(counter.word, preid);
}

/* Returns the counter as a pre-release, so that libsemver compares and increments any length. */
static semver_version number_of(const struct tag *tag)
{
    struct prerelease_counter counter = {0};

    prerelease_counter_parse(&counter, tag);
    while (counter.digits.length > 1 && text_take(&counter.digits, "0"))
        continue;
    return (semver_version){.prerelease = counter.digits};
}

/* Joins the word and the number with the separator of `like`, and with its zero padding. */
static struct prerelease spell(const struct tag *like, semver_text word, semver_text number)
{
    struct prerelease_counter counter = {0};
    struct buffer text = {0};

    prerelease_counter_parse(&counter, like);
    buffer_printf(&text, "%.*s%.*s", TEXT_ARGS(word), TEXT_ARGS(counter.separator));
    for (size_t i = number.length; i < counter.digits.length && *counter.digits.data == '0'; i++)
        buffer_add_char(&text, '0');
    buffer_add(&text, number.data, number.length);
    return (struct prerelease){arena_take_buffer(&text), like};
}

struct prerelease prerelease_after(const struct tag *tag)
{
    semver_version number = number_of(tag);
    struct prerelease_counter counter = {0};
    semver_buffer raised;
    semver_error error;

    if (semver_inc(&raised, &error, &number, SEMVER_LEVEL_PRERELEASE, NULL))
        die("no pre-release follows '%s': %s", tag->name, error.message);
    prerelease_counter_parse(&counter, tag);
    return spell(tag, counter.word, raised.version.prerelease);
}

static const struct tag *latest_prerelease(const struct view *view)
{
    for (size_t i = 0; i < view->tags->count; i++)
        if (semver_is_prerelease(&view->tags->items[i]->version))
            return view->tags->items[i];
    return NULL;
}

/* Among the tags with that X.Y.Z and `preid`, finds the one with the highest or lowest counter. */
static const struct tag *find_counted(const struct view *view, const semver_version *numbers,
                                      const char *preid, bool highest)
{
    const struct tags *tags = view->tags;
    const struct tag *found = NULL;
    struct tag release = {0};

    semver_truncate(&release.version, NULL, numbers, SEMVER_LEVEL_PATCH);
    for (size_t i = tags_position(tags, &release);
         i < tags->count && version_same_numbers(&tags->items[i]->version, numbers); i++) {
        if (!prerelease_has_id(tags->items[i], preid) || !tag_commit(view->graph, tags->items[i]))
            continue;

        semver_version number = number_of(tags->items[i]);
        semver_version best = found ? number_of(found) : number;
        if (!found || semver_compare(&number, &best) == (highest ? 1 : -1))
            found = tags->items[i];
    }
    return found;
}

/* Returns `preid` in upper case if `model` is: "RC" after "BETA". */
static semver_text in_case_of(semver_text model, const char *preid)
{
    bool is_upper = text_take_while(&model, isupper).length && !model.length;
    char *word = arena_copy(text_of(preid));

    for (char *at = word; is_upper && *at; at++)
        *at = (char)toupper((unsigned char)*at);
    return text_of(word);
}

struct prerelease prerelease_first(const struct view *view, const char *preid)
{
    const struct tag *latest = view->series->naming.formats.count ? latest_prerelease(view) : NULL;
    bool from_one = view->settings->pre_base == SEMVER_BASE_ONE;
    struct prerelease_counter counter;

    if (!latest || !prerelease_counter_parse(&counter, latest) ||
        isdigit((unsigned char)preid[strlen(preid) - 1]))
        return (struct prerelease){arena_printf("%s.%d", preid, from_one), latest};

    const struct tag *first = find_counted(view, &latest->version, arena_copy(counter.word), false);
    if (first && !view->settings->has_pre_base)
        from_one = !text_is(number_of(first).prerelease, "0");
    return spell(first ? first : latest, in_case_of(counter.word, preid),
                 text_of(from_one ? "1" : "0"));
}

struct prerelease prerelease_next(const struct view *view, const semver_version *numbers,
                                  const char *preid)
{
    const struct tag *last = find_counted(view, numbers, preid, true);

    return last ? prerelease_after(last) : prerelease_first(view, preid);
}
