#include "detect/line_fields.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

enum {
    DAY = 24 * 60 * 60,
    DAYS_BEFORE = 14, /* how much earlier than its commit a release may be dated */
    DAYS_AFTER = 2,
};

enum {
    FORM_VERSION = 0,
    FORM_SHORT = 5, /* from here on, the forms lack the patch number */
};

/* The longer of two that start alike comes first. */
static const char *const dotted_forms[] = {
    [FORM_VERSION] = "%(version)", "%(major)_%(minor)_%(patch)",
    "%(major)-%(minor)-%(patch)",  "%(major), %(minor), %(patch)",
    "%(major),%(minor),%(patch)",  [FORM_SHORT] = "%(major).%(minor)",
    "%(major)_%(minor)",
};

static const char *const date_forms[] = {
    "%(date)",           "%(date:%Y/%m/%d)",   "%(date:%Y%m%d)",    "%(date:%B %-d, %Y)",
    "%(date:%B %d, %Y)", "%(date:%b %-d, %Y)", "%(date:%b %d, %Y)", "%(date:%B %-d %Y)",
    "%(date:%b %-d %Y)", "%(date:%-d %B %Y)",  "%(date:%d %B %Y)",  "%(date:%-d %b %Y)",
    "%(date:%d %b %Y)",  "%(date:%d-%b-%Y)",   "%(date:%B %Y)",     "%(date:%b %Y)",
};

static const char *const part_forms[] = {"%(major)", "%(minor)", "%(patch)"};

/* One way to write a release, such as "1_2_3" for "%(major)_%(minor)_%(patch)". */
struct form {
    const char *placeholder;
    const char *alternative;
    enum field_kind kind;
    struct strings newer; /* a date has one text for each day that is near */
    struct strings older;
};

struct release_step {
    const struct template_values *newer;
    const struct template_values *older;
    struct form *items;
    size_t count;
    size_t capacity;
    bool first_bytes[256]; /* those with which the newer text of some form starts */
};

/* ---- The forms of a release ------------------------------------------------------------------ */

/* Returns NULL if a number outgrows its room. */
static const char *format_form(const char *placeholder, const struct template_values *values)
{
    struct line_template template;
    struct buffer text = {0};
    const char *error = NULL;
    bool fits = template_parse(&template, placeholder, &error);

    for (size_t i = 0; fits && i < template.count; i++) {
        const char *piece = template_piece_format(&template.items[i], values, NULL);

        fits = piece != NULL;
        buffer_add_string(&text, fits ? piece : "");
    }

    const char *formatted = arena_take_buffer(&text);
    return fits ? formatted : NULL;
}

static void add_near_dates(struct strings *out, const char *placeholder,
                           struct template_values values)
{
    values.date += (int64_t)DAYS_AFTER * DAY;
    for (int day = 0; day <= DAYS_AFTER + DAYS_BEFORE; day++, values.date -= DAY) {
        const char *text = format_form(placeholder, &values);

        if (!out->count || strcmp(text, out->items[out->count - 1]) != 0)
            ARENA_PUSH(out, text);
    }
}

const struct release_step *release_step_new(const struct release_sample *sample, size_t index)
{
    struct release_step *step = arena_alloc(1, sizeof *step);

    step->newer = &sample->items[index].values;
    step->older = &sample->items[index + 1].values;
    for (size_t i = 0; i < COUNT_OF(date_forms); i++) {
        struct form form = {.placeholder = date_forms[i], .kind = KIND_DATE};

        add_near_dates(&form.newer, form.placeholder, *step->newer);
        add_near_dates(&form.older, form.placeholder, *step->older);
        ARENA_PUSH(step, form);
    }
    for (size_t i = 0; i < COUNT_OF(dotted_forms); i++) {
        struct form form = {.placeholder = dotted_forms[i],
                            .kind = i >= FORM_SHORT ? KIND_PARTIAL : KIND_VERSION};
        struct template_values values = *step->newer;

        if (i == FORM_VERSION)
            form.alternative = "%(major).%(minor).%(patch)";
        else if (i == FORM_SHORT && !values.version.patch)
            form.alternative = dotted_forms[FORM_VERSION];
        values.version.build = (semver_text){0};
        ARENA_PUSH(&form.newer, format_form(form.placeholder, &values));
        /* A line may have been forgotten in the release before. */
        for (size_t j = index + 1; j < sample->count; j++) {
            values.version = sample->items[j].values.version;
            values.version.build = (semver_text){0};

            const char *text = format_form(form.placeholder, &values);
            if (strcmp(text, *form.newer.items) != 0)
                ARENA_PUSH(&form.older, text);
            /* A project whose tags are v1.3 and v1.3.1 writes its versions like that too. */
            if (i == FORM_VERSION && !values.version.patch)
                ARENA_PUSH(&form.older, format_form(dotted_forms[FORM_SHORT], &values));
        }
        ARENA_PUSH(step, form);
    }
    for (size_t i = 0; i < step->count; i++)
        for (size_t j = 0; j < step->items[i].newer.count; j++)
            step->first_bytes[(unsigned char)*step->items[i].newer.items[j]] = true;
    return step;
}

