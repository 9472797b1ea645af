/* What each subcommand does. */
#include <string.h>

#include "cli.h"

/* Parses the operand at that index as a version, or exits with EXIT_ERROR. */
static semver_version parse_version_operand(const struct call *call, int operand)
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

/* Like parse_version_operand(), for a range. */
static const semver_range *parse_range_operand(const struct call *call, int operand)
{
    semver_text text = text_of(call->operands[operand]);
    semver_range *range = NULL;
    semver_error error;

    if (semver_range_parse(&range, &error, text.data, text.length, call->syntax.dialect,
                           call->syntax.flags)) {
        report_parse_error("error", "range", text, &error);
        exit(EXIT_ERROR);
    }
    return arena_own_range(range);
}

static void print_version(const semver_version *version, semver_part part)
{
    semver_buffer buffer;

    semver_format(buffer.text, sizeof buffer.text, version, part);
    puts(buffer.text);
}

static void print_and_free(char *string)
{
    puts(string);
    semver_string_free(string);
}

/* ---- Versions -------------------------------------------------------------------------------- */

static int run_valid(const struct call *call)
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

static int run_normalize(const struct call *call)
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

static int run_compare(const struct call *call)
{
    semver_version a = parse_version_operand(call, 0);
    semver_version b = parse_version_operand(call, 1);

    printf("%d\n", semver_compare_as(&a, &b, call->syntax.dialect));
    return EXIT_YES;
}

static int run_diff(const struct call *call)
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

static int run_get(const struct call *call)
{
    semver_part part = parse_part(call->operands[0]);
    semver_version version = parse_version_operand(call, 1);

    print_version(&version, part);
    return EXIT_YES;
}

static int run_set(const struct call *call)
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

static int run_bump(const struct call *call)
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

static int run_convert(const struct call *call)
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
    print_and_free(converted);
    return EXIT_YES;
}

/* ---- Ranges ---------------------------------------------------------------------------------- */

static int status_of(bool yes)
{
    return yes ? EXIT_YES : EXIT_NO;
}

static int run_satisfies(const struct call *call)
{
    semver_version version = parse_version_operand(call, 0);
    const semver_range *range = parse_range_operand(call, 1);

    if (call->explain) {
        char *reason = NULL;
        semver_error error;

        exit_on_error(semver_range_explain(&reason, &error, &version, range), &error);
        print_and_free(reason);
    }
    return status_of(semver_satisfies(&version, range));
}

static int run_render(const struct call *call)
{
    const semver_range *range = parse_range_operand(call, 0);
    char *text = NULL;
    semver_error error;

    exit_on_error(semver_range_render(&text, &error, range), &error);
    print_and_free(text);
    return EXIT_YES;
}

static int print_simplified(const struct call *call, const semver_range *range)
{
    unsigned flags = call->syntax.flags & SEMVER_INCLUDE_PRERELEASE;
    char *text = NULL;
    semver_error error;
    semver_status status = semver_range_simplify(&text, &error, range, flags);

    if (status != SEMVER_OK) {
        say("error", "%s", error.message);
        if (status == SEMVER_ERROR_NO_RESULT && !flags)
            say("hint", "add -p, and read the result with -p too");
        return EXIT_ERROR;
    }
    print_and_free(text);
    return EXIT_YES;
}

static int run_simplify(const struct call *call)
{
    return print_simplified(call, parse_range_operand(call, 0));
}

static int combine(const struct call *call,
                   semver_status (*operation)(semver_range **, semver_error *, const semver_range *,
                                              const semver_range *))
{
    const semver_range *a = parse_range_operand(call, 0);
    const semver_range *b = parse_range_operand(call, 1);
    semver_range *result = NULL;
    semver_error error;

    exit_on_error(operation(&result, &error, a, b), &error);
    return print_simplified(call, arena_own_range(result));
}

static int run_and(const struct call *call)
{
    return combine(call, semver_range_intersection);
}

static int run_or(const struct call *call)
{
    return combine(call, semver_range_union);
}

