/* Which tags are the releases of a project, and which belong to something else. */
#include "support/shell.h"

REPOSITORY_SUITE(series);

#define SETTINGS "git semver init --dry-run 2>/dev/null | sed '/^.#/d; s/^\\t//'"
#define START_AGAIN "rm -rf .git .gitsemver ./*; git init -q\n"

Test(series, a_letter_and_a_number_may_name_a_component)
{
    given("release c1/v1.0.0 b2-2.0.0 c1/v1.1.0 b2-2.1.0 rc1-3.0.0");
    prints(SETTINGS, "[semver]\nignore = rc1-[0-9]*\n"
                     "[semver \"b2\"]\nprefix = b2-\n"
                     "[semver \"c1\"]\nprefix = c1/v");
}

Test(series, serial_numbers_are_releases)
{
    given("release r1 r2 r3 build-7\n"
          "commit 'fix: a'");
    refuses("git semver release patch", 1, "named like 'r3'", "on a guess", "git semver init");
    prints(SETTINGS, "[semver]\ntagFormat = r%(major)");
    prints("git semver init >/dev/null 2>&1\n"
           "for level in auto patch minor major; do git semver next $level; done\n"
           "git semver next prerelease --preid rc\n"
           "git semver release\n"
           "commit 'docs: b'\n"
           "git semver next 2>/dev/null",
           "r4\nr4\nr4\nr4\nr4-rc.0\nr4\nr4");
    refuses("git semver next 4.1.0", 1, "no minor number");
    prints(START_AGAIN "release v1 v2 v3 v4 v5\n" SETTINGS, "[semver]\ntagFormat = v%(major)");
    prints(START_AGAIN "release release-9 release-9.1 release-10\n" SETTINGS,
           "[semver]\ntagFormat = release-%(major)[.%(minor)]");
}

Test(series, but_not_beside_versions_or_with_a_name)
{
    prints("release v1.2.3 r100 r101 release-7 release-8\n"
           "git semver tag patch\n"
           "git semver init >/dev/null 2>&1\n"
           "git semver next patch",
           "v1.2.4\nv1.2.5");
    prints(START_AGAIN "release build-1 build-2 ABC-1 ABC-2 1 2 r1234 release-2019 release-2020\n"
                       "git semver tag patch",
           "v0.0.1");
}

Test(series, a_new_prefix_does_not_start_again_unasked)
{
    given("release v2.3.0\n"
          "change lib/a 'fix: a'\n"
          "git config semver.prefix pkg-v");
    answers("git semver next", 0, "pkg-v0.0.1", "'v2.3.0' does not count");
    refuses("git semver release", 1, "start again at 'pkg-v0.0.1' after 'v2.3.0'");
    refuses("git semver tag major", 1, "start again at 'pkg-v1.0.0' after 'v2.3.0'");
    prints("git -c semver.lib.prefix=lib-v semver tag -n --component lib\n"
           "git semver tag -n --prefix lib-v\n"
           "git semver tag -n --path lib\n"
           "git -c 'semver.tagFormat=pkg-v%(major).%(minor).%(patch)' \\\n"
           "    -c 'semver.tagFormat=v%(major).%(minor).%(patch)' semver tag -n",
           "lib-v0.0.1\nlib-v0.0.1\npkg-v0.0.1\npkg-v2.3.1");
    answers("git semver release 1.0.0", 0, "pkg-v1.0.0", "'v2.3.0' does not count");
    prints("commit 'fix: b'\n"
           "git semver release",
           "pkg-v1.0.1");
}

/*
 *         dist-1.0.0      dist-1.1.0
 *        /               /
 *  v1.0.0----------v1.1.0              main
 */
