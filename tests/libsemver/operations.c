/* What is done with a version: its order, its steps and its parts. */
#include <stdlib.h>

#include "support/random.h"
#include "values.h"

Test(order, follows_the_specification)
{
    static const char *const ascending[] = {
        "0.0.0-0",
        "0.0.0",
        "1.0.0-0",
        "1.0.0-0.0",
        "1.0.0-2",
        "1.0.0-10",
        "1.0.0-99999999999999999999998",
        "1.0.0-99999999999999999999999",
        "1.0.0--",
        "1.0.0-0a",
        "1.0.0-A",
        "1.0.0-alpha",
        "1.0.0-alpha.1",
        "1.0.0-alpha.beta",
        "1.0.0-alpha-1",
        "1.0.0-beta.2",
        "1.0.0-beta.11",
        "1.0.0",
        "1.9.0",
        "1.10.0",
        "1.10.1",
        (MAX ".0.0"),
    };

    for (size_t i = 0; i < COUNT(ascending); i++) {
        for (size_t j = 0; j < COUNT(ascending); j++) {
            const semver_version *a = version(ascending[i]);
            const semver_version *b = version(ascending[j]);

            if (semver_compare(a, b) != (i > j) - (i < j) || semver_lt(a, b) != (i < j) ||
                semver_lte(a, b) != (i <= j) || semver_gt(a, b) != (i > j) ||
                semver_gte(a, b) != (i >= j) || semver_eq(a, b) != (i == j) ||
                semver_neq(a, b) != (i != j))
                cr_assert_fail("%s against %s", ascending[i], ascending[j]);
        }
    }
}

Test(order, metadata_only_breaks_ties)
{
    cr_expect_eq(semver_compare(version("1.0.0+a"), version("1.0.0+b")), 0);
    cr_expect_eq(semver_compare_build(version("1.0.0"), version("1.0.0+0")), -1);
    cr_expect_eq(semver_compare_build(version("1.0.0+010"), version("1.0.0+9")), 1);
    cr_expect_eq(semver_compare_build(version("1.0.0+z"), version("1.0.1")), -1);
}

Test(order, sbt_splits_at_hyphens)
{
    const semver_version *two = version("1.0.0-beta-2");
    const semver_version *ten = version("1.0.0-beta-10");
    semver_version both[] = {*ten, *two};

    cr_expect_eq(semver_compare_as(two, ten, SEMVER_DIALECT_SBT), -1);
    cr_expect_eq(semver_compare_as(two, ten, SEMVER_DIALECT_NPM), 1);
    cr_expect_eq(semver_max_satisfying(both, 2, range_as("<1", SEMVER_DIALECT_SBT, 0)), &both[0]);
    cr_assert_eq(semver_sort(both, 2, NULL, SEMVER_DIALECT_SBT, 0), SEMVER_OK);
    cr_expect_str_eq(written(&both[0]), "1.0.0-beta-2");
}

Test(order, relations_by_name)
{
    static const char *const pairs[][2] = {
        {"1.0.0", "2.0.0"}, {"1.0.0+a", "1.0.0+a"}, {"1.0.0+a", "1.0.0+b"}, {"2.0.0", "1.0.0"}};
    static const char *const truth[][2] = {
        {"<", "1000"}, {"<=", "1110"}, {">", "0001"},  {">=", "0111"},  {"", "0110"},
        {"=", "0110"}, {"==", "0110"}, {"!=", "1001"}, {"===", "0100"}, {"!==", "1011"}};
    bool holds = false;

    for (size_t i = 0; i < COUNT(truth); i++) {
        for (size_t j = 0; j < COUNT(pairs); j++) {
            cr_assert(!semver_holds(&holds, NULL, version(pairs[j][0]),
                                    (semver_text){TEXT(truth[i][0])}, version(pairs[j][1])));
            cr_expect_eq(holds, truth[i][1][j] == '1', "%s %s %s", pairs[j][0], truth[i][0],
                         pairs[j][1]);
        }
    }
    cr_expect_eq(
        semver_holds(&holds, NULL, version("1.0.0"), (semver_text){TEXT("=>")}, version("1.0.0")),
        SEMVER_ERROR_ARGUMENT);
}

