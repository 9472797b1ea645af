/* What the user does during a release is neither lost nor published, and what it says is true. */
#include "project.h"

PROJECT_SUITE(meanwhile);

/* In a hook, this makes the commands after it the user's. */
#define AS_USER "rm \"$0\"; unset GIT_INDEX_FILE\n"

Test(meanwhile, work_during_the_question_to_the_remote_stops_the_release)
{
    static const char *const cases[][3] = {
        {"echo mine >>foo.h", "not committed", " M foo.h"},
        {"echo mine >>foo.c; git add foo.c", "not committed", "M  foo.c"},
        {"echo mine >CHANGELOG.md", "'CHANGELOG.md' was changed meanwhile", "?? CHANGELOG.md"},
        {"echo mine >>foo.h; git commit -qam mine", "another commit", ""},
        {"git switch -qc other", "checked out meanwhile", ""},
    };

    given("git config remote.origin.uploadpack '../slow; git-upload-pack'");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        write_hook("../slow", format("(unset GIT_DIR; %s)", cases[i][0]));
        refuses("git semver release --push", 1, cases[i][1], "!taken back");
        prints("git status --short\n"
               "git log --all --oneline --grep release\n"
               "git reset -q --hard\n"
               "git clean -qf",
               cases[i][2]);
    }
}

Test(meanwhile, only_what_a_hook_stages_joins_the_commit)
{
    write_hook(".git/hooks/pre-commit", "echo hook >lock; git add lock\n" AS_USER
                                        "echo mine | tee -a foo.c >>foo.h; git add foo.c");
    write_hook(".git/hooks/commit-msg", "echo Reworded >\"$1\"; echo late >late; git add late");
    prints("git semver release --push\n"
           "git -C ../origin show --format= --name-only main | xargs\n"
           "! git -C ../origin grep mine main\n"
           "git status --short",
           "v1.1.0\nCHANGELOG.md CMakeLists.txt foo.h lock\nM  foo.c\n M foo.h\n?? late");
}

Test(meanwhile, a_hook_may_amend_the_commit_but_the_user_may_not)
{
    write_hook(".git/hooks/post-commit",
               AS_USER "echo mine >>foo.c; git commit -qa --amend --no-edit");
    refuses("git semver release --push", 1, "HEAD has moved on", "!as before");
    write_hook(".git/hooks/post-commit",
               "rm \"$0\"; echo hook >>foo.c; git commit -qa --amend --no-edit");
    prints("git reset -q --hard HEAD~\n"
           "git semver release --push\n"
           "git -C ../origin show main:foo.c | tail -n 1\n"
           "git status --short",
           "v1.1.0\nhook");
}

Test(meanwhile, an_abort_waits_for_the_git_of_a_killed_release)
{
    static const char *const cases[][2] = {{".git/hooks/pre-commit", "as before"},
                                           {"../origin/hooks/update", "so it stands"}};

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        write_hook(cases[i][0], "rm \"$0\"; kill -KILL $(cat \"$SCRATCH/pid\"); sleep 0.5");
        succeeds("save_state\n"
                 "sh -c 'echo $$ >../pid; exec git-semver release --push' || true\n"
                 "git semver release --abort",
                 cases[i][1]);
        prints(i ? "git -C ../origin describe main" : "state_is_unchanged", i ? "v1.1.0" : "");
    }
}

Test(meanwhile, a_tag_is_withdrawn_if_git_dies_after_making_it)
{
    write_hook(".git/hooks/reference-transaction",
               "test $1 = committed && grep -q ' refs/tags/' && kill -KILL $PPID\n"
               "exit 0");
    refuses("save_state\n"
            "git semver release",
            128, "could not create tag", "as before");
    prints("state_is_unchanged", "");
}

Test(meanwhile, a_tag_of_someone_else_stays_and_is_named)
{
    write_hook(".git/hooks/post-commit", "git tag v1.1.0");
    refuses("git semver release", 1, "tag 'v1.1.0' stays", "!as before");
    prints("git tag -l v1.1.0", "v1.1.0");
}

Test(meanwhile, a_release_that_is_killed_as_it_cleans_up_stands)
{
    skip_unless("strace -o /dev/null true");
    answers("strace -o /dev/null -e 'inject=?rmdir,?unlinkat:signal=KILL' \\\n"
            "    git-semver release --push || true\n"
            "git semver release --abort\n"
            "git -C ../origin describe main\n"
            "ls .git | grep semver || true",
            0, "v1.1.0", "so it stands");
}

Test(meanwhile, a_rollback_works_below_the_top_of_a_sparse_linked_work_tree)
{
    write_hook(".git/hooks/pre-commit", "printf 'hook\\r\\n' >>foo.c; git add foo.c");
    write_hook(".git/hooks/pre-push", "rm \"$0\"; exit 1");
    given("change in/a a\n"
          "change out/b b\n"
          "git config core.autocrlf true\n"
          "git worktree add -q -b maint ../linked\n"
          "git -C ../linked sparse-checkout set --sparse-index in");
    refuses("cd ../linked\n"
            "save_state\n"
            "git -C in semver release --push",
            1, "is taken back too", "!stays");
    prints("cd ../linked\n"
           "state_is_unchanged\n"
           "git -C in semver release --push\n"
           "git status --short\n"
           "git show HEAD:out/b\n"
           "test ! -e out",
           "v1.1.0\nb");
}
