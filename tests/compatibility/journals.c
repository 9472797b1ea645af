/* A release of an earlier git-semver is killed, and today's finds its journal. */
#include "released.h"

RELEASED_SUITE(journals);

/* Kills `release --push` in `hook`, at the first call for which the shell command `when` succeeds.
 */
static void given_killed_release(const char *hook, const char *when)
{
    given("echo 1.0.0 >VERSION\n"
          "echo 'project(foo VERSION 1.0.0)' >CMakeLists.txt\n"
          "git config -f .gitsemver --add semver.versionFile VERSION\n"
          "git config -f .gitsemver --add semver.versionFile CMakeLists.txt\n"
          "git config -f .gitsemver semver.changelogFile 'Change log.md'\n"
          "git add .\n"
          "release v1.0.0\n"
          "commit 'feat: add search'\n"
          "git init -q --bare ../origin\n"
          "git remote add origin ../origin\n"
          "git push -qu origin main v1.0.0\n"
          "save_state");
    write_hook(hook, format("%s || exit 0\n"
                            "rm \"$0\"\n"
                            "kill -KILL 0",
                            when));
    prints("released in_own_group git-semver release --push\n"
           "test -s .git/semver-release/journal",
           "-9");
    refuses("git semver release --push", 1, "'v1.1.0'", "git semver release --abort");
}

static void is_released_once(void)
{
    prints("git -C ../origin log --format=%s v1.0.0..v1.1.0\n"
           "git -C ../origin show v1.1.0:VERSION\n"
           "grep -c '^## ' 'Change log.md'\n"
           "git describe --dirty\n"
           "test ! -e .git/semver-release",
           "chore(release): v1.1.0\nfeat: add search\n1.1.0\n1\nv1.1.0");
}

static void is_rolled_back(const char *hook, const char *when)
{
    given_killed_release(hook, when);
    succeeds("git semver release --abort", "v1.1.0");
    prints("state_is_unchanged\n"
           "git semver release --push",
           "v1.1.0");
    is_released_once();
}

Test(journals, since_e372578_killed_with_the_files_written)
{
    is_rolled_back(".git/hooks/pre-commit", "grep -qx 1.1.0 VERSION");
}

Test(journals, since_e372578_killed_after_the_commit)
{
    is_rolled_back(".git/hooks/post-commit", "true");
}

Test(journals, since_e372578_killed_after_the_tag)
{
    is_rolled_back(".git/hooks/reference-transaction", "grep -q refs/tags/ && test $1 = committed");
}

Test(journals, since_e372578_killed_before_the_push_arrives)
{
    is_rolled_back(".git/hooks/pre-push", "true");
}

Test(journals, since_e372578_killed_after_the_push_has_arrived)
{
    given_killed_release("../origin/hooks/post-receive", "true");
    succeeds("git semver release --abort", "v1.1.0");
    succeeds("git semver release --push", "nothing to release");
    is_released_once();
}

/* The journal has a digest of what the release wrote into each file. */
Test(journals, since_e372578_a_file_that_was_edited_since_is_kept)
{
    given_killed_release(".git/hooks/pre-commit", "true");
    answers("echo '# mine' >>CMakeLists.txt\n"
            "git semver release --abort\n"
            "git status --short\n"
            "tail -n 1 CMakeLists.txt",
            0, " M CMakeLists.txt\n# mine", "'CMakeLists.txt'", "!'VERSION'");
}
