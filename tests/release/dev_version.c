/* semver.devVersion: a second commit opens the next version. */
#include "project.h"

static void enter_with_dev_version(void)
{
    enter_project();
    given("git config -f .gitsemver semver.devVersion '%(major).%(minor).%(patch)-dev'\n"
          "git commit -qam 'chore: a'");
}

TestSuite(dev_version, .init = enter_with_dev_version, .fini = leave_scratch);

Test(dev_version, follows_the_tag_in_the_same_push_and_calls_for_no_release)
{
    prints("git config semver.type.chore.level patch\n"
           "git semver release --push --json | json 'j[\"commit\"]' | xargs git describe\n"
           "git -C ../origin log -2 --format='%s%d' --decorate-refs=refs/tags main\n"
           "git -C ../origin grep -h 'VERSION \"' v1.1.0 main -- foo.h\n"
           "grep -o 'VERSION 1[.0-9]*' CMakeLists.txt\n"
           "git status --short",
           "v1.1.0\nchore(release): begin work on 1.1.1-dev\nchore(release): v1.1.0 (tag: v1.1.0)\n"
           "#define FOO_VERSION \"1.1.0\"\n#define FOO_VERSION \"1.1.1-dev\"\nVERSION 1.1.1");
    succeeds("git semver release --push", "nothing to release", "!warning");
    prints("commit 'fix: a'\n"
           "git semver release\n"
           "head -n 1 foo.h\n"
           "grep -c 'begin work' CHANGELOG.md || true",
           "v1.1.1\n#define FOO_VERSION \"1.1.2-dev\"\n0");
    succeeds("git semver release --push", "'origin' lacks the release 'v1.1.1'");
}

Test(dev_version, is_shown_by_a_dry_run_and_not_made_for_a_pre_release)
{
    prints("save_state\n"
           "git semver release --dry-run | grep -e '^.#define FOO_VERSION ' -e second\n"
           "state_is_unchanged",
           "-#define FOO_VERSION \"1.0.0\"\n+#define FOO_VERSION \"1.1.0\"\n"
           "After the tag, a second commit: chore(release): begin work on 1.1.1-dev\n"
           "-#define FOO_VERSION \"1.1.0\"\n+#define FOO_VERSION \"1.1.1-dev\"");
    prints("git semver release --preid rc\n"
           "git describe",
           "v1.1.0-rc.0\nv1.1.0-rc.0");
}

Test(dev_version, the_next_minor_version_is_no_obstacle_to_a_patch_release)
{
    answers("git config semver.devLevel minor\n"
            "git semver release\n"
            "commit 'fix: a'\n"
            "git semver release\n"
            "head -n 1 foo.h",
            0, "v1.1.0\nv1.1.1\n#define FOO_VERSION \"1.2.0-dev\"", "which is above 'v1.1.1'");
}

Test(dev_version, lines_keep_what_only_a_release_has)
{
    write_file("lines", "foo version 1.0.0 of 2020\n-version-info 1:0:0\nclone at v1.0.0 now\n");
    prints(
        "add() { git config --add semver.versionLine \"lines:$1\"; }\n"
        "add 'foo version %(version) of %(date:%Y)'\n"
        "add '-version-info %(current):%(revision):%(age)'\n"
        "add 'clone at %(tag) now'\n"
        "git add .\n"
        "commit a\n"
        "git tag -f v1.0.0 >/dev/null\n"
        "export GIT_COMMITTER_DATE='2031-12-24 12:00Z'\n"
        "for i in 1 2; do commit 'fix: a'; git semver release; done\n"
        "cat lines",
        "v1.0.1\nv1.0.2\nfoo version 1.0.3-dev of 2031\n-version-info 1:2:0\nclone at v1.0.2 now");
}

Test(dev_version, each_component_has_its_own)
{
    prints(
        "rm .gitsemver\n"
        "for c in a b c; do\n"
        "    git config semver.$c.prefix $c/v\n"
        "    git config semver.$c.versionFile $c/VERSION\n"
        "    change $c/VERSION 1.0.0\n"
        "    tag $c/v1.0.0\n"
        "done\n"
        "git config semver.a.devVersion '%(version)-SNAPSHOT'\n"
        "git config semver.b.devVersion '%(major).%(minor).90'\n"
        "git commit -qam 'fix: all'\n"
        "git semver release --components >/dev/null\n"
        "git log -1 --format=%s\n"
        "cat ?/VERSION",
        "chore(release): begin work on a/v1.0.2-SNAPSHOT, b/v1.0.90\n1.0.2-SNAPSHOT\n1.0.90\n1.0.1");
}

Test(dev_version, is_rolled_back_with_what_hooks_did_to_either_commit)
{
    write_hook(".git/hooks/pre-commit", "echo | tee -a foo.h CHANGELOG.md >>foo.c; git add -u");
    write_hook(".git/hooks/pre-push", "exit 1");
    refuses("save_state\n"
            "git semver release --push",
            1, "taken back");
    write_hook(".git/hooks/post-commit", "if grep -q dev foo.h; then rm \"$0\"; kill -KILL 0; fi");
    answers("state_is_unchanged\n"
            "in_own_group git-semver release\n"
            "git semver release --abort\n"
            "state_is_unchanged",
            0, "-9", "taken back");
    prints("git semver release\n"
           "grep -c '^$' foo.h\n"
           "git status --short",
           "v1.1.0\n2");
}

Test(dev_version, may_be_the_only_commit)
{
    given("git config semver.changelogFile ''\n"
          "git config semver.versionFile VERSION\n"
          "change VERSION 1.1.0\n"
          "git push -q\n"
          "save_state");
    write_hook(".git/hooks/pre-push", "rm \"$0\"; exit 1");
    refuses("git semver release --push", 1, "as before");
    prints("state_is_unchanged\n"
           "git semver release\n"
           "git describe HEAD~\n"
           "cat VERSION",
           "v1.1.0\nv1.1.0\n1.1.1-dev");
}

Test(dev_version, a_bad_template_changes_nothing)
{
    given("save_state");
    refuses("git -c 'semver.devVersion=%(major).%(minor).0-dev' semver release", 1,
            "gives '1.1.0-dev', which is not a version above 'v1.1.0'", "!taken back");
    refuses("git -c 'semver.devVersion=%(major).%(minor) next' semver release", 1,
            "gives '1.1 next'");
    refuses("git -c 'semver.devVersion=%(oops)' semver release", 128, "bad value '%(oops)'");
    refuses("git -c semver.devLevel=major semver release", 128, "patch or minor");
    prints("state_is_unchanged", "");
}

Test(dev_version, a_dump_follows)
{
    prints("sed 's/^macro FLAG.*/macro FOO_VERSION = \"1.0.0\"/' \\\n"
           "    \"$SOURCE/tests/interface/sample.abi\" >foo.abi\n"
           "git config semver.abi foo.abi\n"
           "git add .\n"
           "commit a\n"
           "git tag -f v1.0.0 >/dev/null\n"
           "for i in 1 2; do commit 'fix: a'; git semver release; done\n"
           "git grep -h macro v1.0.2 HEAD -- foo.abi",
           "v1.0.1\nv1.0.2\nmacro FOO_VERSION = \"1.0.2\"\nmacro FOO_VERSION = \"1.0.3-dev\"");
}