static semver_version random_version(bool huge)
{
    const char *first =
        huge ? RANDOM_PICK("0", "7", MAX) : RANDOM_PICK("0", "1", "2", "300", "5000");
    const char *second = RANDOM_PICK("0", "1", "10");
    const char *third = RANDOM_PICK("0", "9", "70000");
    const char *prerelease =
        RANDOM_PICK("", "", "", "-0", "-0.0", "-1", "-10", "-a", "-a.1", "-a.b", "-a-", "--");

    return *version(
        format("%s.%s.%s%s%s", first, second, third, prerelease, RANDOM_PICK("", "", "+1", "+a")));
}

Test(order, is_total)
{
    random_seed(1);
    for (int i = 0; i < 20000; i++) {
        semver_version a = random_version(true);
        semver_version b = random_version(true);
        semver_version c = random_version(true);
        int order = semver_compare_build(&a, &b);

        if (order != -semver_compare_build(&b, &a) ||
            (order == 0) != !strcmp(written(&a), written(&b)) ||
            (order <= 0 && semver_compare_build(&b, &c) <= 0 && semver_compare_build(&a, &c) > 0))
            cr_assert_fail("%s %s %s", written(&a), written(&b), written(&c));
    }
}

static int by_version(const void *a, const void *b)
{
    return semver_compare_build(a, b);
}

Test(order, sort_agrees_with_comparing)
{
    static semver_version sorted[3000];
    static semver_version expected[3000];
    static const size_t counts[] = {0, 1, 2, 63, 64, 3000};

    random_seed(2);
    for (size_t round = 0; round < 4 * COUNT(counts); round++) {
        size_t count = counts[round / 4];
        bool descending = round & 1;

        for (size_t i = 0; i < count; i++)
            sorted[i] = expected[i] = random_version(round & 2);
        qsort(expected, count, sizeof *expected, by_version);
        cr_assert(!semver_sort(sorted, count, NULL, SEMVER_DIALECT_NPM,
                               descending ? SEMVER_DESCENDING : 0));
        for (size_t i = 0; i < count; i++)
            if (semver_compare_build(&sorted[i], &expected[descending ? count - 1 - i : i]))
                cr_assert_fail("round %zu, place %zu", round, i);
    }
    cr_expect_eq(semver_sort(sorted, 2, NULL, SEMVER_DIALECT_NPM, SEMVER_LOOSE),
                 SEMVER_ERROR_ARGUMENT);
    cr_expect_eq(semver_sort(sorted, 2, NULL, 99, 0), SEMVER_ERROR_ARGUMENT);
}

Test(order, highest_and_lowest_match)
{
    semver_version list[] = {*version("1.2.0+1"), *version("2.0.0"), *version("1.2.0+2"),
                             *version("1.3.0-rc"), *version("1.0.0")};

    cr_expect_eq(semver_max_satisfying(list, COUNT(list), range("^1")), &list[2]);
    cr_expect_eq(semver_min_satisfying(list, COUNT(list), range(">1.0.0")), &list[0]);
    cr_expect_eq(semver_max_satisfying(list, COUNT(list), NULL), &list[1]);
    cr_expect_null(semver_max_satisfying(list, COUNT(list), range("^3")));
}

static semver_level level(const char *name)
{
    semver_level value = SEMVER_LEVEL_NONE;

    cr_assert(!semver_level_parse(&value, NULL, TEXT(name)));
    return value;
}

