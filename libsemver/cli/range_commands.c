/* The subcommands that take a range. */
#include "cli.h"

static int status_of(bool yes)
{
    return yes ? EXIT_YES : EXIT_NO;
}

static void print_and_free(char *string)
{
    puts(string);
    semver_string_free(string);
}

int run_satisfies(const struct call *call)
{
    semver_version version = parse_version_operand(call, 0);
    semver_range *range = parse_range_operand(call, 1);
    bool satisfied = semver_satisfies(&version, range);

    if (call->explain) {
        char *reason = NULL;
        semver_error error;

        exit_on_error(semver_range_explain(&reason, &error, &version, range), &error);
        print_and_free(reason);
    }
    semver_range_free(range);
    return status_of(satisfied);
}

int run_render(const struct call *call)
{
    semver_range *range = parse_range_operand(call, 0);
    char *text = NULL;
    semver_error error;

    exit_on_error(semver_range_render(&text, &error, range), &error);
    print_and_free(text);
    semver_range_free(range);
    return EXIT_YES;
}

static int print_simplified_and_free(const struct call *call, semver_range *range)
{
    unsigned flags = call->syntax.flags & SEMVER_INCLUDE_PRERELEASE;
    char *text = NULL;
    semver_error error;
    semver_status status = semver_range_simplify(&text, &error, range, flags);

    semver_range_free(range);
    if (status != SEMVER_OK) {
        say("error", "%s", error.message);
        if (status == SEMVER_ERROR_NO_RESULT && !flags)
            say("hint", "add -p, and read the result with -p too");
        return EXIT_ERROR;
    }
    print_and_free(text);
    return EXIT_YES;
}

int run_simplify(const struct call *call)
{
    return print_simplified_and_free(call, parse_range_operand(call, 0));
}

static int combine(const struct call *call,
                   semver_status (*operation)(semver_range **, semver_error *, const semver_range *,
                                              const semver_range *))
{
    semver_range *a = parse_range_operand(call, 0);
    semver_range *b = parse_range_operand(call, 1);
    semver_range *result = NULL;
    semver_error error;

    exit_on_error(operation(&result, &error, a, b), &error);
    semver_range_free(a);
    semver_range_free(b);
    return print_simplified_and_free(call, result);
}

int run_and(const struct call *call)
{
    return combine(call, semver_range_intersection);
}

int run_or(const struct call *call)
{
    return combine(call, semver_range_union);
}

static int fail_as_empty(const struct call *call)
{
    say("error", "no version satisfies '%s'", call->operands[0]);
    return EXIT_NO;
}

int run_min(const struct call *call)
{
    semver_range *range = parse_range_operand(call, 0);
    semver_buffer lowest;
    bool found = semver_range_min(&lowest, range);

    semver_range_free(range);
    if (!found)
        return fail_as_empty(call);
    puts(lowest.text);
    return EXIT_YES;
}

int run_max(const struct call *call)
{
    semver_range *range = parse_range_operand(call, 0);
    semver_buffer version;
    semver_bound bound = semver_range_max(&version, range);

    semver_range_free(range);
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
    semver_range *a = parse_range_operand(call, 0);
    semver_range *b = parse_range_operand(call, 1);
    semver_buffer witness = {0};
    semver_error error;
    bool yes = false;

    exit_on_error(predicate(&yes, &witness, &error, a, b), &error);
    if (*witness.text)
        puts(witness.text);
    semver_range_free(a);
    semver_range_free(b);
    return status_of(yes);
}

int run_intersects(const struct call *call)
{
    return run_relation(call, semver_range_intersects);
}

int run_subset(const struct call *call)
{
    return run_relation(call, semver_range_subset);
}

int run_equal(const struct call *call)
{
    return run_relation(call, semver_range_equal);
}

static int run_position(const struct call *call,
                        bool (*predicate)(const semver_version *, const semver_range *))
{
    semver_version version = parse_version_operand(call, 0);
    semver_range *range = parse_range_operand(call, 1);
    bool yes = predicate(&version, range);

    semver_range_free(range);
    return status_of(yes);
}

int run_above(const struct call *call)
{
    return run_position(call, semver_range_above);
}

int run_below(const struct call *call)
{
    return run_position(call, semver_range_below);
}
