/* git semver check, for a branch. */
#include "support/shell.h"

static void enter_branch(void)
{
    enter_repository();
    write_file(".gitsemver", "[semver]\n"
                             "versionFile = CMakeLists.txt\n"
                             "versionFile = VERSION\n"
                             "versionLine = README:get foo-%(version).tar\n");
    given("echo 'project(foo VERSION 1.2.0)' >CMakeLists.txt; echo 1.2.0 >VERSION\n"
          "echo 'get foo-1.2.0.tar' >README\n"
          "git add .; release v1.2.0; git switch -qc topic");
}

TestSuite(check, .init = enter_branch, .fini = leave_scratch);

/* Commits `version` in place of 1.2.0 in the files. */
static void set_version(const char *version, const char *files)
{
    given(format("git checkout -q v1.2.0 -- .; sed -i s/1.2.0/%s/ %s\n"
                 "git commit -qam 'chore: set the version'",
                 version, files));
}

#define ALL_FILES "CMakeLists.txt VERSION README"

Test(check, the_level_is_that_of_the_branch_alone)
{
    given("git switch -q main; commit 'feat!: a'; git switch -qC topic; commit 'feat: b' 'fix: c'\n"
          "git switch -q main; commit 'feat!: d'; git switch -q topic; save_state");
    prints("git semver check | mask_ids; state_is_unchanged",
           "the branch calls for a minor release\n"
           "  2 commits since main, calling for a minor release:\n"
           "    ID minor  feat: b");
    prints("git semver check v1.2.0 | head -n 1", "the branch calls for a major release");
    given("git semver check --max-level minor");
    answers("git semver check --max-level patch", 1, NULL,
            "calls for a minor release, but --max-level is patch");
    prints("{ git semver check --json --max-level none || test $? = 1; } |\n"
           "json 'j[\"base\"], j[\"level\"], len(j[\"series\"][0][\"commits\"]), "
           "j[\"findings\"][0][\"rule\"]'",
           "main minor 2 max-level");
    refuses("git semver check --max-level premajor", 129, "none, patch, minor or major");
}

Test(check, a_footer_that_names_the_version_counts)
{
    answers("commit 'chore: a\n\nRelease-As: 2.0.0'; git semver check --max-level minor", 1, NULL,
            "calls for a major release");
    answers("commit 'chore: b\n\nRelease-As: soon'; git semver check", 1, NULL, "is no version");
}

Test(check, a_breaking_change_is_minor_only_after_a_release_below_1_0_0)
{
    given("git rm -q .gitsemver; commit 'feat!: a'; git tag -d v1.2.0");
    prints("git semver check | head -n 1", "the branch calls for a major release");
    prints("tag v0.1.0 main; git semver check | head -n 1", "the branch calls for a minor release");
}

Test(check, a_near_miss_is_an_error)
{
    answers("commit 'fix: a\n\nBREAKING CHANGES: gone'; git semver check", 1, NULL,
            "although it says 'BREAKING CHANGES: gone' [breaking]");
    prints("git branch -f main; commit 'fix: b'; git semver check >/dev/null", "");
}

Test(check, the_files_must_agree)
{
    set_version("1.3.0", "VERSION");
    answers("git semver check", 1, NULL,
            "'CMakeLists.txt' declares 1.2.0, but 'VERSION' declares '1.3.0' [file]");
    given("git -c semver.rule.file=warn semver check");
    set_version("1.3.0", "VERSION CMakeLists.txt");
    answers("git semver check", 1, NULL, "but 'README' has 'get foo-1.2.0.tar' on line 1");
    set_version("1.3.0", ALL_FILES);
    prints("git semver check >/dev/null", "");
    answers("git rm -q VERSION README; commit 'chore: a'; git semver check", 1, NULL,
            "'VERSION' declares no version", "matches nothing");
    answers("git rm -q CMakeLists.txt; commit 'chore: b'; git semver check", 1, NULL,
            "'CMakeLists.txt' is absent");
}

Test(check, a_line_may_keep_the_release_during_development)
{
    prints("sed -i s/1.2.0/1.3.0/ CMakeLists.txt; echo 1.3.0-dev >VERSION\n"
           "git commit -qam 'chore: open 1.3'; git semver check >/dev/null",
           "");
}

Test(check, lines_alone_must_agree)
{
    write_file(".gitsemver", "[semver]\n"
                             "versionLine = README:get foo-%(version).tar\n"
                             "versionLine = NUMBER:n %(major*10000+minor*100+patch)\n");
    given("echo n 10200 >NUMBER; git add .; commit 'chore: a'; git branch -f main");
    answers("sed -i s/1.2.0/1.7.0/ README; git commit -qam a; git semver check", 1, NULL, "[file]");
    prints("echo n 10700 >NUMBER; git commit -qam b; git semver check >/dev/null", "");
}