Test(steps, diff_names_the_release_between)
{
    static const char *const cases[][3] = {
        {"1.2.3", "1.2.3+b", "none"},     {"1.2.3", "2.0.0", "major"},
        {"1.2.3", "1.3.0", "minor"},      {"1.2.3", "1.2.4", "patch"},
        {"1.2.3", "2.0.0-a", "premajor"}, {"1.2.3", "1.3.0-a", "preminor"},
        {"1.2.3", "1.2.4-a", "prepatch"}, {"1.2.3-a", "1.2.3-b", "prerelease"},
        {"1.0.0-a", "1.0.0", "major"},    {"1.0.0-a", "1.1.1", "major"},
        {"1.1.0-a", "1.1.0", "minor"},    {"1.1.1-a", "1.1.1", "patch"},
        {"1.0.1-a", "1.1.0", "minor"},
    };

    for (size_t i = 0; i < COUNT(cases); i++) {
        cr_expect_str_eq(semver_level_name(semver_diff(version(cases[i][0]), version(cases[i][1]))),
                         cases[i][2]);
        cr_expect_eq(semver_diff(version(cases[i][1]), version(cases[i][0])), level(cases[i][2]));
    }
    cr_expect_null(semver_level_name(99));
    cr_expect_eq(semver_level_parse(&(semver_level){0}, NULL, TEXT("majo")), SEMVER_ERROR_ARGUMENT);
}

static const char *inc(const char *text, const char *name, const char *identifier, semver_base base)
{
    semver_inc_options options = {.identifier = {TEXT(identifier)}, .base = base};
    semver_buffer result;
    semver_error error;

    if (semver_inc(&result, &error, version(text), level(name), &options))
        return format("%s", error.message);
    return written(&result.version);
}

Test(steps, inc_is_npms)
{
    static const char *const cases[][4] = {
        {"1.2.3+b", "major", "", "2.0.0"},
        {"1.2.3", "minor", "rc", "1.3.0"},
        {"1.3.0-rc.1", "minor", "", "1.3.0"},
        {"1.3.1-rc.1", "minor", "", "1.4.0"},
        {"2.0.0-a", "major", "", "2.0.0"},
        {"1.2.3-a", "patch", "", "1.2.3"},
        {"1.2.3", "premajor", "", "2.0.0-0"},
        {"1.2.3-a", "preminor", "rc", "1.3.0-rc.0"},
        {"1.2.3-a", "prepatch", "", "1.2.4-0"},
        {"1.2.3", "prerelease", "rc", "1.2.4-rc.0"},
        {"1.2.3-rc.9", "prerelease", "rc", "1.2.3-rc.10"},
        {"1.2.3-a.19.b", "prerelease", "", "1.2.3-a.20.b"},
        {"1.2.3-a", "prerelease", "", "1.2.3-a.0"},
        {"1.2.3-a.4", "prerelease", "b", "1.2.3-b.0"},
        {"1.2.3-a.x.1", "prerelease", "a", "1.2.3-a.0"},
        {"1.2.3-" MAX, "prerelease", "", "1.2.3-18446744073709551616"},
        {"1.2.3-a", "release", "", "1.2.3"},
        {"1.2.3", "release", "", "it is not a pre-release"},
        {"1.2.3", "none", "", "not a level that applies here"},
        {"1.2.3", "prepatch", "r c", "unexpected space after pre-release"},
        {MAX ".0.0", "major", "", "major number would overflow: the limit is " MAX},
        {"1." MAX ".0", "preminor", "", "minor number would overflow: the limit is " MAX},
        {"1.0." MAX, "prerelease", "", "patch number would overflow: the limit is " MAX},
        {MAX ".0.0-a", "major", "", MAX ".0.0"},
    };

    for (size_t i = 0; i < COUNT(cases); i++)
        cr_expect_str_eq(inc(cases[i][0], cases[i][1], cases[i][2], SEMVER_BASE_ZERO), cases[i][3],
                         "case %zu", i);
    cr_expect_str_eq(inc("1.2.3", "prepatch", "rc", SEMVER_BASE_ONE), "1.2.4-rc.1");
    cr_expect_str_eq(inc("1.2.3-a", "prerelease", "rc", SEMVER_BASE_NONE), "1.2.3-rc");
    cr_expect(strstr(inc("1.2.3-rc", "prerelease", "rc", SEMVER_BASE_NONE),
                     "has that identifier already"));
    cr_expect(strstr(inc("1.2.3", "prerelease", "", SEMVER_BASE_NONE), "needs an identifier"));
    cr_expect(strstr(inc("1.2.3", "prerelease", "", 7), "unknown flag or option"));
    cr_expect(
        strstr(inc(format("1.2.3-a%01017d", 0), "prerelease", "", 0), "longer than the limit"));
}

