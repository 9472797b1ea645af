/* After a failure at any step, all is as before, and a retry is right. */
#include "project.h"

PROJECT_SUITE(failures);

static void retry_is_right(void)
{
    prints("git semver release --push\n"
           "git -C ../origin log --format=%s v1.0.0..v1.1.0\n"
           "grep -c '^## ' CHANGELOG.md\n"
           "git status --short",
           "v1.1.0\nchore(release): v1.1.0\nfeat: add search\n1");
}

Test(failures, a_hook_that_refuses)
{
    static const char *const hooks[] = {".git/hooks/pre-commit", ".git/hooks/commit-msg",
                                        ".git/hooks/pre-push", "../origin/hooks/update"};

    for (size_t i = 0; i < sizeof hooks / sizeof *hooks; i++) {
        write_hook(hooks[i], "echo not today; exit 1");
        refuses("save_state\n"
                "git semver release --push",
                1, "not today", "the repository is as before");
        prints(format("state_is_unchanged\n"
                      "rm %s",
                      hooks[i]),
               "");
    }
    refuses("git -C ../origin config semver.rule.signed error\n"
            "git semver release --push",
            1, "[signed]", "pre-receive hook declined");
    prints("state_is_unchanged\n"
           "git -C ../origin config --unset semver.rule.signed",
           "");
    refuses("git -c semver.rule.level=error semver release patch", 1, "[level]", "as before");
    prints("state_is_unchanged", "");
    retry_is_right();
}

Test(failures, a_signature_that_cannot_be_made)
{
    given("signing_key\n"
          "mv ~/key ~/away\n"
          "save_state");
    refuses("git semver release --push --sign", 128, "could not create tag", "as before");
    refuses("git -c commit.gpgSign semver release", 128, "could not make the release's commit");
    prints("state_is_unchanged\n"
           "mv ~/away ~/key\n"
           "git config tag.gpgSign true",
           "");
    retry_is_right();
}

Test(failures, what_a_hook_staged_is_taken_back_and_other_work_is_not)
{
    write_hook(".git/hooks/pre-commit", "echo >>foo.c\n"
                                        "echo >>foo.h\n"
                                        "git add -A");
    write_hook(".git/hooks/pre-push", "exit 1");
    refuses("echo mine >untracked\n"
            "save_state\n"
            "git semver release --push",
            1, "is taken back too");
    prints("state_is_unchanged", "");
    write_hook(".git/hooks/pre-commit", "echo one >>foo.c\n"
                                        "git add -A\n"
                                        "echo two >>foo.h\n"
                                        "exit 1");
    prints("git semver release --push 2>&1 | sed -n 's/.*to see it: //p' | sh |\n"
           "    grep -c ^+one\n"
           "tail -n 1 foo.h",
           "1\ntwo");
    prints("git restore foo.h\n"
           "state_is_unchanged\n"
           "rm .git/hooks/pre-commit",
           "");

    write_hook(".git/hooks/pre-push", "echo precious | tee -a foo.c >>foo.h; exit 1");
    refuses("git semver release --push", 1, "'foo.c' was changed", "'foo.h' was changed",
            "!as before");
    prints("grep -c precious foo.c foo.h\n"
           "git status --short",
           "foo.c:1\nfoo.h:1\n M foo.c\n M foo.h\n?? untracked");
}

Test(failures, slow_an_interrupt)
{
    static const char *const hooks[] = {".git/hooks/pre-commit", ".git/hooks/post-commit",
                                        ".git/hooks/reference-transaction", ".git/hooks/pre-push",
                                        "../origin/hooks/update"};

    for (size_t i = 0; i < sizeof hooks / sizeof *hooks; i++) {
        write_hook(hooks[i], "rm \"$0\"; kill -INT 0");
        answers("save_state\n"
                "in_own_group git-semver release --push",
                0, "-2", "interrupted", "as before");
        prints("state_is_unchanged", "");
    }
    write_hook(".git/hooks/pre-commit", "rm \"$0\"; kill -TERM $(cut -d' ' -f5 /proc/$$/stat)");
    answers("in_own_group git-semver release --push", 0, "-15", "as before");
    prints("state_is_unchanged", "");
    retry_is_right();
}

