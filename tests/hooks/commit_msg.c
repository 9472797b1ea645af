/* git semver check --message, and the commit-msg hook. */
#include "support/shell.h"

REPOSITORY_SUITE(commit_msg);

Test(commit_msg, a_known_type_is_asked_for)
{
    prints("git semver check -m 'feat(api): a'; echo 'docs: a' | git semver check -F -",
           "the message calls for a minor release\nthe message calls for no release");
    refuses("git semver check -m 'faet: a'", 1, "unknown type 'faet'", "did you mean 'feat: '?");
    refuses("git semver check -m 'bugfix: a'", 1, "did you mean 'fix: '?");
    refuses("git semver check -m 'Fixed the crash'", 1, "has no type", "did you mean 'fix: '?");
    refuses("git semver check -m 'Merge the two lists'", 1, "has no type");
    refuses("git semver check -m ''", 1, "has no type");
    refuses("git semver check -m fix: a", 129, "in quotes");
    given("git config semver.type.security.level patch; git semver check -m 'security: a'");
    refuses("git semver check -m 'securty: a'", 1, "did you mean 'security: '?");
    prints("cd ..; git semver check --json -m 'fix: a'",
           "{\"level\": \"patch\", \"findings\": []}");
}

Test(commit_msg, what_git_writes_needs_no_type)
{
    prints("for m in \"Merge branch 'a'\" 'Merge pull request #1 from a/b' 'Revert \"a\"' \\\n"
           "    'fixup! feat!: a' 'squash! a' 'amend! a' 'chore(release): v1.0.0'; do\n"
           "    git semver check -m \"$m\" >/dev/null\n"
           "done",
           "");
}

Test(commit_msg, a_release_commit_needs_no_type)
{
    given("echo 1.0.0 >VERSION; git add .; release v1.0.0; commit 'fix: a'\n"
          "git config semver.versionFile VERSION; git semver hook install commit-msg\n"
          "git config semver.commitMessage 'Release %(version)'");
    prints("git semver release; git log -1 --format=%s", "v1.0.1\nRelease 1.0.1");
    given("git semver check -m 'Release 1.0.1 (#7)'");
    refuses("commit 'Release the lock'", 1, "has no type");
}

Test(commit_msg, a_near_miss_or_too_high_a_level_is_refused)
{
    refuses("git semver check -m 'fix: a' -m 'BREAKING CHANGES: b'", 1, "[breaking]");
    refuses("git semver check -m 'feat!(api): a'", 1, "[breaking]", "![type]");
    answers("git semver check --max-level minor -m 'fix: a' -m 'BREAKING CHANGE: b'", 1,
            "the message calls for a major release", "--max-level is minor");
}

Test(commit_msg, the_hook_is_installed_only_by_name)
{
    given("git semver hook install; commit free; git semver hook install commit-msg\n"
          "git semver hook install commit-msg | grep -q '^already installed'");
    prints("git semver hook status | cut -d'(' -f1",
           "pre-push: installed \ncommit-msg: installed ");
    refuses("commit 'Add a'", 1, "'Add a' has no type", "still in .git/COMMIT_EDITMSG");
    refuses("commit '#12 Add a'", 1, "has no type");
    given("commit 'fix: a' '#12 fix: b'\n"
          "git switch -qc topic HEAD~; commit 'fix: c'; git merge -q -m 'Take main' main\n"
          "git semver hook uninstall commit-msg; commit free; git semver hook status");
    answers("git semver hook status commit-msg", 1, NULL, "");
}

Test(commit_msg, comments_and_the_diff_are_not_part_of_the_message)
{
    write_hook("../editor", "{ printf '%s\\n' \"$C BREAKING CHANGES: say which\" \"$SUBJECT\"\n"
                            "cat \"$1\"; } >../edited; cp ../edited \"$1\"");
    given("git semver hook install commit-msg\n"
          "for C in '#' ';'; do\n"
          "    echo 'BREAKING CHANGES: of the file' >>a; git add a; export C\n"
          "    SUBJECT='fix: a' GIT_EDITOR=../editor git -c core.commentChar=\"$C\" commit -qv\n"
          "done");
    refuses("C=# SUBJECT= GIT_EDITOR=../editor git commit -q --allow-empty", 1,
            "empty commit message", "![type]");
}

Test(commit_msg, an_earlier_hook_still_runs_and_comes_back)
{
    write_hook(".git/hooks/commit-msg",
               "printf '\\nSeen-by: %s\\n' \"${0##*/}\" >>\"$1\"; test ! -e veto");
    given("cp .git/hooks/commit-msg ../original\n"
          "git semver hook install commit-msg | grep -q 'still runs'");
    prints("commit 'fix: a'; git log -1 --format=%b | grep .", "Seen-by: commit-msg");
    refuses("commit free", 1, "[type]");
    refuses("touch veto; commit 'fix: b'", 1, "");
    given("git semver hook uninstall commit-msg; cmp .git/hooks/commit-msg ../original");
}

Test(commit_msg, a_relative_hooks_path_starts_at_the_work_tree)
{
    given("git config core.hooksPath tools; git semver hook install commit-msg\n"
          "test -x tools/commit-msg");
    refuses("commit free", 1, "[type]");
}
