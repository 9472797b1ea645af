/* What each dialect's ranges hold, how they are rendered, and their faults. */
#include <stdio.h>
#include <stdlib.h>

#include "values.h"

#define NPM SEMVER_DIALECT_NPM
#define SALVE SEMVER_DIALECT_SALVE
#define STOIRIDH SEMVER_DIALECT_STOIRIDH
#define SBT SEMVER_DIALECT_SBT
#define CMAKE SEMVER_DIALECT_CMAKE

/* `inside` and `outside` are versions, each followed by a space. */
static const struct membership {
    semver_dialect dialect;
    unsigned flags;
    const char *range, *rendered, *inside, *outside;
} memberships[] = {
    {NPM, 0, "^1.5||~2.0.3", "^1.5 || ~2.0.3", "1.5.0 1.99.0 2.0.3 2.0.9 ",
     "1.4.9 2.0.0 2.1.0 1.6.0-a "},
    {NPM, 0, "", "*", "0.0.0 9.9.9 ", "1.0.0-a "},
    {NPM, 0, " >= v1.2  < 2.X ", ">=1.2 <2.x", "1.2.0 1.9.9 ", "1.1.9 2.0.0 "},
    {NPM, 0, "~> 1.2", "~1.2", "1.2.9 ", "1.3.0 "},
    {NPM, 0, "> =1.2.3 < =2.0.0", ">=1.2.3 <=2.0.0", "1.2.3 2.0.0 ", "2.0.1 "},
    {NPM, 0, "^ = 0.2.3", "^0.2.3", "0.2.9 ", "0.3.0 "},
    {NPM, 0, "^0.0.3-b", "^0.0.3-b", "0.0.3-c 0.0.3 ", "0.0.3-a 0.0.4-0 0.0.4 "},
    {NPM, 0, "^0.0 || ^1.x.3", "^0.0 || ^1.x.x", "0.0.9 1.0.0 ", "0.1.0 "},
    {NPM, 0, "=1.2.3+b", "1.2.3+b", "1.2.3 1.2.3+c ", "1.2.4 "},
    {NPM, 0, "1.2 - v 2.3", "1.2 - 2.3", "1.2.0 2.3.9 ", "1.1.9 2.4.0 "},
    {NPM, 0, "1.0.0-a - 2.0.0-b", "1.0.0-a - 2.0.0-b", "1.0.0-z 1.5.0 2.0.0-b ",
     "1.5.0-a 2.0.0-b.0 2.0.0 "},
    {NPM, 0, ">1.2.2 <1.2.3-b", ">1.2.2 <1.2.3-b", "1.2.3-0 1.2.3-a ", "1.2.2 1.2.3-b "},
    {NPM, 0, ">1.2.2 >=1.2.3-0", ">1.2.2 >=1.2.3-0", "1.2.3-a 2.0.0 ", "1.2.4-a "},
    {NPM, 0, ">* || <x", ">* || <*", "", "0.0.0-0 0.0.0 1.0.0 "},
    {NPM, P, "^1.2", "^1.2", "1.2.0-0 1.5.0-a ", "2.0.0-0 "},
    {NPM, P, "1.2.3 - 2.0.0", "1.2.3 - 2.0.0", "1.2.3-a 2.0.0 ", "2.0.1-0 "},
    {NPM, SEMVER_LOOSE, ">=01.2.3beta junk ~ x! >= 1.z > y || what", ">=1.2.3-beta", "1.2.3-c ",
     "1.2.2 "},
    {NPM, 0, "^" MAX, "^" MAX, MAX "." MAX "." MAX " ", "0.0.0 "},
    {NPM, 0, "~1." MAX, "~1." MAX, "1." MAX ".7 ", "1.0.0 2.0.0 "},
    {NPM, 0, "^0.0." MAX, "^0.0." MAX, "0.0." MAX " ", "0.0.0 0.1.0 "},
    {NPM, 0, ">1.2." MAX, ">1.2." MAX, "1.3.0 ", "1.2.0 1.2." MAX " "},
    {NPM, P, ">" MAX, ">" MAX, "", "0.0.0 " MAX ".0.0 "},
    {NPM, P, "<=" MAX "." MAX "." MAX, "<=" MAX "." MAX "." MAX, "0.0.0-0 " MAX "." MAX "." MAX " ",
     ""},

    {SALVE, 0, " < 1.2.3", "<1.2.3", "1.2.3-pre 0.0.0-0 ", "1.2.3 "},
    {SALVE, 0, "=1.2.X || 2.*.*", "1.2.x || 2.x.x", "1.2.5-a 1.3.0-a 2.9.0 ", "1.2.0-a 1.3.0 "},
    {SALVE, 0, "x.x.x", "x.x.x", "0.0.0 1.0.0-a ", "0.0.0-a "},
    {SALVE, 0, "^1.0.0 1.2.0-p+b - 3.0.0", "^1.0.0 1.2.0-p+b - 3.0.0", "1.2.0-q 1.9.0 ",
     "1.1.0 2.0.0 "},

    {STOIRIDH, 0, "^5", "^5", "5.12.4-alpha.20 ", "5.0.0-a 6.0.0 "},
    {STOIRIDH, 0, ">= 1.2 ,<1.5.X", ">=1.2, <1.5.x", "1.2.0 1.4.9 ", "1.1.9 1.5.0 "},
    {STOIRIDH, 0, "=*", "*", "0.0.0 3.0.0-a ", "0.0.0-a "},
    {STOIRIDH, 0, "^0.0.7", "^0.0.7", "0.0.7 ", "0.0.8-a 0.0.8 "},
    {STOIRIDH, 0, "^0.1.7, ^0.1", "^0.1.7, ^0.1", "0.1.9 ", "0.2.0 "},
    {STOIRIDH, 0, "~0.0.7", "~0.0.7", "0.0.9 ", "0.1.0 "},

    {SBT, 0, "<=1.2", "<=1.2", "1.2.9 1.0.0-a ", "1.3.0-alpha "},
    {SBT, 0, ">1.2", ">1.2", "1.3.0-alpha ", "1.2.9 "},
    {SBT, 0, "=1.0 || 2.X", "1.0 || 2.x", "1.0.1-a 2.5.0 ", "1.0.0-a 1.1.0-a "},
    {SBT, 0, ">1.0.0-beta-2", ">1.0.0-beta-2", "1.0.0-beta-10 1.0.0-beta-2-0 ",
     "1.0.0-beta-2 1.0.0-beta "},
    {SBT, 0, "1 - 2.1 >=1.5", "1 - 2.1 >=1.5", "1.5.0 2.1.9 ", "1.4.0 2.2.0 "},

    {CMAKE, 0, " 1.02 ", "1.2", "1.2.0 99.0.0 ", "1.1.9 2.0.0-rc.1 "},
    {CMAKE, 0, "1.2...2.0", "1.2...2.0", "1.2.0 2.0.0 ", "2.0.1 "},
    {CMAKE, 0, "1.2...<2", "1.2...<2", "1.9.9 ", "2.0.0 1.5.0-a "},
    {CMAKE, P, "1.2...<2", "1.2...<2", "1.5.0-a ", "1.2.0-a "},
};

