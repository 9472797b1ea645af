/* git semver current: which tag is the current version. */
#include "support/shell.h"

REPOSITORY_SUITE(current);

/*  v1.9.3---v1.10.0---o  */
Test(current, is_the_highest_by_precedence)
{
    given("release v1.9.3 v1.10.0\n"
          "commit more");
    prints("git semver current", "v1.10.0");
    prints("git semver next minor", "v1.11.0");
    prints("git semver current --rev HEAD~2", "v1.9.3");
}

Test(current, without_commits_or_tags)
{
    refuses("git semver current", 1, "there is no version tag");
    prints("git semver next minor", "v0.1.0");
    refuses("git semver describe", 128, "no commit");
    refuses("git semver tag minor", 1, "no commit to tag");
    prints("git semver list\n"
           "git semver list --merged",
           "");
    given("commit first");
    refuses("git semver current", 1, "git semver tag minor");
    prints("git semver next patch\n"
           "git semver next major",
           "v0.0.1\nv1.0.0");
}

/*  o  v1, v1.0.0-rc.1, v1.0.0, nightly  */
Test(current, other_tags_on_the_commit_do_not_disturb)
{
    given("release v1.0.0\n"
          "tag v1.0.0-rc.1\n"
          "tag v1\n"
          "git tag nightly\n"
          "git tag v9.9\n"
          "git tag lib/v7.0.0");
    prints("git semver current\n"
           "git semver next minor",
           "v1.0.0\nv1.1.0");
}

/*
 *  v1.0.0---v2.0.0      main
 *        \
 *         v1.0.1---o    maint
 */
Test(current, a_maintenance_branch_has_its_own)
{
    given("release v1.0.0 v2.0.0\n"
          "git switch -qc maint v1.0.0\n"
          "release v1.0.1\n"
          "commit more");
    prints("git semver next patch\n"
           "git semver next minor",
           "v1.0.2\nv1.1.0");
    prints("git semver current --all\n"
           "git semver current --rev main",
           "v2.0.0\nv2.0.0");
    refuses("git semver next major", 1, "is taken by tag 'v2.0.0'");
}

/*
 *  v1.0.0---v2.0.0---M
 *        \          /
 *         v1.0.1----
 */
Test(current, a_merged_backport_is_neither_nearest_nor_newest_enough)
{
    given("release v1.0.0 v2.0.0\n"
          "commit a b\n"
          "git switch -qc maint v1.0.0\n"
          "GIT_COMMITTER_DATE='2099-01-01T00:00' release v1.0.1\n"
          "git switch -q main\n"
          "merge maint");
    prints("git semver current\n"
           "git semver next minor",
           "v2.0.0\nv2.1.0");
}

/*  v1.0.0    o (another root)  */
Test(current, unreachable_tags_are_mentioned)
{
    given("release v1.0.0\n"
          "git switch -q --orphan other");
    refuses("git semver current", 1, "no version tag is reachable", "--all");
    given("commit root");
    refuses("git semver current", 1, "no version tag is reachable", "--all");
    answers("git semver next minor", 0, "v0.1.0", "none is reachable", "--all");
    answers("git semver next minor --all", 0, "v1.1.0", "but lacks 1 of its commits");
}

/*  v1.2.3---v1.3.0-rc.1  */
Test(current, stable_skips_prereleases)
{
    given("release v1.2.3 v1.3.0-rc.1");
    prints("git semver current\n"
           "git semver current --stable",
           "v1.3.0-rc.1\nv1.2.3");
    prints("git semver next patch\n"
           "git semver next patch --stable",
           "v1.3.0\nv1.2.4");
}

/*  v1.0.0---1.1.0---lib/v3.0.0  */
Test(current, a_new_tag_follows_the_style_of_its_base)
{
    given("release v1.0.0 1.1.0 lib/v3.0.0");
    prints("git semver next minor", "1.2.0");
    prints("git semver next minor --prefix v\n"
           "git semver --prefix=lib/v next minor",
           "v1.1.0\nlib/v3.1.0");
    prints("git semver next minor --prefix r-", "r-0.1.0");
    prints("tag v1.1.0\n"
           "git semver current\n"
           "git semver current --prefix ''",
           "v1.1.0\n1.1.0");
    refuses("git semver current --prefix x", 1, "with the prefix 'x'", "git semver validate");
}

/*  v1.0.0---o <- inner <- middle <- v1.1.0;  v2.0.0 is a tree, and v3.0.0 a blob  */
Test(current, tags_nest_and_only_commits_count)
{
    given("release v1.0.0\n"
          "change f more\n"
          "tag inner\n"
          "tag middle inner\n"
          "tag v1.1.0 middle\n"
          "tag v2.0.0 'HEAD^{tree}'\n"
          "git tag v3.0.0 HEAD:f\n"
          "git symbolic-ref refs/tags/v0.9.0 refs/tags/v1.0.0");
    for (int packed = 0; packed < 2; packed++) {
        prints("git semver current\n"
               "git semver current --all",
               "v1.1.0\nv1.1.0");
        prints("git semver list", "v0.9.0\nv1.0.0\nv1.1.0");
        refuses("git semver next major", 1, "taken by tag 'v2.0.0'");
        given("git pack-refs --all");
    }
    refuses("git semver current --rev v2.0.0", 128, "is a tree, not a commit");
}

/*  v1.0.0---v1.1.0---o, with a replace ref that would cut the history  */
Test(current, replace_refs_are_ignored)
{
    given("release v1.0.0 v1.1.0\n"
          "commit more\n"
          "git replace --graft HEAD v1.0.0");
    prints("git semver current\n"
           "git semver current --rev HEAD~",
           "v1.1.0\nv1.1.0");
}

/*  v1.0.0---v1.1.0--- ... ---v1.59.0, a day apart  */
Test(current, an_old_release_among_many)
{
    given("for i in $(seq 0 59); do\n"
          "    GIT_COMMITTER_DATE=\"$((1000000000 + i * 86400)) +0000\" release v1.$i.0\n"
          "done");
    prints("git semver current --rev v1.3.0\n"
           "git semver current --rev v1.50.0",
           "v1.3.0\nv1.50.0");
}

Test(current, formats_and_json)
{
    given("release v1.2.3-rc.1+b");
    prints("git semver current --format \\\n"
           "    '%(prefix)|%(version)|%(major).%(minor).%(patch)%n%(prerelease)%09%(build) 5%% %z'",
           "v|1.2.3-rc.1+b|1.2.3\nrc.1\tb 5% %z");
    given("test $(git semver current --format '%(commit)') = $(git rev-parse HEAD)");
    prints("git semver current --json | json '*j, j[\"patch\"] + 1'",
           "tag version prefix major minor patch prerelease build commit 4");
    prints("git semver next minor --json | json 'j[\"tag\"], j[\"previous\"], j[\"level\"]'",
           "v1.3.0 v1.2.3-rc.1+b minor");
    refuses("git semver current --format '%(nope)'", 129, "unknown placeholder '%(nope)'",
            "%(tag)");
    refuses("git semver current --format '%(tag'", 129, "unclosed placeholder");
    refuses("git semver current --format x --json", 129, "cannot be used together");
}
