/* pre-receive trusts the server's own state, and not the client's word. */
#include "pushing.h"

static void enter_with_server(void)
{
    enter_clone();
    given("git -C ../origin semver hook install\n"
          "release v1.0.0 v2.0.0\n"
          "commit a b\n"
          "git push -q origin main --tags");
}

TestSuite(server, .init = enter_with_server, .fini = leave_scratch);

/* The tag arrives after the refs were advertised, so the client says that it deletes nothing. */
Test(server, a_deletion_with_an_old_id_of_zero)
{
    write_hook(".git/hooks/pre-push", "git push -q --no-verify origin v2.1.0");
    refuses("tag v2.1.0\n"
            "git push -q origin :refs/tags/v2.1.0",
            1, "is published, and cannot be deleted");
    prints("git -C ../origin tag -l v2.1.0", "v2.1.0");
}

Test(server, a_shallow_client_does_not_make_it_shallow)
{
    refuses("git -C ../origin config receive.shallowUpdate true\n"
            "git clone -q --depth 1 \"file://$SCRATCH/origin\" ../ci\n"
            "cd ../ci\n"
            "release v1.0.1\n"
            "git push -q origin main v1.0.1",
            1, "comes after the higher version 'v2.0.0'", "!too shallow");
}

Test(server, a_namespace_has_its_own_tags_and_branches)
{
    given("git -C ../origin config semver.branch main\n"
          "git -C ../origin config semver.trunk main\n"
          "git tag -d v2.0.0\n"
          "tag v1.1.0\n"
          "GIT_NAMESPACE=a/b git push -q origin main --tags");
    refuses("release v1.0.1\n"
            "GIT_NAMESPACE=a/b git push -q origin main v1.0.1",
            1, "comes after the higher version 'v1.1.0'");
    refuses("GIT_NAMESPACE=a/b git push -q origin :v1.1.0", 1, "cannot be deleted");
    prints("export GIT_NAMESPACE=a/b\n"
           "git push -q origin main\n"
           "git push -q origin main:refs/tags/v1.1.1",
           "");
}

Test(server, a_symbolic_ref_moves_no_release)
{
    given("git -C ../origin config semver.allow '[ln]*'\n"
          "git -C ../origin symbolic-ref refs/tags/latest refs/tags/v1.0.0\n"
          "git -C ../origin symbolic-ref refs/heads/stable refs/tags/latest\n"
          "git -C ../origin symbolic-ref refs/tags/later refs/tags/v1.5\n"
          "git push -q origin HEAD~:refs/tags/nightly\n"
          "git -C ../origin symbolic-ref refs/tags/v2.0.1 refs/tags/nightly\n"
          "git -C ../origin for-each-ref >../refs 2>&1");
    refuses("git push -qf origin HEAD:refs/tags/latest", 1,
            "tag 'v1.0.0' is published, and cannot be moved");
    refuses("git push -q origin :refs/tags/latest", 1,
            "tag 'v1.0.0' is published, and cannot be deleted");
    refuses("git push -qf origin HEAD:refs/heads/stable", 1, "tag 'v1.0.0' is published");
    refuses("git push -qf origin HEAD:refs/tags/later", 1, "tag 'v1.5' is not a semantic version");
    refuses("git push -qf origin HEAD:refs/tags/nightly", 1, "tag 'v2.0.1' is published");
    given("git -C ../origin for-each-ref 2>&1 | cmp - ../refs");
}

Test(server, a_branch_that_git_will_refuse_does_not_count)
{
    given("git -C ../origin config semver.branch 'm*'\n"
          "release v2.0.1");
    refuses("git push -q origin main:main/sub v2.0.1", 1, "of 'main/sub', which git will refuse");
    refuses("git push -q origin main~:refs/heads/ma main:ma/x v2.0.1", 1,
            "of 'ma/x', which git will refuse");
    refuses("git -C ../origin config receive.hideRefs refs/heads/mine/\n"
            "git push -q origin main:mine v2.0.1",
            1, "of 'mine', which git will refuse");
    refuses("git -C ../origin worktree add -q ../checked-out main\n"
            "git push -q origin main v2.0.1",
            1, "of 'main', which git will refuse");

    given("git clone -q ../origin ../live\n"
          "git -C ../live config semver.branch main\n"
          "git -C ../live semver hook install pre-receive");
    refuses("git push -q ../live main v2.0.1", 1, "of 'main', which git will refuse");
    prints("git -C ../origin tag -l v2.0.1\n"
           "git -C ../live config receive.denyCurrentBranch updateInstead\n"
           "git push -q ../live main v2.0.1",
           "");
}

