/* A change counts once, and not at all if it was reverted or released. */
#include "support/shell.h"

REPOSITORY_SUITE(repeats);

#define PULL                                                                                       \
    "pull() {\n"                                                                                   \
    "    git switch -q main\n"                                                                     \
    "    merge $1 -m \"Merge pull request #6 from o/$1\" -m \"$2\"\n"                              \
    "}\n"

/*
 *  v1.0.0--------------M
 *        \            /
 *         feat---fix--
 */
Test(repeats, a_merge_that_repeats_its_commit)
{
    given("release v1.0.0\n"
          "git switch -qc x\n"
          "commit 'feat: add search' 'fix: b'\n"
          "git switch -q main");
    prints("merge x -m 'feat: Add search (#6)'\n"
           "git semver changelog | mask_ids | grep '^- '",
           "- add search (ID)\n- b (ID)");
    prints("git semver --json | json 'len(j[\"deciding\"])'", "1");
    prints("git reset -q --hard v1.0.0\n"
           "merge x -m 'feat!: add search (#6)'\n"
           "git semver next\n"
           "git semver changelog | mask_ids | grep '^- '",
           "v2.0.0\n- add search (#6) (ID)\n- b (ID)");
}

Test(repeats, a_squash_that_repeats_its_title)
{
    given("git config semver.squashBodies true\n"
          "commit 'feat: a (#6)\n\n"
          "* feat: a\n"
          "* fix: b' 'c (#7)\n\n"
          "* fix: c'");
    prints("git semver changelog | mask_ids | grep '^- '", "- a (#6) (ID)\n- c (ID)\n- b (ID)");
}

/*
 *  v1.0.0-----------M "feat"
 *        \         /
 *         wip---wip
 */
Test(repeats, a_title_stands_and_falls_with_its_commits)
{
    given(PULL "release v1.0.0\n"
               "git switch -qc x\n"
               "change a wip\n"
               "pull x 'feat: search'");
    answers("git semver next --explain", 0, "v1.1.0", "minor  feat: search", "!free-form");
    answers("revert x\n"
            "git semver next",
            0, "v1.0.0", "nothing to release");
    answers("git reset -q --hard HEAD~\n"
            "tag v1.1.0 x\n"
            "git semver next",
            0, "v1.1.0", "nothing to release");
}

Test(repeats, a_revert_without_an_id_goes_by_its_subject)
{
    static const char *const reverts[] = {
        "Revert \"feat!: new api (#10)\" (#11)\n\nReverts o/r#10",
        "Revert \"feat!: new api\" (#11)",
        "revert: feat!: new api",
        "Merged PR 11: Revert \"feat!: new api (#10)\"",
        "ABC-1: Revert \"feat!: new api\"",
    };

    given("release v1.0.0\n"
          "commit 'feat!: new api (#10)' 'fix: b'\n"
          "git branch before");
    for (size_t i = 0; i < sizeof reverts / sizeof *reverts; i++)
        prints(format("git reset -q --hard before\n"
                      "commit '%s'\n"
                      "git semver next\n"
                      "git semver changelog | mask_ids | grep '^- '",
                      reverts[i]),
               "v1.0.1\n- b (ID)");
    prints("git reset -q --hard before\n"
           "commit 'Revert \"feat!: new api (#9)\"'\n"
           "git semver next",
           "v2.0.0");
    prints("git reset -q --hard before\n"
           "commit 'Revert \"feat!: new api\"' 'Reapply \"feat!: new api\"'\n"
           "git semver next",
           "v2.0.0");
    prints("git reset -q --hard v1.0.0\n"
           "commit 'Revert \"feat!: new api\"' 'feat!: new api'\n"
           "git semver next",
           "v2.0.0");
}

/*  v1.0.0---docs---feat!'---revert'---fix'  */
Test(repeats, a_revert_survives_a_rebase)
{
    given("release v1.0.0\n"
          "git switch -qc x\n"
          "change a 'feat!: new api'\n"
          "revert HEAD\n"
          "change b 'fix: c'\n"
          "git switch -q main\n"
          "commit 'docs: d'\n"
          "git rebase -q main x");
    prints("git semver next", "v1.0.1");
    prints("git clone -q --no-local . ../clone\n"
           "git -C ../clone semver next",
           "v1.0.1");
}

