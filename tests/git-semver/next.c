/* git semver next: the level that is asked for, or that the commits call for. */
#include "support/shell.h"

REPOSITORY_SUITE(next);

#define LEVELS "major minor patch premajor preminor prepatch prerelease"

/*  v1.2.3---v1.3.0-rc.1  */
Test(next, explicit_levels_are_npms)
{
    given("release v1.2.3");
    prints("echo $(for level in " LEVELS "; do git semver next $level; done)",
           "v2.0.0 v1.3.0 v1.2.4 v2.0.0-0 v1.3.0-0 v1.2.4-0 v1.2.4-0");
    prints("git semver next patch --build ci.7", "v1.2.4+ci.7");
    refuses("git semver next release", 1, "'v1.2.3' is not a pre-release");
    given("release v1.3.0-rc.1");
    prints("echo $(for level in " LEVELS " release; do git semver next $level; done)",
           "v2.0.0 v1.3.0 v1.3.0 v2.0.0-0 v1.4.0-0 v1.3.1-0 v1.3.0-rc.2 v1.3.0");
    refuses("git semver next prerelease --preid beta", 1,
            "would not sort above the current version 'v1.3.0-rc.1'");
    answers("git semver next major --explain", 0, "v2.0.0", "major, as asked, from v1.3.0-rc.1");
}

/*  v1.2.3---o, for each message  */
Test(next, auto_reads_conventional_commits)
{
    static const char *const cases[][2] = {
        {"feat: a", "v1.3.0"},
        {"FEAT(ui): a", "v1.3.0"},
        {"fix: a", "v1.2.4"},
        {"perf: a", "v1.2.4"},
        {"docs!: a", "v2.0.0"},
        {"fix(a b)!: c", "v2.0.0"},
        {"\\n \\357\\273\\277feat:\\ta  \\r\\n", "v1.3.0"},
        {"docs: a\\n\\nBREAKING CHANGE: b", "v2.0.0"},
        {"plain\\r\\n\\r\\nx\\nBREAKING-CHANGE: b\\r\\n", "v2.0.0"},
        {"fix: a\\n\\nnot a BREAKING CHANGE: b", "v1.2.4"},
        {"fix: a\\n\\n  BREAKING CHANGE: quoted", "v1.2.4"},
        {"fix: BREAKING CHANGE: a", "v1.2.4"},
        {"docs: a\\n\\nfeat: b\\n* feat: c", "v1.2.3"},
        {"feature: a", "v1.2.3"},
        {"feat:a", "v1.2.3"},
        {"feat (x): a", "v1.2.3"},
        {"!: a", "v1.2.3"},
        {"feat(x: a", "v1.2.3"},
        {"Revert \"feat: a\"", "v1.2.4"},
        {"", "v1.2.3"},
        {"fix: a\\n\\n50%%\\rBREAKING CHANGE: b", "v1.2.4"},
        {"docs: a\\n\\n    This reverts commit deadbeef", "v1.2.3"},
    };

    given("release v1.2.3");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        answers(format("git reset -q --hard v1.2.3\n"
                       "commit \"$(printf '%s')\"\n"
                       "git semver next",
                       cases[i][0]),
                0, cases[i][1], "");
}

/*  v1.0.0---deps---feat---squash  */
Test(next, types_and_squashed_bodies_are_settings)
{
    given("release v1.0.0\n"
          "commit 'Deps: a'");
    prints("git -c semver.type.deps.level=Patch semver next", "v1.0.1");
    given("commit 'feat: b'");
    prints("git -c semver.type.deps.level=patch -c semver.type.FEAT.level=none semver next auto",
           "v1.0.1");
    given("commit \"$(printf 'Work (#7)\\n\\n* tidy\\n\\n* fix!: c\\n')\"");
    prints("git semver next\n"
           "git -c semver.squashBodies semver next",
           "v1.1.0\nv2.0.0");
}

/*  v0.3.1---feat!  */
Test(next, one_point_zero_is_a_decision)
{
    given("commit 'feat: first'");
    prints("git semver next", "v0.1.0");
    given("tag v0.3.1\n"
          "commit 'feat!: a'");
    answers("git semver next --explain", 0, "v0.4.0", "semver.leaveZero");
    prints("git -c semver.leaveZero=true semver next\n"
           "git semver next major",
           "v1.0.0\nv1.0.0");
}

