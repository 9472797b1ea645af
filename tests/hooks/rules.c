/* Each rule, through both hooks and in an audit. */
#include "pushing.h"

PUSHING_SUITE(rules);

Test(rules, name)
{
    given("release v1.0\n"
          "tag v1.0.0\n"
          "git tag nightly");
    push_is_refused("v1.0", "tag 'v1.0' is not a semantic version: missing patch number [name]",
                    "did you mean 'v1.0.0'?");
    push_passes("v1.0.0");
    push_is_refused("main v1.0.0 nightly v1.0", "tag 'nightly'", "git tag -d nightly",
                    "tag 'v1.0'");
    push_is_refused("v1.0.0:refs/tags/bad", "tag 'bad'");
    push_is_refused("'HEAD@{0 seconds ago}:refs/tags/x'", "tag 'x'");
    push_passes("v1.0^{}:refs/tags/v1.0.0");
    given("set_both allow 'night*'");
    push_passes("nightly");
}

Test(rules, names_stay_text)
{
    given("commit a\n"
          "for name in '$(touch${IFS}pwned)' 'a;b' \"it's\" '\"q\"' -f; do\n"
          "    git update-ref \"refs/tags/$name\" HEAD\n"
          "done");
    push_is_refused("--tags", "git tag -d '$(touch${IFS}pwned)'", "git tag -d 'a;b'",
                    "git tag -d 'it'\\''s'", "tag '\"q\"'", "git tag -d -- -f");
    prints("git semver audit 2>&1 | sed -n 's/^hint: to delete it: //p' | sh >/dev/null\n"
           "git tag\n"
           "find .. -name pwned",
           "");
}

Test(rules, target)
{
    given("change f one\n"
          "tag v1.0.0 'HEAD^{tree}'\n"
          "git tag v1.0.1 HEAD:f\n"
          "tag inner\n"
          "tag v1.0.2 inner");
    push_is_refused("v1.0.0 v1.0.1", "points at a tree, not at a commit [target]",
                    "points at a blob", "git tag -f");
    push_passes("v1.0.2");
}

Test(rules, renamed)
{
    given("release v1.1.0-rc.1");
    push_is_refused("v1.1.0-rc.1:refs/tags/v1.1.0", "is the tag object of 'v1.1.0-rc.1'",
                    "[renamed]");
    answers("git tag v1.1.0 v1.1.0-rc.1\n"
            "git semver audit",
            0, "", "warning: tag 'v1.1.0' is the tag object");
}

/*  v1.2.3, v1.2.3+a---1.2.3---v1.2.3+b  */
Test(rules, duplicate)
{
    given("release v1.2.3\n"
          "git push -q origin --tags\n"
          "tag v1.2.3+a");
    push_passes("v1.2.3+a");
    given("git tag -d v1.2.3+a\n"
          "release 1.2.3");
    push_is_refused("1.2.3", "same version as 'v1.2.3', which is on another commit", "[duplicate]",
                    "git tag -d 1.2.3");
    given("release v1.2.4 v1.2.4+b");
    push_is_refused("v1.2.4 v1.2.4+b", "tag 'v1.2.4' is the same version as 'v1.2.4+b'");
}

/*
 *  v1.0.0---o---v2.0.0---(v1.1.0)
 *        \   `(v2.0.1)
 *         v1.0.1
 */
Test(rules, order)
{
    given("release v1.0.0\n"
          "commit a\n"
          "release v2.0.0\n"
          "git push -q origin --tags\n"
          "release v1.1.0");
    push_is_refused("v1.1.0", "comes after the higher version 'v2.0.0'", "[order]",
                    "git tag -d v1.1.0");
    given("git tag -d v1.1.0\n"
          "tag v2.0.1 v2.0.0~");
    push_is_refused("v2.0.1", "comes before the lower version 'v2.0.0'", "[order]", "git tag -f");
    given("git tag -d v2.0.1\n"
          "git switch -qc maint v1.0.0\n"
          "release v1.0.1");
    push_passes("v1.0.1");
    prints("git switch -q main\n"
           "merge maint\n"
           "release v2.0.1\n"
           "git semver audit",
           "");
}

/*  v1.0.0---v2.0.0-alpha.1---v1.1.0-rc.1---o---v1.1.0-rc.2---o  */
Test(rules, order_among_prereleases)
{
    given("release v1.0.0 v2.0.0-alpha.1 v1.1.0-rc.1\n"
          "commit a\n"
          "release v1.1.0-rc.2\n"
          "commit b");
    push_passes("--tags");
    prints("git semver audit\n"
           "git push -q origin --tags",
           "");
    push_passes("v1.1.0-rc.2^{}:refs/tags/v1.1.0");
    push_passes("v1.1.0-rc.1^{}:refs/tags/v1.1.0");
    push_is_refused("HEAD:refs/tags/v1.1.0-beta.1", "comes after the higher version 'v1.1.0-rc.2'");
    push_is_refused("HEAD~2:refs/tags/v1.1.0-rc.3", "comes before the lower version 'v1.1.0-rc.2'");
    push_is_refused("HEAD~2:refs/tags/v1.1.0", "comes before the lower version 'v1.1.0-rc.2'");
    refuses("git tag v1.1.0-beta.1\n"
            "git semver audit",
            1, "tag 'v1.1.0-beta.1' comes after");
}

