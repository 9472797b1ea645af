#include "tags/naming.h"

#include <ctype.h>
#include <string.h>

#include "base/version.h"
#include "tags/pattern.h"

/* ---- Reading --------------------------------------------------------------------------------- */

bool naming_matches_prefix(const struct naming *naming, const char *name)
{
    for (size_t i = 0; i < naming->formats.count; i++) {
        for (size_t j = 0; j < naming->formats.items[i].count; j++) {
            const char *prefix = naming->formats.items[i].patterns[j].prefix;

            if (!strncmp(name, prefix, strcspn(prefix, "*")))
                return true;
        }
    }
    return !naming->formats.count &&
           (!naming->prefix || !strncmp(name, naming->prefix, strlen(naming->prefix)));
}

/* Splits the text into lower-case words and numbers, so that libsemver sorts "RC9" below "rc10". */
static semver_text for_ranking(semver_text text)
{
    struct buffer ranked = {0};

    for (semver_text rest = text; text_take_while(&rest, ispunct), rest.length;) {
        semver_text run =
            text_take_while(&rest, isdigit((unsigned char)*rest.data) ? isdigit : isalpha);

        buffer_printf(&ranked, "%s%s", ranked.length ? "." : "", arena_lower_case(run));
    }
    return ranked.length ? text_of(arena_take_buffer(&ranked)) : text;
}

static int is_identifier_byte(int c)
{
    return isalnum(c) || c == '-';
}

static semver_text with_metadata(semver_text build, semver_text text)
{
    struct buffer joined = {0};

    if (!text.length)
        return build;
    buffer_add(&joined, build.data, build.length);
    while (text.length) {
        semver_text identifier = text_take_while(&text, is_identifier_byte);

        if (identifier.length)
            buffer_printf(&joined, "%s%.*s", joined.length ? "." : "", TEXT_ARGS(identifier));
        else
            text = text_after(text, 1);
    }
    return text_of(arena_take_buffer(&joined));
}

/* What semver_normalize() reads as build metadata marks a post-release, unless it follows a '+'. */
static semver_text post_release_of(struct match match)
{
    semver_text suffix = match.suffix;
    semver_buffer read;

    if (!text_take_until(&match.suffix, &suffix, '+') || !match_normalize(&read, &match, NULL))
        return (semver_text){0};
    return for_ranking(text_of(arena_copy(read.version.build)));
}

static bool read_by_format(struct tag *out, const struct naming *naming, const char *name,
                           semver_error *error)
{
    struct match match = {0};
    semver_buffer read;

    /* No tag has these, and semver_normalize() would read them as a comment or a pre-release. */
    if (strpbrk(name, " \t\n\v\f\r~") || strlen(name) > SEMVER_VERSION_MAX)
        return false;
    for (size_t i = 0; i < naming->formats.count; i++)
        for (size_t j = 0; j < naming->formats.items[i].count; j++)
            pattern_match(&match, &naming->formats.items[i].patterns[j], name);
    if (!match.pattern || !match_normalize(&read, &match, error))
        return false;

    struct spelling *spelling = arena_alloc(1, sizeof *spelling);
    semver_version version = read.version;
    version.prerelease = text_of(arena_copy(version.prerelease));
    version.build = with_metadata(text_of(arena_copy(version.build)), match.star);
    *spelling = (struct spelling){match.pattern, match.suffix, for_ranking(version.prerelease),
                                  post_release_of(match)};
    *out = (struct tag){.name = name,
                        .prefix_length = (size_t)(match.numbers[0].data - name),
                        .version = version,
                        .spelling = spelling};
    return semver_copy(&read, error, &version) == SEMVER_OK;
}

/* Leaves `error` alone if the name is ignored, or of another form. */
static bool parse_name(struct tag *out, const struct naming *naming, const char *name,
                       semver_error *error)
{
    if (!naming_matches_prefix(naming, name) || glob_matches_any(&naming->ignored, name))
        return false;
    if (naming->formats.count)
        return read_by_format(out, naming, name, error);

    size_t length = naming->prefix ? strlen(naming->prefix) : *name == 'v';
    *out = (struct tag){.name = name, .prefix_length = length};
    return semver_parse(&out->version, error, name + length, strlen(name + length)) == SEMVER_OK;
}

bool naming_parse(struct tag *out, const struct naming *naming, const char *name)
{
    return parse_name(out, naming, name, NULL);
}

semver_error naming_parse_error(const struct naming *naming, const char *name)
{
    semver_error error = {.kind = SEMVER_ERROR_ARGUMENT};

    return parse_name(&(struct tag){0}, naming, name, &error) ? (semver_error){0} : error;
}

/* ---- Writing --------------------------------------------------------------------------------- */

const char *naming_prefix(const struct naming *naming, const struct tag *like)
{
    if (naming->formats.count) {
        const char *prefix = naming->formats.items[0].patterns[0].prefix;

        return arena_copy((semver_text){prefix, strcspn(prefix, "*")});
    }
    if (naming->prefix)
        return naming->prefix;
    return like && !like->prefix_length ? "" : "v";
}

