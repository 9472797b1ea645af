/* Reading a version: strictly, in a dialect, or out of other text. */
#include "values.h"

static const char *strict(const char *text)
{
    semver_version value;
    semver_error error;

    return semver_parse(&value, &error, TEXT(text)) ? fault(&error) : written(&value);
}

static const char *as(const char *text, semver_dialect dialect, unsigned flags)
{
    semver_version value;
    semver_error error;

    return semver_parse_as(&value, &error, TEXT(text), dialect, flags) ? fault(&error)
                                                                       : written(&value);
}

static const char *normalized(const char *text)
{
    semver_buffer result;
    semver_error error;

    if (semver_normalize(&result, &error, TEXT(text)))
        return fault(&error);
    cr_assert_str_eq(written(&result.version), result.text);
    return format("%s", result.text);
}

static const char *coerced(const char *text, unsigned flags)
{
    semver_version value;
    semver_error error;

    return semver_coerce(&value, &error, TEXT(text), flags) ? fault(&error) : written(&value);
}

Test(reading, strict_takes_semver_as_it_is)
{
    static const char *const valid[] = {
        "0.0.0",
        "1.2.3",
        "1.2.3-0",
        "1.2.3-0a.00a.-",
        "1.2.3+001.-",
        "1.2.3-a.b+c.d",
        (MAX "." MAX "." MAX),
        "1.0.0-999999999999999999999999",
    };

    for (size_t i = 0; i < COUNT(valid); i++)
        cr_expect_str_eq(strict(valid[i]), valid[i]);
}

Test(reading, a_fault_has_its_reason_and_position)
{
    static const char *const cases[][2] = {
        {"", "0: the text is empty"},
        {"1", "1: missing minor number"},
        {"1.2", "3: missing patch number"},
        {"1.2.", "4: missing patch number"},
        {"1.02.3", "2: leading zero in minor version"},
        {"v1.2.3", "0: expected the major number, found 'v'"},
        {"1..3", "2: expected the minor number, found '.'"},
        {"1.2.3.4", "5: more than three numbers"},
        {"1.2.3 ", "5: unexpected space after the numbers"},
        {"1.2.3-", "6: empty identifier in pre-release"},
        {"1.2.3-a..b", "8: empty identifier in pre-release"},
        {"1.2.3-a.01", "8: leading zero in pre-release version"},
        {"1.2.3-a_b", "7: unexpected '_' after pre-release"},
        {"1.2.3+", "6: empty identifier in build metadata"},
        {"1.2.3+a\n", "7: unexpected control character 0x0a after build metadata"},
        {"1.2.3\xe2\x80\x93rc", "5: unexpected non-ASCII byte 0xe2 after the numbers"},
        {"1.18446744073709551616.0", "2: minor number is too large: the limit is " MAX},
        {"1.0.99999999999999999999999", "4: patch number is too large: the limit is " MAX},
    };

    for (size_t i = 0; i < COUNT(cases); i++)
        cr_expect_str_eq(strict(cases[i][0]), cases[i][1]);
}

Test(reading, faults_have_kinds_and_leave_the_output_alone)
{
    semver_version value = {.major = 7};
    semver_error error;

    cr_expect_eq(semver_parse(&value, &error, TEXT("01.2.3")), SEMVER_ERROR_LEADING_ZERO);
    cr_expect_eq(error.kind, SEMVER_ERROR_LEADING_ZERO);
    cr_expect_eq(semver_parse(&value, NULL, TEXT("1.2." MAX "0")), SEMVER_ERROR_OVERFLOW);
    cr_expect_eq(semver_parse(&value, NULL, "1.2.3\0", 6), SEMVER_ERROR_SYNTAX);
    cr_expect_eq(semver_parse(&value, NULL, NULL, 0), SEMVER_ERROR_SYNTAX);
    cr_expect_eq(semver_parse_as(&value, NULL, TEXT("1.2.3"), 99, 0), SEMVER_ERROR_ARGUMENT);
    cr_expect_eq(semver_parse_as(&value, NULL, TEXT("1.2.3"), 0, 0x100), SEMVER_ERROR_ARGUMENT);
    cr_expect_eq(semver_clean(&value, NULL, TEXT("1.2.3"), P), SEMVER_ERROR_ARGUMENT);
    cr_expect_eq(semver_coerce(&value, NULL, TEXT("1.2.3"), 0x100), SEMVER_ERROR_ARGUMENT);
    cr_expect_str_eq(written(&value), "7.0.0");
}

