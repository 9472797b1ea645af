/*
 * A line template, a version, and a file, of which the first two take a line each. What the
 * template writes reads back as that version, and no byte changes outside its placeholders.
 */
#include "version_file/template.h"
#include "fuzz.h"

/* Returns a file with a NUL in place of each match's placeholders. */
static semver_text without_placeholders(const struct line_template *template, semver_text rest,
                                        const struct template_values *values)
{
    struct template_matches matches = template_find(template, rest, values);
    struct buffer kept = {0};

    for (size_t i = 0; i < matches.count; i++) {
        for (size_t j = 0; j < template->count; j++) {
            semver_text piece = matches.items[i].pieces[j];

            CHECK(is_within(piece, matches.items[i].text) && piece.data >= rest.data);
            if (template->items[j].field <= FIELD_BLANKS)
                continue;
            buffer_add(&kept, rest.data, (size_t)(piece.data - rest.data));
            buffer_add_char(&kept, '\0');
            rest = text_after(rest, (size_t)(piece.data + piece.length - rest.data));
        }
    }
    buffer_add(&kept, rest.data, rest.length);
    return text_from_buffer(&kept);
}

static void check_rewrite(const struct line_template *template, semver_text before,
                          const struct template_values *values)
{
    semver_text after = before;
    const char *error = NULL;

    if (!template_rewrite(&after, template, values, &error)) {
        CHECK(error && text_equal(after, before));
        return;
    }

    struct template_matches matches = template_find(template, after, values);
    for (size_t i = 0; i < matches.count; i++)
        CHECK(template_match_agrees(template, &matches.items[i], values));
    CHECK(text_equal(without_placeholders(template, before, values),
                     without_placeholders(template, after, values)));

    semver_text again = after;
    CHECK(template_rewrite(&again, template, values, &error) && text_equal(again, after));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct template_values values = {.prefix = "v", .date = 1936000000, .libtool = {12, 0, 3}};
    semver_text rest = {(const char *)data, size};
    struct line_template template;
    const char *error = NULL;
    semver_text text;
    semver_text version;

    if (!text_take_until(&text, &rest, '\n') || !text_take_until(&version, &rest, '\n') ||
        semver_parse(&values.version, NULL, version.data, version.length))
        return 0;
    values.tag = arena_printf("v%.*s", TEXT_ARGS(version));
    if (template_parse(&template, arena_copy(text), &error))
        check_rewrite(&template, rest, &values);
    else
        CHECK(error);
    return 0;
}