/* Whether the pattern's '*' needs text, as it does unless it is the whole tail. */
static bool needs_metadata(const struct pattern *pattern)
{
    return pattern_has_star(pattern) && strcmp(pattern->tail, "*") != 0;
}

static bool reads_back(const struct naming *naming, const char *name, const semver_version *version)
{
    struct tag tag;

    return !tag_name_error(name) && read_by_format(&tag, naming, name, NULL) &&
           !semver_compare_build(&tag.version, version) && !tag.spelling->post_release.length;
}

/* `prerelease` is as it will stand after the numbers. */
static const char *write_by_pattern(const struct naming *naming, const struct pattern *pattern,
                                    const semver_version *version, const char *prerelease)
{
    const char *build = arena_copy(version->build);
    const char *name = NULL;

    if (needs_metadata(pattern))
        name = *build ? pattern_fill(pattern, version, prerelease, build) : NULL;
    else
        name = pattern_fill(pattern, version,
                            arena_printf("%s%s%s", prerelease, *build ? "+" : "", build), "");
    return name && reads_back(naming, name, version) ? name : NULL;
}

/* Optional parts are left out, but metadata goes where the format has a place for it. */
static bool is_preferred(const struct pattern *a, const struct pattern *b)
{
    return needs_metadata(a) != needs_metadata(b) ? needs_metadata(a) : a->numbers < b->numbers;
}

static const char *write_by_format(const struct naming *naming, const semver_version *version,
                                   const char *prerelease)
{
    const struct tag_format *format = &naming->formats.items[0];
    const struct pattern *chosen = NULL;
    const char *result = NULL;

    for (const struct pattern *pattern = format->patterns;
         pattern < format->patterns + format->count; pattern++) {
        const char *name = write_by_pattern(naming, pattern, version, prerelease);

        if (name && (!chosen || is_preferred(pattern, chosen))) {
            chosen = pattern;
            result = name;
        }
    }
    return result;
}

/*
 * A pre-release with the separators of an earlier one: "rc2" after "1.8rc1", "_rc_2" after
 * "1_8_rc_1".
 */
static const char *write_like(const struct naming *naming, const semver_version *version,
                              const struct spelling *like)
{
    const struct pattern *first = &naming->formats.items[0].patterns[0];
    semver_text inner = like->suffix;
    semver_text joiner = text_take_while(&inner, ispunct);
    char *prerelease = arena_printf("%.*s%.*s", TEXT_ARGS(joiner), TEXT_ARGS(version->prerelease));
    const char *name = NULL;

    for (char *dot; memchr(inner.data, '_', inner.length) && (dot = strchr(prerelease, '.'));)
        *dot = '_';
    /* Pre-releases may have a format of their own: one without "-stable", or "REL_17_RC1". */
    if (!strcmp(like->pattern->prefix, first->prefix) &&
        (strcmp(like->pattern->tail, first->tail) != 0 || like->pattern->numbers == 1))
        name = write_by_pattern(naming, like->pattern, version, prerelease);
    return name ? name : write_by_format(naming, version, prerelease);
}

const char *naming_format(const struct naming *naming, const semver_version *version,
                          const struct tag *like)
{
    const char *name = NULL;

    if (!naming->formats.count)
        return arena_printf("%s%s", naming_prefix(naming, like),
                            version_string(version, SEMVER_PART_FULL));
    if (!semver_is_prerelease(version))
        return write_by_format(naming, version, "");
    if (like && like->spelling && semver_is_prerelease(&like->version))
        name = write_like(naming, version, like->spelling);
    return name ? name
                : write_by_format(naming, version,
                                  arena_printf("-%.*s", TEXT_ARGS(version->prerelease)));
}

bool naming_is_serial(const struct naming *naming)
{
    const struct tag_format *format = naming->formats.items;

    return naming->formats.count && format->patterns[format->count - 1].numbers == 1;
}

enum naming_format_error naming_format_error(const struct naming *naming,
                                             const semver_version *version)
{
    const struct tag_format *format = &naming->formats.items[0];
    size_t numbers = format->patterns[format->count - 1].numbers;

    if (numbers < 3 && version->patch)
        return FORMAT_NO_PATCH;
    if (numbers < 2 && version->minor)
        return FORMAT_NO_MINOR;
    return needs_metadata(format->patterns) && !version->build.length ? FORMAT_NEEDS_METADATA
                                                                      : FORMAT_BAD_SUFFIX;
}

const char *naming_describe(const struct naming *naming)
{
    struct buffer phrase = {0};

    for (size_t i = 0; i < naming->formats.count; i++)
        buffer_printf(&phrase, "%s'%s'", i ? " or " : " of the format ",
                      naming->formats.items[i].text);
    if (!naming->formats.count && naming->prefix)
        buffer_printf(&phrase, " with the prefix '%s'", naming->prefix);
    return arena_take_buffer(&phrase);
}
