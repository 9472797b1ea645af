/* semver.tagFormat and semver.ignore. */
#include "support/shell.h"

REPOSITORY_SUITE(formats);

#define FULL "%(major).%(minor).%(patch)"
#define SHORT "%(major).%(minor)[.%(patch)]"

static void add_format(const char *text)
{
    given(format("git config --add semver.tagFormat '%s'", text));
}

/*  foo-8_9_0---foo-8_10_1---fix  */
Test(formats, serve_every_command)
{
    add_format("foo-%(major)_%(minor)_%(patch)");
    given("release foo-8_9_0 foo-8_10_0 foo-8_10_1\n"
          "commit 'fix: a'");
    prints("git semver current --format '%(tag) %(prefix) %(version)'", "foo-8_10_1 foo- 8.10.1");
    prints("git semver next minor", "foo-8_11_0");
    prints("git semver list '>=8.10'", "foo-8_10_0\nfoo-8_10_1");
    prints("git semver describe | mask_ids", "8.10.2-0.dev.1+gID");
    prints("git semver diff foo-8_9_0", "minor");
    prints("git semver changelog 8.9.0 foo-8_10_0 | head -n 1", "## foo-8\\_10\\_0");
    prints("git semver tag\n"
           "git semver audit",
           "foo-8_10_2");
    refuses("git semver validate foo-8.11.0", 1, "not of the format 'foo-%(major)_",
            "did you mean 'foo-8_11_0'?");
    prints("git semver next minor --prefix bar-", "bar-0.1.0");
}

/*  old-1.0.0---new-1.1.0---old-1.2.0  */
Test(formats, all_are_read_and_the_first_is_written)
{
    add_format("new-" FULL);
    add_format("old-" FULL);
    given("release old-1.0.0 new-1.1.0 old-1.2.0");
    prints("git -c semver.prefix=other- semver next minor\n"
           "git semver audit",
           "new-1.3.0");
    refuses("release new-1.2.0\n"
            "git semver audit",
            1, "[duplicate]");
}

Test(formats, an_optional_number_is_left_out_when_zero)
{
    add_format("v%(major)[.%(minor)[.%(patch)]]");
    given("release v1.2.13 v1.3");
    prints("for level in patch minor major; do git semver next $level; done", "v1.3.1\nv1.4\nv2");
    prints("release v2\n"
           "git semver next patch",
           "v2.0.1");
}

/*  3.7---3.7a---3.7b---3.7.0.10---fix  */
Test(formats, a_letter_or_a_fourth_number_is_a_step_past_the_release)
{
    add_format("%(major).%(minor)");
    given("release 3.7 3.7a 3.7b\n"
          "commit 'fix: a'");
    prints("git semver current --format '%(tag) %(version)'\n"
           "git semver next minor\n"
           "git semver audit",
           "3.7b 3.7.0+b\n3.8");
    prints("git semver changelog 3.7.0 3.7b | grep -c '^- '", "2");
    refuses("git semver tag", 1, "cannot write the next version, 3.7.1: it has no patch number",
            "use a higher level");
    prints("release 3.8 3.8.0.9 3.8.0.10\n"
           "git semver current",
           "3.8.0.10");
    refuses("release 3.8.0.2\n"
            "git semver audit",
            1, "tag '3.8.0.2' comes after the higher version '3.8.0.10'");
    refuses("release 3.8+meta\n"
            "git semver audit",
            1, "tag '3.8+meta' is the same version as '3.8'");
}

Test(formats, the_next_prerelease_is_spelled_like_the_last)
{
    static const char *const cases[][4] = {
        /* The tags, then: auto --preid rc, prerelease, and the first rc of the next major. */
        {"a-1.1rc1 a-1.1rc9", "a-1.1rc10", "a-1.1rc10", "a-2.0rc1"},
        {"a-1.1rc9 a-1.1rc10", "a-1.1rc11", "a-1.1rc11", "a-2.0rc1"},
        {"a-1.1-RC0", "a-1.1-RC1", "a-1.1-RC1", "a-2.0-RC0"},
        {"a-1.1_rc_3", "a-1.1_rc_4", "a-1.1_rc_4", "a-2.0_rc_1"},
        {"a-1.1beta09 a-1.1beta10", "a-1.1rc01", "a-1.1beta11", "a-2.0rc01"},
        {"a-1.1-BETA2", "a-1.1-RC1", "a-1.1-BETA3", "a-2.0-RC1"},
        {"a-1.1-rc.4", "a-1.1-rc.5", "a-1.1-rc.5", "a-2.0-rc.1"},
        {"a-1.1-beta", "a-1.1-rc.0", "a-1.1-beta.0", "a-2.0-rc.0"},
    };

    add_format("a-" SHORT);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        prints(format("git tag -d $(git tag) >/dev/null\n"
                      "release a-1.0 %s\n"
                      "commit 'feat: a'\n"
                      "git semver next --preid rc\n"
                      "git semver next prerelease\n"
                      "git semver next premajor --preid rc\n"
                      "git semver audit",
                      cases[i][0]),
               format("%s\n%s\n%s", cases[i][1], cases[i][2], cases[i][3]));
}