/*  v1.0.0---v1.1.0--- ... ---v1.39.0---(v1.5.1)  */
Test(rules, a_first_push_of_all_old_tags)
{
    given("release $(seq -f v1.%g.0 0 39)");
    push_passes("--tags main");
    given("release v1.5.1");
    push_is_refused("--tags", "tag 'v1.5.1' comes after the higher version 'v1.39.0'");
}

Test(rules, immutable)
{
    given("release v1.0.0\n"
          "git tag v1\n"
          "git tag bad\n"
          "git tag v3.0.0 'HEAD^{tree}'\n"
          "git push -q origin --tags\n"
          "set_both allow v1\n"
          "commit a");
    push_is_refused("+HEAD:refs/tags/v1.0.0", "cannot be moved [immutable]", "git fetch --force");
    push_is_refused("+HEAD~:refs/tags/v1.0.0", "even on the same commit");
    push_is_refused(":v1.0.0", "cannot be deleted [immutable]");
    push_passes(":bad :v3.0.0");
    push_passes("+HEAD:refs/tags/v1");
    given("git semver hook install\n"
          "git -C ../origin semver hook install\n"
          "git push -q origin :refs/tags/v9.9.9");
}

Test(rules, the_old_object_may_be_absent_and_only_the_server_sees_a_mirror_delete)
{
    given("git clone -q ../origin ../other\n"
          "cd ../other\n"
          "release v1.0.0\n"
          "git push -q --tags\n"
          "cd ../work\n"
          "commit mine");
    push_is_refused("+HEAD:refs/tags/v1.0.0", "cannot be moved");
    refuses("git -C ../origin semver hook install >/dev/null\n"
            "git push -q --mirror",
            1, "cannot be deleted");
}

/*  v1.2.3---o  */
Test(rules, gap)
{
    given("commit a");
    push_passes("HEAD:refs/tags/v7.3.1");
    given("tag v1.2.3\n"
          "git push -q origin --tags\n"
          "commit b");
    push_warns("HEAD:refs/tags/v1.4.0", "is not one step above 'v1.2.3' [gap]",
               "'v1.3.0' was expected", "git config semver.rule.gap error");
    push_warns("HEAD:refs/tags/v1.3.1-rc.1", "'v1.3.0-rc.1' was expected");
    push_passes("HEAD:refs/tags/v2.0.0-rc.1");
    push_passes("HEAD:refs/tags/v1.2.4 HEAD:refs/tags/v1.2.5");
    given("set_both rule.gap error\n"
          "tag v12.0.0");
    push_is_refused("v12.0.0", "[gap]");
    prints("git semver audit 2>&1 | sed -n 's/^hint: to make it [^ ]* //p' | sh >/dev/null\n"
           "git semver audit\n"
           "git tag",
           "v1.2.3\nv2.0.0");
}

/*  v0.1.0---feat!---v1.0.0---docs---feat  */
Test(rules, level)
{
    given("release v0.1.0\n"
          "git push -q origin --tags\n"
          "commit 'feat!: a'");
    push_passes("HEAD:refs/tags/v0.2.0");
    given("tag v1.0.0\n"
          "git push -q origin --tags\n"
          "commit 'docs: b' 'feat: c'");
    push_warns("HEAD:refs/tags/v1.0.1", "(feat: c) calls for a minor release [level]",
               "'v1.1.0' was expected");
    push_passes("HEAD:refs/tags/v1.1.0");
    push_passes("HEAD~:refs/tags/v1.0.1");
    given("set_both rule.level error");
    push_is_refused("HEAD:refs/tags/v1.0.1-rc.1", "[level]");
}

Test(rules, annotated_and_signed)
{
    given("signing_key\n"
          "commit a\n"
          "git tag v1.0.0\n"
          "tag v1.0.1\n"
          "tag v1.0.2 -s");
    push_passes("--tags");
    given("set_both rule.annotated error");
    push_is_refused("v1.0.0", "is lightweight, not annotated [annotated]", "git tag -f -a");
    push_passes("v1.0.1");
    given("set_both rule.signed error");
    push_is_refused("v1.0.1", "is not signed [signed]", "git tag -f -s");
    push_passes("v1.0.2");
}