static void check_members(const struct membership *row, const semver_range *set, bool expected)
{
    for (const char *at = expected ? row->inside : row->outside; *at; at = strchr(at, ' ') + 1) {
        const char *text = format("%.*s", (int)strcspn(at, " "), at);

        cr_expect_eq(semver_satisfies(version(text), set), expected, "%s in '%s'", text,
                     row->range);
    }
}

Test(dialects, ranges_hold_what_their_manuals_say_and_render_as_written)
{
    for (size_t i = 0; i < COUNT(memberships); i++) {
        const struct membership *row = &memberships[i];
        const semver_range *set = range_as(row->range, row->dialect, row->flags);
        char *rendered = NULL;

        check_members(row, set, true);
        check_members(row, set, false);
        cr_assert(!semver_range_render(&rendered, NULL, set));
        cr_expect_str_eq(rendered, row->rendered);
        semver_string_free(rendered);
    }
}

static const char *refusal(const char *text, semver_dialect dialect, unsigned flags)
{
    semver_range *set = NULL;
    semver_error error;

    if (semver_range_parse(&set, &error, TEXT(text), dialect, flags))
        return fault(&error);
    semver_range_free(set);
    return "accepted";
}

Test(dialects, a_fault_has_its_reason_and_position)
{
    static const struct {
        semver_dialect dialect;
        const char *range, *fault;
    } cases[] = {
        {NPM, "^", "1: missing version"},
        {NPM, ">= || 1", "3: missing version"},
        {NPM, "^1.2 || latest", "8: expected a version, found 'l'"},
        {NPM, "=>1.2", "1: expected a version, found '>'"},
        {NPM, "==1.2.3", "1: expected a version, found '='"},
        {NPM, "^1.2.", "5: missing patch number"},
        {NPM, "^1.02", "3: leading zero in minor version"},
        {NPM, "1.2.3.4", "5: more than three numbers"},
        {NPM, "1.x.3", "4: a number cannot follow a wildcard"},
        {NPM, "1.2-2.0", "3: a pre-release needs all three numbers"},
        {NPM, "~1.2.3beta", "6: unexpected 'b' after a version"},
        {NPM, ">=1, <2", "3: unexpected ',': comparators are joined by a space"},
        {NPM, ">=1 && <2", "4: unexpected '&': comparators are joined by a space"},
        {NPM, "1 | 2", "2: unexpected '|': alternatives are joined by '||'"},
        {NPM, "1 - 2 <3", "2: a hyphen range is two plain versions"},
        {NPM, "=1.0.0 - 2", "7: a hyphen range is two plain versions"},
        {NPM, "1 - =2.0.0", "2: a hyphen range is two plain versions"},
        {NPM, "1 -", "2: a hyphen range is two plain versions"},
        {NPM, "1.2...2", "3: '...' belongs to the cmake dialect"},
        {NPM, "1.2.3...2", "5: '...' belongs to the cmake dialect"},
        {NPM, ">" MAX "0", "1: major number is too large"},
        {SALVE, "", "0: missing version"},
        {SALVE, "1.2", "3: missing patch number"},
        {SALVE, "^1.2.x", "0: in this dialect a wildcard takes no operator but '='"},
        {SALVE, "1.2.x - 2.0.0", "0: in this dialect a wildcard takes no operator but '='"},
        {SALVE, "1.2.0 - 2.0.x", "0: in this dialect a wildcard takes no operator but '='"},
        {SALVE, "1.2.0 - 2", "9: missing minor number"},
        {SALVE, "1.2.x+b", "5: a wildcard takes no pre-release or build metadata"},
        {SALVE, ">1.0.0 - 2.0.0", "0: the ends of a hyphen range take no operator"},
        {SALVE, "1.0.0 ||2.0.0", "6: this dialect needs spaces around '||'"},
        {SALVE, "1.0.0)", "5: unexpected ')' after a version"},
        {STOIRIDH, "1 || 2", "2: this dialect has no '||'"},
        {STOIRIDH, ">1 <2", "3: unexpected '<': comparators are joined by a comma"},
        {STOIRIDH, "1,,2", "2: missing version"},
        {STOIRIDH, "1,", "2: missing version"},
        {STOIRIDH, "^*", "1: in this dialect a wildcard major is only written '*' or '=*'"},
        {STOIRIDH, "x", "0: in this dialect a wildcard major"},
        {STOIRIDH, "*.*", "0: in this dialect a wildcard major"},
        {STOIRIDH, "1.x.x-a", "0: a wildcard takes no pre-release"},
        {STOIRIDH, "1.2+b", "0: a wildcard takes no pre-release"},
        {SBT, "^1.2.3", "0: this dialect has no '^' operator"},
        {SBT, "~1", "0: this dialect has no '~' operator"},
        {SBT, "*", "0: in this dialect the major number cannot be a wildcard"},
        {SBT, "", "0: missing version"},
        {SBT, "1 ||", "4: missing version"},
        {SBT, "1.2.3+b", "5: this dialect takes no build metadata here"},
        {SBT, "1.2-beta", "3: a pre-release needs all three numbers"},
        {SBT, "1.2.x-beta", "5: a wildcard takes no pre-release"},
        {SBT, "1||2", "1: this dialect needs spaces around '||'"},
        {SBT, ">= 1", "2: this dialect takes no space after an operator"},
        {SBT, ">=1 - 2", "0: the ends of a hyphen range take no operator"},
        {SBT, "1 -", "3: missing version"},
        {SBT, "1 -2", "2: expected a version, found '-'"},
        {CMAKE, "^1", "0: this dialect has only MIN, MIN...MAX and MIN...<MAX"},
        {CMAKE, "1 2", "2: this dialect has only"},
        {CMAKE, "1...", "4: missing version"},
        {CMAKE, "a", "0: expected a version, found 'a'"},
        {CMAKE, "1.x", "2: this dialect has no wildcards"},
        {CMAKE, "1.2.3.4", "5: more than three numbers"},
        {CMAKE, "1.2.3-rc", "5: this dialect takes no pre-release here"},
        {99, "1", "0: unknown dialect"},
    };

    for (size_t i = 0; i < COUNT(cases); i++) {
        const char *got = refusal(cases[i].range, cases[i].dialect, 0);

        cr_expect(strstr(got, cases[i].fault) == got, "'%s' gave '%s'", cases[i].range, got);
    }
}

