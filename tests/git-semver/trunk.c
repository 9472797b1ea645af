/* semver.trunk. */
#include "support/shell.h"

REPOSITORY_SUITE(trunk);

/*
 *                 v1.17.0---v1.17.1---o  1.17     v1.18.0  1.18
 *                /                               /
 *  v1.16.0---feat---------------o---------------feat---fix   main
 */
static void cut_release_branches(void)
{
    given("release v1.16.0\n"
          "commit 'feat: a'\n"
          "git switch -qc 1.17\n"
          "release v1.17.0 v1.17.1\n"
          "commit 'fix: backport'\n"
          "git switch -q main\n"
          "commit old 'feat: b'\n"
          "git switch -qc 1.18\n"
          "release v1.18.0\n"
          "git switch -q main\n"
          "commit 'fix: c'\n"
          "git config --global semver.trunk main");
}

Test(trunk, follows_the_releases_that_were_cut_from_it)
{
    cut_release_branches();
    prints("git semver current\n"
           "git semver next\n"
           "git semver describe | mask_ids\n"
           "git semver changelog | grep -c '^- '\n"
           "git semver diff\n"
           "git semver audit",
           "v1.18.0\nv1.18.1\n1.18.1-0.dev.1+gID\n1\nminor");
    prints("git semver list --merged | xargs", "v1.16.0 v1.17.0 v1.17.1 v1.18.0");
    prints("git switch -qc topic\n"
           "git semver current",
           "v1.18.0");
}

Test(trunk, an_older_branch_or_checkout_does_not)
{
    cut_release_branches();
    prints("for rev in 1.17 v1.17.0 main~ main~2 main~3; do\n"
           "    git semver current --rev $rev\n"
           "done | xargs",
           "v1.17.1 v1.17.0 v1.17.1 v1.17.1 v1.16.0");
    prints("git semver tag --rev 1.17", "v1.17.2");
}

Test(trunk, the_rules_count_those_releases_too)
{
    cut_release_branches();
    given("git init -q --bare ../origin\n"
          "git -C ../origin semver hook install\n"
          "git push -q ../origin --tags main\n"
          "commit 'feat: d'");
    refuses("git push -q ../origin main main:refs/tags/v1.16.1", 1,
            "comes after the higher version 'v1.18.0'");
    succeeds("git push -q ../origin main main:refs/tags/v1.18.1",
             "too small a step from 'v1.18.0'");
    prints("git push -q ../origin 1.17:refs/tags/v1.17.2", "");
    succeeds("git config --global semver.trunk gone\n"
             "git push -q ../origin main:refs/tags/v1.19.0",
             "not fully checked: there is no branch 'gone'");
}

/*
 *  v1.0.0--------v1.1.0    main
 *        \      /
 *         feat-----fix     develop
 */
Test(trunk, git_flow)
{
    given("git_flow");
    prints("git semver describe --all | mask_ids\n"
           "git semver describe --all --rev HEAD~ | mask_ids",
           "1.1.1-0.dev.1+gID\n1.0.1-0.dev.1+gID");
    prints("git config semver.trunk develop\n"
           "git semver describe | mask_ids\n"
           "git semver tag --preid beta",
           "1.1.1-0.dev.1+gID\nv1.1.1-beta.0");
}

/*
 *  v1.0.0---a                main
 *        \
 *         v2.0.0-alpha.1     next
 *
 *  v5.0.0                    other
 */
Test(trunk, a_prerelease_or_another_history_does_not_count)
{
    given("release v1.0.0\n"
          "git switch -q --orphan other\n"
          "release v5.0.0\n"
          "git switch -qc next main\n"
          "release v2.0.0-alpha.1\n"
          "git switch -q main\n"
          "commit a");
    prints("git -c semver.trunk=main semver current", "v1.0.0");
}

/*
 *  v1.0.0---o    main
 *           |\
 *           | v1.1.0---o    1.1
 *            \
 *             v2.0.0
 */
Test(trunk, one_release_branch_does_not_follow_its_sibling)
{
    given("release v1.0.0\n"
          "commit a\n"
          "git switch -qd\n"
          "release v2.0.0\n"
          "git switch -qc 1.1 main\n"
          "release v1.1.0\n"
          "commit b");
    prints("git -c semver.trunk=main semver tag patch", "v1.1.1");
}

Test(trunk, may_be_behind_its_remote)
{
    given("release v1.0.0\n"
          "git clone -q . ../clone\n"
          "release v1.1.0\n"
          "git branch 1.1\n"
          "release v2.0.0");
    prints("cd ../clone\n"
           "git fetch -q\n"
           "git switch -q 1.1\n"
           "commit 'fix: a'\n"
           "git -c semver.trunk=main semver tag",
           "v1.1.1");
}

Test(trunk, is_found_among_remote_branches)
{
    cut_release_branches();
    prints("git clone -q --origin team/up . ../clone\n"
           "cd ../clone\n"
           "git switch -qd\n"
           "git branch -qD main\n"
           "git semver current\n"
           "git -c semver.trunk=team/up/main semver current",
           "v1.18.0\nv1.18.0");
}

Test(trunk, one_that_does_not_exist_is_an_error)
{
    cut_release_branches();
    refuses("git -c semver.trunk=mian semver current", 128,
            "there is no branch 'mian', which 'semver.trunk' on the command line names",
            "'trunk = main'");
    refuses("git -c semver.trunk=mian semver audit", 128, "there is no branch 'mian'");
    prints("git clone -q --single-branch -b 1.17 . ../clone\n"
           "cd ../clone\n"
           "git semver current 2>&1 | sed -n 's/.*only lacks it: //p' | sh 2>/dev/null\n"
           "git semver current",
           "v1.17.1");
    prints("git clone -q --depth 1 -b v1.18.0 \"file://$PWD\" ../shallow 2>/dev/null\n"
           "git -C ../shallow semver describe",
           "1.18.0");
}
