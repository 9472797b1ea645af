/* Ranges as sets: their short form, bounds, unions and intersections. */
#include "values.h"

static const char *simplified(const semver_range *set, unsigned flags)
{
    char *text = NULL;
    semver_error error;

    if (semver_range_simplify(&text, &error, set, flags))
        return format("%s", error.message);

    const char *copy = format("%s", text);
    semver_string_free(text);
    return copy;
}

Test(algebra, simplify_writes_the_short_form)
{
    static const char *const cases[][2] = {
        {"^2 || ^1", ">=1.0.0 <3.0.0"},
        {">=1.2.3 <2", "^1.2.3"},
        {"1.2.x", "~1.2.0"},
        {">=1.2.3 <=1.2.3", "1.2.3"},
        {"<1 || >=1", "*"},
        {">2 <1", "<0.0.0-0"},
        {"^0", "<1.0.0"},
        {"0.0.0", "0.0.0"},
        {">1.0.0-a", ">1.0.0-a"},
        {"<=2.0.0-b", "<=2.0.0-b"},
        {"^1 || 1.5.0-a", "^1.0.0 || 1.5.0-a"},
        {"* || 1.0.0-a", "<1.0.0 || >=1.0.0 || 1.0.0-a"},
        {"^1.0.0-a || 1.0.0-b", "^1.0.0-a"},
        {"<1.0.0 || >=1.0.0-0 <1.0.0", "<1.0.0 || >=1.0.0-0 <1.0.0"},
    };

    for (size_t i = 0; i < COUNT(cases); i++)
        cr_expect_str_eq(simplified(range(cases[i][0]), 0), cases[i][1]);
    cr_expect_str_eq(simplified(range_as("^1 || ^2", SEMVER_DIALECT_NPM, P), P),
                     ">=1.0.0-0 <3.0.0-0");
    cr_expect_str_eq(simplified(range("1"), SEMVER_LOOSE), "unknown flag or option");
}

Test(algebra, simplify_refuses_what_npm_cannot_say)
{
    const semver_range *below = range_as("<1.2.3", SEMVER_DIALECT_SALVE, 0);

    cr_expect(strstr(simplified(below, 0), "unless pre-releases are included"));
    cr_expect_str_eq(simplified(below, P), "<1.2.3");
    cr_expect(strstr(simplified(range("^1"), P), "longer than the limit of 65536 bytes"));
}

static const char *upper_bound(const char *text, unsigned flags)
{
    semver_buffer bound = {0};
    static const char *const kinds[] = {"empty", "<=", "<", "none"};
    semver_bound kind = semver_range_max(&bound, range_as(text, SEMVER_DIALECT_NPM, flags));

    return format("%s%s", kinds[kind], bound.text);
}

Test(algebra, the_upper_bound_is_tight)
{
    cr_expect_str_eq(upper_bound("^1.2", 0), "<2.0.0-0");
    cr_expect_str_eq(upper_bound("<1.2.3", 0), "<=1.2.2");
    cr_expect_str_eq(upper_bound("<1.2.3", P), "<1.2.3");
    cr_expect_str_eq(upper_bound("<2.0.0", P), "<2.0.0");
    cr_expect_str_eq(upper_bound("^1 || 2.0.0-a", 0), "<=2.0.0-a");
    cr_expect_str_eq(upper_bound("<2.0.0-a.0", 0), "<=2.0.0-a");
    cr_expect_str_eq(upper_bound("<2.0.0-a.10", 0), "<2.0.0-a.10");
    cr_expect_str_eq(upper_bound("<" MAX "." MAX "." MAX, P), "<" MAX "." MAX "." MAX);
    cr_expect_eq(
        semver_range_max(&(semver_buffer){0}, range_as("<1.0.0-a.-0", SEMVER_DIALECT_SBT, 0)),
        SEMVER_BOUND_EXCLUSIVE);
    cr_expect_str_eq(upper_bound(">=1", 0), "none");
    cr_expect_str_eq(upper_bound(">2 <1", 0), "empty");
}

Test(algebra, a_witness_fits_its_buffer_at_the_limit)
{
    const char *longest = format("1.2.3-a%01017d", 0);
    semver_buffer lowest;

    cr_assert(semver_range_min(&lowest, range(format(">%s", longest))));
    cr_expect_str_eq(lowest.text, format("%s.0", longest));
}

Test(algebra, the_two_orders_of_prereleases_never_mix)
{
    const semver_range *sbt = range_as(">1.0.0-beta-2", SEMVER_DIALECT_SBT, 0);
    const semver_range *plain_sbt = range_as("<=1", SEMVER_DIALECT_SBT, 0);
    const semver_range *npm = range(">=1.0.0-a <1.0.0");
    semver_range *result = NULL;
    semver_buffer witness;
    bool yes = false;

    cr_expect_eq(semver_range_intersects(&yes, NULL, NULL, sbt, npm), SEMVER_ERROR_MIXED_ORDER);
    cr_expect_eq(semver_range_union(&result, NULL, npm, sbt), SEMVER_ERROR_MIXED_ORDER);
    cr_expect(strstr(simplified(sbt, P), "sbt orders pre-releases differently"));

    cr_expect_str_eq(simplified(plain_sbt, P), "<2.0.0-0");
    cr_expect(!semver_range_subset(&yes, NULL, NULL, npm, plain_sbt) && yes);
    cr_expect(!semver_range_subset(&yes, NULL, NULL, plain_sbt, npm) && !yes);
    cr_expect(
        !semver_range_equal(&yes, NULL, NULL, plain_sbt, range_as("<2", SEMVER_DIALECT_NPM, P)) &&
        yes);
    cr_assert(!semver_range_intersects(&yes, &witness, NULL,
                                       range_as("<1.0.0", SEMVER_DIALECT_NPM, P), sbt));
    cr_expect_str_eq(witness.text, "1.0.0-beta-2-0");
}

Test(algebra, a_result_outlives_its_operands)
{
    semver_range *a = NULL;
    semver_range *result = NULL;
    char *text = NULL;

    cr_assert(!semver_range_parse(&a, NULL, TEXT("^1.0.0-rc.1"), SEMVER_DIALECT_NPM, 0));
    cr_assert(!semver_range_intersection(&result, NULL, a, a));
    semver_range_free(a);
    cr_expect_eq(semver_range_render(&text, NULL, result), SEMVER_ERROR_NO_RESULT);
    cr_assert(!semver_range_simplify(&text, NULL, result, 0));
    cr_expect_str_eq(text, "^1.0.0-rc.1");
    semver_string_free(text);
    semver_range_free(result);
}