Test(series, twins_of_the_releases_are_variants)
{
    static const char *const cases[][3] = {
        {"v$v", "dist-$v", "ignore = dist-[0-9]*"},
        {"v$v", "dist/$v", "ignore = dist/[0-9]*"},
        {"v$v", "v$v-final", "ignore = v[0-9]*-final"},
        {"foo-$v", "dist-$v", "tagFormat = foo-%(major).%(minor).%(patch)\nignore = dist-[0-9]*"},
        {"$v-RELEASE", "$v-FINAL",
         "tagFormat = %(major).%(minor).%(patch)-RELEASE\nignore = [0-9]*-FINAL"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        given(format(START_AGAIN "for v in 1.0.0 1.1.0; do\n"
                                 "    release %s; git switch -qd; release %s; git switch -q main\n"
                                 "done",
                     cases[i][0], cases[i][1]));
        prints(SETTINGS, format("[semver]\n%s", cases[i][2]));
        prints("git semver init >/dev/null\n"
               "git semver audit\n"
               "git semver next minor --format '%(version)'",
               "1.2.0");
    }
}

Test(series, twins_may_be_in_the_history_too)
{
    prints("release v1.0.0 dist-1.0.0 v1.1.0 dist-1.1.0\n" SETTINGS,
           "[semver]\nignore = dist-[0-9]*");
    prints(START_AGAIN "release 1.0.0-FINAL 1.1.0-FINAL 1.1.0-RELEASE 1.2.0-RELEASE\n"
                       "git semver init | grep ignore\n"
                       "git semver audit",
           "\tignore = 1.1.0-FINAL");
}

Test(series, a_component_with_the_same_numbers_is_no_twin)
{
    prints("release v1.0.0 v1.1.0 tool-1.0.0 v1.2.0 tool-1.1.0\n" SETTINGS,
           "[semver \"tool\"]\nprefix = tool-");
    prints(START_AGAIN "change lib/a 'feat: a'\n"
                       "release v1.0.0 lib-1.0.0 v1.1.0 lib-1.1.0\n" SETTINGS,
           "[semver \"lib\"]\nprefix = lib-\npath = lib");
}

Test(series, a_format_names_the_tag_that_needs_it)
{
    prints("release v1.0.0 v1.1.0beta v1.1.0\n"
           "git semver init -n | grep '#'",
           "\t# Without a format, v1.1.0beta is not read as it is meant.");
}

#define CUT "cut() { echo \"#define A_VERSION \\\"$1\\\"\" >a.h; git add .; release v$1; }\n"

/*
 *                 v3.4.2    3.x
 *                /
 *  v2.4.0---v2.4.1---fix    main
 */
Test(series, a_trunk_does_not_contradict_the_files)
{
    given(CUT "cut 2.4.0; cut 2.4.1; git switch -qc 3.x; cut 3.4.2; git switch -q main\n"
              "commit 'fix: a'");
    prints("git semver init | sed -n 2,3p\n"
           "git semver release",
           "\t# On main, a.h says 2.4.1, so v3.4.2 is of another line of releases.\n"
           "\ttrunk = \"\"\n"
           "v2.4.2");
}

Test(series, files_that_only_lag_behind_are_no_second_line)
{
    prints(CUT "cut 1.0.0; git switch -qc 1.1; cut 1.1.0; git switch -q main\n"
               "commit 'fix: a'\n" SETTINGS " | grep trunk",
           "trunk = main");
    prints(START_AGAIN CUT "cut 1.0.0; git switch -qc develop; commit 'feat!: a'\n"
                           "git switch -q main; merge develop; cut 2.0.0\n" SETTINGS
                           " | grep trunk",
           "trunk = develop");
}

#define ON_DAY "on_day() { export GIT_COMMITTER_DATE=\"2024-01-$1 12:00 +0000\"; }\n"

Test(series, a_twin_may_come_weeks_late)
{
    prints(ON_DAY "on_day 01; release v1.0.0\n"
                  "on_day 20; git switch -q --orphan dist; release dist-1.0.0\n"
                  "on_day 30; git switch -q main; release v1.1.0\n"
                  "git switch -q dist; release dist-1.1.0; git switch -q main\n" SETTINGS,
           "[semver]\nignore = dist-[0-9]*");
}

/*
 *         v1.5.0---v1.5.1    1.5
 *        /        /
 *  v1.4.0---v1.4.1---fix     main
 */
Test(series, tags_alone_may_show_a_second_line)
{
    given(ON_DAY "on_day 01; release v1.4.0\n"
                 "on_day 02; git switch -qc 1.5; release v1.5.0\n"
                 "on_day 03; git switch -q main; release v1.4.1\n"
                 "git switch -q 1.5; merge main; release v1.5.1\n"
                 "git switch -q main; commit 'fix: a'");
    prints("git semver init | sed -n 2p\n"
           "git semver next",
           "\t# On main, v1.4.1 came after v1.5.0, so v1.5.1 is of another line of releases.\n"
           "v1.4.2");
}