Test(steps, inc_takes_metadata_and_its_own_result)
{
    semver_buffer result;

    cr_assert(!semver_inc(&result, NULL, version("1.2.9-rc.9+old"), SEMVER_LEVEL_PRERELEASE,
                          &(semver_inc_options){.build = {TEXT("b.7")}}));
    cr_expect_str_eq(result.text, "1.2.9-rc.10+b.7");
    cr_assert(!semver_inc(&result, NULL, &result.version, SEMVER_LEVEL_PRERELEASE, NULL));
    cr_expect_str_eq(result.text, "1.2.9-rc.11");
    cr_expect_eq(semver_inc(&result, NULL, &result.version, SEMVER_LEVEL_MAJOR,
                            &(semver_inc_options){.build = {TEXT("b!")}}),
                 SEMVER_ERROR_SYNTAX);
    cr_expect_str_eq(result.text, "1.2.9-rc.11");
}

Test(steps, bump_always_advances_and_truncate_never)
{
    static const char *const cases[][3] = {
        {"major", "2.0.0", "1.0.0"}, {"minor", "1.3.0", "1.2.0"}, {"patch", "1.2.4", "1.2.3"}};
    const semver_version *from = version("1.2.3-pre+b");
    semver_version result;

    for (size_t i = 0; i < COUNT(cases); i++) {
        cr_assert(!semver_bump(&result, NULL, from, level(cases[i][0])));
        cr_expect_str_eq(written(&result), cases[i][1]);
        cr_assert(!semver_truncate(&result, NULL, from, level(cases[i][0])));
        cr_expect_str_eq(written(&result), cases[i][2]);
    }
    cr_assert(!semver_truncate(&result, NULL, from, SEMVER_LEVEL_PREMINOR));
    cr_expect_str_eq(written(&result), "1.2.3-pre");
    cr_expect_eq(semver_bump(&result, NULL, from, SEMVER_LEVEL_PREMINOR), SEMVER_ERROR_ARGUMENT);
    cr_expect_eq(semver_truncate(&result, NULL, from, SEMVER_LEVEL_RELEASE), SEMVER_ERROR_ARGUMENT);
    cr_expect_eq(semver_truncate(&result, NULL, from, SEMVER_LEVEL_NONE), SEMVER_ERROR_ARGUMENT);
}

