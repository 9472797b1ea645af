/* libtool's numbers: how a release steps them, and what the rules `libtool` and `soname` refuse. */
#include "support/shell.h"

#define NUMBERS "%(current):%(revision):%(age)"

/* `edit SCRIPT FILE...` commits a change by sed. `ship` releases, and prints the numbers. */
#define WORDS                                                                                      \
    "edit() { sed -i \"$@\"; git add .; commit Work; }\n"                                          \
    "numbers() { cat \"${@:-Makefile.am}\" | grep -o '[0-9]*:[0-9:]*' | xargs; }\n"                \
    "ship() { git semver release \"$@\" >/dev/null; numbers; }\n"                                  \
    "line() { git config --add semver.versionLine \"$1\"; }\n"

#define WITH_DUMP "git config semver.abi foo.abi\n"

static void enter_library(void)
{
    enter_repository();
    write_file("Makefile.am", "libfoo_la_LDFLAGS = -version-info 5:2:3\n");
    write_file("foo.abi", "git-semver-abi 1 x86_64-linux c\n"
                          "macro A = 1\n"
                          "macro B = 2\n"
                          "soname libfoo.so.2\n"
                          "end\n");
    given("git config semver.versionLine 'Makefile.am:-version-info " NUMBERS "'\n"
          "git add .\n"
          "release v1.0.0");
}

TestSuite(libtool, .init = enter_library, .fini = leave_scratch);

Test(libtool, steps_by_the_level)
{
    prints(WORDS "for m in 'fix: a' 'feat: b' 'feat!: c'; do commit \"$m\"; ship; done\n"
                 "git semver audit 2>/dev/null",
           "5:3:3\n6:0:4\n7:0:0");
}

Test(libtool, on_0_x_the_commits_tell_a_break_from_an_addition)
{
    prints(WORDS "git tag v0.1.0; git tag -d v1.0.0 >/dev/null\n"
                 "for m in 'feat: a' 'feat!: b'; do commit \"$m\"; ship; done\n"
                 "git semver current",
           "6:0:4\n7:0:0\nv0.3.0");
}

Test(libtool, steps_by_the_dump_which_gets_the_new_soname)
{
    prints(WORDS WITH_DUMP "commit 'feat: a'; ship\n"
                           "edit '2imacro C = 3' foo.abi; ship\n"
                           "edit /B/d foo.abi; ship\n"
                           "edit 's/A = 1/A = 4/' foo.abi\n"
                           "git semver release -n | grep '^[-+]soname'\n"
                           "ship; grep soname foo.abi",
           "5:3:3\n6:0:4\n7:0:5\n-soname libfoo.so.2\n+soname libfoo.so.8\n8:0:0\n"
           "soname libfoo.so.8");
}

Test(libtool, a_literal_soversion_in_cmake_does_not_follow_them)
{
    refuses(WORDS WITH_DUMP
            "echo 'set_target_properties(foo PROPERTIES SOVERSION 2)' >CMakeLists.txt\n"
            "edit 's/A = 1/A = 4/' foo.abi; ship",
            1, "keeps the SONAME libfoo.so.2");
}

Test(libtool, numbers_that_were_stepped_by_hand_stay)
{
    prints(WORDS "edit s/5:2:3/5:3:3/ Makefile.am; commit 'feat: a'; ship --preid rc\n"
                 "ship",
           "5:3:3\n5:3:3");
}

Test(libtool, a_release_and_its_prereleases_take_one_step_that_is_large_enough)
{
    prints(WORDS "for m in 'fix: a' 'fix: b' 'feat: c' 'feat: d'; do\n"
                 "    commit \"$m\"; ship --preid rc\n"
                 "done\n"
                 "commit 'fix!: e'; ship",
           "5:3:3\n5:3:3\n6:0:4\n6:0:4\n6:0:0");
    prints(WORDS WITH_DUMP "commit 'feat: f'; ship --preid rc\n"
                           "edit '2imacro C = 3' foo.abi; ship",
           "6:1:0\n7:0:1");
}

Test(libtool, two_sets_on_three_lines_each)
{
    prints(WORDS
           "printf '%s\\n' A_CUR=3 B_CUR=9 A_REV=1 B_REV=4 A_AGE=0 B_AGE=2 COPY=0 >lt\n"
           "for n in A B; do line \"lt:${n}_CUR=%(current)\"; done\n"
           "for n in A B; do line \"lt:${n}_REV=%(revision)\"; line \"lt:${n}_AGE=%(age)\"; done\n"
           "git add .; release v1.0.1; commit 'feat: a'; ship; xargs <lt",
           "6:0:4\nA_CUR=4 B_CUR=10 A_REV=0 B_REV=0 A_AGE=1 B_AGE=3 COPY=0");
    refuses(WORDS "line 'lt:COPY=%(current)'; commit 'fix: b'; ship", 1,
            "'lt' lacks one of libtool's three numbers");
}

