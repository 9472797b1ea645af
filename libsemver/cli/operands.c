/* From arguments to the library's values. */
#include <stdlib.h>
#include <string.h>

#include "cli.h"

semver_version read_version(const struct call *call, int operand)
{
    semver_text text = text_of(call->operands[operand]);
    semver_version version;
    semver_error error;

    if (semver_parse_as(&version, &error, text.data, text.length, call->reading.dialect,
                        call->reading.flags)) {
        report_fault("error", "version", text, &error);
        exit(EXIT_TROUBLE);
    }
    return version;
}

semver_range *read_range(const struct call *call, int operand)
{
    semver_text text = text_of(call->operands[operand]);
    semver_range *range = NULL;
    semver_error error;

    if (semver_range_parse(&range, &error, text.data, text.length, call->reading.dialect,
                           call->reading.flags)) {
        report_fault("error", "range", text, &error);
        exit(EXIT_TROUBLE);
    }
    return range;
}

semver_dialect read_dialect(const char *name)
{
    semver_dialect dialect = SEMVER_DIALECT_NPM;
    struct buffer names = {0};

    if (name && semver_dialect_parse(&dialect, NULL, name, strlen(name)) == SEMVER_OK)
        return dialect;
    for (; semver_dialect_name(dialect); dialect++)
        buffer_printf(&names, "%s%s", names.length ? ", " : "", semver_dialect_name(dialect));
    if (name)
        say("error", "unknown dialect '%s'", name);
    else
        say("error", "option '--dialect' needs a value");
    say("hint", "the dialects are %s", names.data);
    buffer_free(&names);
    exit(EXIT_TROUBLE);
}

bool take_reading_option(struct reading *reading, char **argv, int *index)
{
    semver_text word = text_of(argv[*index]);

    if (text_is(word, "-l") || text_is(word, "--loose"))
        reading->flags |= SEMVER_LOOSE;
    else if (text_is(word, "-p") || text_is(word, "--include-prerelease"))
        reading->flags |= SEMVER_INCLUDE_PRERELEASE;
    else if (text_is(word, "--dialect"))
        reading->dialect = read_dialect(argv[++*index]);
    else if (text_take(&word, "--dialect="))
        reading->dialect = read_dialect(word.data);
    else
        return false;
    return true;
}

void print_version(const semver_version *version, semver_part part)
{
    semver_buffer buffer;

    semver_format(buffer.text, sizeof buffer.text, version, part);
    puts(buffer.text);
}