Test(parts, each_can_be_read_and_replaced)
{
    static const struct {
        semver_part part;
        const char *old_value, *new_value, *result, *wrong;
    } cases[] = {
        {SEMVER_PART_FULL, "1.2.3-p.1+b.1", "4.5.6", "4.5.6", "4.5"},
        {SEMVER_PART_RELEASE, "1.2.3-p.1", "4.5.6-q", "4.5.6-q+b.1", "4.5.6+c"},
        {SEMVER_PART_PRIMARY, "1.2.3", "4.5.6", "4.5.6-p.1+b.1", "4.5.6-q"},
        {SEMVER_PART_PRIMARY, "1.2.3", "0.0.0", "0.0.0-p.1+b.1", "x"},
        {SEMVER_PART_MAJOR, "1", "9", "9.2.3-p.1+b.1", "09"},
        {SEMVER_PART_MINOR, "2", "9", "1.9.3-p.1+b.1", ""},
        {SEMVER_PART_PATCH, "3", "9", "1.2.9-p.1+b.1", "9.1"},
        {SEMVER_PART_PRERELEASE, "p.1", "", "1.2.3+b.1", "01"},
        {SEMVER_PART_BUILD, "b.1", "01", "1.2.3-p.1+01", "a+b"},
    };

    for (size_t i = 0; i < COUNT(cases); i++) {
        semver_version value = *version("1.2.3-p.1+b.1");
        char text[32];

        cr_expect_neq(semver_set(&value, NULL, cases[i].part, TEXT(cases[i].wrong)), SEMVER_OK);
        semver_format(text, sizeof text, &value, cases[i].part);
        cr_expect_str_eq(text, cases[i].old_value);
        cr_assert(!semver_set(&value, NULL, cases[i].part, TEXT(cases[i].new_value)));
        cr_expect_str_eq(written(&value), cases[i].result);
    }
    cr_expect_eq(semver_set(&(semver_version){0}, NULL, 99, TEXT("1")), SEMVER_ERROR_ARGUMENT);
    cr_expect_eq(
        semver_set(&(semver_version){0}, NULL, SEMVER_PART_BUILD, TEXT(format("%01025d", 0))),
        SEMVER_ERROR_TOO_LONG);
    cr_expect_eq(semver_format(NULL, 0, version("1.2.3"), 99), 0);
}

Test(parts, format_cuts_short_as_snprintf_does)
{
    char text[5];

    cr_expect_eq(semver_format(text, sizeof text, version("10.200.3-rc"), SEMVER_PART_FULL), 11);
    cr_expect_str_eq(text, "10.2");
}

Test(parts, a_copy_owns_its_text)
{
    semver_buffer first;
    semver_buffer second;

    cr_assert(!semver_normalize(&first, NULL, TEXT("9.1-rc.1+abc")));
    cr_assert(!semver_set(&first.version, NULL, SEMVER_PART_MAJOR, TEXT("10")));
    cr_assert(!semver_copy(&first, NULL, &first.version) &&
              !semver_copy(&second, NULL, &first.version));
    cr_assert(!semver_normalize(&first, NULL, TEXT("1.2.3-zz.99+z")));
    cr_expect_str_eq(second.text, "10.1.0-rc.1+abc");
    cr_expect_str_eq(written(&second.version), second.text);
    cr_expect_eq(semver_inc(&first, NULL, &second.version, SEMVER_LEVEL_MAJOR,
                            &(semver_inc_options){.reserved = {0, 1}}),
                 SEMVER_ERROR_ARGUMENT);
}

Test(parts, make_checks_and_identifiers_walk)
{
    semver_version value;
    semver_identifier identifier;

    cr_expect_eq(semver_make(&value, NULL, 1, 2, 3, (semver_text){TEXT("01")}, (semver_text){0}),
                 SEMVER_ERROR_LEADING_ZERO);
    cr_expect_eq(semver_make(&value, NULL, 1, 2, 3, (semver_text){0}, (semver_text){TEXT(".")}),
                 SEMVER_ERROR_SYNTAX);
    cr_assert(!semver_make(&value, NULL, 0, 2, 3, (semver_text){TEXT("rc.12")},
                           (semver_text){TEXT("b")}));
    cr_expect_str_eq(written(&value), "0.2.3-rc.12+b");
    cr_expect(semver_is_prerelease(&value) && !semver_is_stable(&value) &&
              semver_is_stable(version("1.0.0-a")));

    semver_text rest = value.prerelease;
    cr_expect(semver_identifier_next(&identifier, &rest) && !identifier.numeric &&
              identifier.text.length == 2);
    cr_expect(semver_identifier_next(&identifier, &rest) && identifier.numeric &&
              *identifier.text.data == '1');
    cr_expect_not(semver_identifier_next(&identifier, &rest));
}