Test(libtool, each_library_steps_by_its_own_dump)
{
    refuses(WORDS "echo 'libbar_la_LDFLAGS = -version-info 2:0:0' >>Makefile.am\n"
                  "sed s/foo/bar/ foo.abi >bar.abi\n"
                  "git add .; release v1.0.1; commit 'fix: a'; ship",
            1, "different numbers on lines 1 and 2", "a semver.versionLine of its own");
    prints(WORDS "git config --unset semver.versionLine\n"
                 "for n in foo bar; do\n"
                 "    line \"Makefile.am:lib${n}_la_LDFLAGS = -version-info " NUMBERS "\"\n"
                 "    git config --add semver.abi $n.abi\n"
                 "done\n"
                 "edit 's/A = 1/A = 4/' bar.abi; ship; grep -h soname foo.abi bar.abi",
           "5:3:3 3:0:0\nsoname libfoo.so.2\nsoname libbar.so.3");
}

Test(libtool, copies_in_two_build_systems_step_together)
{
    prints(WORDS WITH_DUMP
           "echo 'set(LT 5:2:3)' >CMakeLists.txt\n"
           "line 'CMakeLists.txt:LT " NUMBERS "'\n"
           "git add .; release v1.0.1; commit 'feat: a'; ship; numbers CMakeLists.txt",
           "5:3:3\n5:3:3");
    refuses(WORDS "edit s/5:3:3/6:0:4/ Makefile.am; ship patch", 1,
            "only the first has been stepped", "on line 1 of CMakeLists.txt, write 6:0:4 too");
}

Test(libtool, a_maintenance_branch_keeps_clear_of_later_releases)
{
    prints(WORDS WITH_DUMP "commit 'feat: a'; ship\n"
                           "edit '2imacro C = 3' foo.abi; ship\n"
                           "git switch -qc 1.0.x v1.0.0; commit 'fix: b'; ship",
           "5:3:3\n6:0:4\n5:4:3");
    refuses(WORDS "edit '2imacro D = 3' foo.abi; ship patch", 1,
            "would become 6:0:4, but 'v1.2.0' has 6:0:4", "raise only the revision");
}

Test(libtool, the_rule_refuses_what_libtool_cannot_give)
{
    prints("commit 'feat: a'; git semver tag -n", "v1.1.0");
    given(WORDS "edit s/5:2:3/5:2:4/ Makefile.am");
    for (const char *const *command =
             (const char *const[]){"tag", "release", "release --dry-run", NULL};
         *command; command++)
        refuses(format("git semver %s", *command), 1,
                "5:2:4 in 'Makefile.am', which cannot follow the 5:2:3 of 'v1.0.0' [libtool]",
                "5:3:3 for the same interface, 6:0:4 for additions or 6:0:0 for a break");
    refuses(WORDS "edit s/5:2:4/6:0:7/ Makefile.am; git semver tag", 1, "age is above current");
    refuses("tag v1.1.0; git semver audit >&2", 1, "[libtool]");
}

Test(libtool, the_rule_refuses_what_understates_the_dump_in_both_hooks)
{
    refuses(WORDS WITH_DUMP "edit '2imacro C = 3' foo.abi; git semver tag", 1,
            "although it changes the interface: macro C is new [libtool]", "write 6:0:4");
    refuses(WORDS "edit s/5:2:3/5:3:3/ Makefile.am; git semver release -n", 1, "write 6:0:4");
    given("git clone -q --bare . ../origin; git remote add origin ../origin\n"
          "git -C ../origin config semver.abi foo.abi\n"
          "git -C ../origin config semver.versionLine \"$(git config semver.versionLine)\"\n"
          "git -C ../origin semver hook install; git semver hook install; tag v1.1.0");
    refuses("git push origin v1.1.0", 1, "[libtool]", "!remote:");
    refuses("git push --no-verify origin v1.1.0", 1, "[libtool]", "remote:");
}

Test(libtool, a_soname_neither_falls_nor_returns)
{
    given(WITH_DUMP "git config --unset semver.versionLine");
    refuses(WORDS "edit s/so.2/so.1/ foo.abi; git semver tag patch", 1,
            "lowers the SONAME from libfoo.so.2 of 'v1.0.0' to libfoo.so.1 [soname]",
            "set the SONAME to libfoo.so.2");
    answers(WORDS "edit s/so.1/so.10/ foo.abi; git semver tag -n patch", 0, "v1.0.1", "warning:");
    refuses(WORDS "edit s/foo.so.10/foo2.so.0/ foo.abi; tag v1.0.1\n"
                  "edit 's/foo2.so.0/foo.so.2/; s/A = 1/A = 4/' foo.abi; git semver tag",
            1, "to libfoo.so.2, which 'v1.0.0' had [soname]");
}
