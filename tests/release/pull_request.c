/* A release through a pull request, on a server that refuses direct pushes to main. */
#include "project.h"

static void enter_protected(void)
{
    enter_project();
    given("git -C ../origin semver hook uninstall");
    write_hook("../origin/hooks/pre-receive", "grep -q ' refs/heads/main$' || exit 0\n"
                                              "echo 'main is protected' >&2; exit 1");
    given("git -C ../origin semver hook install");
}

TestSuite(pull_request, .init = enter_protected, .fini = leave_scratch);

/* Each job starts in a fresh clone, as in a pipeline. */
#define JOB "rm -rf ../job; git clone -q ../origin ../job; cd ../job\n"
#define PREPARE "git semver release --no-tag --push"
#define PREPARING_JOB JOB "git switch -q release 2>/dev/null || git switch -qc release\n" PREPARE
#define TAGGING_JOB JOB "git semver release --from-files --push"

/* Merges as a hosting service does: on the server itself, which runs no hook for that. */
static void squash_merge(const char *title)
{
    given(format(JOB "git merge -q --squash origin/release; commit '%s'\n"
                     "git -C ../origin fetch -q ../job main:main",
                 title));
}

static void save_server(void)
{
    given("git -C ../origin for-each-ref >../refs");
}

static void server_is_unchanged(void)
{
    prints("git -C ../origin for-each-ref | diff ../refs -", "");
}

Test(pull_request, one_job_prepares_and_another_tags)
{
    save_server();
    answers(JOB "git semver release --push || echo refused", 0, "refused", "main is protected");
    succeeds(TAGGING_JOB, "nothing to release");
    server_is_unchanged();

    answers(PREPARING_JOB, 0, "v1.1.0", "");
    prints("cd ../origin; git tag; git log --format=%s main..release",
           "v1.0.0\nchore(release): v1.1.0");
    prints(JOB "git switch -q --detach origin/release; git semver check --max-level none",
           "the branch calls for no release\n"
           "  1 commit since origin/main, with no feature, fix or breaking change");

    /* Before the merge, neither job changes anything, even if the second runs on the branch. */
    save_server();
    answers(PREPARING_JOB, 0, "v1.1.0", "nothing to commit");
    succeeds(TAGGING_JOB, "nothing to release");
    refuses(JOB "git switch -q release; git semver release --from-files --push", 1, "[branch]");
    refuses(JOB "git switch -q release; git -c semver.branch= semver release --from-files --push",
            1, "'release' is not the main branch", "--branch release");
    server_is_unchanged();

    squash_merge("chore(release): v1.1.0 (#7)");
    given("git -C ../origin branch -qD release");
    answers(JOB "git switch -qc release; git semver release --no-tag; git rev-list origin/main..",
            0, "v1.1.0", "nothing to commit");
    answers(TAGGING_JOB, 0, "v1.1.0", "!warning");
    prints("cd ../origin; git describe --exact-match main\n"
           "git show v1.1.0:CHANGELOG.md | grep -c 'add search'\n"
           "git tag -l --format='%(contents)' v1.1.0 | grep -c 'add search'\n"
           "git semver audit",
           "v1.1.0\n1\n1");

    save_server();
    succeeds(TAGGING_JOB, "nothing to release");
    succeeds(PREPARING_JOB, "nothing to release");
    server_is_unchanged();
}

Test(pull_request, a_commit_that_came_in_meanwhile_is_named)
{
    given(PREPARING_JOB);
    given("change late.c 'fix: a late one'; git -C ../origin fetch -q ../work main:main");
    given(JOB "git switch -q release; git semver check");
    squash_merge("Release 1.1.0 (#7)");
    answers(TAGGING_JOB, 0, "v1.1.0", "came in after it was prepared", "a late one");
}