/*  v1.0.0---docs  */
Test(next, nothing_to_release)
{
    answers("git semver next", 0, "v0.0.0", "nothing to release");
    given("release v1.0.0\n"
          "commit 'docs: a'");
    answers("git semver next --build b", 0, "v1.0.0", "nothing to release: 1 commit since v1.0.0");
    answers("git semver next --exit-code", 1, "v1.0.0", "nothing to release");
    answers("git semver next --json | json 'j[\"level\"]'", 0, "none", "nothing to release");
    prints("commit 'fix: b'\n"
           "git semver next --exit-code",
           "v1.0.1");
}

/*  v1.0.0---fix---feat!---revert---revert of the revert---revert again  */
Test(next, reverts_cancel_and_restore)
{
    given("release v1.0.0\n"
          "change a 'fix: a'\n"
          "change b 'feat!: b'\n"
          "git branch breaking\n"
          "revert HEAD");
    prints("git semver next", "v1.0.1");
    prints("revert HEAD\n"
           "git semver next",
           "v2.0.0");
    prints("revert --reference breaking\n"
           "git semver next",
           "v1.0.1");
}

/*  feat---v1.1.0---revert---revert of the revert  */
Test(next, reverting_released_work_is_a_patch)
{
    given("change a 'feat: a'\n"
          "tag v1.1.0\n"
          "revert HEAD\n"
          "git commit -q --amend -m undo -m \"$(git log -1 --format=%b)\"");
    prints("git semver next", "v1.1.1");
    answers("revert HEAD\n"
            "git semver next",
            0, "v1.1.0", "nothing to release");
}

/*
 *  v1.0.0---fix---M---revert of M
 *        \       /
 *         feat!--
 */
Test(next, reverting_a_merge_cancels_what_it_brought)
{
    given("release v1.0.0\n"
          "git switch -qc topic\n"
          "change t 'feat!: t'\n"
          "git switch -q main\n"
          "change a 'fix: a'\n"
          "merge topic\n"
          "revert -m 1 HEAD");
    prints("git semver next", "v1.0.1");
    prints("git reset -q --hard HEAD~\n"
           "revert -m 2 HEAD\n"
           "git semver next",
           "v2.0.0");
}

/*
 *  v1.2.3---feat---v1.3.0-rc.0---docs---fix    main
 *              \
 *               v1.3.0-rc.7                    other
 */
Test(next, prerelease_counters)
{
    given("release v1.2.3\n"
          "commit 'feat: a'");
    prints("git semver next minor --preid rc\n"
           "git semver next --preid rc",
           "v1.3.0-rc.0\nv1.3.0-rc.0");
    prints("for l in minor preminor; do git -c semver.preBase=1 semver next $l --preid rc; done",
           "v1.3.0-rc.1\nv1.3.0-rc.1");
    given("git branch other\n"
          "release v1.3.0-rc.0\n"
          "commit 'docs: b'");
    prints("git semver next minor --preid rc\n"
           "git semver next",
           "v1.3.0-rc.1\nv1.3.0");
    answers("git semver next --preid rc", 0, "v1.3.0-rc.0",
            "nothing to release: 1 commit since v1.3.0-rc.0");
    prints("commit 'fix: c'\n"
           "git semver next --preid rc",
           "v1.3.0-rc.1");
    given("git switch -q other\n"
          "release v1.3.0-rc.7+b v1.3.0-rc.8.1 v1.3.0-rcx.9 v1.3.0-rc.x\n"
          "git switch -q main");
    prints("git semver next --preid rc\n"
           "git semver next major --preid rc",
           "v1.3.0-rc.8\nv2.0.0-rc.0");
    refuses("git semver next minor --preid beta", 1, "would not sort above");
}

/*  v1.0.0---fix---v1.1.0-rc.1---feat!  */
Test(next, a_prerelease_sets_the_least_that_follows)
{
    given("release v1.0.0\n"
          "commit 'fix: a'\n"
          "release v1.1.0-rc.1");
    answers("git semver next --explain --format '%(tag) %(level)'", 0, "v1.1.0 minor",
            "v1.1.0-rc.1 is for a higher version");
    prints("commit 'feat!: b'\n"
           "git semver next",
           "v2.0.0");
}

/*  v0.0.0-rc.1  */
Test(next, the_lowest_prerelease_can_be_promoted)
{
    prints("release v0.0.0-rc.1\n"
           "git semver next",
           "v0.0.0");
}

