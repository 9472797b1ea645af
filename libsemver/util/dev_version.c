#include "util/dev_version.h"

#include <ctype.h>

#include "util/text.h"

static bool ends_in_number(semver_text prerelease)
{
    semver_identifier last = {0};

    while (semver_identifier_next(&last, &prerelease))
        continue;
    return last.numeric;
}

static void add_identifiers(struct buffer *list, semver_text more)
{
    if (list->length && more.length)
        buffer_add_char(list, '.');
    buffer_add(list, more.data, more.length);
}

static int is_separator(int c)
{
    return !isalnum(c);
}

/* Turns "fix/ABC_1.x" into "fix-ABC-1.x", cut short so that the version fits a Docker tag. */
static void add_label(struct buffer *build, const char *label)
{
    enum {
        MAX_LENGTH = 64
    };
    struct buffer safe = {0};

    for (semver_text rest = text_of(label); rest.length && safe.length + 1 < MAX_LENGTH;) {
        semver_text separator = text_take_while(&rest, is_separator);
        semver_text word = text_take_while(&rest, isalnum);

        if (safe.length && word.length)
            buffer_add_char(&safe, text_is(separator, ".") ? '.' : '-');
        buffer_add(&safe, word.data, word.length);
    }
    add_identifiers(build,
                    (semver_text){safe.data, safe.length < MAX_LENGTH ? safe.length : MAX_LENGTH});
    buffer_free(&safe);
}

semver_status dev_version_make(semver_buffer *out, semver_error *error, const semver_version *base,
                               size_t distance, const char *commit, const char *label, bool dirty)
{
    semver_version version = *base;
    struct buffer prerelease = {0};
    struct buffer build = {0};
    semver_status status = SEMVER_OK;

    add_identifiers(&prerelease, base->prerelease);
    if (distance) {
        if (!semver_is_prerelease(base))
            status = semver_bump(&version, error, base, SEMVER_LEVEL_PATCH);
        /* Text sorts above any number, so "beta.dev" would overtake "beta.1". */
        if (!ends_in_number(base->prerelease))
            add_identifiers(&prerelease, text_of("0"));
        buffer_printf(&prerelease, ".dev.%zu", distance);
        buffer_printf(&build, "g%.7s", commit);
    } else {
        add_identifiers(&build, base->build);
    }
    if (label)
        add_label(&build, label);
    if (dirty)
        add_identifiers(&build, text_of("dirty"));

    version.prerelease = (semver_text){prerelease.data, prerelease.length};
    version.build = (semver_text){build.data, build.length};
    if (status == SEMVER_OK)
        status = semver_copy(out, error, &version);
    buffer_free(&prerelease);
    buffer_free(&build);
    return status;
}