/*
 *  v1.0.0---v1.0.1    main
 *        \
 *         v1.1.0      topic
 */
Test(rules, branch)
{
    given("set_both branch main\n"
          "set_both branch 'release/*'\n"
          "release v1.0.0\n"
          "git push -q origin main\n"
          "git switch -qc topic\n"
          "release v1.1.0\n"
          "git switch -q main\n"
          "release v1.0.1\n"
          "git push -q origin topic");
    push_passes("v1.0.0");
    push_is_refused("v1.0.1", "on no branch 'main' or 'release/*'", "[branch]", "push both");
    push_passes("v1.0.1 main");
    given("git push -q origin v1.0.0 v1.0.1 main");
    push_is_refused("v1.1.0", "[branch]", "git merge");
    push_passes("v1.1.0 topic:refs/heads/release/1.1");
    given("git push -q origin topic:refs/heads/release/1.1");
    push_is_refused("v1.1.0 :release/1.1", "[branch]");
    prints("git semver audit\n"
           "git semver hook install >/dev/null\n"
           "git push -q ../origin v1.1.0",
           "");
    refuses("git branch -qrd origin/release/1.1\n"
            "git semver audit",
            1, "tag 'v1.1.0'", "[branch]");
}

/*  v1.0.0 (1.0.0)---v1.0.1 (1.0.0)---o (1.0.1)  */
Test(rules, file)
{
    given("set_both versionFile VERSION\n"
          "echo 1.0.0 >VERSION\n"
          "git add VERSION\n"
          "release v1.0.0 v1.0.1\n"
          "echo 1.0.1 >VERSION\n"
          "git commit -qam late");
    push_passes("v1.0.0");
    push_is_refused("v1.0.0 v1.0.1", "where 'VERSION' declares '1.0.0' [file]", "git tag -f");
}

Test(rules, components_are_judged_apart)
{
    given("set_both lib.prefix lib/v\n"
          "set_both lib.path lib\n"
          "set_both lib.versionFile lib/VERSION\n"
          "change lib/VERSION 1.0.0\n"
          "tag v5.0.0\n"
          "tag lib/v1.0.0\n"
          "change app 'feat: a'\n"
          "tag v5.1.0\n"
          ": >lib/VERSION\n"
          "change lib/VERSION 1.0.1\n"
          "tag lib/v1.0.1");
    push_passes("--tags");
    push_is_refused("HEAD:refs/tags/app/v1.0.0", "[name]");
    refuses("git semver validate --component lib lib/v2.0.0 v2.0.0", 1, "tag 'v2.0.0'",
            "!tag 'lib/");
    refuses("git -c semver.branch=stable semver audit --component lib", 1, "[branch]");
    prints("git -c semver.branch=stable -c semver.lib.branch= semver audit --component lib", "");
}

Test(rules, the_server_goes_by_its_own_configuration)
{
    write_file(".gitsemver", "[semver]\n"
                             "allow = *\n"
                             "[semver \"rule\"]\n"
                             "name = off\n");
    given("git add .\n"
          "release bad\n"
          "git push -q origin main\n"
          "git semver hook install\n"
          "git -C ../origin semver hook install");
    refuses("git -c semver.allow='*' push -q origin bad", 1, "remote: error: tag 'bad'",
            "on the server");
}

/*  v1.0.0---o---o---(v1.0.1), of which a clone has the last two  */
Test(rules, shallow_history_is_a_warning)
{
    given("release v1.0.0\n"
          "commit a b\n"
          "git push -q origin --tags main\n"
          "git -C ../origin semver hook install\n"
          "git clone -q --depth 1 \"file://$SCRATCH/origin\" ../clone\n"
          "cd ../clone\n"
          "git semver hook install\n"
          "release v1.0.1");
    succeeds("git -C ../clone push -q origin v1.0.1",
             "too shallow to tell whether an ancestor has a higher version [order]", "[gap]",
             "[level]", "git fetch --unshallow --tags", "!remote:");
    succeeds("git init -q --bare '../a:b'\n"
             "cd '../a:b'\n"
             "git config receive.shallowUpdate true\n"
             "git semver hook install >/dev/null\n"
             "git -C ../clone push -q --no-verify '../a:b' v1.0.1",
             "remote: warning:", "[order]");
    succeeds("git -C ../clone -c semver.branch=main push -q origin HEAD:refs/tags/v1.0.2",
             "which branches have its commit [branch]");
}

/*
 *  o---o         main on the remote
 *   \
 *    v1.0.0      main here
 */
