/* The subcommands that take versions alone. */
#include <stdlib.h>
#include <string.h>

#include "cli.h"

int run_valid(const struct call *call)
{
    semver_text text = text_of(call->operands[0]);
    semver_version version;
    semver_error error;
    bool is_strict = !call->syntax.has_dialect && !(call->syntax.flags & SEMVER_LOOSE);

    if (is_strict ? semver_parse(&version, &error, text.data, text.length)
                  : semver_parse_as(&version, &error, text.data, text.length, call->syntax.dialect,
                                    call->syntax.flags)) {
        report_parse_error("error", "version", text, &error);
        return EXIT_NO;
    }
    print_version(&version, SEMVER_PART_FULL);
    return EXIT_YES;
}

int run_normalize(const struct call *call)
{
    semver_text text = text_of(call->operands[0]);
    semver_buffer result;
    semver_error error;

    if (semver_normalize(&result, &error, text.data, text.length)) {
        report_parse_error("error", "version", text, &error);
        return EXIT_ERROR;
    }
    puts(result.text);
    return EXIT_YES;
}

int run_compare(const struct call *call)
{
    semver_version a = parse_version_operand(call, 0);
    semver_version b = parse_version_operand(call, 1);

    printf("%d\n", semver_compare_as(&a, &b, call->syntax.dialect));
    return EXIT_YES;
}

int run_diff(const struct call *call)
{
    semver_version a = parse_version_operand(call, 0);
    semver_version b = parse_version_operand(call, 1);

    puts(semver_level_name(semver_diff(&a, &b)));
    return EXIT_YES;
}

static semver_part parse_part(const char *name)
{
    static const char *const names[] = {
        [SEMVER_PART_FULL] = "full",       [SEMVER_PART_RELEASE] = "release",
        [SEMVER_PART_PRIMARY] = "primary", [SEMVER_PART_MAJOR] = "major",
        [SEMVER_PART_MINOR] = "minor",     [SEMVER_PART_PATCH] = "patch",
        [SEMVER_PART_PRERELEASE] = "pre",  [SEMVER_PART_BUILD] = "build",
    };

    if (!strcmp(name, "prerelease"))
        return SEMVER_PART_PRERELEASE;
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (!strcmp(name, names[i]))
            return (semver_part)i;
    say("error", "unknown part '%s'", name);
    say("hint", "the parts are major, minor, patch, pre, build, primary, release and full");
    exit(EXIT_ERROR);
}

int run_get(const struct call *call)
{
    semver_part part = parse_part(call->operands[0]);
    semver_version version = parse_version_operand(call, 1);

    print_version(&version, part);
    return EXIT_YES;
}

int run_set(const struct call *call)
{
    semver_part part = parse_part(call->operands[0]);
    semver_text value = text_of(call->operands[1]);
    semver_version version = parse_version_operand(call, 2);
    semver_error error;

    if (semver_set(&version, &error, part, value.data, value.length)) {
        report_parse_error("error", "value", value, &error);
        return EXIT_ERROR;
    }
    print_version(&version, SEMVER_PART_FULL);
    return EXIT_YES;
}

int run_bump(const struct call *call)
{
    const char *name = call->operands[0];
    semver_level level = SEMVER_LEVEL_NONE;
    semver_error error;

    if (semver_level_parse(&level, NULL, name, strlen(name)) || level < SEMVER_LEVEL_PATCH ||
        level > SEMVER_LEVEL_MAJOR) {
        say("error", "cannot bump by '%s'", name);
        say("hint", "bump takes major, minor or patch; for pre-releases see 'semver -i'");
        return EXIT_ERROR;
    }

    semver_version version = parse_version_operand(call, 1);
    exit_on_error(semver_bump(&version, &error, &version, level), &error);
    print_version(&version, SEMVER_PART_FULL);
    return EXIT_YES;
}

static semver_form parse_form(const char *name)
{
    struct buffer known = {0};

    for (semver_form form = 0; semver_form_name(form); form++)
        if (!strcmp(name, semver_form_name(form)))
            return form;
    for (semver_form form = 0; semver_form_name(form); form++)
        buffer_printf(&known, "%s%s", form ? ", " : "", semver_form_name(form));
    say("error", "unknown form '%s'", name);
    say("hint", "the forms are %s", arena_take_buffer(&known));
    exit(EXIT_ERROR);
}

int run_convert(const struct call *call)
{
    semver_form form = parse_form(call->operands[0]);
    semver_version version = parse_version_operand(call, 1);
    char *converted = NULL;
    semver_error error;

    if (semver_convert(&converted, &error, &version, form)) {
        say("error", "'%s' has no %s form: %s", call->operands[1], call->operands[0],
            error.message);
        return EXIT_ERROR;
    }
    puts(converted);
    semver_string_free(converted);
    return EXIT_YES;
}