Test(reading, text_need_not_end_in_nul)
{
    semver_version value;

    cr_assert_eq(semver_parse(&value, NULL, "1.2.34-rc", 5), SEMVER_OK);
    cr_expect_str_eq(written(&value), "1.2.3");
}

Test(reading, the_limit_is_one_kibibyte)
{
    const char *longest = format("1.2.3+%01018d", 0);
    const char *too_long = format("%s0", longest);
    const char *refusal = "1024: version is longer than the limit of 1024 bytes (1 KiB)";

    cr_expect_str_eq(strict(longest), longest);
    cr_expect_str_eq(strict(too_long), refusal);
    cr_expect_str_eq(as(too_long, SEMVER_DIALECT_NPM, 0), refusal);
    cr_expect_str_eq(normalized(too_long), refusal);
    cr_expect_str_eq(coerced(too_long, 0), refusal);
    cr_expect_eq(semver_clean(&(semver_version){0}, NULL, TEXT(too_long), 0),
                 SEMVER_ERROR_TOO_LONG);
    cr_expect(strstr(normalized(format("1+%01022d", 0)), "longer than the limit"));
    cr_expect(strstr(coerced(format("1+%01022d", 0), P), "longer than the limit"));
}

Test(reading, what_grows_past_the_limit_when_written_out_is_refused)
{
    char pieces[SEMVER_VERSION_MAX + 1] = "1.0";

    for (size_t at = 3; at + 4 <= SEMVER_VERSION_MAX; at += 4)
        memcpy(pieces + at, ".1rc", 5);
    cr_expect(strstr(normalized(pieces), "longer than the limit"));
    cr_expect(strstr(as(format("1+%01022d", 0), SEMVER_DIALECT_SBT, 0), "longer than the limit"));
    cr_expect(strstr(as(format("1.2.3a%01018d", 0), SEMVER_DIALECT_NPM, SEMVER_LOOSE),
                     "longer than the limit"));
}

Test(reading, each_dialect_has_its_own)
{
    cr_expect_str_eq(as(" \xc2\xa0v1.2.3\t\xef\xbb\xbf", SEMVER_DIALECT_NPM, 0), "1.2.3");
    cr_expect_str_eq(as("=1.2.3", SEMVER_DIALECT_NPM, 0),
                     "0: expected the major number, found '='");
    cr_expect_str_eq(as("= v01.2.3beta.01", SEMVER_DIALECT_NPM, SEMVER_LOOSE), "1.2.3-beta.1");
    cr_expect_str_eq(as("1.2.11.1", SEMVER_DIALECT_NPM, SEMVER_LOOSE), "1.2.1-1.1");
    cr_expect_str_eq(as("1.2.3-", SEMVER_DIALECT_NPM, SEMVER_LOOSE), "1.2.3--");
    cr_expect_str_eq(as("1.2-beta", SEMVER_DIALECT_SBT, 0), "1.2.0-beta");
    cr_expect_str_eq(as("2023.01", SEMVER_DIALECT_CMAKE, 0), "2023.1.0");
    cr_expect_str_eq(as("1.2", SEMVER_DIALECT_SALVE, 0), "3: missing patch number");
    cr_expect_str_eq(as("1.2", SEMVER_DIALECT_STOIRIDH, SEMVER_LOOSE), "3: missing patch number");
}

Test(reading, clean_drops_the_wrapping)
{
    semver_version value;

    cr_assert_eq(semver_clean(&value, NULL, TEXT("  =v1.2.3+b  "), 0), SEMVER_OK);
    cr_expect_str_eq(written(&value), "1.2.3");
    cr_expect_eq(semver_clean(&value, NULL, TEXT("~1.2.3"), 0), SEMVER_ERROR_SYNTAX);
}