/*  v1.0.0---v1.1.0-rc1---fix---v1.1.0-rc9---fix  */
Test(formats, without_one_rc1_is_still_counted_on)
{
    given("release v1.0.0 v1.1.0-rc1\n"
          "commit 'fix: a'");
    prints("git semver next --preid rc\n"
           "git semver next prerelease --preid rc",
           "v1.1.0-rc2\nv1.1.0-rc2");
    answers("git semver next prerelease", 0, "v1.1.0-rc1.0", "a second count", "--preid rc");
    refuses("release v1.1.0-rc9\n"
            "commit 'fix: b'\n"
            "git semver tag --preid rc",
            1, "'v1.1.0-rc10' would not sort above");
    prints("git semver tag --preid rc 2>&1 | sed -n 's/^hint: .*: git /git /p' | sh\n"
           "git semver tag --preid rc",
           "v1.1.0-rc10");
}

Test(formats, text_after_the_numbers_is_no_prerelease)
{
    add_format("release-" FULL "-stable");
    add_format("release-" FULL);
    given("release release-2.1.7-rc release-2.1.8-stable release-2.1.8b-stable");
    prints("git semver current --stable\n"
           "git semver next patch\n"
           "git semver next minor --preid beta",
           "release-2.1.8b-stable\nrelease-2.1.9-stable\nrelease-2.2.0-beta.0");
}

Test(formats, a_star_is_metadata)
{
    add_format("a-" SHORT "-*");
    given("release a-0.18-20240915 a-0.19-2026_06 a-0.20-rc1-20270101");
    prints("git semver list --format '%(version)'",
           "0.18.0+20240915\n0.19.0+2026.06\n0.20.0-rc1+20270101");
    refuses("git semver next minor", 1, "its '*' needs text", "--build");
    prints("git semver next minor --build 20270202", "a-0.20-20270202");
    refuses("git semver next premajor --build 1", 1, "would read back");
}

/*  v1.2.4---v1.2.5, v1.2---v1.3  */
Test(formats, a_short_tag_on_a_longer_one_is_an_alias)
{
    add_format("v" SHORT);
    given("release v1.2.4 v1.2.5\n"
          "tag v1.2\n"
          "release v1.3");
    prints("git semver list\n"
           "git semver audit",
           "v1.2.4\nv1.2.5\nv1.3");
}

Test(formats, a_malformed_one_says_what_to_write)
{
    static const char *const cases[][2] = {
        {"v", "it has no %(major)"},
        {"v%(version)", "there is no placeholder '%(version)'"},
        {"v%(major", "a '%(' is not closed"},
        {"v%(minor).%(major)", "in the order major, minor, patch"},
        {"v%(major).%(major)", "only once"},
        {"v%(major)[.%(minor)", "a '[' is not closed"},
        {"v%(major)]", "a ']' has no '['"},
        {"[v%(major)]", "%(major) cannot be optional"},
        {"v%(major)[.%(minor)].%(patch)", "%(minor) can only be optional if"},
        {"v%(major)%(minor)", "needs a separator"},
        {"v%(major)0", "a digit cannot follow"},
        {"v%(major)*%(minor)", "'*' can only come before"},
        {"*v%(major)-*", "more than one '*'"},
        {"[a][b][c][d][e]%(major)", "more than four"},
        {"v %(major)", "cannot hold a space"},
        {"v%(major).lock", "cannot end in"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        refuses(format("git -c semver.tagFormat='%s' semver current", cases[i][0]), 128,
                "for 'semver.tagformat' on the command line", cases[i][1],
                "such as 'v%(major).%(minor)[.%(patch)]'");
}

/*  v2020.1.1---v0.1.0---v0.1.0-docking---fix  */
Test(formats, ignored_tags_play_no_part_and_pass_every_rule)
{
    write_file(".gitsemver", "[semver]\nignore = v2020.*\n");
    given("release v2020.1.1 v0.1.0 v0.1.0-docking junk-docking\n"
          "commit 'fix: a'\n"
          "git config semver.ignore '*-docking'");
    prints("git semver next\n"
           "git semver list\n"
           "git semver audit",
           "v0.1.1\nv0.1.0");
    refuses("git -c semver.ignore='v1.*' semver tag major", 1, "'v1.0.0', would be ignored");
}

Test(formats, a_component_has_its_own)
{
    write_file(".gitsemver", "[semver]\n"
                             "ignore = *-old\n"
                             "[semver \"lib\"]\n"
                             "tagFormat = LIB_%(major)_%(minor)\n"
                             "ignore = *_9_*\n");
    given("release v5.0.0 LIB_9_0 LIB_1_4 LIB_2_0-old");
    prints("git semver next minor --component lib\n"
           "git semver next minor\n"
           "git semver audit",
           "LIB_1_5\nv5.1.0");
    refuses("git semver validate other_9_0", 1, "[name]");
}
