/* A maintenance branch stays below the releases that it lacks. */
#include "support/shell.h"

REPOSITORY_SUITE(maintenance);

/*
 *  v1.2.0---v1.3.0    main
 *        \
 *         fix!        1.2.x
 */
static void break_on_the_branch(void)
{
    given("release v1.2.0 v1.3.0\n"
          "git switch -qc 1.2.x v1.2.0\n"
          "commit 'fix!: a'");
}

Test(maintenance, the_commits_cannot_pass_a_release_that_is_lacking)
{
    break_on_the_branch();
    answers("git semver next", 0, "v2.0.0", "after 'v1.3.0', which this branch lacks");
    answers("git semver", 0, NULL, "which this branch lacks");
    refuses("git semver release", 1, "refusing to make 'v2.0.0'", "'v1.3.0'");
    refuses("git semver tag --preid rc", 1, "refusing to make 'v2.0.0-rc.0'");
    refuses("git -c semver.trunk=main semver tag", 1, "refusing to make 'v2.0.0'");
    refuses("git clone -q --single-branch . ../clone\n"
            "git -C ../clone fetch -q --tags\n"
            "git -C ../clone semver tag",
            1, "refusing to make 'v2.0.0'");
    refuses("git branch -m old\n"
            "git semver tag",
            1, "refusing to make 'v2.0.0'");
    prints("git tag", "v1.2.0\nv1.3.0");
}

Test(maintenance, a_named_level_or_version_can)
{
    break_on_the_branch();
    prints("git semver tag -n major\n"
           "git semver tag -n 2.0.0\n"
           "git semver next patch\n"
           "git branch -m next\n"
           "git semver tag -n --preid beta\n"
           "merge main\n"
           "git semver tag",
           "v2.0.0\nv2.0.0\nv1.2.1\nv2.0.0-beta.0\nv2.0.0");
}

/*
 *         v1.2.1---v1.3.0    1.x
 *        /
 *  v1.2.0---feat---feat!     main
 */
Test(maintenance, so_can_the_trunk)
{
    prints("release v1.2.0\n"
           "git switch -qc 1.x\n"
           "release v1.2.1\n"
           "git switch -q main\n"
           "commit 'feat: a'\n"
           "git semver tag -n",
           "v1.3.0");
    prints("git switch -q 1.x\n"
           "release v1.3.0\n"
           "git switch -q main\n"
           "commit 'feat!: b'\n"
           "git -c semver.trunk= semver tag -n\n"
           "git -c semver.trunk=main semver tag -n",
           "v2.0.0\nv2.0.0");
}
