/* The commands on single versions. The input's field `subject` starts any error message. */
#include <string.h>

#include "gate/request.h"
#include "internal/protocol.h"

static const semver_version *read_version(const char *input, const char *field)
{
    const char *text = field_find(input, field);
    semver_buffer *buffer = arena_alloc(1, sizeof *buffer);
    semver_error error;

    if (semver_normalize(buffer, &error, text, strlen(text)))
        die_invalid(field_find(input, "subject"), "version", text, &error,
                    "Give a version such as 1.2.3, and check that its variable is set.");
    return &buffer->version;
}

void cmd_parse(const char *input)
{
    static const struct {
        const char *name;
        semver_part part;
    } parts[] = {
        {"FULL", SEMVER_PART_FULL},   {"CORE", SEMVER_PART_PRIMARY},
        {"MAJOR", SEMVER_PART_MAJOR}, {"MINOR", SEMVER_PART_MINOR},
        {"PATCH", SEMVER_PART_PATCH}, {"PRERELEASE", SEMVER_PART_PRERELEASE},
        {"BUILD", SEMVER_PART_BUILD},
    };
    const semver_version *version = read_version(input, "version");
    semver_buffer buffer;

    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        semver_format(buffer.text, sizeof buffer.text, version, parts[i].part);
        reply(parts[i].name, buffer.text);
    }
}

void cmd_compare(const char *input)
{
    const semver_version *a = read_version(input, "a");

    reply("ORDER", arena_printf("%d", semver_compare(a, read_version(input, "b"))));
}

void cmd_satisfies(const char *input)
{
    const semver_version *version = read_version(input, "version");
    const char *dialect = field_find(input, "dialect");
    struct request request = {
        .range = field_find(input, "range"),
        .dialect = *dialect ? dialect : NULL,
        .includes_prereleases = !strcmp(field_find(input, "prerelease"), "TRUE"),
    };

    reply_bool("SATISFIES", semver_satisfies(version, request_parse_or_die(
                                                          &request, field_find(input, "subject"))));
}