static int fail_as_empty(const struct call *call)
{
    say("error", "no version satisfies '%s'", call->operands[0]);
    return EXIT_NO;
}

static int run_min(const struct call *call)
{
    const semver_range *range = parse_range_operand(call, 0);
    semver_buffer lowest;

    if (!semver_range_min(&lowest, range))
        return fail_as_empty(call);
    puts(lowest.text);
    return EXIT_YES;
}

static int run_max(const struct call *call)
{
    const semver_range *range = parse_range_operand(call, 0);
    semver_buffer version;
    semver_bound bound = semver_range_max(&version, range);

    if (bound == SEMVER_BOUND_EMPTY)
        return fail_as_empty(call);
    if (bound == SEMVER_BOUND_NONE)
        puts("*");
    else
        printf("%s%s\n", bound == SEMVER_BOUND_INCLUSIVE ? "<=" : "<", version.text);
    return EXIT_YES;
}

static int run_relation(const struct call *call,
                        semver_status (*predicate)(bool *, semver_buffer *, semver_error *,
                                                   const semver_range *, const semver_range *))
{
    const semver_range *a = parse_range_operand(call, 0);
    const semver_range *b = parse_range_operand(call, 1);
    semver_buffer witness = {0};
    semver_error error;
    bool yes = false;

    exit_on_error(predicate(&yes, &witness, &error, a, b), &error);
    if (*witness.text)
        puts(witness.text);
    return status_of(yes);
}

static int run_intersects(const struct call *call)
{
    return run_relation(call, semver_range_intersects);
}

static int run_subset(const struct call *call)
{
    return run_relation(call, semver_range_subset);
}

static int run_equal(const struct call *call)
{
    return run_relation(call, semver_range_equal);
}

static int run_position(const struct call *call,
                        bool (*predicate)(const semver_version *, const semver_range *))
{
    semver_version version = parse_version_operand(call, 0);
    const semver_range *range = parse_range_operand(call, 1);

    return status_of(predicate(&version, range));
}

static int run_above(const struct call *call)
{
    return run_position(call, semver_range_above);
}

static int run_below(const struct call *call)
{
    return run_position(call, semver_range_below);
}

const struct subcommand subcommands[] = {
    {"valid", false, 1, "<version>", "print it if it is strict SemVer", run_valid},
    {"normalize", false, 1, "<text>", "read what software calls itself", run_normalize},
    {"compare", false, 2, "<a> <b>", "print -1, 0 or 1", run_compare},
    {"diff", false, 2, "<a> <b>", "print the release type between them", run_diff},
    {"get", false, 2, "<part> <version>", "print one part", run_get},
    {"set", false, 3, "<part> <value> <version>", "replace one part", run_set},
    {"bump", false, 2, "<level> <version>", "raise major, minor or patch", run_bump},
    {"convert", false, 2, "<form> <version>", "for debian, rpm, pep440 or docker", run_convert},
    {"satisfies", false, 2, "[--explain] <version> <range>", "is it in the range?", run_satisfies},
    {"render", true, 1, "<range>", "print it as written, tidied", run_render},
    {"simplify", true, 1, "<range>", "print the same set in npm syntax", run_simplify},
    {"and", true, 2, "<a> <b>", "print the intersection", run_and},
    {"or", true, 2, "<a> <b>", "print the union", run_or},
    {"min", true, 1, "<range>", "print the lowest version", run_min},
    {"max", true, 1, "<range>", "print the upper bound", run_max},
    {"intersects", true, 2, "<a> <b>", "if so, print a version in both", run_intersects},
    {"subset", true, 2, "<a> <b>", "if not, print a version only in a", run_subset},
    {"equal", true, 2, "<a> <b>", "if not, print a version in just one", run_equal},
    {"above", true, 2, "<version> <range>", "is it above the whole range?", run_above},
    {"below", true, 2, "<version> <range>", "is it below the whole range?", run_below},
    {0},
};
