#include "settings/commit_message.h"

#include <ctype.h>
#include <string.h>

#include "base/report.h"
#include "message/header.h"

bool commit_message_parse(struct commit_message *out, const char *text, const char **error)
{
    *out = (struct commit_message){0};
    for (semver_text rest = text_trim(text_of(text)), line; text_take_line(&line, &rest);) {
        struct line_template template = {.text = arena_copy(text_trim(line))};

        if (!strstr(template.text, "%("))
            ARENA_PUSH(&template, ((struct template_piece){.field = FIELD_TEXT,
                                                           .source = text_of(template.text)}));
        else if (!template_parse(&template, template.text, error))
            return false;
        if (template.fields & LIBTOOL_FIELDS)
            return set_error(error, "libtool's numbers belong to a file; leave them out");
        ARENA_PUSH(out, template);
    }
    return true;
}

/* Whether a field is written once for each release that shares the commit. */
static bool is_listed(enum template_field field)
{
    return field != FIELD_TEXT && field != FIELD_BLANKS && field != FIELD_DATE;
}

const char *commit_message_format(const struct commit_message *message,
                                  const struct template_values *releases, size_t count,
                                  const char **error)
{
    struct buffer out = {0};

    for (const struct line_template *line = message->items; line < message->items + message->count;
         line++) {
        if (line != message->items)
            buffer_add_char(&out, '\n');
        for (size_t i = 0; i < line->count; i++) {
            for (size_t j = 0; j < (is_listed(line->items[i].field) ? count : 1); j++) {
                const char *text = template_piece_format(&line->items[i], &releases[j], error);

                if (!text) {
                    buffer_free(&out);
                    return NULL;
                }
                buffer_printf(&out, "%s%s", j ? ", " : "", text);
            }
        }
    }
    return arena_take_buffer(&out);
}

/* Whether a word ends in a version, as "v3", "lib/v1.2" and "foo-1_2-rc1" do, and "sha256" not. */
static bool looks_like_tag(semver_text word)
{
    for (size_t i = 0; i < word.length; i++) {
        semver_text rest = text_after(word, i);
        bool starts_name = !i || word.data[i - 1] == '/';

        if (starts_name)
            text_take(&rest, "v");
        if (!text_take_while(&rest, isdigit).length)
            continue;
        if (rest.length ? rest.length > 1 && strchr("._-", *rest.data) &&
                              isdigit((unsigned char)rest.data[1])
                        : starts_name)
            return true;
    }
    return false;
}

static bool could_be_value(const struct template_piece *piece, semver_text word)
{
    semver_text rest = word;
    semver_version version;

    if (piece->field == FIELD_DATE)
        text_take(&rest, " ");
    else if (memchr(word.data, ' ', word.length))
        return false;
    switch (piece->field) {
    case FIELD_NUMBER:
        return text_take_while(&rest, piece->conversion == 'd' ? isdigit : isxdigit).length &&
               !rest.length;
    case FIELD_DATE:
        return text_take_while(&rest, isalnum).length && !rest.length;
    case FIELD_VERSION:
        return !semver_parse(&version, NULL, word.data, word.length);
    case FIELD_PACKAGE_VERSION:
    case FIELD_TAG:
        return looks_like_tag(word);
    case FIELD_SUFFIX:
        return !word.length || *word.data == '-';
    default:
        return true;
    }
}

static bool could_be_values(const struct template_piece *piece, semver_text list)
{
    semver_text word = list;

    while (text_take_until(&word, &list, ',') && list.length)
        if (!text_take(&list, " ") || !could_be_value(piece, word))
            return false;
    return could_be_value(piece, word);
}

enum {
    MAX_SUBJECT = 512
};

/* Sets each offset at which a piece can end if it starts at `start`. Returns whether there is one.
 */
static bool mark_ends(bool *ends, const struct template_piece *piece, semver_text subject,
                      size_t start)
{
    semver_text rest = text_after(subject, start);
    size_t length = piece->source.length;
    bool has_end = false;

    if (piece->field == FIELD_TEXT || piece->field == FIELD_BLANKS) {
        has_end = length <= rest.length && !memcmp(rest.data, piece->source.data, length);
        if (has_end)
            ends[start + length] = true;
        return has_end;
    }
    for (length = 0; length <= rest.length; length++)
        if (could_be_values(piece, (semver_text){rest.data, length}))
            has_end = ends[start + length] = true;
    return has_end;
}

static bool matches_whole(const struct line_template *template, semver_text subject)
{
    bool starts[MAX_SUBJECT] = {true};

    if (!subject.length || subject.length >= MAX_SUBJECT)
        return false;
    for (size_t i = 0; i < template->count; i++) {
        bool ends[MAX_SUBJECT] = {false};
        bool has_end = false;

        for (size_t start = 0; start <= subject.length; start++)
            if (starts[start] && mark_ends(ends, &template->items[i], subject, start))
                has_end = true;
        if (!has_end)
            return false;
        memcpy(starts, ends, sizeof starts);
    }
    return starts[subject.length];
}

bool commit_message_matches(const struct commit_message *message, semver_text subject)
{
    return message->count && (matches_whole(message->items, subject) ||
                              (text_take_pull_request_suffix(&subject).length &&
                               matches_whole(message->items, text_trim(subject))));
}