Test(failures, an_interrupt_after_the_push_has_arrived_is_too_late)
{
    write_hook("../origin/hooks/post-receive", "kill -INT 0");
    answers("in_own_group git-semver release --push\n"
            "git describe",
            0, "v1.1.0\n0\nv1.1.0", "!taken back");
}

Test(failures, another_pipeline_wins)
{
    given("git clone -q ../origin ../rival");
    write_hook(".git/hooks/post-commit", "cd ../rival\n"
                                         "unset GIT_INDEX_FILE\n"
                                         "git semver release --push -m theirs");
    refuses("git semver release --push", 1, "did not take the push", "as before");
    prints("git status --short\n"
           "git tag\n"
           "git log -1 --format=%s",
           "v1.0.0\nfeat: add search");
    refuses("rm .git/hooks/post-commit\n"
            "git semver release --push",
            1, "git pull --ff-only --tags origin main");
    answers("git pull -q --ff-only --tags origin main\n"
            "git semver release --push",
            0, "", "nothing to release");
}

/* In the same second, they even make the same commit and tag. */
Test(failures, of_pipelines_that_race_just_one_prints_the_tag)
{
    prints("export GIT_COMMITTER_DATE='2031-12-24 12:00Z' GIT_AUTHOR_DATE='2031-12-24 12:00Z'\n"
           "for i in 1 2 3 4; do git clone -q ../origin ../ci$i; done\n"
           "for i in 1 2 3 4; do git -C ../ci$i semver release --push 2>/dev/null & done\n"
           "wait\n"
           "for i in 1 2 3 4; do git -C ../ci$i describe --abbrev=0 --dirty; done | sort | xargs",
           "v1.1.0\nv1.0.0 v1.0.0 v1.0.0 v1.1.0");
}

Test(failures, a_second_release_in_one_work_tree_is_refused)
{
    write_hook(".git/hooks/pre-commit", "! git semver release --abort");
    answers("git semver release --push", 0, "v1.1.0", "another release is running");
}

/* The server dies once it has the refs, before it can say so. */
Test(failures, an_unclear_push_is_asked_about)
{
    write_hook("../origin/hooks/reference-transaction",
               "test $1 = committed || exit 0\n"
               "rm \"$0\"\n"
               "test ! -e ../down || mv ../origin ../away\n"
               "kill -KILL $PPID");
    answers("cp -a ../origin ../saved\n"
            "git semver release --push",
            0, "v1.1.0", "!taken back");
    refuses("git tag -d v1.1.0 >/dev/null\n"
            "git reset -q --hard HEAD~\n"
            "rm -rf ../origin\n"
            "mv ../saved ../origin\n"
            "touch ../down\n"
            "git semver release --push",
            128, "cannot tell whether the push reached", "git semver release --abort");
    refuses("git semver release --push", 1, "was cut short");
    refuses("git semver release --abort", 128, "cannot tell whether");
    answers("mv ../away ../origin\n"
            "git semver release --abort\n"
            "git describe",
            0, "v1.1.0", "so it stands");
}

Test(failures, after_a_kill_the_next_run_says_how_to_go_on)
{
    static const char *const hooks[] = {".git/hooks/pre-commit", ".git/hooks/post-commit",
                                        ".git/hooks/pre-push"};

    for (size_t i = 0; i < sizeof hooks / sizeof *hooks; i++) {
        write_hook(hooks[i], "rm \"$0\"; kill -KILL 0");
        prints("save_state\n"
               "in_own_group git-semver release --push",
               "-9");
        refuses("git semver release --push", 1, "the release of 'v1.1.0' was cut short",
                "git semver release --abort");
        answers("git semver release --abort\n"
                "state_is_unchanged",
                0, "", "as before");
    }
    retry_is_right();
}