/*  v1.0.0-rc.1 and v1.0.0---fix  */
Test(next, an_rc_beside_its_release_is_over)
{
    prints("release v1.0.0\n"
           "tag v1.0.0-rc.1\n"
           "commit 'fix: a'\n"
           "git semver next",
           "v1.0.1");
}

/*
 *  v1.0.0---o    main
 *        \
 *         1.1.0+b
 */
Test(next, a_version_is_taken_in_any_spelling)
{
    given("release v1.0.0\n"
          "git switch -q --detach\n"
          "release 1.1.0+b\n"
          "git switch -q main\n"
          "commit 'feat: a'");
    refuses("git semver next", 1, "'v1.1.0', is taken by tag '1.1.0+b'", "hint:");
    answers("git semver | grep next", 0,
            "next     none: the next version, 'v1.1.0', is taken by tag '1.1.0+b'",
            "the later release '1.1.0+b' does not count");
}

/*  v1.0.0---feat---fix---feat  */
Test(next, explain_and_the_overview_name_the_deciding_commits)
{
    prints("git semver", "current  none (0 commits so far)\n"
                         "next     nothing to release\n"
                         "why      0 commits and no release yet");
    given("release v1.0.0\n"
          "commit 'feat: a' 'fix: b' 'feat: c'");
    answers("git semver next --explain", 0, "v1.1.0", "3 commits since v1.0.0", "feat: a",
            "feat: c", "!fix: b");
    prints("git semver | mask_ids",
           "current  v1.0.0 (3 commits since)\n"
           "next     v1.1.0 (minor)\n"
           "why      3 commits since v1.0.0, calling for a minor release:\n"
           "           ID minor  feat: c\n"
           "           ID minor  feat: a");
    prints("git semver --json |\n"
           "    json 'j[\"current\"], j[\"distance\"], j[\"next\"], len(j[\"deciding\"])'",
           "v1.0.0 3 v1.1.0 2");
    prints("for i in 1 2 3 4 5; do commit \"feat: $i\"; done\n"
           "git semver | tail -n 1",
           "           and 2 more");
}

/*  v1.0.0---fix---feat!, which also reverts the fix  */
Test(next, a_revert_keeps_what_it_adds_of_its_own)
{
    given("release v1.0.0\n"
          "commit 'fix: a'\n"
          "git commit -q --allow-empty -m 'feat!: b' \\\n"
          "    -m \"This reverts commit $(git rev-parse HEAD).\"");
    prints("git semver next\n"
           "git semver changelog | grep -c '^- '",
           "v2.0.0\n1");
}

/*
 *  v1.0.0------M---revert of M
 *        \    /
 *         v1.0.1
 */
Test(next, reverting_a_merge_of_released_work_is_a_patch)
{
    given("release v1.0.0\n"
          "git switch -qc hot\n"
          "change h 'fix: h'\n"
          "tag v1.0.1\n"
          "git switch -q main\n"
          "merge hot\n"
          "revert -m 1 HEAD");
    prints("git semver next", "v1.0.2");
}

/*
 *  v1.0.0---feat!---revert---M---revert of one of the two
 *                \          /
 *                 revert----
 */
Test(next, the_newest_word_on_a_commit_stands)
{
    given("release v1.0.0\n"
          "change x 'feat!: x'\n"
          "git switch -qc other\n"
          "commit o\n"
          "revert main\n"
          "git switch -q main\n"
          "revert HEAD\n"
          "merge other");
    prints("revert other\n"
           "git semver next\n"
           "git reset -q --hard HEAD~\n"
           "revert HEAD~\n"
           "git semver next",
           "v2.0.0\nv2.0.0");
}

/*  v1.0.0---feat! (lib and app)---revert (only of app)  */
Test(next, a_revert_outside_the_paths_cancels_nothing)
{
    given("change lib a\n"
          "tag v1.0.0\n"
          "echo b >>lib\n"
          "git add lib\n"
          "change app 'feat!: b'\n"
          "revert -n HEAD\n"
          "git checkout -q HEAD -- lib\n"
          "git commit -q --no-edit");
    prints("git semver next --path lib", "v2.0.0");
}

/*
 *  v1.2.3---feat
 *        \
 *         v1.3.0
 */
Test(next, a_prerelease_of_an_existing_release_gets_a_warning)
{
    given("release v1.2.3\n"
          "git switch -q --detach\n"
          "release v1.3.0\n"
          "git switch -q main\n"
          "commit 'feat: a'");
    answers("git semver next --preid rc", 0, "v1.3.0-rc.0",
            "pre-release of 'v1.3.0', which exists already");
}
