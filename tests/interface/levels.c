/* A committed dump decides the level, and the rules hold a tag to it. */
#include "library.h"

/* `becomes SCRIPT` edits the dump with sed, and commits that with a message that tells nothing. */
#define BECOMES "becomes() { sed -i \"$1\" a.abi; git add .; commit Work; }\n"

static void enter_library(void)
{
    enter_repository();
    write_file("a.abi", "git-semver-abi 1 x86_64-linux c\n"
                        "macro A = 1\n"
                        "macro B = 2\n"
                        "soname liba.so.7\n"
                        "end\n");
    given("git config semver.abi a.abi\n"
          "git add .\n"
          "release v1.0.0");
}

TestSuite(levels, .init = enter_library, .fini = leave_scratch);

Test(levels, next_takes_the_higher_of_commits_and_interface)
{
    answers("commit 'fix: a'\n"
            "git semver next --explain",
            0, "v1.0.1", "a.abi shows no change");
    answers(BECOMES "becomes '2imacro C = 3'\n"
                    "git semver next --explain",
            0, "v1.1.0", "a.abi calls for a minor release:\n  addition  macro C is new");
    prints(BECOMES "becomes 's/A = 1/A = 4/'\n"
                   "git semver next\n"
                   "git semver changelog --release | sed '1,/### Interface/d'\n"
                   "git -c 'semver.abiIgnore=[AC]' semver next\n"
                   "git -c semver.abi= semver next",
           "v2.0.0\n\n"
           "- **binary:** macro A changed from 1 to 4\n"
           "- **addition:** macro C is new\n"
           "v1.0.1\n"
           "v1.0.1");
    answers("git tag v0.3.0 v1.0.0~0\n"
            "git tag -d v1.0.0 >/dev/null\n"
            "git semver next --explain",
            0, "v0.4.0", "before 1.0.0");
}

Test(levels, diff_compares_the_last_release_with_the_work_tree)
{
    prints(
        "mkdir sub\n"
        "sed -i /B/d a.abi\n"
        "git -C sub semver abi diff\n"
        "git semver abi diff 1.0.0 HEAD\n"
        "git -c semver.abi= semver abi diff v1.0.0 a.abi --json |\n"
        "    json '*j[\"findings\"][0].values()'",
        "source    macro B is gone\nthe interface calls for: major\nthe interface calls for: none\n"
        "B source macro B is gone 2 None");
    refuses("git -c semver.abi= semver abi diff", 128, "cannot tell which dump");
    refuses("git -c semver.abi=typo semver abi diff", 128, "there is no 'typo' in the work tree");
}

Test(levels, each_rule_has_its_kind_of_change)
{
    given(BECOMES "becomes '2imacro C = 3'");
    answers("git semver tag -n patch", 0, "v1.0.1",
            "warning:", "adds to the interface: macro C is new [api]");
    prints("git semver tag -n minor", "v1.1.0");
    answers(BECOMES "becomes /B/d\n"
                    "git semver tag -n minor",
            0, "v1.1.0", "breaks source code: macro B is gone [api]");
    answers(BECOMES "becomes s/so.7/so.8/\n"
                    "git semver tag -n major",
            0, "v2.0.0", "warning:", "changes the SONAME from liba.so.7 to liba.so.8");
    refuses(BECOMES "becomes 's/A = 1/A = 4/'\n"
                    "git semver tag minor --preid rc",
            1, "breaks built programs: macro A changed from 1 to 4 [abi]", "'v2.0.0-rc.0'",
            "!soname");
    prints("git semver tag -n major", "v2.0.0");
    refuses(BECOMES "becomes s/so.8/so.7/\n"
                    "git semver tag major",
            1, "keeps the SONAME liba.so.7", "[soname]");
}

Test(levels, on_0_x_a_minor_may_break)
{
    given(BECOMES "git tag v0.3.0\n"
                  "git tag -d v1.0.0\n"
                  "becomes 's/A = 1/A = 4/; s/so.7/so.8/'");
    refuses("git semver tag patch", 1, "[abi]", "'v0.4.0'");
    prints("git -c semver.leaveZero semver tag minor", "v0.4.0");
}

Test(levels, a_dump_that_cannot_be_compared_is_never_no_change)
{
    static const char *const cases[][2] = {
        {"becomes '$d'", "is cut short"},
        {"becomes s/x86_64/aarch64/", "for x86_64-linux"},
        {"git rm -q a.abi; commit a", "has vanished"},
    };

    for (size_t i = 0; i < COUNT(cases); i++) {
        refuses(format(BECOMES "git reset -q --hard v1.0.0\n"
                               "%s\n"
                               "git semver next",
                       cases[i][0]),
                128, cases[i][1]);
        refuses("git semver tag minor", 1, cases[i][1], "[abi]");
    }
    refuses("git semver tag major", 1, "has vanished");
    answers("git tag v1.1.0\n"
            "git checkout -q v1.0.0 a.abi\n"
            "commit 'fix: b'\n"
            "git semver tag",
            0, "v1.1.1", "warning:", "v1.1.0 has no 'a.abi'");
}

Test(levels, a_component_has_its_own)
{
    prints(BECOMES "git config --unset semver.abi\n"
                   "git config semver.lib.prefix lib/v\n"
                   "git config semver.lib.abi a.abi\n"
                   "git tag lib/v3.0.0\n"
                   "becomes /B/d\n"
                   "git semver next --component lib\n"
                   "git semver next 2>/dev/null",
           "lib/v4.0.0\nv1.0.0");
}