/*  feat!---v1.0.0---feat!---revert of the first  */
Test(repeats, a_revert_with_a_good_id_means_that_commit)
{
    given("change a 'feat!: more'\n"
          "release v1.0.0\n"
          "change b 'feat!: more'\n"
          "revert v1.0.0~");
    prints("git semver next", "v2.0.0");
}

/*
 *  v1.0.0---docs---feat!' (v2.0.0)    main
 *        \              \
 *         feat!----------M---fix      develop
 */
Test(repeats, a_commit_that_was_released_under_another_id)
{
    given("release v1.0.0\n"
          "git switch -qc develop\n"
          "change a 'feat!: a'\n"
          "git switch -q main\n"
          "commit 'docs: d'\n"
          "git cherry-pick develop\n"
          "tag v2.0.0\n"
          "git switch -q develop\n"
          "merge main\n"
          "change b 'fix: b'");
    prints("git semver changelog | mask_ids | grep '^- '\n"
           "git -c semver.rule.level=error semver tag\n"
           "git semver diff --log | grep -c 'released already'",
           "- b (ID)\nv2.0.1\n1");

    /* Its revert takes something away that was released. */
    prints("git tag -d v2.0.1 >/dev/null\n"
           "git reset -q --hard HEAD~\n"
           "revert HEAD~\n"
           "git semver next",
           "v2.0.1");
}

/*
 *  v2.0.0---feat---fix' (v2.1.0)---M
 *        \                        /
 *         fix (v2.0.1)------------
 */
Test(repeats, a_backport)
{
    given("release v2.0.0\n"
          "git switch -qc hot\n"
          "change d 'fix: crash'\n"
          "tag v2.0.1\n"
          "git switch -q main\n"
          "change c 'feat: c'\n"
          "git cherry-pick -x hot\n"
          "tag v2.1.0\n"
          "merge hot");
    prints("git semver changelog v2.0.1 v2.1.0 | mask_ids | grep '^- '", "- c (ID)");
    prints("git semver changelog v2.0.0 | mask_ids | grep '^- '", "- c (ID)\n- crash (ID)");
    answers("git semver next", 0, "v2.1.0", "nothing to release");
}

/*  fix---v1.0.0---fix, all in one second  */
Test(repeats, an_ancestor_is_no_copy)
{
    prints("export GIT_AUTHOR_DATE='2020-01-01 00:00Z' GIT_COMMITTER_DATE='2020-01-01 00:00Z'\n"
           "commit 'fix: typo'\n"
           "release v1.0.0\n"
           "commit 'fix: typo' 'fix: typo'\n"
           "git semver next\n"
           "git semver changelog | mask_ids | grep '^- '",
           "v1.0.1\n- typo (ID)\n- typo (ID)");
}

/*
 *  v1.0.0---feat!'---revert---M
 *        \                   /
 *         feat!--------------
 */
Test(repeats, a_reverted_copy_leaves_the_original)
{
    given("release v1.0.0\n"
          "git switch -qc x\n"
          "change api 'feat!: new api'\n"
          "git switch -q main\n"
          "change a 'fix: a'\n"
          "git cherry-pick x\n"
          "revert HEAD\n"
          "merge x");
    prints("git semver next\n"
           "git tag v1.0.1 HEAD~\n"
           "git semver next\n"
           "git tag -d v1.0.1 >/dev/null\n"
           "revert x\n"
           "git semver next",
           "v2.0.0\nv2.0.0\nv1.0.1");
}

/*
 *  v1.0.0---fix with a break---M
 *        \                    /
 *         fix' (v1.0.1)-------
 */
Test(repeats, a_milder_backport_does_not_release_the_original)
{
    prints("release v1.0.0\n"
           "change a 'fix: a\n\n"
           "BREAKING CHANGE: b'\n"
           "git switch -qc hot v1.0.0\n"
           "git cherry-pick main >/dev/null\n"
           "git commit -q --amend -m 'fix: a'\n"
           "tag v1.0.1\n"
           "git switch -q main\n"
           "merge -s ours hot\n"
           "git semver next",
           "v2.0.0");
}

/*
 *  v1.0.0----------------------M "feat"
 *        \                    /
 *         feat---revert---work
 */