/* ---- Text ------------------------------------------------------------------------------------ */

/* Whether a number goes on at that offset: with a digit, or a dot and a digit. */
static bool continues_number(semver_text text, size_t offset, size_t direction)
{
    return isdigit(text_byte_at(text, offset)) ||
           (text_byte_at(text, offset) == '.' && isdigit(text_byte_at(text, offset + direction)));
}

/* `text` must be followed by a NUL. */
static bool has_token(semver_text text, const char *token)
{
    for (const char *at = text.data; token && (at = strstr(at, token)); at++) {
        size_t start = (size_t)(at - text.data);

        if (!continues_number(text, start - 1, (size_t)-1) &&
            !isdigit(text_byte_at(text, start + strlen(token))))
            return true;
    }
    return false;
}

bool take_lone_number(semver_text *out, semver_text *rest)
{
    while (rest->length) {
        semver_text word = text_take_while(rest, isalnum);

        *rest = text_after(*rest, !word.length);
        *out = text_take_while(&word, isdigit);
        if (out->length)
            return true;
    }
    return false;
}

bool mentions(semver_text text, const char *word)
{
    for (size_t length = strlen(word); text.length >= length; text = text_after(text, 1))
        if (text_is_ignoring_case((semver_text){text.data, length}, word))
            return true;
    return false;
}

/* ---- Fields ---------------------------------------------------------------------------------- */

static bool find_form(struct line_field *out, const struct release_step *step, semver_text rest,
                      semver_text removed)
{
    for (const struct form *form = step->items;
         step->first_bytes[text_byte_at(rest, 0)] && form < step->items + step->count; form++) {
        size_t length = 0;

        for (size_t i = 0; !length && i < form->newer.count; i++)
            if (*form->newer.items[i] == *rest.data &&
                text_take(&(semver_text){rest.data, rest.length}, form->newer.items[i]))
                length = strlen(form->newer.items[i]);
        if (!length || isdigit(text_byte_at(rest, length)) ||
            (form->kind == KIND_PARTIAL && continues_number(rest, length, 1)))
            continue;
        for (size_t i = 0; i < form->older.count; i++) {
            if (has_token(removed, form->older.items[i])) {
                *out = (struct line_field){
                    {rest.data, length}, form->placeholder, form->kind, form->alternative};
                return true;
            }
        }
    }
    return false;
}

static const char *packed_placeholder(const uint64_t *factors, semver_text digits, bool is_hex)
{
    bool is_padded = is_hex || *digits.data == '0';
    const char *patch = factors[2] > 1 ? arena_printf("+patch*%" PRIu64, factors[2]) : "+patch";

    return arena_printf("%%(major*%" PRIu64 "+minor%s%s%s%s)", factors[0],
                        factors[1] > 1 ? arena_printf("*%" PRIu64, factors[1]) : "",
                        factors[2] ? patch : "",
                        is_padded ? arena_printf(":0%zu", digits.length) : "",
                        !is_hex                                 ? ""
                        : strpbrk(arena_copy(digits), "ABCDEF") ? "X"
                                                                : "x");
}

/*
 * A part that is 0 does not show its factor, so the usual layouts come first: those that give the
 * minor and the patch number the same room.
 */
static bool find_packed(struct line_field *out, const struct release_step *step, semver_text digits,
                        bool is_hex, semver_text removed)
{
    static const uint64_t rooms[][2] = {
        {100, 100},  {1000, 1000}, {256, 256},  {10, 10},     {16, 16},     {65536, 65536},
        {100, 1},    {1000, 1},    {256, 1},    {65536, 1},   {10, 1},      {100, 10},
        {1000, 100}, {10, 100},    {100, 1000}, {10000, 100}, {256, 65536}, {1024, 4096},
    };
    static const uint64_t scales[] = {1, 10, 100, 1000, 16, 256};
    const semver_version *version = &step->newer->version;
    uint64_t number = 0;

    if (digits.length < 2 || digits.length > 16)
        return false;
    number = strtoull(arena_copy(digits), NULL, is_hex ? 16 : 10);
    for (size_t i = 0; number >= 10 && i < COUNT_OF(scales) * COUNT_OF(rooms); i++) {
        const uint64_t *room = rooms[i % COUNT_OF(rooms)];
        uint64_t scale = scales[i / COUNT_OF(rooms)];
        const uint64_t factors[] = {room[0] * room[1] * scale, room[1] * scale,
                                    room[1] > 1 ? scale : 0};

        if (number != version->major * factors[0] + version->minor * factors[1] +
                          version->patch * factors[2] ||
            (number == version->minor && *digits.data != '0') || (is_hex && room[0] % 16))
            continue;
        *out = (struct line_field){digits, packed_placeholder(factors, digits, is_hex),
                                   KIND_PARTIAL, NULL};
        if (!version->patch && factors[2])
            out->alternative =
                packed_placeholder((const uint64_t[]){factors[0], factors[1], 0}, digits, is_hex);

        const char *older = format_form(out->placeholder, step->older);
        if (older && !text_is(digits, older) && format_form(out->placeholder, step->newer) &&
            has_token(removed, older))
            return true;
    }
    return false;
}

