/* Turns arguments into the library's versions, ranges, dialects and flags. */
#include <stdlib.h>
#include <string.h>

#include "cli.h"

semver_version parse_version_operand(const struct call *call, int operand)
{
    semver_text text = text_of(call->operands[operand]);
    semver_version version;
    semver_error error;

    if (semver_parse_as(&version, &error, text.data, text.length, call->syntax.dialect,
                        call->syntax.flags)) {
        report_parse_error("error", "version", text, &error);
        exit(EXIT_ERROR);
    }
    return version;
}

semver_range *parse_range_operand(const struct call *call, int operand)
{
    semver_text text = text_of(call->operands[operand]);
    semver_range *range = NULL;
    semver_error error;

    if (semver_range_parse(&range, &error, text.data, text.length, call->syntax.dialect,
                           call->syntax.flags)) {
        report_parse_error("error", "range", text, &error);
        exit(EXIT_ERROR);
    }
    return range;
}

const struct option_spec option_specs[OPTION_COUNT] = {
    [OPTION_LOOSE] = {.letter = 'l', .name = "loose"},
    [OPTION_INCLUDE_PRERELEASE] = {.letter = 'p', .name = "include-prerelease"},
    [OPTION_DIALECT] = {.name = "dialect", .value = "<name>"},
    [OPTION_EXPLAIN] = {.name = "explain"},
};

static semver_dialect parse_dialect(const char *name)
{
    semver_dialect dialect = SEMVER_DIALECT_NPM;
    struct buffer names = {0};

    if (semver_dialect_parse(&dialect, NULL, name, strlen(name)) == SEMVER_OK)
        return dialect;
    for (; semver_dialect_name(dialect); dialect++)
        buffer_printf(&names, "%s%s", names.length ? ", " : "", semver_dialect_name(dialect));
    say("error", "unknown dialect '%s'", name);
    say("hint", "the dialects are %s", arena_take_buffer(&names));
    exit(EXIT_ERROR);
}

void syntax_set_option(struct syntax *syntax, size_t option, const char *value)
{
    if (option == OPTION_DIALECT) {
        syntax->dialect = value ? parse_dialect(value) : SEMVER_DIALECT_NPM;
        syntax->has_dialect = value;
    } else {
        unsigned flag = option == OPTION_LOOSE ? SEMVER_LOOSE : SEMVER_INCLUDE_PRERELEASE;

        syntax->flags = value ? syntax->flags | flag : syntax->flags & ~flag;
    }
}

void print_version(const semver_version *version, semver_part part)
{
    semver_buffer buffer;

    semver_format(buffer.text, sizeof buffer.text, version, part);
    puts(buffer.text);
}
