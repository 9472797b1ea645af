/* Parsing a line template, and formatting its placeholders. Matching is in template_match.c. */
#include "version_file/template.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>
#include <time.h>

#include "base/version.h"

enum {
    MAX_WIDTH = 20 /* the digits of 2^64 */
};

#define NUMBER_EXAMPLE "%(major*10000+minor*100+patch), with :06 or :06x after it if wanted"

static const char *const part_names[] = {"major", "minor", "patch"};

static const struct {
    const char *name;
    enum template_field field;
} named_fields[] = {
    {"version", FIELD_VERSION}, {"tag", FIELD_TAG},           {"prefix", FIELD_PREFIX},
    {"suffix", FIELD_SUFFIX},   {"build", FIELD_BUILD},       {"prerelease", FIELD_PRERELEASE},
    {"current", FIELD_CURRENT}, {"revision", FIELD_REVISION}, {"age", FIELD_AGE},
};

/* ---- Parsing --------------------------------------------------------------------------------- */

static void add_piece(struct line_template *template, struct template_piece piece)
{
    template->fields |= FIELD_BIT(piece.field);
    ARENA_PUSH(template, piece);
}

static int is_plain(int c)
{
    return c != '%' && !isblank(c);
}

/* Takes blanks, or literal text up to the next '%' that may start a placeholder. */
static void take_literal(struct line_template *template, semver_text *rest)
{
    semver_text text = text_take_while(rest, isblank);

    if (text.length) {
        add_piece(template, (struct template_piece){.field = FIELD_BLANKS, .source = text});
        return;
    }
    text = text_take(rest, "%%") || text_take(rest, "%") ? text_of("%")
                                                         : text_take_while(rest, is_plain);
    add_piece(template, (struct template_piece){.field = FIELD_TEXT, .source = text});
}

static bool take_number(uint64_t *out, semver_text *rest)
{
    semver_text digits = text_take_while(rest, isdigit);

    *out = strtoull(arena_copy(digits), NULL, 10);
    return digits.length && digits.length < MAX_WIDTH;
}

/* A sum such as "major*100+minor", in which each part has a lower factor than the one before. */
static bool take_sum(uint64_t *factors, semver_text *rest)
{
    uint64_t above = UINT64_MAX;
    size_t part = 0;

    do {
        while (part < COUNT_OF(part_names) && !text_take(rest, part_names[part]))
            part++;
        if (part == COUNT_OF(part_names))
            return false;
        factors[part] = 1;
        if (text_take(rest, "*") && !take_number(&factors[part], rest))
            return false;
        if (!factors[part] || factors[part] >= above)
            return false;
        above = factors[part++];
    } while (text_take(rest, "+"));
    return true;
}

static bool parse_number(struct template_piece *piece, semver_text rest)
{
    uint64_t width = 0;

    piece->conversion = 'd';
    if (!take_sum(piece->factors, &rest))
        return false;
    if (!text_take(&rest, ":"))
        return !rest.length;
    if (!rest.length || (text_take(&rest, "0") && (!take_number(&width, &rest) || !width)))
        return false;
    piece->width = (int)(width % (MAX_WIDTH + 1));
    if (rest.length == 1 && strchr("dxX", *rest.data))
        piece->conversion = *rest.data;
    return width <= MAX_WIDTH && (!rest.length || text_is(rest, (char[]){piece->conversion, 0}));
}

static bool parse_date(struct line_template *template, semver_text source, semver_text format,
                       const char **error)
{
    static const char letters[] = "YymdeHMSjBbAa";
    static const int widths[sizeof letters] = {4, 2, 2, 2, 2, 2, 2, 2, 3};

    while (format.length) {
        if (text_take(&format, "%F")) {
            format = text_of(arena_printf("%%Y-%%m-%%d%.*s", TEXT_ARGS(format)));
        } else if (text_take(&format, "%T")) {
            format = text_of(arena_printf("%%H:%%M:%%S%.*s", TEXT_ARGS(format)));
        } else if (*format.data != '%' || (format.length > 1 && format.data[1] == '%')) {
            take_literal(template, &format);
        } else {
            bool is_padded = !text_take(&format, "%-") && text_take(&format, "%");
            const char *letter = format.length ? strchr(letters, *format.data) : NULL;

            if (!letter) {
                *error = arena_printf("'%.*s' has an unknown conversion; a date takes %%Y %%y %%m "
                                      "%%B %%b %%d %%-d %%e %%j %%A %%a %%F %%H %%M %%S and %%T",
                                      TEXT_ARGS(source));
                return false;
            }
            format = text_after(format, 1);
            add_piece(template, (struct template_piece){
                                    .field = FIELD_DATE,
                                    .source = source,
                                    .width = is_padded ? widths[letter - letters] : 0,
                                    .conversion = *letter,
                                });
        }
    }
    return true;
}

