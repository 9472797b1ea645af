/* Without settings, a guess is announced, and never makes a tag. */
#include "support/shell.h"

REPOSITORY_SUITE(guesses);

static void start_again(const char *tags)
{
    given(format("rm -rf .git .gitsemver\n"
                 "git init -q\n"
                 "release %s\n"
                 "commit 'fix: a'",
                 tags));
}

Test(guesses, one_line_of_releases_is_followed)
{
    static const char *const cases[][3] = {
        {"v1.0 v1.1", "v1.1", "v1.2"},
        {"foo-8_20_0 tiny-foo-8_20_0 foo-8_21_0 rc-8_22_0-1", "foo-8_21_0", "foo-8_22_0"},
        {"V1_0 R_2_0_0 R_2_1_0", "R_2_1_0", "R_2_2_0"},
        {"3.6 3.7 3.7a 3.7b", "3.7b", "3.8"},
        {"bar2-10.00 bar2-10.46 bar2-10.47", "bar2-10.47", "bar2-10.48"},
        {"VER-2-9 VER-2-10-0 VER-2-10-1", "VER-2-10-1", "VER-2-11-0"},
        {"hdf5_1_14_2 hdf5_1_14_3", "hdf5_1_14_3", "hdf5_1_15_0"},
        {"v254 v255-rc1 v255", "v255", "v255.1"},
        {"a-1.0-beta a-1.0-final", "a-1.0-final", "a-1.1-final"},
        {"20250127.0 20250512.rc1 20250512.0 20250512.1", "20250512.1", "20250512.2"},
        {"old-0.1 old-0.2 new-1.0 new-1.1 new-1.2", "new-1.2", "new-1.3"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        start_again(cases[i][0]);
        answers("git semver current", 0, cases[i][1], "guessing", "git semver init");
        answers("git semver next minor", 0, cases[i][2], "guessing", "git semver init");
        refuses("git semver tag minor", 1, "on a guess", "git semver init");
        prints("git semver init >/dev/null\n"
               "git semver tag minor",
               cases[i][2]);
    }
}

Test(guesses, every_reader_says_so)
{
    static const char *const commands[] = {
        "", "list", "describe", "changelog", "diff", "diff a-1_0_0 a-1_1_0", "next --json",
    };

    start_again("a-1_0_0 a-1_1_0");
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        answers(format("git semver %s", commands[i]), 0, NULL, "named like 'a-1_1_0'");
    refuses("git semver next --path nowhere", 128, "is in no commit", "git semver init");
    prints("git semver next minor --prefix other-", "other-0.1.0");
}

Test(guesses, a_skipped_tag_is_named)
{
    static const char *const cases[][3] = {
        {"v1.2.13 v1.3", "v1.2.13", "v1.3"},
        {"v1.92.9 v1.92.9b", "v1.92.9", "v1.92.9b"},
        {"v1.2.2 v1.2.3rc1", "v1.2.2", "v1.2.3rc1"},
        {"foo-0.7.0 0.8.0 foo-0.9.0", "0.8.0", "foo-0.9.0"},
        {"v1.0.0 release/1.1.0", "v1.0.0", "release/1.1.0"},
        {"v0.1.0 foo-5.0 foo-5.1 foo-5.2", "v0.1.0", "foo-5.2"},
        {"foo-8.0.0 foo-8.1.0 v0.0.1", "v0.0.1", "foo-8.1.0"},
        {"v0.1.0 R_2_7_0 R_2_8_0", "v0.1.0", "R_2_8_0"},
        {"R_2_7_0 R_2_8_0 v0.0.1", "v0.0.1", "R_2_8_0"},
        {"v1.0 v1.1 v0.1.0", "v0.1.0", "v1.1"},
        {"0.8.0 foo-0.9.0", "0.8.0", "foo-0.9.0"},
        {"v1.9.0 v2024.1 v2024.2 v2025.1", "v1.9.0", "v2025.1"},
        {"v1.0.0 v1.0.0-final v1.1.0-final", "v1.1.0-final", "v1.1.0-final"},
        {"v1.0.0 v1.1.0-rc9 v1.1.0-rc10", "v1.1.0-rc9", "v1.1.0-rc10"},
        {"v1.0.0-stable v1.1.0-stable", "v1.1.0-stable", "v1.1.0-stable"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        start_again(cases[i][0]);
        answers("git semver current", 0, cases[i][1],
                format("tag '%s' looks like the latest release", cases[i][2]), "git semver init");
        prints("git semver init >/dev/null 2>&1\n"
               "git semver current",
               cases[i][2]);
    }
}

Test(guesses, a_tag_must_be_above_the_skipped_one)
{
    start_again("v1.2.13 v1.3");
    refuses("git semver tag", 1, "refusing to make 'v1.2.14', which is not above 'v1.3'");
    refuses("git semver tag minor", 1, "'v1.3.0', which is not above");
    answers("git semver tag major -n", 0, "v2.0.0", "'v1.3' looks like");
    prints("git semver current 2>&1 | sed -n 's/.*is no release: //p' | sh\n"
           "git semver tag",
           "v1.2.14");
}

Test(guesses, a_prefix_ends_them_but_for_its_other_spellings)
{
    start_again("v2.3.0 pkg@1.2.0 lib-8_5_0");
    answers("git semver next --prefix pkg-v", 0, "pkg-v0.0.1", "'pkg@1.2.0'", "git semver init");
    answers("git semver next --prefix lib-", 0, "lib-0.0.1", "'lib-8_5_0'");
    refuses("git semver tag --prefix lib-", 1, "not above 'lib-8_5_0'");
    prints("git semver next --prefix app-v\n"
           "git semver next --prefix v",
           "app-v0.0.1\nv2.3.1");
    prints("release pkg-v1.0.0\n"
           "git semver current --prefix pkg-v",
           "pkg-v1.0.0");
}

Test(guesses, none_of_several_lines_is_chosen)
{
    start_again("lib/v1.0.0 app-2.0.0 lib/v1.1.0");
    refuses("git semver current", 1, "several lines", "'app-2.0.0'", "git semver init");
    answers("git semver next", 0, "v0.0.1", "several lines");
    refuses("git semver tag", 1, "not above 'app-2.0.0'");
}

Test(guesses, a_restart_of_the_numbers_is_noticed)
{
    start_again("v2020.1.1 v0.1.0");
    answers("git semver next", 0, "v2020.1.2", "'v0.1.0' looks like the latest", "git semver init");
    refuses("git semver tag", 1, "does not follow 'v0.1.0'");
    prints("git semver current --prefix v\n"
           "git semver init >/dev/null\n"
           "git semver next",
           "v2020.1.1\nv0.1.1");
}

/*
 *  v0.1.0---fix---M    main
 *                /
 *          v5.0.0      another project
 */
Test(guesses, so_is_a_tag_that_came_with_another_history)
{
    start_again("v0.1.0");
    given("git switch -q --orphan other\n"
          "release v4.0.0 v5.0.0\n"
          "git switch -q main\n"
          "merge --allow-unrelated-histories other");
    answers("git semver current", 0, "v5.0.0", "'v0.1.0' looks like the latest", "git semver init");
    prints("git semver init >/dev/null\n"
           "git semver current",
           "v0.1.0");
}

Test(guesses, git_flow_is_noticed)
{
    given("git_flow");
    answers("git semver describe | mask_ids", 0, "1.0.1-0.dev.2+gID", "later release 'v1.1.0'",
            "git semver init");
    refuses("git semver next", 1, "is taken", "git semver init");
    refuses("git semver tag --preid beta", 1, "not above 'v1.1.0'");
    answers("git switch -qc feature\n"
            "git semver current",
            0, "v1.0.0", "later release 'v1.1.0'");
    prints("git semver next --all\n"
           "git -c semver.trunk= semver current\n"
           "git semver init | grep -F ' = '\n"
           "git semver next",
           "v1.1.1\nv1.0.0\n\ttrunk = develop\nv1.1.1");

    /* A patch is no maintenance release if it merged the trunk. */
    answers("rm .gitsemver\n"
            "git tag v1.0.1 v1.1.0^{}\n"
            "git tag -d v1.1.0 >/dev/null\n"
            "git semver current",
            0, "v1.0.0", "later release 'v1.0.1'");
}

/*
 *                 v1.1.0   release-1.1
 *                /
 *  v1.0.0---feat---fix     mainline
 */
Test(guesses, a_release_branch_is_noticed_whatever_the_trunk_is_called)
{
    given("git switch -qc mainline\n"
          "release v1.0.0\n"
          "commit 'feat: a'\n"
          "git switch -qc release-1.1\n"
          "release v1.1.0\n"
          "git switch -q mainline\n"
          "commit 'fix: b'");
    refuses("git semver tag patch", 1, "later release 'v1.1.0'", "not above 'v1.1.0'");
    prints("git switch -q release-1.1\n"
           "git semver init | grep -F ' = '",
           "\ttrunk = mainline");
}

Test(guesses, other_tags_raise_no_alarm)
{
    static const char *const others[] = {
        "v1 v1.2 v2",
        "nightly nightly-1.3.0",
        "build-123 build-1.3",
        "2024-01-15 2024.01.15 20240115",
        "v2024.1",
        "lib/v5.0.0 lib/v1.3.0",
        "docs-0.1.0 docs-1.3.0",
        "debian/1.3.0-1",
        "v1.2.3-docking",
        "docs-2.0",
        "tool-1.5.0",
        "24.01.15 15-01-2024",
    };

    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        start_again(format("v1.2.3 %s", others[i]));
        prints("git semver tag patch", "v1.2.4");
    }
    start_again("nightly build-123 2024-01-15 v2024.1 issue-12-3");
    prints("git semver tag", "v0.0.1");
    start_again("v1.0.0 v1.1");
    prints("git -c semver.allow=v1.1 semver tag", "v1.0.1");
}

/*
 *          v1.1.1   maint
 *         /
 *  v1.0.0---v1.1.0---o---v2.0.0---o   main
 *        \            \
 *         o  stale     v3.0.0-alpha.1  next
 */
Test(guesses, nor_do_other_branches)
{
    given("release v1.0.0\n"
          "git switch -qc stale\n"
          "commit stale\n"
          "git switch -q main\n"
          "release v1.1.0\n"
          "git switch -qc maint\n"
          "release v1.1.1\n"
          "git switch -q main\n"
          "commit a\n"
          "git switch -qc next\n"
          "release v3.0.0-alpha.1\n"
          "git switch -q main");
    prints("git semver current", "v1.1.0");
    prints("release v2.0.0\n"
           "commit b\n"
           "for at in main stale maint; do git switch -q $at; git semver current; done\n"
           "git switch -qd main~2\n"
           "git semver current",
           "v2.0.0\nv1.0.0\nv1.1.1\nv1.1.0");

    prints("git switch -qc dev stale\n"
           "git semver current\n"
           "git switch -qc release-3 main\n"
           "release v3.0.0\n"
           "git switch -qc 2.0.x main\n"
           "commit c\n"
           "git semver current\n"
           "git tag -d v3.0.0 >/dev/null\n"
           "git branch -qD dev",
           "v1.0.0\nv2.0.0");

    /* Also where the local trunk is behind its remote, or no name tells which is the trunk. */
    prints("git switch -q main\n"
           "git clone -q . ../clone\n"
           "git -C ../clone reset -q --hard origin/stale\n"
           "git -C ../clone semver current\n"
           "git branch -m main v2.x\n"
           "git switch -q stale\n"
           "git semver current",
           "v1.0.0\nv1.0.0");
}

Test(guesses, a_shallow_clone_follows_none)
{
    start_again("foo-1_0_0 foo-1_1_0");
    given("git clone -q --depth 2 \"file://$PWD\" ../shallow");
    refuses("git -C ../shallow semver describe", 128, "git fetch --unshallow", "!guessing");
    refuses("git -C ../shallow semver init", 128, "git fetch --unshallow");
}
