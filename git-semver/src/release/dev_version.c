#include "release/dev_version.h"

#include <ctype.h>
#include <string.h>

#include "base/report.h"
#include "base/version.h"
#include "release/line_edits.h"
#include "repo/porcelain.h"

/* Returns the template's text for the version after `release`, or NULL if it has none. */
static const char *format_after(const struct series *series, const struct tag *release)
{
    const struct line_template *template = &series->dev_version;
    struct template_values values = template_values_of(release);
    const char *text = "";

    if (semver_bump(&values.version, NULL, &release->version,
                    series->opens_minor ? SEMVER_LEVEL_MINOR : SEMVER_LEVEL_PATCH))
        return NULL;
    if (template->fields & FIELD_BIT(FIELD_DATE))
        values.date = repo_local_time();
    for (size_t i = 0; text && i < template->count; i++) {
        const char *piece = template_piece_format(&template->items[i], &values, NULL);

        text = piece ? arena_printf("%s%s", text, piece) : NULL;
    }
    return text;
}

static bool parse(semver_version *out, const char *text)
{
    return text && !semver_parse(out, NULL, text, strlen(text));
}

const struct next *dev_version_after(const struct series *series, const struct next *next)
{
    if (!series->dev_version.count || semver_is_prerelease(&next->version))
        return NULL;

    const char *text = format_after(series, &next->tag);
    struct next *dev = arena_alloc(1, sizeof *dev);
    *dev = *next;
    if (!parse(&dev->version, text) || semver_lte(&dev->version, &next->version))
        exit_with_error(
            EXIT_NO,
            arena_printf("semver.%s%sdevVersion gives '%s', which is not a version above '%s'",
                         series->name ? series->name : "", series->name ? "." : "",
                         text ? text : series->dev_version.text, next->name),
            "write a template such as '%(major).%(minor).%(patch)-dev', whose numbers are those "
            "of the next version");
    dev->tag.version = dev->version;
    dev->tag.name = dev->name =
        arena_printf("%.*s%s", (int)next->tag.prefix_length, next->name, text);
    return dev;
}

bool dev_version_is_named(semver_text prerelease)
{
    semver_text last = {0};

    while (prerelease.length) {
        semver_text word = text_take_while(&prerelease, isalpha);

        if (word.length)
            last = word;
        else
            prerelease = text_after(prerelease, 1);
    }
    return last.length && !text_is_one_of(last, "a b alpha beta rc");
}

bool dev_version_leads_on(const semver_version *declared, const semver_version *released)
{
    enum {
        NEARLY_NEXT = 90,
        FAR_FROM_NEXT = 50,
    };
    bool is_named = dev_version_is_named(declared->prerelease);

    if (declared->major != released->major)
        return is_named && declared->major == released->major + 1 && !declared->minor &&
               !declared->patch;
    if (declared->minor != released->minor)
        return (is_named && declared->minor == released->minor + 1 && !declared->patch) ||
               (declared->minor >= NEARLY_NEXT && released->minor < FAR_FROM_NEXT);
    return declared->patch >= NEARLY_NEXT && released->patch < FAR_FROM_NEXT;
}

bool dev_version_opened_by(semver_version *out, const struct series *series,
                           const struct tag *release)
{
    return series->dev_version.count && parse(out, format_after(series, release));
}

bool dev_version_is_ahead(const struct series *series, const struct next *next)
{
    semver_version opened;

    return next->current && dev_version_opened_by(&opened, series, next->current) &&
           !semver_lte(&opened, &next->version);
}

struct edits edits_following(const struct edits *earlier)
{
    struct edits edits = {0};

    for (const struct edit *edit = earlier->items; edit < earlier->items + earlier->count; edit++)
        ARENA_PUSH(&edits, ((struct edit){.path = edit->path,
                                          .exists = true,
                                          .stored = edit_encoded(edit),
                                          .before = edit->after,
                                          .after = edit->after}));
    return edits;
}

void edits_set_dev_version(struct edits *edits, const struct view *view, const struct next *dev)
{
    const struct version_lines *lines = &view->series->version_lines;
    struct series series = *view->series;
    struct view narrowed = *view;

    series.version_lines = (struct version_lines){0};
    for (size_t i = 0; i < lines->count; i++)
        if (!(lines->items[i].template.fields & (LIBTOOL_FIELDS | FIELD_BIT(FIELD_TAG))))
            ARENA_PUSH(&series.version_lines, lines->items[i]);
    narrowed.series = &series;
    edits_set_lines(edits, &narrowed, dev);
    edits_set_version(edits, view, &dev->tag, true);
}