static const char *unknown_placeholder(semver_text source)
{
    struct buffer message = {0};

    buffer_printf(&message, "unknown placeholder '%.*s'; there are", TEXT_ARGS(source));
    for (size_t i = 0; i < COUNT_OF(part_names); i++)
        buffer_printf(&message, " %%(%s)", part_names[i]);
    for (size_t i = 0; i < COUNT_OF(named_fields); i++)
        buffer_printf(&message, " %%(%s)", named_fields[i].name);
    for (semver_form form = 0; semver_form_name(form); form++)
        buffer_printf(&message, " %%(%s)", semver_form_name(form));
    buffer_add_string(&message, " and %(date)");
    return arena_take_buffer(&message);
}

/* `source` is "%(" and `name` and ")". */
static bool parse_placeholder(struct line_template *template, semver_text source,
                              const char **error)
{
    semver_text name = {source.data + strlen("%("), source.length - strlen("%()")};
    struct template_piece piece = {.field = FIELD_TEXT, .source = source};
    semver_text rest = name;

    if (text_is(name, "date") || (text_take(&rest, "date:") && rest.length))
        return parse_date(template, source, text_is(name, "date") ? text_of("%F") : rest, error);
    for (size_t i = 0; i < COUNT_OF(named_fields); i++)
        if (text_is(name, named_fields[i].name))
            piece.field = named_fields[i].field;
    for (semver_form form = 0; semver_form_name(form); form++)
        if (text_is(name, semver_form_name(form)))
            piece = (struct template_piece){FIELD_PACKAGE_VERSION, source, .form = form};

    rest = name;
    if (piece.field == FIELD_TEXT) {
        semver_text first = text_take_while(&rest, isalnum);

        if (!text_is(first, "major") && !text_is(first, "minor") && !text_is(first, "patch")) {
            *error = unknown_placeholder(source);
            return false;
        }
        piece.field = FIELD_NUMBER;
        if (!parse_number(&piece, name)) {
            *error = arena_printf("'%.*s' is not a packed number; write one as %s",
                                  TEXT_ARGS(source), NUMBER_EXAMPLE);
            return false;
        }
    }
    add_piece(template, piece);
    return true;
}

bool template_parse(struct line_template *out, const char *text, const char **error)
{
    semver_text rest = text_trim(text_of(text));

    *out = (struct line_template){.text = text, .is_anchored = text_take(&rest, "^")};
    for (rest = text_trim(rest); rest.length;) {
        if (strncmp(rest.data, "%(", strlen("%(")) != 0) {
            take_literal(out, &rest);
            continue;
        }

        semver_text source = {rest.data, strcspn(rest.data, ")") + 1};
        if (source.length > rest.length) {
            *error = arena_printf("'%s' lacks its ')'; for a literal '%%(', write '%%%%('",
                                  arena_copy(rest));
            return false;
        }
        if (!parse_placeholder(out, source, error))
            return false;
        rest = text_after(rest, source.length);
    }

    if (strpbrk(text, "\r\n"))
        *error = "it has a line break; write one template for each line";
    else if (!(out->fields & ~(FIELD_BIT(FIELD_TEXT) | FIELD_BIT(FIELD_BLANKS))))
        *error = "it has no placeholder; write %(version) where the version stands";
    else if (out->count > TEMPLATE_MAX_PIECES)
        *error = "it is too long; a few words beside the placeholder are enough";
    else
        return true;
    return false;
}