Test(repeats, a_title_outlives_a_revert_within_its_pull_request)
{
    prints(PULL "release v1.0.0\n"
                "git switch -qc x\n"
                "change a 'feat: search'\n"
                "revert HEAD\n"
                "change b 'Use an index'\n"
                "pull x 'feat: search'\n"
                "git semver next",
           "v1.1.0");
}

Test(repeats, a_subject_alone_cancels_only_what_it_surely_means)
{
    static const char *const stay[] = {
        "'Revert \"feat!: api\" (#6)\n\nReverts o/r#1'",
        "'revert: \"feat!: api\" for Windows only'",
        "'Revert \"feat!: api\" (#6)' 'Reland \"feat!: api\" (#7)'",
        "'Revert \"feat!: api\" (#6)' 'Reapply \"feat!: api (#5)\" (#7)'",
    };

    given("commit 'feat!: api (#1)'\n"
          "release v1.0.0\n"
          "commit 'feat!: api (#5)'\n"
          "git branch before");
    for (size_t i = 0; i < sizeof stay / sizeof *stay; i++)
        prints(format("git reset -q --hard before\n"
                      "commit %s\n"
                      "git semver next",
                      stay[i]),
               "v2.0.0");
}

/*
 *  v1.0.0--------------M---revert of M
 *        \            /
 *         feat---feat!
 */
Test(repeats, the_revert_button_of_each_service)
{
    static const char *const services[][2] = {
        {"Merge pull request #6 from o/x\n\nfeat: a",
         "Revert \\\"feat: a\\\" (#7)\n\nReverts o/r#6"},
        {"Merge branch 'x' into 'main'\n\nfeat: a\n\nSee merge request g/p!6",
         "Revert \\\"Merge branch 'x' into 'main'\\\"\n\nThis reverts merge request !6"},
        {"Merged in x (pull request #6)\n\nfeat: a",
         "Merged in revert-pr-6 (pull request #7)\n\nRevert \\\"feat: a (pull request #6)\\\""},
    };

    given("release v1.0.0\n"
          "git switch -qc x\n"
          "commit 'feat: a' 'feat!: b'\n"
          "git switch -q main");
    for (size_t i = 0; i < sizeof services / sizeof *services; i++)
        answers(format("git reset -q --hard v1.0.0\n"
                       "merge x -m \"%s\"\n"
                       "commit \"%s\"\n"
                       "git semver next",
                       services[i][0], services[i][1]),
                0, "v1.0.0", "nothing to release");
}

/*
 *  web/v1.0.0--------------------------M "feat!"
 *            \                        /
 *             feat! (api)---docs (web)
 */
Test(repeats, a_title_is_for_the_component_of_the_commit_that_it_repeats)
{
    answers(PULL "change web/a first\n"
                 "tag web/v1.0.0\n"
                 "git switch -qc x\n"
                 "change api/a 'feat!: drop v1'\n"
                 "change web/a 'docs: say so'\n"
                 "pull x 'feat!: drop v1'\n"
                 "git semver next --prefix web/v --path web",
            0, "web/v1.0.0", "nothing to release");
}

/*
 *  x---revert---a---b---x'---r    v1.0.0; x' is dated before all
 *                    \        \
 *                     x''---y---M
 */
Test(repeats, a_revert_of_an_earlier_try_does_not_count_with_or_without_a_commit_graph)
{
    given("rm -rf .git\n"
          "git init -q\n"
          "at() {\n"
          "    GIT_AUTHOR_DATE=\"@${3:-$1} +0000\" GIT_COMMITTER_DATE=\"@$1 +0000\" commit \"$2\"\n"
          "}\n"
          "at 11 'feat: x'\n"
          "at 12 'Revert \"feat: x\"'\n"
          "at 13 'chore: a'\n"
          "at 14 'chore: b'\n"
          "git checkout -qb released\n"
          "at 10 'feat: x' 30\n"
          "at 31 'chore: r'\n"
          "tag v1.0.0\n"
          "git checkout -q main\n"
          "at 40 'feat: x' 30\n"
          "at 41 'fix: y'\n"
          "merge released");
    prints("git semver next", "v1.0.1");
    prints("git commit-graph write --reachable\n"
           "git semver next",
           "v1.0.1");
}