Test(reading, coerce_searches_from_either_end)
{
    cr_expect_str_eq(coerced("release 4.5 final", 0), "4.5.0");
    cr_expect_str_eq(coerced("1.2.3.4", 0), "1.2.3");
    cr_expect_str_eq(coerced("1.2.3.4", SEMVER_RIGHT_TO_LEFT), "2.3.4");
    cr_expect_str_eq(coerced("1.2/3.4\xc3\xa9", SEMVER_RIGHT_TO_LEFT), "3.4.0");
    cr_expect_str_eq(coerced("x1-rc.1.01+b!", P), "1.0.0-rc.1");
    cr_expect_str_eq(coerced("1.2-a+b.", P), "1.2.0-a+b");
    cr_expect_str_eq(coerced("10000000000000000.4.7", 0), "4.7.0");
    cr_expect_str_eq(coerced("1.10000000000000000", 0), "1.0.0");
    cr_expect_str_eq(coerced("v1.02", 0), "3: leading zero in minor version");
    cr_expect_str_eq(coerced("v1.02", SEMVER_LOOSE), "1.2.0");
    cr_expect_str_eq(coerced("none", 0), "0: no number in the text");
}

Test(reading, normalize_takes_what_software_calls_itself)
{
    static const char *const cases[][2] = {
        {"9.1", "9.1.0"},
        {"252", "252.0.0"},
        {"v1.2.3", "1.2.3"},
        {"V2", "2.0.0"},
        {"2023.01.05", "2023.1.5"},
        {"1.2.11.1", "1.2.11+1"},
        {"1.1.1w", "1.1.1+w"},
        {"1.1.1b", "1.1.1+b"},
        {"1.8.0_292", "1.8.0+292"},
        {"1.8.0_292-b10", "1.8.0+292.b10"},
        {"1.2.3.4rc1", "1.2.3-rc1+4"},
        {"1.2.3.4b1", "1.2.3-b1+4"},
        {"1.2.11.1-1", "1.2.11+1.1"},
        {"1.2.3.c0ffee1", "1.2.3+c0ffee1"},
        {"2.0 beta 2", "2.0.0-beta.2"},
        {"2.0 RC.2", "2.0.0-RC.2"},
        {"2.0 b1", "2.0.0-b1"},
        {"1.2.3 (beta)", "1.2.3-beta"},
        {"2.43.0 git build", "2.43.0"},
        {"2.1-rc-2", "2.1.0-rc-2"},
        {"3.0.0~rc1", "3.0.0-rc1"},
        {"3.13.0rc1", "3.13.0-rc1"},
        {"3.13.0a1", "3.13.0-a1"},
        {"2.39.5.windows.1", "2.39.5+windows.1"},
        {"2.40.0.rc1", "2.40.0-rc1"},
        {"19.0.0git", "19.0.0-git"},
        {"2.0b1", "2.0.0-b1"},
        {"2.39.3 (Apple Git-146)", "2.39.3"},
        {"252 (252.22-1)", "252.0.0"},
        {"2.0 RC1", "2.0.0-RC1"},
        {"5 beta", "5.0.0-beta"},
        {"9e", "9.0.0+e"},
        {"5rc1", "5.0.0-rc1"},
        {"5.rc1", "5.0.0-rc1"},
        {"5~1", "5.0.0-1"},
        {"9.2p1", "9.2.0+p1"},
        {"1.0.2k-fips", "1.0.2+k.fips"},
        {"1.1.1w-dev", "1.1.1-dev+w"},
        {"1.2.3.4-rc.01", "1.2.3-rc.1+4"},
        {"1.0.post1", "1.0.0+post1"},
        {"3.11.0+", "3.11.0"},
        {"2.1-SNAPSHOT", "2.1.0-SNAPSHOT"},
        {"1.2+dfsg~beta", "1.2.0+dfsg.beta"},
        {"\xef\xbb\xbf 1.2\r\n", "1.2.0"},
        {"1.2.3--a.b+c--", "1.2.3--a.b+c--"},
        {"", "0: the text is empty"},
        {"unknown", "0: expected the major number, found 'u'"},
        {"1:2.3.4-1", "1: a package epoch (N:) has no place in a version"},
        {"2023-01-05", "4: cannot tell what the text after the major number means"},
        {"3f2a1bc", "1: cannot tell what the text after the major number means"},
        {"1_74", "1: cannot tell what the text after the major number means"},
        {"1 2 3", "1: cannot tell what the text after the major number means"},
        {"1.2.x", "3: cannot tell what the text after the minor number means"},
        {"1.2.", "4: empty identifier in the version"},
        {"1.2;3", "3: unexpected ';' after the version"},
        {"1." MAX "0", "2: minor number is too large: the limit is " MAX},
    };

    for (size_t i = 0; i < COUNT(cases); i++)
        cr_expect_str_eq(normalized(cases[i][0]), cases[i][1], "'%s' gave '%s'", cases[i][0],
                         normalized(cases[i][0]));
}