Test(server, against_an_update_hook_only_what_it_has_counts)
{
    write_hook("../origin/hooks/update", "[ \"$1\" != refs/heads/main ] || [ -e merged ]");
    given("git -C ../origin config semver.branch main\n"
          "git -C ../origin config semver.countPushedBranches false\n"
          "release v2.0.1");
    refuses("git push -q origin main v2.0.1", 1, "counts only once the server has it");
    prints("touch ../origin/merged\n"
           "git push -q origin main v2.0.1 2>&1 | sed -n 's/.*and then the tag: //p' |\n"
           "    sh 2>/dev/null\n"
           "git -C ../origin tag -l v2.0.1",
           "v2.0.1");
}

Test(server, slow_of_two_racing_pushes_never_both_get_in)
{
    /* The pause lies between the check and the change of the refs. */
    write_hook("../origin/hooks/update", "sleep 0.05");
    prints("for minor in $(seq 50); do\n"
           "    commit a b\n"
           "    git push -q origin HEAD~:refs/tags/v2.$minor.0 2>/dev/null &\n"
           "    git push -q origin HEAD:refs/tags/2.$minor.0 2>/dev/null &\n"
           "    wait\n"
           "    git -C ../origin tag -l \"*2.$minor.0\" | wc -l\n"
           "done | uniq -c | xargs",
           "50 1");
}

/* Starts a push that stays in its update hook until there is a file `go`. */
#define HOLD_A_PUSH                                                                                \
    "git push -q origin HEAD~:refs/tags/v2.0.1 >/dev/null 2>&1 &\n"                                \
    "while [ ! -s ../origin/held ]; do sleep 0.02; done\n"

static void hold_pushes_of_v2_0_1(void)
{
    write_hook("../origin/hooks/update", "[ \"$1\" = refs/tags/v2.0.1 ] || exit 0\n"
                                         "echo $PPID >held\n"
                                         "while [ ! -e go ] && [ -e held ]; do sleep 0.02; done");
    given("git -C ../origin config semver.turnTimeout 1\n"
          "git -C ../origin config semver.allow nightly");
}

Test(server, the_wait_is_bounded_and_only_for_version_tags)
{
    hold_pushes_of_v2_0_1();
    refuses(HOLD_A_PUSH "git push -q origin HEAD:refs/tags/v2.1.0", 1,
            "has not ended after 1 second");
    prints("git push -q origin HEAD:refs/heads/topic HEAD:refs/tags/nightly\n"
           "touch ../origin/go\n"
           "git -C ../origin config semver.turnTimeout 60\n"
           "git push -q origin HEAD:refs/tags/v2.1.0",
           "");
}

Test(server, a_killed_push_leaves_no_lock)
{
    hold_pushes_of_v2_0_1();
    prints(HOLD_A_PUSH "kill -KILL $(cat ../origin/held)\n"
                       "git push -q origin HEAD:refs/tags/v2.1.0\n"
                       "touch ../origin/go",
           "");
}

Test(server, a_push_never_waits_for_itself)
{
    write_hook("../origin/hooks/pre-receive.before-semver", "git semver hook pre-receive");
    write_hook("../origin/hooks/post-receive", "grep -q v2.0.1 || exit 0\n"
                                               "git push -q . v2.0.1:refs/tags/2.0.1");
    prints("git -C ../origin config semver.turnTimeout 1\n"
           "git push -q origin HEAD:refs/tags/v2.0.1\n"
           "git -C ../origin tag -l 2.0.1",
           "2.0.1");
}
