/* A version that is named, on the command line or in a footer. */
#include "support/shell.h"

REPOSITORY_SUITE(named);

/*
 *  v4.1.0---v4.1.1---v4.2.0
 *        \
 *         fix               hot
 */
Test(named, a_hotfix_takes_the_next_free_version)
{
    given("release v4.1.0 v4.1.1 v4.2.0\n"
          "git switch -qc hot v4.1.0\n"
          "commit 'fix: urgent'");
    refuses("git semver next", 1, "is taken", "git semver next 4.1.2\n", "!--all");
    answers("git semver next --all", 0, "v4.2.1", "'v4.2.0', but lacks 2 of its commits");
    refuses("git semver tag 4.2.0", 1, "is taken", "git semver tag 4.3.0\n");
    prints("git semver tag 2>&1 | sed -n 's/.*free version: //p' | sh\n"
           "git semver audit",
           "v4.1.2");
}

/*  v1.2.0---feat  */
Test(named, it_is_held_to_the_rules)
{
    given("release v1.2.0\n"
          "commit 'feat: a'");
    prints("git semver next v2.0.0 --format '%(tag) %(level)'\n"
           "git semver next 2.0.0 --preid rc\n"
           "git semver next 1.3.0-beta.4 --build b",
           "v2.0.0 major\nv2.0.0-rc.0\nv1.3.0-beta.4+b");
    refuses("git semver tag 1.1.0", 1, "would not sort above the current version 'v1.2.0'");
    refuses("git semver tag 1.2.0", 1, "is taken by tag 'v1.2.0'");
    refuses("git semver tag 1.3", 129, "neither a level nor a version");
    refuses("git semver tag 1.3.0-rc.1 --preid rc", 129, "takes no --preid");
    refuses("git -c semver.rule.level=error semver tag 1.2.1", 1, "[level]");
    answers("git semver tag 1.7.0", 0, "v1.7.0", "[gap]");
}

Test(named, it_is_spelled_as_the_project_does)
{
    given("git config semver.tagFormat 'foo-%(major)_%(minor)_%(patch)'\n"
          "release foo-1_2_0");
    prints("git semver next 1.3.0\n"
           "git semver next foo-1_4_0",
           "foo-1_3_0\nfoo-1_4_0");
}

/*  v0.3.0---"2.0.0"---"1.0.0"---fix  */
Test(named, the_newest_unreleased_footer_decides)
{
    given("release v0.3.0\n"
          "commit 'chore: a\n\n"
          "Release-As: 2.0.0'\n"
          "change a 'chore: b\n\n"
          "release-as:  v1.0.0 \r'\n"
          "commit 'fix: c'");
    answers("git semver next --explain", 0, "v1.0.0", "with Release-As");
    prints("git semver next patch\n"
           "git semver tag --preid rc\n"
           "git semver next",
           "v0.3.1\nv1.0.0-rc.0\nv1.0.0");
    answers("git semver next --preid rc", 0, "v1.0.0-rc.0", "nothing to release");
    prints("git semver tag\n"
           "commit 'fix: d'\n"
           "git semver next",
           "v1.0.0\nv1.0.1");
    prints("change a 'chore: e\n\n"
           "Release-As: 3.0.0'\n"
           "revert HEAD\n"
           "git semver next",
           "v1.0.1");
    prints("commit 'chore: f\n\n"
           "Release-As: 1.1.0-rc.1'\n"
           "git semver tag\n"
           "git semver next",
           "v1.1.0-rc.1\nv1.1.0");
}

Test(named, a_bad_footer_is_refused_and_can_be_overruled)
{
    given("release v1.0.0\n"
          "commit 'fix: a\n\n"
          "Release-As: soon'");
    refuses("git semver tag", 1, "'Release-As: soon', which is no version", "to overrule");
    refuses("commit 'fix: b\n\n"
            "Release-As: 0.9.0'\n"
            "git semver tag",
            1, "would not sort above", "to overrule");
    prints("git semver tag patch", "v1.0.1");
}

Test(named, a_footer_needs_no_title_and_no_change)
{
    prints("change lib/a first\n"
           "tag v1.0.0\n"
           "tag lib/v1.0.0\n"
           "commit 'Merge pull request #6 from o/x\n\n"
           "Release-As: 3.0.0'\n"
           "git semver next --path lib\n"
           "git config semver.lib.prefix lib/v\n"
           "git config semver.lib.path lib\n"
           "git semver next --component lib 2>/dev/null\n"
           "commit 'chore: a\n\n"
           "Release-As: lib/v2.0.0'\n"
           "git semver next --component lib\n"
           "git semver next",
           "v3.0.0\nlib/v1.0.0\nlib/v2.0.0\nv3.0.0");
}
