/* What only CMake 4.3 has. */
#include "project.h"

/* An older CMake is no missing tool, so this skips even where every test must run. */
static void enter_with_cmake_4(void)
{
    enter_scratch();
    if (!cmake_is_at_least("4.3")) {
        leave_scratch();
        cr_skip_test("needs CMake 4.3 or later");
    }
}

TestSuite(cmake4, .init = enter_with_cmake_4, .fini = leave_scratch);

#define REPORT                                                                                     \
    "\n"                                                                                           \
    "if(TARGET Foo::Foo)\n"                                                                        \
    "  set(target target)\n"                                                                       \
    "endif()\n"                                                                                    \
    "message([${Foo_VERSION}|${target}])"

Test(cmake4, cps_packages_are_candidates)
{
    given("package Foo 0.9.0\n"
          "for version in 1.2.0 2.0.0 1.1.0; do cps Foo $version; done");
    project("NONE", "semver_find_package(Foo ${R})" REPORT);
    succeeds("configure >../log -DR=^1", "[1.2.0|target]");
    succeeds("configure >../log -DR=*", "[2.0.0|target]");
    succeeds("configure >../log -DR=0.9", "[0.9.0|]");
    succeeds("configure >../log -DR=^5\n"
             "grep -q '2.0.0 at .*Foo.cps' ../log",
             "[|]");
    succeeds("configure >../log -DR=^1 \"-DFoo_DIR=$SCRATCH/Foo 1.1.0/lib/cps/Foo\"",
             "[1.1.0|target]");

    project("NONE", "semver_require(Foo ${R})\n"
                    "find_package(Foo ${OWN} QUIET)" REPORT);
    succeeds("configure_afresh >../log -DR=^1", "[1.2.0|target]");
    succeeds("configure >../log -DR=^5", "[|]");
    succeeds("configure >../log -DR=* -DOWN=1.0", "[1.2.0|target]");
}

Test(cmake4, a_compat_version_may_be_zero)
{
    given("cps Foo 0.5.0\n"
          "sed -i 's/\"0.0.0\"/\"0\"/' '../Foo 0.5.0/lib/cps/Foo/Foo.cps'");
    project("NONE", "semver_require(Foo *)\n"
                    "find_package(Foo 0.2 QUIET)" REPORT);
    succeeds("configure >../log", "[0.5.0|target]");
}

/* The gate must accept a CPS package for just those versions for which CMake does. */
Test(cmake4, a_plain_calls_version_means_what_it_does_to_cmake)
{
    given("cps Foo 1.2.3.4");
    project("NONE", "if(BOUND)\n"
                    "  semver_require(Foo *)\n"
                    "endif()\n"
                    "find_package(Foo ${OWN} QUIET)\n"
                    "message(${Foo_FOUND})");
    prints("for bound in OFF ON; do\n"
           "    for own in 0.9 1 1.2.3.4 1.2.3.10 '1.2.3;EXACT' '1.2.3.4;EXACT' 1...1.2.3 \\\n"
           "        1...1.2.3.4 '1...<1.2.3.4' '1...<2'; do\n"
           "        configure_afresh -DBOUND=$bound \"-DOWN=$own\" 2>&1 >../log\n"
           "    done | xargs\n"
           "done",
           "0 1 1 0 0 1 0 1 0 1\n0 1 1 0 0 1 0 1 0 1");
}

Test(cmake4, a_package_may_come_as_both_and_be_loaded_already)
{
    given("cps Foo 1.2.0\n"
          "package Foo 1.2.0");
    project("NONE", "find_package(Foo REQUIRED)\n"
                    "semver_find_package(Foo ${R} REQUIRED)" REPORT);
    succeeds("configure >../log -DR=^1", "[1.2.0|target]");
    refuses("configure >../log -DR=^2", 1, "Foo is loaded already");
}

Test(cmake4, a_root_in_capitals_counts_by_the_projects_policy)
{
    given("package Foo 1.5.0\n"
          "rm ../prefixes\n"
          "package Foo 1.9.0");
    project("NONE", "semver_find_package(Foo ^1 REQUIRED)" REPORT);
    succeeds("configure_afresh >../log \"-DFOO_ROOT=$SCRATCH/Foo 1.5.0\"", "[1.5.0|]", "!Warning");
    succeeds("sed -i 's/[.][.][.]4.3//' CMakeLists.txt\n"
             "configure >../log -Wno-dev",
             "[1.9.0|]");
}

Test(cmake4, boost_has_no_module_any_more)
{
    given("package Boost 1.88.0\n"
          "package Boost 1.83.0");
    project("NONE", "semver_find_package(Boost ${R})");
    prints("configure_afresh 2>&1 >../log -DR='~1.83'", "loading Boost 1.83.0");
    prints("configure_afresh 2>&1 >../log -DR=^2", "");
    project("NONE", "semver_require(Boost ~1.83)\n"
                    "find_package(Boost REQUIRED)");
    prints("configure_afresh 2>&1 >../log", "loading Boost 1.83.0");
}

Test(cmake4, optional_lifts_a_default_of_required)
{
    given("package Foo 1.0.0");
    project("NONE", "set(CMAKE_FIND_REQUIRED ON)\n"
                    "semver_find_package(Foo ${R} ${MORE})" REPORT);
    refuses("configure >../log -DR=^2", 1, "1.0.0 fails '^2'");
    succeeds("configure >../log '-DMORE=OPTIONAL;part'", "[|]");
    succeeds("configure >../log -DR=^1", "[1.0.0|]");
    project("NONE", "set(CMAKE_FIND_REQUIRED ON)\n"
                    "semver_require(Foo ^2)\n"
                    "find_package(Foo ${MORE})" REPORT);
    succeeds("configure >../log", "[|]");
    refuses("configure >../log -UMORE", 1, "1.0.0 fails '^2'");
}

Test(cmake4, a_policy_that_is_set_just_before_the_call_holds)
{
    given("package Boost 1.83.0\n"
          "rm ../prefixes\n"
          "package Boost 1.88.0");
    for (int bound = 0; bound < 2; bound++) {
        project("NONE", format("cmake_policy(SET CMP0144 NEW)\n"
                               "cmake_policy(SET CMP0167 NEW)\n"
                               "set(BOOST_ROOT \"$ENV{SCRATCH}/Boost 1.83.0\")\n"
                               "%s",
                               bound ? "semver_require(Boost ^1)\nfind_package(Boost)"
                                     : "semver_find_package(Boost ^1)"));
        prints(format("sed -i 's/[.][.][.]4.3//' CMakeLists.txt\n"
                      "configure_afresh 2>&1 >../log -Werror=%s",
                      author_warnings()),
               "loading Boost 1.83.0");
    }
}

Test(cmake4, an_older_subproject_keeps_its_policies)
{
    given("mkdir sub");
    write_file("sub/CMakeLists.txt", "cmake_minimum_required(VERSION 3.24)\n"
                                     "semver_find_package(PythonInterp ^3 REQUIRED)\n"
                                     "cmake_policy(GET CMP0148 setting)\n"
                                     "message([${PYTHON_VERSION_MAJOR}|${setting}])\n");
    project("NONE", "add_subdirectory(sub)");
    prints(format("configure_afresh 2>&1 >../log -Wno-%s", author_warnings()), "[3|]");
}