Test(rules, a_branch_that_git_will_reject_does_not_count)
{
    given("set_both branch main\n"
          "commit a\n"
          "git push -q origin main\n"
          "git clone -q ../origin ../other\n"
          "(cd ../other; commit theirs; git push -q origin main)\n"
          "release v1.0.0");
    push_is_refused("main v1.0.0", "[branch]", "--atomic");
    refuses("git -C ../origin config receive.denyNonFastForwards true\n"
            "git -C ../origin semver hook install >/dev/null\n"
            "git push -qf origin main v1.0.0",
            1, "[branch]");
}

/* The same history. */
Test(rules, a_forced_push_is_told_to_fetch_first)
{
    given("set_both branch main\n"
          "commit a\n"
          "git push -q origin main\n"
          "git clone -q ../origin ../other\n"
          "(cd ../other; commit theirs; git push -q origin main)\n"
          "release v1.0.0\n"
          "git semver hook install");
    refuses("git push -q --force --atomic origin main v1.0.0", 1, "commits that were not fetched",
            "!git merge");
    prints("git push -q --force origin main v1.0.0 2>&1 | sed -n 's/^hint: fetch first: //p' |\n"
           "    sh 2>/dev/null\n"
           "git push -q --force --atomic origin main v1.0.0",
           "");
}

Test(rules, remote_branches_count_whatever_the_remote_is_called)
{
    given("git remote rename origin team/up\n"
          "git config semver.branch main\n"
          "git config url.../.insteadOf up:\n"
          "commit a\n"
          "git push -q team/up main\n"
          "git switch -qd\n"
          "git branch -qD main\n"
          "tag v1.0.0\n"
          "git semver hook install");
    prints("git semver audit\n"
           "for to in team/up ../origin up:origin; do git push -qn $to v1.0.0; done",
           "");
    refuses("git config remote.team.url ../origin\n"
            "git -c semver.branch='*' push -qn team v1.0.0",
            1, "or '*' of 'team'");
}

/*  v1.0.0---v2.0.0---v1.1.0---v2.1---v2.1.0-rc.1---v2.1.0-beta.1---v3.0.0  */
Test(rules, an_audit_may_keep_to_a_range)
{
    given("release v1.0.0 v2.0.0 v1.1.0 v2.1 v2.1.0-rc.1 v2.1.0-beta.1 v3.0.0");
    prints("git semver audit '>=3'\n"
           "git semver audit v2.1.0-beta.1..",
           "");
    refuses("git semver audit '>2.0.0'", 1, "tag 'v2.1' ", "tag 'v2.1.0-beta.1'", "!tag 'v1.1.0'");
    refuses("git semver audit v2.0.0..v1.1.0", 1, "tag 'v1.1.0'", "!tag 'v2.");
    refuses("git semver audit '^^'", 129, "invalid range");
    refuses("git semver audit nowhere..", 128, "unknown revision 'nowhere'");
}

Test(rules, a_clone_that_tracks_no_branches_goes_by_its_own)
{
    given("commit a\n"
          "git push -q origin main\n"
          "git clone -q --bare ../origin ../bare\n"
          "cd ../bare\n"
          "git config semver.branch main\n"
          "git semver hook install pre-push\n"
          "tag v1.0.0");
    prints("git -C ../bare push -q origin v1.0.0", "");
}

/*  v0.1.0---v0.2.0, the first with the file  */
Test(rules, old_releases_may_predate_the_version_file)
{
    given("set_both versionFile VERSION\n"
          "release v0.1.0\n"
          "change VERSION 0.2.0\n"
          "tag v0.2.0");
    push_warns("--tags", "its commit has no 'VERSION' yet [file]");
    succeeds("git tag -d v0.2.0 >/dev/null\n"
             "git semver audit\n"
             "tag v0.2.0",
             "warning: tag 'v0.1.0'");
    given("git rm -q VERSION\n"
          "release v0.2.1\n"
          "change VERSION 0.3.0\n"
          "tag v0.3.0");
    push_is_refused("v0.2.1", "is absent");
    given("git rm -q VERSION\n"
          "release v0.4.0");
    push_is_refused("v0.4.0", "is absent");
}

Test(rules, hints_keep_the_message_and_the_component)
{
    given("set_both lib.prefix lib/v\n"
          "release lib/v1.0.0\n"
          "git push -q origin --tags\n"
          "commit a\n"
          "git tag -m Notes -m More v1.2");
    push_is_refused("+HEAD:refs/tags/lib/v1.0.0", "git semver tag patch --component lib");
    prints("git semver audit 2>&1 | sed -n 's/^hint: to make it [^ ]* //p' | sh >/dev/null\n"
           "git tag -l --format='%(refname) %(contents)' 'v*'",
           "refs/tags/v1.2.0 Notes\n\nMore\n");
    refuses("git semver hook install >/dev/null\n"
            "git push -q origin HEAD:refs/tags/x",
            1, "leave it out of the push", "!git tag -d");
}