Test(dialects, loose_drops_words_but_not_everything_nor_what_is_past_a_limit)
{
    cr_expect_str_eq(refusal("what || ever", NPM, SEMVER_LOOSE),
                     "0: expected a version, found 'w'");
    cr_expect(strstr(refusal(">1 <" MAX "0", NPM, SEMVER_LOOSE), "4: major number is too large"));
    cr_expect(
        strstr(refusal(format(">1 <2.0.0-a%01020d", 0), NPM, SEMVER_LOOSE), "limit of 1024 bytes"));
}

Test(dialects, the_limit_is_64_kibibytes)
{
    char *text = calloc(SEMVER_RANGE_MAX + 2, 1);
    size_t length = 0;

    cr_assert(text);
    for (int i = 9999; length + 16 < SEMVER_RANGE_MAX; i--)
        length += (size_t)sprintf(text + length, "%d.0.0||", i);
    memset(text + length, ' ', SEMVER_RANGE_MAX - length);
    text[length] = '0';

    const semver_range *set = range(text);
    cr_expect(semver_satisfies(version("5000.0.0"), set) &&
              !semver_satisfies(version("5000.0.1"), set));
    text[SEMVER_RANGE_MAX] = ' ';
    cr_expect_str_eq(refusal(text, NPM, 0),
                     "65536: range is longer than the limit of 65536 bytes (64 KiB)");
    free(text);
}