Test(failures, an_abort_spares_what_was_done_since)
{
    write_hook(".git/hooks/pre-commit", "rm \"$0\"; kill -KILL 0");
    answers("in_own_group git-semver release >/dev/null\n"
            "echo precious | tee -a foo.c >>foo.h\n"
            "git add foo.c\n"
            "git semver release --abort\n"
            "git status --short",
            0, "M  foo.c\n M foo.h", "'foo.h' was changed");
    write_hook(".git/hooks/pre-push", "rm \"$0\"; kill -KILL 0");
    answers("git reset -q --hard\n"
            "in_own_group git-semver release --push >/dev/null\n"
            "commit 'fix: later'\n"
            "git semver release --abort\n"
            "git log -1 --format=%s",
            0, "fix: later", "HEAD has moved on");
}

/* Each of our own calls in turn is the first to fail, until the release gets through. */
static void survives(const char *calls, const char *fault)
{
    skip_unless("strace -o /dev/null true");
    prints(format("export ASAN_OPTIONS=detect_leaks=0\n"
                  "change CHANGELOG.md '# Changelog'\n"
                  "save_state\n"
                  "n=1\n"
                  "until strace -o /dev/null -e 'inject=%s:%s:when='$n git-semver release \\\n"
                  "    >/dev/null 2>&1; do\n"
                  "    grep -qE '^project\\(foo VERSION 1\\.[01]\\.0 ' CMakeLists.txt\n"
                  "    grep -q 'PATCH 0' foo.h\n"
                  "    test ! -e .git/semver-release || git semver release --abort 2>/dev/null\n"
                  "    git rev-parse -q --verify v1.1.0 >/dev/null && break\n"
                  "    state_is_unchanged\n"
                  "    n=$((n + 1))\n"
                  "done 2>/dev/null\n"
                  "test $n -gt 3\n"
                  "git describe --dirty",
                  calls, fault),
           "v1.1.0");
}

Test(failures, slow_a_full_disk)
{
    survives("write", "error=ENOSPC");
}

Test(failures, a_file_that_cannot_be_replaced)
{
    survives("?rename,?renameat,?renameat2", "error=EIO");
}

Test(failures, slow_a_kill_at_any_write)
{
    survives("write", "signal=KILL");
}

Test(failures, a_kill_between_files)
{
    survives("?rename,?renameat,?renameat2", "signal=KILL");
}

Test(failures, a_limit_on_the_size_of_files)
{
    refuses("save_state\n"
            "ulimit -f 8\n"
            "git semver release --push",
            128, "File too large", "as before");
    prints("state_is_unchanged", "");
}

Test(failures, an_abort_leaves_a_release_that_was_finished_by_hand)
{
    write_hook(".git/hooks/pre-commit", "rm \"$0\"; kill -KILL 0");
    answers("in_own_group git-semver release --push >/dev/null\n"
            "echo >>foo.c\n"
            "git add .\n"
            "git commit -qm 'chore(release): v1.1.0'\n"
            "tag v1.1.0\n"
            "save_state\n"
            "git semver release --abort\n"
            "print_state | diff ../state - | grep '^[<>]'",
            0, "< .git/semver-release", "HEAD has moved on");

    write_hook("../signer", "kill -KILL 0");
    refuses("commit 'fix: a'\n"
            "in_own_group git -c gpg.program=../signer semver release --sign >/dev/null\n"
            "git switch -qc other\n"
            "git semver release --abort",
            1, "was begun on refs/heads/main");
    answers("git switch -q main\n"
            "tag v1.1.1\n"
            "git push -q --follow-tags\n"
            "git semver release --abort\n"
            "git describe",
            0, "v1.1.1", "so it stands");
}

Test(failures, a_connection_that_drops_after_the_push_is_no_failure)
{
    write_hook("../origin/hooks/post-receive", "kill -KILL $PPID");
    answers("git semver release --push", 0, "v1.1.0", "!taken back");
}