static bool find_libtool(struct line_field *out, semver_text rest)
{
    *out = (struct line_field){rest, "%(current):%(revision):%(age)", KIND_LIBTOOL, NULL};
    for (int i = 0; i < 3; i++)
        if ((i && !text_take(&rest, ":")) || !text_take_while(&rest, isdigit).length)
            return false;
    out->text.length -= rest.length;
    return true;
}

static bool is_part(semver_text number, const struct template_values *values, size_t part)
{
    const uint64_t parts[] = {values->version.major, values->version.minor, values->version.patch};
    char digits[24];

    snprintf(digits, sizeof digits, "%" PRIu64, parts[part]);
    return text_is(number, digits);
}

/* The parts of one version stand in their order, so those beside a changed one can be told too. */
static void find_numbers(struct line_fields *out, const struct release_step *step, semver_text line,
                         semver_text before)
{
    semver_text numbers[16];
    size_t changed = 0;
    size_t count = 0;
    size_t part = COUNT_OF(part_forms);

    for (semver_text older; count < COUNT_OF(numbers) && take_lone_number(&numbers[count], &line) &&
                            take_lone_number(&older, &before);
         count++) {
        for (size_t i = 0; part == COUNT_OF(part_forms) && i < COUNT_OF(part_forms); i++) {
            if (!text_equal(numbers[count], older) && is_part(numbers[count], step->newer, i) &&
                is_part(older, step->older, i)) {
                part = i;
                changed = count;
            }
        }
    }
    if (part == COUNT_OF(part_forms))
        return;
    while (part && changed && is_part(numbers[changed - 1], step->newer, part - 1)) {
        part--;
        changed--;
    }
    for (; part < COUNT_OF(part_forms) && changed < count &&
           is_part(numbers[changed], step->newer, part);
         part++)
        ARENA_PUSH(out,
                   ((struct line_field){numbers[changed++], part_forms[part], KIND_NUMBER, NULL}));
}

struct line_fields line_fields_find(const struct release_step *step, semver_text line,
                                    semver_text before, semver_text removed)
{
    struct line_fields fields = {0};

    for (size_t at = 0; at < line.length;) {
        semver_text rest = text_after(line, at);
        bool is_hex = at > 1 && !memcmp(rest.data - 2, "0x", 2);
        struct line_field field;

        if (!isdigit(text_byte_at(line, at)) && !isupper(text_byte_at(line, at)) && !is_hex) {
            at++;
            continue;
        }

        semver_text digits =
            text_take_while(&(semver_text){rest.data, rest.length}, is_hex ? isxdigit : isdigit);
        if (!continues_number(line, at - 1, (size_t)-1) &&
            (find_form(&field, step, rest, removed) ||
             (before.data && !continues_number(rest, digits.length, 1) &&
              (find_libtool(&field, rest) || find_packed(&field, step, digits, is_hex, before))))) {
            ARENA_PUSH(&fields, field);
            digits = field.text;
        }
        at += digits.length ? digits.length : 1;
    }
    if (!fields.count && before.data)
        find_numbers(&fields, step, line, before);
    return fields;
}

const char *line_fields_template(const struct line_fields *fields, const char *start,
                                 const char *end)
{
    struct buffer text = {0};
    struct buffer tidy = {0};

    for (size_t i = 0; i < fields->count; i++) {
        const struct line_field *field = &fields->items[i];

        if (field->text.data < start || field->text.data + field->text.length > end)
            continue;
        buffer_printf(&text, "%s%s",
                      template_quote((semver_text){start, (size_t)(field->text.data - start)}),
                      field->placeholder);
        start = field->text.data + field->text.length;
    }
    buffer_add_string(&text, template_quote((semver_text){start, (size_t)(end - start)}));

    /* One space matches any blanks. */
    for (semver_text rest = text_of(arena_take_buffer(&text)); rest.length;) {
        if (text_take_while(&rest, isblank).length) {
            buffer_add_char(&tidy, ' ');
        } else {
            buffer_add_char(&tidy, *rest.data);
            rest = text_after(rest, 1);
        }
    }
    return arena_take_buffer(&tidy);
}
