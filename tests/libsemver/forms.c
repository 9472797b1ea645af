/* Packaging forms, with each package manager's own code as the judge of their order. */
#include <stdio.h>
#include <stdlib.h>

#include "support/random.h"
#include "values.h"

SCRATCH_SUITE(forms);

static const char *converted(const char *text, semver_form form)
{
    semver_error error;
    char *result = NULL;

    if (semver_convert(&result, &error, version(text), form))
        return error.kind == SEMVER_ERROR_NO_RESULT ? "no result" : format("%s", error.message);

    const char *copy = format("%s", result);
    semver_string_free(result);
    return copy;
}

Test(forms, spell_each_kind_of_version)
{
    static const char *const cases[][5] = {
        {"1.2.3", "1.2.3", "1.2.3", "1.2.3", "1.2.3"},
        {"1.2.3+a-b", "1.2.3+a.b", "1.2.3^a.b", "1.2.3+a.b", "1.2.3_a-b"},
        {"1.2.3-rc.1", "1.2.3~rc.1", "1.2.3~rc.1", "1.2.3rc1", "1.2.3-rc.1"},
        {"1.2.3-RC-01", "1.2.3~RC.01", "1.2.3~RC.01", "1.2.3rc1", "1.2.3-RC-01"},
        {"1.2.3-beta", "1.2.3~beta", "1.2.3~beta", "1.2.3b0.dev0", "1.2.3-beta"},
        {"1.2.3-0.dev.5+gf", "1.2.3~0.dev.5+gf", "1.2.3~~0.dev.5^gf", "1.2.3.dev5+gf",
         "1.2.3-0.dev.5_gf"},
        {"1.2.3-alpha2.0.dev.5", "1.2.3~alpha2.0.dev.5", "1.2.3~alpha2.0.dev.5",
         "1.2.3a2.post0.dev5", "1.2.3-alpha2.0.dev.5"},
        {"1.2.3-next.1", "1.2.3~next.1", "1.2.3~next.1", "no result", "1.2.3-next.1"},
        {"1.2.3-rc.1.2", "1.2.3~rc.1.2", "1.2.3~rc.1.2", "no result", "1.2.3-rc.1.2"},
        {"1.2.3-rcx", "1.2.3~rcx", "1.2.3~rcx", "no result", "1.2.3-rcx"},
        {"1.2.3-1", "1.2.3~1", "1.2.3~~1", "no result", "1.2.3-1"},
        {"1.2.3--+-a--b-", "no result", "no result", "no result", "1.2.3--_-a--b-"},
        {"1.2.3+-a--b-", "1.2.3+a.b", "1.2.3^a.b", "1.2.3+a.b", "1.2.3_-a--b-"},
    };

    for (size_t i = 0; i < COUNT(cases); i++)
        for (semver_form form = 0; semver_form_name(form); form++)
            cr_expect_str_eq(converted(cases[i][0], form), cases[i][1 + form]);
    cr_expect_eq(strlen(converted(format("1.2.3+%0122d", 0), SEMVER_FORM_DOCKER)), 128);
    cr_expect_str_eq(converted(format("1.2.3+%0123d", 0), SEMVER_FORM_DOCKER), "no result");
    cr_expect_str_eq(converted("1.2.3", (semver_form)4), "unknown packaging form");
}

Test(forms, on_the_command_line)
{
    prints("semver convert debian v1.2.4-0.dev.1+gabc1234", "1.2.4~0.dev.1+gabc1234");
    refuses("semver convert pep440 1.0.0-next.1", 2, "'1.0.0-next.1' has no pep440 form", "alpha");
    refuses("semver convert deb 1.0.0", 2, "unknown form 'deb'", "debian, rpm, pep440, docker");
}

/* A release, a pre-release, or what `git semver describe` makes of one. */
static const char *any_version(void)
{
    const char *numbers =
        format("%s.%s", RANDOM_PICK("1.9", "1.9", "1.10"), RANDOM_PICK("0", "0", "0", "10"));
    const char *stage = RANDOM_PICK("alpha", "beta", "rc");
    const char *prerelease =
        random_below(4) ? format("-%s.%s", stage, RANDOM_PICK("0", "1", "2", "10")) : "-0";
    const char *distance =
        format(".dev.%s+g%07zx", RANDOM_PICK("1", "2", "9", "10"), random_below(0x10000000));

    switch (random_below(5)) {
    case 0:
        return format("%s%s", numbers, RANDOM_PICK("", "+dirty", "+7"));
    case 1:
        return format("%s-%s%s", numbers, stage, RANDOM_PICK("", "+dirty", "+7"));
    case 2:
        return format("%s%s%s", numbers, prerelease, RANDOM_PICK("", "+dirty", "+my-branch", "+7"));
    default:
        return format("%s%s%s%s", numbers, prerelease, distance, RANDOM_PICK("", ".dirty", ".a-b"));
    }
}

/* The file `pairs` gets a lower and a higher version on each line. */
static void write_pairs(semver_form form, size_t count)
{
    FILE *pairs = fopen("pairs", "w");

    cr_assert(pairs);
    for (random_seed(14); count;) {
        const char *a = any_version();
        const char *b = any_version();

        if (semver_lt(version(a), version(b))) {
            fprintf(pairs, "%s %s\n", converted(a, form), converted(b, form));
            count--;
        }
    }
    cr_assert(!fclose(pairs));
}

Test(forms, dpkg_keeps_their_order)
{
    skip_unless("command -v dpkg");
    write_pairs(SEMVER_FORM_DEBIAN, 600);
    prints("while read -r a b; do dpkg --compare-versions $a lt $b || echo $a $b; done <pairs", "");
}

Test(forms, rpm_keeps_their_order)
{
    skip_unless("command -v rpm");
    write_pairs(SEMVER_FORM_RPM, 5000);
    prints("rpm --eval '%{lua: for line in io.lines(\"pairs\") do\n"
           "    local a, b = line:match(\"(.*) (.*)\")\n"
           "    print(rpm.vercmp(a, b) < 0 and \".\" or line) end}' | tr -s .",
           ".");
}

Test(forms, python_keeps_their_order)
{
    skip_unless("/usr/bin/python3 -c 'import packaging'");
    write_pairs(SEMVER_FORM_PEP440, 5000);
    prints("/usr/bin/python3 -c 'from packaging.version import Version as V\n"
           "pairs = [line.split() for line in open(\"pairs\")]\n"
           "print(len(pairs), [(a, b) for a, b in pairs if not V(a) < V(b) or str(V(a)) != a])'",
           "5000 []");
}
