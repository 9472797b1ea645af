/* git semver init: the settings that it finds for a repository. */
#include "support/shell.h"

REPOSITORY_SUITE(init);

#define SETTINGS "git semver init --dry-run 2>/dev/null | sed '/^.#/d; s/^\\t//'"

/*
 *  v1.0.0---v1.1.0-rc.1---v1.1.0---a    main
 *                               \
 *                                v1.1.1  maint
 */
Test(init, a_tidy_repository_needs_nothing)
{
    prints("git semver init", "no settings are needed: there is no release to follow");
    prints("release v1.0.0 v1.1.0-rc.1 v1.1.0\n"
           "git switch -qc maint\n"
           "release v1.1.1\n"
           "git switch -q main\n"
           "commit a\n"
           "git semver init\n"
           "ls -A",
           "no settings are needed: the recent releases count as they are\n.git");
    answers("tag nightly\n"
            "git semver init >/dev/null",
            0, "", "would refuse 1 of the 5 newest tags: 'nightly' [name]");
}

Test(init, writes_once_at_the_top)
{
    given("release foo-1.0.0\n"
          "git semver init --dry-run >../expected\n"
          "test ! -e .gitsemver\n"
          "mkdir sub\n"
          "git -C sub semver init\n"
          "cmp .gitsemver ../expected");
    refuses("echo '[mine' >.gitsemver\n"
            "git semver init",
            1, "'.gitsemver' exists already", "--dry-run");
    prints("cat .gitsemver\n"
           "git clone -q --bare --origin elsewhere . ../another-name\n"
           "git -C ../another-name semver init -n | cmp - ../expected",
           "[mine");
    refuses("git -C ../another-name semver init", 128, "no work tree", "--dry-run");
}

Test(init, keeps_other_spellings_and_ignores_what_is_no_release)
{
    given("release a-1.5 a-1.6.0 a-1.6.0-docking tiny-a-1.6.0 rc-1.7.0-1 build-1 build-2 build-3");
    prints(SETTINGS, "[semver]\n"
                     "tagFormat = a-%(major).%(minor).%(patch)\n"
                     "tagFormat = a-%(major).%(minor)\n"
                     "ignore = *-docking\n"
                     "ignore = rc-[0-9]*\n"
                     "ignore = tiny-a-[0-9]*\n"
                     "ignore = build-[0-9]*");
    prints("git semver init >/dev/null\n"
           "git semver audit",
           "");
    refuses("git semver validate wip-9.9.9", 1, "[name]");
}

Test(init, prereleases_may_have_a_format_of_their_own)
{
    given("release REL_11_RC1 REL_11_0 REL_11_1");
    prints("git semver init >/dev/null\n"
           "git semver next major --preid rc",
           "REL_12_RC1");
}

Test(init, names_stay_text)
{
    given("release 'a#\"b;-1.0.0' 'c\"#/v1.0.0' 'c\"#/v1.0.1' 'a#\"b;-1.1.0'");
    prints("git semver init >/dev/null\n"
           "git semver audit\n"
           "git config --file .gitsemver 'semver.c\"#.prefix'",
           "c\"#/v");
}

Test(init, a_prefix_that_is_set_goes_on_naming_new_tags)
{
    prints("release pkg@1.2.0\n"
           "git config semver.prefix pkg-v\n"
           "git semver init >/dev/null\n"
           "git semver next minor",
           "pkg-v1.3.0");
}

/*
 *  v1.0.0------v1.1.0---v1.2.0    main
 *        \    /
 *         feat                    develop
 */
Test(init, finds_the_trunk_right_after_a_release)
{
    given("release v1.0.0\n"
          "git switch -qc develop\n"
          "commit 'feat: a'\n"
          "git switch -q main\n"
          "merge develop\n"
          "tag v1.1.0");
    prints(SETTINGS, "[semver]\ntrunk = develop");
    answers("git -c semver.trunk= semver init >/dev/null", 0, "", "beats .gitsemver");

    /* A branch that no longer feeds the releases is no trunk. */
    prints("release v1.2.0\n" SETTINGS,
           "# no settings are needed: the recent releases count as they are");
}

Test(init, finds_components)
{
    given("mkdir -p packages/lib\n"
          "echo 'project(lib VERSION 5.0.0)' >packages/lib/CMakeLists.txt\n"
          "git add .\n"
          "release v1.2.3 lib/v5.0.0 tool/T_0_3");
    prints(SETTINGS, "[semver \"lib\"]\n"
                     "prefix = lib/v\n"
                     "path = packages/lib\n"
                     "versionFile = packages/lib/CMakeLists.txt\n"
                     "[semver \"tool/T\"]\n"
                     "tagFormat = tool/T_%(major)_%(minor)[_%(patch)]");
}

Test(init, finds_the_files_that_agree_with_the_latest_release)
{
    given("mkdir -p include/a vendor\n"
          "echo 'LIB_VERSION = 1.2.0' >Makefile\n"
          "echo '#define A_VERSION \"1.2.0\"' >by-chance.h\n"
          "git add .\n"
          "release v1.1.0\n"
          "echo 'VERSION = 1.2.0' >>Makefile\n"
          "echo 'AC_INIT(a, 1.1.0)' >configure.ac\n"
          "echo 'project(a VERSION 1.2)' >CMakeLists.txt\n"
          "cp by-chance.h gone.h\n"
          "cp gone.h vendor/b.h\n"
          "cp gone.h include/a/a.h\n"
          "(cat gone.h; echo '#define A_FORMAT_VERSION \"7.0\"') >include/a/two.h\n"
          "git add .\n"
          "release v1.2.0\n"
          "git rm -q gone.h\n"
          "commit a");
    prints(SETTINGS, "[semver]\n"
                     "versionFile = CMakeLists.txt\n"
                     "versionFile = Makefile:VERSION\n"
                     "versionFile = include/a/a.h\n"
                     "versionFile = include/a/two.h:A_VERSION\n"
                     "commitMessage = chore: prepare %(tag)");
}

/*  v1.0.0---o---o---fix  */
Test(init, gives_free_form_commits_a_level)
{
    given("release v1.0.0\n"
          "commit 'Add a flag' 'cmake: find zlib' 'docs: a'");
    prints("git semver init | head -n 3\n"
           "git semver next",
           "[semver \"type.*\"]\n"
           "\t# 2 of the last 3 commits are free-form, so count each as a patch.\n"
           "\tlevel = patch\n"
           "v1.0.1");
    prints("commit 'fix: b'\n"
           "git semver init --dry-run | grep -c level || true",
           "0");
}
