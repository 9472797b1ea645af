/* --no-tag prepares a release on a branch, and --from-files tags it after the merge. */
#include "project.h"

PROJECT_SUITE(two_steps);

#define PREPARE "git switch -qc prepare\ngit semver release --no-tag"
#define SQUASH                                                                                     \
    "git switch -q main\ngit merge -q --squash prepare >/dev/null 2>&1\ncommit 'Next release (#12)'\n"

Test(two_steps, the_commit_is_made_once_on_any_branch_and_pushed_without_a_tag)
{
    given("echo 'foo 1.0.0 of 2020-01-01' >lines; git add .; commit 'chore: a'\n"
          "git config semver.versionLine 'lines:foo %(version) of %(date)'");
    prints(PREPARE " --push\n"
                   "git -C ../origin log -1 --format=%s prepare\n"
                   "git tag; git -C ../origin tag",
           "v1.1.0\nchore(release): v1.1.0\nv1.0.0\nv1.0.0");
    answers(
        "save_state\n"
        "GIT_COMMITTER_DATE='2040-01-01 00:00' git semver release --no-tag --push --exec false\n"
        "state_is_unchanged",
        0, "v1.1.0", "nothing to commit");
    refuses("git semver release --no-tag major", 1, "has prepared 1.1.0, which has no tag yet");
}

Test(two_steps, only_the_tag_is_pushed_and_only_once)
{
    succeeds("git semver release --from-files", "which has the tag 'v1.0.0'");
    given(PREPARE "\n" SQUASH);
    refuses("git semver release --from-files --push", 1, "is not on branch 'main' of 'origin'");
    given("git push -q; git clone -q -b main ../origin ../other");
    write_hook("../origin/hooks/update", "case $1 in refs/heads/*) exit 1; esac");
    prints("git semver release --from-files --push\n"
           "git -C ../origin describe main\n"
           "git tag -l --format='%(contents)' v1.1.0 | grep -c 'add search'\n"
           "grep -c 'add search' CHANGELOG.md; git status --short",
           "v1.1.0\nv1.1.0\n1\n1");
    succeeds("git semver release --from-files --push", "nothing to release", "!warning");
    succeeds("git -C ../other semver release --from-files --push", "nothing to release");
}

Test(two_steps, a_refused_push_of_the_commit_is_rolled_back)
{
    write_hook("../origin/hooks/update", "exit 1");
    refuses("save_state; git semver release --no-tag --push", 1, "the repository is as before");
    given("state_is_unchanged");
}

Test(two_steps, abort_leaves_a_commit_that_reached_the_remote)
{
    write_hook("../origin/hooks/post-receive", "kill -9 \"$(cat \"$SCRATCH/pid\")\"");
    given("sh -c 'echo $$ >../pid; exec git-semver release --no-tag --push' || true");
    answers("git semver release --abort; git log -1 --format=%s", 0, "chore(release): v1.1.0",
            "so it stands");
}

Test(two_steps, warns_of_commits_that_came_in_meanwhile)
{
    given(PREPARE "\ngit switch -q main; change a 'fix!: drop a'");
    answers("merge prepare; git semver release --from-files --dry-run --format '%(tag)'", 0,
            "v1.1.0", "1 commit that came in after", "fix!: drop a", "a major release, 2.0.0",
            "!add search");
    answers("git reset -q --hard HEAD^\n" SQUASH
            "change b 'fix: b'\ngit semver release --from-files",
            0, "v1.1.0", "2 commits that came in after", "fix!: drop a", "fix: b", "!add search");
}

Test(two_steps, files_that_disagree_are_an_error_even_if_one_is_tagged)
{
    refuses("sed -i 's/1.0.0/1.1.0/' CMakeLists.txt; git commit -qam a\n"
            "git semver release --from-files",
            1, "the files disagree: 'CMakeLists.txt' declares 1.1.0, but 'foo.h' declares '1.0.0'");
    refuses("git config semver.versionFile ''; git semver release --from-files", 1,
            "no committed file declares a version");
    refuses("git semver release --from-files minor", 129, "takes no level");
    refuses("git semver release --from-files --no-tag", 129, "cannot be used together");
}

Test(two_steps, a_development_version_is_not_released_and_not_committed)
{
    given("git config semver.devVersion '%(major).%(minor).%(patch)-dev'\n" PREPARE "\n" SQUASH);
    answers("git semver release --from-files; git describe", 0, "v1.1.0\nv1.1.0",
            "to begin work on 1.1.1-dev");
    given("commit 'fix: a'; git semver release");
    succeeds("git semver release --from-files", "1.1.2-dev, as a development version");
    succeeds("echo 'get v1.1.1 here' >link; git add .; commit 'chore: a'\n"
             "git config semver.versionLine 'link:get %(tag) here'\n"
             "git config semver.versionFile CMakeLists.txt; git semver release --from-files",
             "1.1.2, as a development version");
}

Test(two_steps, a_pre_release_needs_a_file_with_room_for_it)
{
    refuses("git -c semver.versionFile=CMakeLists.txt semver release --no-tag --preid rc", 1,
            "no file has room");
    prints(PREPARE " --preid rc\n" SQUASH "git semver release --from-files",
           "v1.1.0-rc.0\nv1.1.0-rc.0");
    succeeds("git -c semver.versionFile=CMakeLists.txt semver release --from-files",
             "nothing to release");
}

Test(two_steps, components_with_files_or_lines)
{
    write_file(".gitsemver", "[semver \"a\"]\nprefix = a/v\npath = a\nversionFile = a/VERSION\n"
                             "[semver \"b\"]\nprefix = b/v\npath = b\ndependsOn = a\n"
                             "versionLine = b/c:b is %(major).%(minor)\n"
                             "versionLine = b/c:patch %(patch)\n");
    given("mkdir a b; echo 1.0.0 >a/VERSION; printf 'b is 2.0\\npatch 0\\n' >b/c; git add .\n"
          "release a/v1.0.0 b/v2.0.0; change a/x 'feat: x'");
    prints(PREPARE " --components\n" SQUASH "git semver release --from-files --components",
           "a/v1.1.0\nb/v2.0.1\na/v1.1.0\nb/v2.0.1");
    succeeds("git semver release --from-files --components", "a: nothing", "b: nothing");
}
