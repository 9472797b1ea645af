/* `release --push` goes where `git push` would go, or refuses. */
#include "project.h"

PROJECT_SUITE(targets);

Test(targets, the_only_remote_may_have_any_name)
{
    given("git remote rename origin my.hub\n"
          "git branch --unset-upstream");
    refuses("git -c remote.second.url=../none semver release --push", 1, "no remote 'origin'");
    prints("git semver release --push\n"
           "git -C ../origin describe main",
           "v1.1.0\nv1.1.0");
}

Test(targets, a_push_refspec_is_followed)
{
    static const char *const cases[][2] = {
        {"refs/heads/main:refs/heads/staging", "staging"},
        {"HEAD:short", "short"},
        {"+refs/heads/*:refs/heads/me/*-x", "me/main-x"},
        {":", "main"},
    };

    given("set_both rule.branch off\n"
          "git config remote.origin.push 'refs/notes/*'");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        prints(format("commit 'feat: a'\n"
                      "git -c 'remote.origin.push=%s' semver release --push >/dev/null\n"
                      "git -C ../origin branch --format='%%(refname:short)' --points-at "
                      "$(git rev-parse HEAD)",
                      cases[i][0]),
               cases[i][1]);
}

Test(targets, a_push_refspec_that_gives_no_one_branch_is_refused)
{
    given("save_state");
    refuses("git -c 'remote.origin.push=refs/heads/*:refs/for/*' semver release --push", 1,
            "'refs/for/main', which is no branch", "--branch");
    refuses("git -c remote.origin.push=maint semver release --push", 1, "does not push 'main'");
    refuses(
        "git -c remote.origin.push=: -c remote.origin.push=^refs/heads/main semver release --push",
        1, "does not push 'main'");
    refuses("git -c remote.origin.push=main -c remote.origin.push=main:b semver release --push", 1,
            "several refs");
    prints("state_is_unchanged\n"
           "git -c remote.origin.push=HEAD:refs/for/main semver release --push --branch main",
           "v1.1.0");
}
