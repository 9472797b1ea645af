#include "output/record.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/report.h"
#include "base/version.h"
#include "util/json.h"

void record_add_string(struct record *record, const char *key, const char *value)
{
    record->fields[record->count++] = (struct field){key, value, true};
}

void record_add_literal(struct record *record, const char *key, const char *value)
{
    record->fields[record->count++] = (struct field){key, value, false};
}

struct record record_of_version(const char *tag, const char *prefix, const semver_version *version,
                                const struct commit *commit)
{
    struct record record = {.version = *version};

    record_add_string(&record, "tag", tag);
    record_add_string(&record, "version", version_string(version, SEMVER_PART_FULL));
    record_add_string(&record, "prefix", prefix);
    record_add_literal(&record, "major", version_string(version, SEMVER_PART_MAJOR));
    record_add_literal(&record, "minor", version_string(version, SEMVER_PART_MINOR));
    record_add_literal(&record, "patch", version_string(version, SEMVER_PART_PATCH));
    record_add_string(&record, "prerelease", version_string(version, SEMVER_PART_PRERELEASE));
    record_add_string(&record, "build", version_string(version, SEMVER_PART_BUILD));
    record_add_string(&record, "commit",
                      commit ? arena_copy(text_of(oid_hex(&commit->oid).digits)) : NULL);
    return record;
}

struct record record_of_tag(const struct tag *tag)
{
    return record_of_version(tag->name, arena_copy((semver_text){tag->name, tag->prefix_length}),
                             &tag->version, tag->commit);
}

void record_write_json(struct buffer *out, const struct record *record)
{
    json_open(out, NULL, '{');
    for (size_t i = 0; i < record->count; i++) {
        const struct field *field = &record->fields[i];

        (field->quoted ? json_string : json_literal)(out, field->key, field->value);
    }
    json_close(out, '}');
}

static const char *convert(const semver_version *version, semver_form form)
{
    const char *error = NULL;
    const char *converted = version_convert(version, form, &error);

    if (!converted)
        die("%s has no %s form: %s", version_string(version, SEMVER_PART_FULL),
            semver_form_name(form), error);
    return converted;
}

static const char *look_up(const struct record *record, const char *placeholder)
{
    semver_text key = {placeholder + 2, strcspn(placeholder + 2, ")")};
    bool closed = key.data[key.length] == ')';
    struct buffer known = {0};

    for (size_t i = 0; i < record->count && closed; i++)
        if (text_is(key, record->fields[i].key))
            return record->fields[i].value ? record->fields[i].value : "";
    for (semver_form form = 0; semver_form_name(form) && closed; form++)
        if (text_is(key, semver_form_name(form)))
            return convert(&record->version, form);
    for (size_t i = 0; i < record->count; i++)
        buffer_printf(&known, " %%(%s)", record->fields[i].key);
    for (semver_form form = 0; semver_form_name(form); form++)
        buffer_printf(&known, " %%(%s)", semver_form_name(form));
    exit_with_error(EXIT_USAGE,
                    arena_printf("%s placeholder '%%(%.*s%s' in --format",
                                 closed ? "unknown" : "unclosed", TEXT_ARGS(key),
                                 closed ? ")" : ""),
                    arena_printf("this command has%s", arena_take_buffer(&known)));
}

void record_write_format(struct buffer *out, const struct record *record, const char *format)
{
    for (const char *at = format; *at; at++) {
        if (*at == '%' && at[1] == '(') {
            buffer_add_printable(out, text_of(look_up(record, at)));
            at += strcspn(at, ")");
        } else if (*at == '%' && (at[1] == '%' || at[1] == 'n')) {
            buffer_add_char(out, *++at == 'n' ? '\n' : '%');
        } else if (*at == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2])) {
            buffer_add_char(out, (char)strtol((const char[]){at[1], at[2], '\0'}, NULL, 16));
            at += 2;
        } else {
            buffer_add_char(out, *at);
        }
    }
    buffer_add_char(out, '\n');
}