Test(dialects, have_names)
{
    semver_dialect dialect = NPM;

    cr_expect(!semver_dialect_parse(&dialect, NULL, TEXT("stoiridh")) && dialect == STOIRIDH);
    cr_expect_eq(semver_dialect_parse(&dialect, NULL, TEXT("sb")), SEMVER_ERROR_ARGUMENT);
    cr_expect_str_eq(semver_dialect_name(CMAKE), "cmake");
    cr_expect_null(semver_dialect_name(CMAKE + 1));
}

static const char *explained(const char *text, const semver_range *set)
{
    char *reason = NULL;

    cr_assert(!semver_range_explain(&reason, NULL, version(text), set));
    text = format("%s", reason);
    semver_string_free(reason);
    return text;
}

Test(dialects, explain_names_the_bound_or_rule_that_decided)
{
    static const char *const cases[][3] = {
        {"2.0.5", "^1 || >=2 <2.1 || 2", "2.0.5 satisfies '>=2 <2.1'"},
        {"1.2.13", ">=2 || <1",
         "1.2.13 fails '>=2': it is below 2.0.0, the lower bound\n"
         "1.2.13 fails '<1': it is not below 1.0.0, the upper bound"},
        {"1.0.0", ">1.0.0 >3", "1.0.0 fails '>1.0.0': it is not above 1.0.0, the lower bound"},
        {"3.0.0", "1 - 2.5.0", "3.0.0 fails '1 - 2.5.0': it is above 2.5.0, the upper bound"},
        {"2.0.0-a", "^1", "2.0.0-a fails '^1': it is not below 2.0.0-0, the upper bound"},
        {"1.0.0", ">*", "1.0.0 fails '>*': it admits no version"},
        {"1.0.0", "<*", "1.0.0 fails '<*': it admits no version"},
        {"2.0.0-a", "1 - 2.0.0-b", "2.0.0-a satisfies '1 - 2.0.0-b'"},
        {"1.5.0-a", "^1.0.0-a",
         "1.5.0-a is within the bounds, but is a pre-release, and no comparator names a "
         "pre-release of 1.5.0"},
    };
    semver_range *both = NULL;

    for (size_t i = 0; i < COUNT(cases); i++)
        cr_expect_str_eq(explained(cases[i][0], range(cases[i][1])), cases[i][2]);
    cr_expect_str_eq(explained("2.0.0-a", range_as("1", CMAKE, 0)),
                     "2.0.0-a is within the bounds, but is a pre-release");
    cr_expect_str_eq(explained("2.0.0-a", range_as("1", CMAKE, P)), "2.0.0-a satisfies '1'");
    cr_assert(!semver_range_union(&both, NULL, range("1"), range("2")));
    cr_expect_str_eq(explained("1.0.0", both), "1.0.0 is in the range");
    cr_expect_str_eq(explained("3.0.0", both), "3.0.0 is not in the range");
    semver_range_free(both);
}