const char *template_quote(semver_text text)
{
    struct buffer quoted = {0};

    for (size_t i = 0; i < text.length; i++) {
        /* A placeholder may follow the last byte. */
        if (text.data[i] == '%' && (i + 1 == text.length || strchr("%(", text.data[i + 1])))
            buffer_add_char(&quoted, '%');
        buffer_add_char(&quoted, text.data[i]);
    }
    return arena_take_buffer(&quoted);
}

/* ---- Formatting ------------------------------------------------------------------------------ */

/* Returns false if the lower parts reach the factor of a higher one, or the sum overflows. */
static bool pack(uint64_t *out, const uint64_t *factors, const semver_version *version)
{
    const uint64_t parts[] = {version->major, version->minor, version->patch};

    *out = 0;
    for (size_t i = COUNT_OF(parts); i--;) {
        if (!factors[i])
            continue;
        if (*out >= factors[i] || parts[i] > (UINT64_MAX - *out) / factors[i])
            return false;
        *out += parts[i] * factors[i];
    }
    return true;
}

static const char *format_number(const struct template_piece *piece, const semver_version *version)
{
    uint64_t number = 0;

    if (!pack(&number, piece->factors, version))
        return NULL;

    const char *digits = arena_printf(piece->conversion == 'x'   ? "%0*" PRIx64
                                      : piece->conversion == 'X' ? "%0*" PRIX64
                                                                 : "%0*" PRIu64,
                                      piece->width, number);
    return !piece->width || strlen(digits) == (size_t)piece->width ? digits : NULL;
}

/* The program never calls setlocale(), so the names are English. */
static const char *format_date(const struct template_piece *piece, int64_t date)
{
    time_t seconds = (time_t)date;
    const struct tm *time = gmtime(&seconds);
    /* Windows' C library has neither %e nor %-d. */
    const char format[] = {'%', (char)(piece->conversion == 'e' ? 'd' : piece->conversion), '\0'};
    size_t (*const format_time)(char *, size_t, const char *, const struct tm *) = strftime;
    char text[32] = "";
    char *start = text;

    if (time)
        format_time(text, sizeof text, format, time);
    while (!piece->width && *start == '0' && start[1])
        start++;
    if (piece->conversion == 'e' && *start == '0')
        *start = ' ';
    return arena_copy(text_of(start));
}

static const char *format_piece(const struct template_piece *piece,
                                const struct template_values *values)
{
    const semver_version *version = &values->version;

    switch (piece->field) {
    case FIELD_TEXT:
    case FIELD_BLANKS:
        return arena_copy(piece->source);
    case FIELD_NUMBER:
        return format_number(piece, version);
    case FIELD_VERSION:
        return version_string(version, SEMVER_PART_FULL);
    case FIELD_PACKAGE_VERSION:
        return version_convert(version, piece->form, NULL);
    case FIELD_TAG:
        return values->tag;
    case FIELD_PREFIX:
        return values->prefix;
    case FIELD_SUFFIX:
        return version->prerelease.length ? arena_printf("-%.*s", TEXT_ARGS(version->prerelease))
                                          : "";
    case FIELD_PRERELEASE:
        return arena_copy(version->prerelease);
    case FIELD_BUILD:
        return arena_copy(version->build);
    case FIELD_DATE:
        return format_date(piece, values->date);
    case FIELD_CURRENT:
        return arena_printf("%" PRIu64, values->libtool.current);
    case FIELD_REVISION:
        return arena_printf("%" PRIu64, values->libtool.revision);
    case FIELD_AGE:
        return arena_printf("%" PRIu64, values->libtool.age);
    }
    return NULL;
}

const char *template_piece_format(const struct template_piece *piece,
                                  const struct template_values *values, const char **error)
{
    const char *text = format_piece(piece, values);

    if (!text && error)
        *error = arena_printf(piece->field == FIELD_NUMBER
                                  ? "%s outgrows the room in '%.*s'; give it larger factors or "
                                    "more digits"
                                  : "%s cannot be written as '%.*s'; choose another version",
                              version_string(&values->version, SEMVER_PART_FULL),
                              TEXT_ARGS(piece->source));
    return text;
}