Test(check, the_files_must_not_go_back)
{
    set_version("1.1.0", ALL_FILES);
    answers("git semver check", 1, NULL,
            "declares 1.1.0, which is below the current version 'v1.2.0'");

    /* A branch that is merely behind leaves the files of main as they are. */
    given("git switch -q main; commit 'feat: a'; git semver release\n"
          "git switch -qC topic v1.2.0; commit 'fix: b'");
    prints("git semver check >/dev/null", "");
    set_version("1.2.1", ALL_FILES);
    answers("git semver check", 1, NULL, "below the current version 'v1.3.0'");
}

/* Releases a library with that SOVERSION, and breaks it on the branch. */
static void given_break(const char *soversion)
{
    write_file("foo.abi",
               "git-semver-abi 1 x86_64-linux c\nenumerator A = 1\nsoname libfoo.so.1\nend\n");
    given(format("echo 'set_target_properties(foo PROPERTIES SOVERSION %s)' >>CMakeLists.txt\n"
                 "git config semver.abi foo.abi; git add .; git tag -d v1.2.0; release v1.2.0\n"
                 "git branch -f main; sed -i 's/A = 1/A = 2/' foo.abi; git commit -qam 'fix: a'",
                 soversion));
}

Test(check, a_binary_break_needs_a_new_soname)
{
    given_break("1");
    answers("git semver check", 1, NULL, "keeps the SONAME libfoo.so.1 of 'v1.2.0'");
    prints("sed -i s/so.1/so.2/ foo.abi; git commit -qam b; git semver check | head -n 1",
           "the branch calls for a major release");

    /* One new SONAME serves all breaks up to the next release, and no later one. */
    prints("git branch -f main; sed -i 's/A = 2/A = 3/' foo.abi; git commit -qam c\n"
           "git semver check >/dev/null",
           "");
    answers("git switch -q main; git semver release; git switch -q topic; git semver check", 1,
            NULL, "keeps the SONAME libfoo.so.2 of 'v2.0.0'");
}

Test(check, a_soname_that_follows_the_version_is_left_to_the_release)
{
    given_break("${PROJECT_VERSION_MAJOR}");
    prints("save_state; git semver check >/dev/null; state_is_unchanged", "");
}

Test(check, each_component_is_judged)
{
    write_file(".gitsemver", "[semver \"a\"]\nprefix = a-v\npath = a\nversionFile = a/VERSION\n"
                             "[semver \"b\"]\nprefix = b-v\npath = b\n");
    given("git tag -d v1.2.0; mkdir a; echo 1.0.0 >a/VERSION; git add .; change b/x 'chore: b'\n"
          "tag a-v1.0.0; tag b-v1.0.0; git branch -f main; change b/x 'feat: b'");
    prints("git semver check | grep -v '^ '",
           "for a, the branch calls for no release\nfor b, the branch calls for a minor release");
    answers("echo 0.9.0 >a/VERSION; git commit -qam a; git semver check", 1, NULL, "'a-v1.0.0'");
    given("git semver check --component b");
}

Test(check, the_base_is_the_trunk_or_the_default_branch)
{
    given("commit 'feat: a'; git branch develop; commit 'fix: b'; git switch -q develop\n"
          "git clone -q . ../clone; git switch -q topic");
    prints("base() { git \"$@\" semver check --json | json 'j[\"base\"], j[\"level\"]'; }\n"
           "base; base -c semver.trunk=develop\n"
           "git branch -m main master; base\n"
           "cd ../clone; git merge -q origin/topic; base",
           "main minor\ndevelop patch\nmaster minor\norigin/develop patch");
}

Test(check, a_pipelines_checkout_is_judged_or_refused)
{
    given(
        "commit 'feat: a'; git switch -q main; commit 'fix: b'\n"
        "git clone -q . ../full; git clone -q --depth 1 -b topic \"file://$PWD\" ../shallow\n"
        "git clone -q --single-branch -b topic . ../single; git clone -q --no-tags . ../untagged");
    prints("cd ../full; git switch -q --detach; git branch -qD main; merge origin/topic\n"
           "git semver check | sed -n 2p; git semver check main | head -n 1",
           "  2 commits since origin/main, calling for a minor release:\n"
           "the branch calls for a minor release");
    refuses("cd ../shallow; git semver check", 128, "shallow", "--unshallow");
    refuses("cd ../single; git semver check", 128, "cannot tell which branch", "git fetch");
    refuses("git semver check nowhere", 128, "no branch or commit 'nowhere'");
    answers("cd ../untagged; git semver check", 0, NULL, "there is no version tag",
            "HEAD has no commit that 'origin/main' lacks");
    refuses("git checkout -q --orphan other; commit a; git semver check", 128,
            "no commit in common");
}
