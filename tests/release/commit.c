/* Shaping the release commit: its message, git's options, --staged and --exec. */
#include "project.h"

static void enter_with_news(void)
{
    enter_project();
    given("change NEWS 'chore: news'");
}

TestSuite(release_commit, .init = enter_with_news, .fini = leave_scratch);

#define FILES "git show --format= --name-only | xargs; git status --short"

Test(release_commit, has_the_message_of_the_template)
{
    prints("git config semver.commitMessage \"$(printf 'Release %%(version)\\n\\n[skip ci]')\"\n"
           "git semver release; git log -1 --format=%s/%b",
           "v1.1.0\nRelease 1.1.0/[skip ci]\n");
    refuses("git -c 'semver.commitMessage=%(what)' semver release", 128, "semver.commitmessage");
}

Test(release_commit, signs_off_and_skips_hooks_and_signatures_as_git_does)
{
    write_hook(".git/hooks/pre-commit", "exit 1");
    write_hook(".git/hooks/pre-push", "exit 1");
    prints("git config commit.gpgSign true; git config tag.gpgSign true\n"
           "git config gpg.program false\n"
           "r() { \"$@\" --no-verify --no-sign --push; git log -1 --format=%b | cut -d: -f1; }\n"
           "r git semver release --signoff\n"
           "r git -c format.signOff semver release patch 2>/dev/null\n"
           "r git -c format.signOff semver release patch --no-signoff 2>/dev/null",
           "v1.1.0\nSigned-off-by\n\nv1.1.1\nSigned-off-by\n\nv1.1.2\n");
}

Test(release_commit, what_is_staged_joins_it_and_survives_a_rollback)
{
    given("echo a >>NEWS; echo b >new; echo '/* c */' >>foo.h; git rm -q foo.c; git add .");
    refuses("git semver release", 1, "add --staged");
    given("print_state >../staged");
    write_hook("../origin/hooks/update", "exit 1");
    refuses("git semver release --staged --push", 1, "the repository is as before");
    given("print_state | diff ../staged -");
    refuses("git semver release --staged --exec 'echo x >>NEWS; echo x >>foo.h; false'", 1,
            "was taken back", "!stays");
    given("print_state | diff ../staged -");
    refuses("echo more >>new; git semver release --staged", 1, "not staged");
    prints("git add new; git semver release --staged; grep -c -e 1.1.0 -e ' c ' foo.h\n" FILES,
           "v1.1.0\n2\nCHANGELOG.md CMakeLists.txt NEWS foo.c foo.h new");
}

Test(release_commit, exec_runs_at_the_top_and_its_tracked_changes_join)
{
    answers("git config semver.exec 'echo \"$SEMVER_VERSION $SEMVER_TAG $SEMVER_PREVIOUS\" >NEWS'\n"
            "mkdir sub; cd sub\n"
            "git semver release --exec 'grep 1.1.0 foo.h | tee -a NEWS junk # why' \\\n"
            "    --exec 'rm foo.c; echo >added; git add added'\n"
            "cd ..; git show HEAD:NEWS\n" FILES,
            0,
            "v1.1.0\n1.1.0 v1.1.0 v1.0.0\n#define FOO_VERSION \"1.1.0\"\n"
            "CHANGELOG.md CMakeLists.txt NEWS added foo.c foo.h\n?? junk",
            "#define FOO_VERSION");
}

#define CHANGES "echo x | tee -a NEWS foo.h CHANGELOG.md; rm foo.c; "

Test(release_commit, a_failed_interrupted_or_killed_exec_is_rolled_back)
{
    refuses("save_state; git semver release --exec '" CHANGES "exit 3'", 1, "with status 3",
            "to see it: git diff HEAD", "!stays");
    given("state_is_unchanged");
    answers("in_own_group git-semver release --exec '" CHANGES "kill -INT 0'", 0, "-2",
            "was taken back");
    given("state_is_unchanged");
    answers("in_own_group git-semver release --exec '" CHANGES "kill -9 0'", 0, "-9", "");
    prints("echo mine >>NEWS\n"
           "git semver release --abort 2>&1 | grep -o 'git diff.*' | sh | grep mine\n"
           "state_is_unchanged",
           "+mine");
}

Test(release_commit, stale_lines_are_judged_after_exec_and_in_what_is_staged)
{
    given("for v in 1.1.0 1.2.0 1.3.0; do\n"
          "    echo \"This is foo version $v\" >banner; git add .; git semver release $v --staged\n"
          "done; commit 'fix: a'; save_state");
    refuses("git semver release --exec 'echo >>NEWS'", 1, "banner:1:", "was taken back");
    answers("git semver release -n --exec 'touch ran' --format '%(tag)'; state_is_unchanged", 0,
            "v1.3.1", "does not run: touch ran");
    prints("git semver release --exec 'echo \"This is foo version $SEMVER_VERSION\" >banner'",
           "v1.3.1");
    refuses("commit 'fix: b'; echo >>NEWS; git add .; git semver release --staged", 1, "banner:1:");
    refuses("git reset -q --hard; sed -i s/1.3.1/1.3.2/ foo.h CMakeLists.txt\n"
            "sed -i 's/PATCH 1/PATCH 2/' foo.h; git commit -qam a; git semver release --from-files",
            1, "banner:1:");
}

Test(release_commit, nothing_in_a_committed_file_runs)
{
    given("printf '[semver]\\nexec = touch ran\\n[include]\\npath = more\\n' >>.gitsemver\n"
          "printf '[semver \"a\"]\\nexec = touch ran\\n' >>.gitsemver\n"
          "printf '[semver]\\nexec = touch ran too\\n' >more; git add .; commit 'chore: a'");
    answers("git semver release; test ! -e ran", 0, "v1.1.0", "ignoring 'semver.exec'",
            "ignoring 'semver.a.exec'");
    answers("git config include.path ../.gitsemver; git semver release patch; test ! -e ran", 0,
            "v1.1.1", "an included file cannot name a command");
}

Test(release_commit, calls_for_no_release_and_is_not_in_the_notes)
{
    given("git config 'semver.type.*.level' patch; git semver release\n"
          "git config semver.commitMessage 'Release %(version)'\n"
          "commit 'Release 1.1.1' 'Release 1.2.0-rc.1 (#12)' 'Release 1.0.0, 2.0.0'");
    succeeds("git semver release --explain", "nothing to release", "!author");
    prints("commit 'Release the lock' 'Release 1.1.1 early'\n"
           "git semver changelog --release | grep '^- ' | mask_ids | sort",
           "- Release 1.1.1 early (ID)\n- Release the lock (ID)");
    prints("git semver hook install commit-msg >/dev/null 2>&1; git semver release", "v1.1.1");
}

Test(release_commit, init_takes_the_subject_on_which_earlier_releases_agree)
{
    prints(
        "r() { git -c \"semver.commitMessage=$1\" semver release minor >/dev/null 2>&1; }\n"
        "learnt() { git semver init --dry-run 2>/dev/null | sed -n 's/.*commitMessage = //p'; }\n"
        "r 'Bump to %(tag)'; r '%(date), 100% foo %(version) (#1)'\n"
        "mv .gitsemver ..; learnt; mv ../.gitsemver .\n"
        "r '%(date), 100% foo %(version) (#2)'\n"
        "git rm -q .gitsemver; commit 'chore: a'; learnt",
        "%(date:%Y-%m-%d), 100%% foo %(version)");
}
