/* The `file` rule on semver.versionLine, and on tags from before a file had a version. */
#include "support/shell.h"

static void enter_with_hooks(void)
{
    enter_repository();
    given("git init -q --bare ../origin\n"
          "git remote add origin ../origin\n"
          "git -C ../origin semver hook install\n"
          "git semver hook install pre-push");
}

TestSuite(lines, .init = enter_with_hooks, .fini = leave_scratch);

#define SAVE(text, file) "echo '" text "' >" file "\ngit add .\ncommit 'fix: a'\n"

/* Tags HEAD, which `tag`, an audit and each hook must refuse. */
static void everything_refuses(const char *name, const char *message)
{
    refuses(format("git semver tag %s", name + 1), 1, message, "[file]");
    refuses(format("tag %s\ngit semver audit", name), 1, message, "[file]");
    refuses(format("git push -q origin main %s", name), 1, message, "!remote:");
    refuses(format("git push -q --no-verify origin main %s", name), 1, message, "remote:");
}

Test(lines, every_match_must_agree)
{
    given("set_both versionLine '*.h:foo %(version)'\n" SAVE("foo 1.0.0", "a.h")
              SAVE("foo 1.0.0\nfoo 0.9.0", "b.h"));
    everything_refuses("v1.0.0", "line 2 of 'b.h' has 'foo 0.9.0'");
    prints(
        "git tag -d v1.0.0 >/dev/null\n" SAVE("foo 1.0.0", "b.h") "git semver tag 1.0.0\n"
                                                                  "git push -q origin main v1.0.0",
        "v1.0.0");
}

Test(lines, any_date_and_libtool_numbers_agree_and_a_prerelease_with_its_numbers)
{
    prints(
        "set_both versionLine 'a:foo %(major).%(minor).%(patch)%(suffix) of %(date:%B %Y)'\n"
        "set_both versionLine 'a:-version-info %(current):%(revision):%(age)'\n" SAVE(
            "foo 1.0.0 of May 1999 -version-info 7:3:1", "a") "tag v1.0.0-rc.1\n"
                                                              "git push -q origin main v1.0.0-rc.1",
        "");
}

Test(lines, an_unusual_prerelease_that_was_left_behind_does_not_agree)
{
    given("set_both versionLine 'a:foo %(version)'\n" SAVE(
        "foo 1.0.0-zeta.1", "a") "tag v1.0.0-zeta.1\ngit push -q origin --tags\ncommit 'fix: b'");
    everything_refuses("v1.0.0", "has 'foo 1.0.0-zeta.1'");
}

Test(lines, old_tags_only_get_a_warning)
{
    given("set_both versionLine 'a:foo %(version)'\n"
          "set_both versionFile CMakeLists.txt\n"
          "release v0.1.0\n" SAVE("foo", "a")
              SAVE("project(a)", "CMakeLists.txt") "tag v0.1.1\n" SAVE("foo 0.1.1", "a")
                  SAVE("project(a VERSION 0.1.1)", "CMakeLists.txt"));
    succeeds("git semver audit\n"
             "git push -q origin main\n"
             "git push -q origin --tags",
             "'v0.1.0' is not checked: its commit has no 'CMakeLists.txt' yet",
             "'v0.1.1' is not checked: its commit has no version in 'CMakeLists.txt' yet",
             "'v0.1.1' is not checked: its commit has no line like 'a:foo %(version)' yet",
             "!error");
}

/* The release before lacks the version too, and the server's HEAD still has it. */
Test(lines, a_new_tag_does_not_pass_for_an_old_one)
{
    given("release v0.1.0\n" SAVE("foo 0.1.0", "a")
              SAVE("project(a VERSION 0.1.0)",
                   "CMakeLists.txt") "git push -q origin main v0.1.0\n"
                                     "set_both versionLine 'a:foo %(version)'\n"
                                     "set_both versionFile CMakeLists.txt\n" SAVE("bar", "a")
                                         SAVE("project(a)", "CMakeLists.txt"));
    everything_refuses("v0.1.1", "semver.versionLine 'a:foo %(version)' matches nothing");
    refuses("git checkout HEAD~2 -- .\n"
            "commit 'fix: b'\n"
            "git semver audit",
            1, "matches nothing", "declares no version");
}
