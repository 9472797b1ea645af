/* Releases that go through, and those that are refused before anything changes. */
#include "project.h"

PROJECT_SUITE(whole);

static void builds_as(const char *tag, const char *printed)
{
    prints(format("git clone -q --branch %1$s ../origin ../%1$s 2>/dev/null\n"
                  "cmake -S ../%1$s -B ../%1$s/build >/dev/null\n"
                  "cmake --build ../%1$s/build >/dev/null\n"
                  "../%1$s/build/foo",
                  tag),
           printed);
}

/*
 *  v1.0.0---feat---v1.1.0-rc.0---fix---v1.1.0    main
 *        \
 *         fix'---v1.0.1                          maint
 */
static void release_three_times(const char *release)
{
    const char *words = format("export GIT_COMMITTER_DATE='2031-12-24 12:00Z'\n"
                               "publish() { branch=$1; shift; %s; }\n",
                               release);

    prints(format("%spublish main --preid rc", words), "v1.1.0-rc.0");
    prints(format("%schange a 'fix(io): close `fd` (#4)'\n"
                  "publish main",
                  words),
           "v1.1.0");
    prints(format("%sgit switch -qc maint v1.0.0\n"
                  "git cherry-pick main~ >/dev/null\n"
                  "publish maint",
                  words),
           "v1.0.1");
    builds_as("v1.1.0-rc.0", "1.1.0 1.1.0-rc.0 1");
    builds_as("v1.1.0", "1.1.0 1.1.0 1");
    builds_as("v1.0.1", "1.0.1 1.0.1 0");
    prints("mask_ids <../v1.1.0/CHANGELOG.md", "# Changelog\n\n"
                                               "## v1.1.0 (2031-12-24)\n\n"
                                               "### Features\n\n- add search (ID)\n\n"
                                               "### Fixes\n\n- **io:** close `fd` (#4) (ID)\n\n"
                                               "## v1.1.0-rc.0 (2031-12-24)\n\n"
                                               "### Features\n\n- add search (ID)");
    prints("cd ../origin\n"
           "git semver audit\n"
           "git log --no-walk --format='%s %D' --decorate-refs='refs/*' main maint | sort\n"
           "git tag -l --format='%(contents)' v1.0.1 | sed '$d' >../message\n"
           "git semver changelog --release v1.0.1 | cmp - ../message\n"
           "sed 1,2d ../v1.0.1/CHANGELOG.md | cmp - ../message",
           "chore(release): v1.0.1 tag: v1.0.1, maint\nchore(release): v1.1.0 tag: v1.1.0, main");
}

Test(whole, an_rc_a_minor_and_a_backport)
{
    given("git semver hook install");
    release_three_times("mkdir -p sub; git -C sub semver release --push \"$@\"");
    answers("git semver release --push --json", 0, "", "nothing to release", "!warning");
    prints("git status --short --ignored\n"
           "ls .git | grep semver || true",
           "");
}

Test(whole, slow_the_same_from_detached_checkouts)
{
    release_three_times(
        "git push -q origin $branch\n"
        "rm -rf ../ci\n"
        "git clone -q ../origin ../ci\n"
        "git -C ../ci switch -q --detach origin/$branch\n"
        "git -C ../ci semver hook install >/dev/null\n"
        "GIT_SEMVER_BACKEND=git git -C ../ci semver release --push --branch $branch \"$@\"\n"
        "git pull -q --ff-only --tags origin $branch");
}

Test(whole, a_dry_run_shows_the_diff_and_the_notes)
{
    given("save_state\n"
          "git semver release --dry-run --push >../shown\n"
          "state_is_unchanged");
    prints("grep -c -e '^## v1.1.0' -e '^- add search' ../shown\n"
           "tail -n 1 ../shown\n"
           "git apply --unidiff-zero ../shown\n"
           "git add .\n"
           "tree=$(git write-tree)\n"
           "git reset -q --hard\n"
           "git semver release --json | json 'j[\"commit\"]' | xargs git diff $tree",
           "2\nv1.1.0");
    refuses("git switch -qc topic\n"
            "commit 'fix: a'\n"
            "git semver release -n",
            1, "[branch]");
}

Test(whole, without_files_it_only_tags)
{
    prints("git rm -q .gitsemver\n"
           "commit 'chore: a' 'feat!: b'\n"
           "git semver release --rev HEAD~ -m one\n"
           "git tag -l --format='%(subject)' --points-at HEAD~",
           "v1.1.0\none");
    answers("git reset -q --hard HEAD~\n"
            "git semver release --push",
            0, "", "'origin' lacks the release 'v1.1.0'");
    answers("commit 'fix: c'\n"
            "git -C ../origin config semver.rule.file off\n"
            "git semver release --push",
            0, "v1.1.1", "'origin' lacks the release 'v1.1.0'");
}

Test(whole, notes_may_have_megabytes)
{
    prints("{ printf 'feat!: a\\n\\nBREAKING CHANGE:\\n'; seq -f '- point %060g' 80000; } |\n"
           "    git commit -q --allow-empty -F -\n"
           "git semver release --push\n"
           "git -C ../origin cat-file tag v2.0.0 | grep -c point\n"
           "test $(wc -c <CHANGELOG.md) -gt 5000000",
           "v2.0.0\n80000");
}

Test(whole, a_message_is_never_a_command)
{
    prints("commit 'fix: $(touch x) `touch x` \"; touch x; %s %n' '--amend'\n"
           "git semver release --push\n"
           "git status --short",
           "v1.1.0");
}

Test(whole, is_refused_where_it_could_not_be_whole)
{
    static const char *const cases[][3] = {
        {"echo >>foo.c", "", "not committed"},
        {"echo >new; git add -N new", "", "not committed"},
        {"git switch -qc x v1.0.0; commit a; git switch -q main; merge --no-commit x", "",
         "a merge is in progress"},
        {"git switch -q --detach", "--push", "HEAD is detached"},
        {"git switch -qc other origin/main", "--push", "has another name"},
        {"commit a", "--rev HEAD~", "is not HEAD"},
        {"git reset -q --hard HEAD~; commit 'feat: b'", "--push", "has commits that HEAD lacks"},
        {"git tag -d v1.0.0", "--push major", "has the release 'v1.0.0', which this clone lacks"},
        {"git tag v1.0.0 origin/main~; git tag v1.1.0 $(git commit-tree -m a HEAD:)", "",
         "is taken"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        given(format("git switch -qfC main origin/main --discard-changes 2>/dev/null ||\n"
                     "    { git reset -q --hard; git switch -qC main origin/main; }\n"
                     "%s\n"
                     "save_state",
                     cases[i][0]));
        refuses(format("git semver release %s", cases[i][1]), 1, cases[i][2]);
        prints("print_state | diff ../state -", "");
    }
    refuses("git semver release major --push=../absent", 128, "cannot reach '../absent'");
    refuses("git semver release major --push --branch ''", 129, "bad value '' for --branch");
    refuses("git semver release major --push --branch origin/main", 129,
            "without the remote's own");
    refuses("git semver release --push origin", 129, "--push=origin");
    refuses("git semver release major --format '%(oops)'", 129, "unknown placeholder");
    refuses("git semver release --push=https://me:secret@example.invalid/r", 1, "is taken",
            "!secret");
    prints("state_is_unchanged", "");
}

Test(whole, is_never_green_on_a_guess)
{
    refuses("git tag -d v1.0.0 >/dev/null\n"
            "release foo-1_0_0 foo-1_1_0\n"
            "git semver release",
            1, "guessing", "cannot tell whether a release is due");
}
