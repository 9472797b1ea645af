/* semver_find_package(): which of several installed copies is loaded, and why none is. */
#include "project.h"

static void install_four(void)
{
    enter_scratch();
    given("for version in 1.2.0 3.1.0 1.9.0 2.0.0-rc.1; do package Foo $version; done");
}

TestSuite(choosing, .init = install_four, .fini = leave_scratch);

#define REPORT "\nmessage(\"[${Foo_FOUND} ${Foo_VERSION} ${Foo_SEMVER}]\")"
#define FOO_DIR(version) "\"-DFoo_DIR=$SCRATCH/Foo " version "/lib/cmake/Foo\""

static void loads(const char *arguments, const char *version)
{
    project("NONE", format("semver_find_package(Foo %s)" REPORT, arguments));
    prints("configure >../log 2>&1\n"
           "cat ../log | grep -v '^--'",
           format("loading Foo %s\n[1 %s %s]", version, version, version));
}

/* One build directory throughout: a changed range chooses again. */
Test(choosing, the_highest_match_is_loaded_alone)
{
    loads("^1 REQUIRED", "1.9.0");
    loads("\"^2.0.0-rc.0\"", "2.0.0-rc.1");
    loads("\"<3\" CONFIG", "1.9.0");
    loads("\"<3\" INCLUDE_PRERELEASE", "2.0.0-rc.1");
    loads("\"~1.2 || >=4\"", "1.2.0");
    loads("1.0...<1.5", "1.2.0");
    loads("\">=1, <4\" DIALECT stoiridh", "3.1.0");
    given("package Foo 3.1.0+2\n"
          "package Foo 3.1.0+10");
    loads("*", "3.1.0+10");
}

Test(choosing, a_refusal_lists_every_candidate_with_its_reason)
{
    given("ln -s \"$SCRATCH/Foo 1.2.0\" ../link\n"
          "printf ';%s' \"$SCRATCH/link\" >>../prefixes");
    project("NONE", "semver_find_package(Foo ^4 REQUIRED)");
    refuses("configure >../log", 1, "CMakeLists.txt:4 (semver_find_package)", "\"^4\", asked at ",
            "1.2.0 fails '^4': it is below 4.0.0", "1.9.0 fails", "2.0.0-rc.1 fails", "3.1.0 fails",
            "Foo 3.1.0/lib/cmake/Foo/FooConfig.cmake", "CMAKE_PREFIX_PATH",
            "-DSEMVER_OVERRIDE_Foo=<range>", "!loading", "!/link/");
    project("NONE", "semver_find_package(Foo \">1.9 <3\" REQUIRED)");
    refuses("configure >../log", 1, "but is a pre-release", "add INCLUDE_PRERELEASE");
}

Test(choosing, an_optional_package_is_just_not_found)
{
    project("NONE", "set(Foo_VERSION 4.0.0)\n"
                    "set(FOO_VERSION mine)\n"
                    "semver_find_package(Foo ^4)\n"
                    "message(${FOO_VERSION})" REPORT);
    succeeds("configure >../log\n"
             "grep -q '3.1.0 fails' ../log",
             "mine\n[FALSE 4.0.0 ]");
    project("NONE", "semver_find_package(Foo ^4 QUIET)\n"
                    "semver_find_package(Absent ^1 QUIET)\n"
                    "message([${Absent_FOUND}])");
    succeeds("configure >../log\n"
             "! grep -q Foo ../log",
             "[0]", "!Warning");
    refuses("configure >../log -DCMAKE_REQUIRE_FIND_PACKAGE_Foo=ON", 1,
            "no acceptable version of Foo");
    project("NONE", "semver_find_package(Foo ^1)" REPORT);
    succeeds("configure >../log", "[1 1.9.0 1.9.0]");
    succeeds("configure_afresh >../log -DCMAKE_DISABLE_FIND_PACKAGE_Foo=ON", "[  ]", "!loading");
    project("NONE", "semver_find_package(Absent ^1 REQUIRED)");
    refuses("configure >../log", 1, "Could not find a package configuration file");
}

Test(choosing, the_users_directory_is_a_pin)
{
    project("NONE", "semver_find_package(Foo ^1)" REPORT);
    succeeds("configure >../log\n"
             "configure >../log " FOO_DIR("1.2.0"),
             "[1 1.2.0 1.2.0]");
    succeeds("configure >../log", "[1 1.2.0 1.2.0]");
    refuses("configure >../log " FOO_DIR("3.1.0"), 1, "3.1.0 fails '^1'", "Foo_DIR pins this one",
            "!loading");
    refuses("configure >../log -DFoo_DIR=/nowhere", 1, "has no config file there");
    succeeds("configure >../log -UFoo_DIR", "[1 1.9.0 1.9.0]");
    succeeds(format("configure >../log %s\n"
                    "package Foo 1.10.0\n"
                    "configure >../log",
                    FOO_DIR("1.9.0")),
             "!1.10.0");
}

Test(choosing, find_packages_own_arguments_pass_through)
{
    given("cd ..\n"
          "mkdir 'odd place'\n"
          "echo 'set(PACKAGE_VERSION 1.5)' >'odd place/other-config-version.cmake'\n"
          "echo 'message(\"${Foo_FIND_COMPONENTS} ${Foo_FIND_REQUIRED_b}\")' \\\n"
          "    >'odd place/other-config.cmake'");
    project("NONE", "semver_find_package(Foo ^1 REQUIRED a NAMES Other OPTIONAL_COMPONENTS b\n"
                    "  PATHS \"$ENV{SCRATCH}/odd place\" NO_DEFAULT_PATH)" REPORT);
    succeeds("configure >../log", "a;b 0\n[1 1.5 1.5.0]");
}

Test(choosing, an_unsuitable_package_is_passed_over)
{
    given("echo 'set(PACKAGE_VERSION_UNSUITABLE TRUE)' \\\n"
          "    >>'../Foo 1.9.0/lib/cmake/Foo/FooConfigVersion.cmake'");
    loads("^1", "1.2.0");
    project("NONE", "semver_find_package(Foo ~1.9 REQUIRED)");
    refuses("configure >../log", 1, "unsuitable for this build");
}

Test(choosing, an_unknown_version_never_passes_by_default)
{
    given("package Bar 'soon;[x'\n"
          "package Baz 1.0\n"
          "cd '../Baz 1.0/lib/cmake/Baz'\n"
          "rm *Version.cmake\n"
          "echo 'set(BAZ_RELEASE 0)' >>BazConfig.cmake");
    given("rm ../prefixes\n"
          "mv ../Bar* ../bar\n"
          "printf ';%s' \"$SCRATCH/bar\" \"$SCRATCH/Baz 1.0\" >../prefixes");
    project("NONE", "semver_find_package(Bar * REQUIRED)");
    refuses("configure_afresh >../log", 1, "\"soon;[x\"", "unreadable", "ALLOW_UNKNOWN_VERSION",
            "CMakeLists.txt:4");
    project("NONE", "semver_find_package(Baz * REQUIRED)");
    refuses("configure_afresh >../log", 1, "it reports no version", "VERSION_VAR",
            "CMakeLists.txt:4");
    project("NONE", "semver_find_package(Bar ^1 REQUIRED ALLOW_UNKNOWN_VERSION)\n"
                    "semver_find_package(Baz 0 REQUIRED VERSION_VAR BAZ_RELEASE)\n"
                    "message([${Bar_SEMVER}|${Baz_SEMVER}])");
    succeeds("configure_afresh >../log", "[|0.0.0]");
}

Test(choosing, mistakes_stop_at_the_call_site)
{
    static const char *const cases[][2] = {
        {"semver_find_package(Absent \"^^1\" QUIET)", "invalid range '^^1'"},
        {"semver_find_package(GSL \"^^1\" QUIET)", "invalid range '^^1'"},
        {"semver_find_package(Git \"^^1\" QUIET)", "invalid range '^^1'"},
        {"semver_find_package(Foo \"1;[COMMAND\")", "invalid range '1;[COMMAND'"},
        {"semver_find_package(Foo \"${UNSET}\")", "is empty"},
        {"semver_find_package(Foo \"^4 || ${UNSET}\")", "empty alternative"},
        {"semver_find_package(Foo REQUIRED)", "A range looks like"},
        {"semver_find_package(Foo >=1 <2)", "needs quotes"},
        {"semver_find_package(Foo \">2 <1\")", "no version of Foo can satisfy"},
        {"semver_find_package(Foo ^1 REQUIRD)", "unknown keyword \"REQUIRD\""},
        {"semver_find_package(Foo ^1 REQUIRED COMPONENTS a INCLUDE_PRERELEASES)",
         "unknown keyword \"INCLUDE_PRERELEASES\""},
        {"semver_find_package(Foo ^1 REQUIRED NO_SUCH_THING)", "put COMPONENTS before it"},
        {"semver_find_package(Foo ^1 REQUIRED QUITE)", "unknown keyword \"QUITE\""},
        {"semver_find_package(Foo ^1 DIALECT cargo)", "unknown dialect 'cargo'"},
        {"semver_find_package(Foo ^1 DIALECT)", "DIALECT needs a value"},
        {"semver_require(Foo 1.x.3)", "a number cannot follow a wildcard"},
        {"semver_pkg_check_modules(Z zlib>=1 *)", "is not the name of a package"},
        {"semver_pkg_check_modules(Z absent \"^^1\" QUIET)", "invalid range"},
        {"semver_pkg_check_modules(Z zlib * STATIC)", "unknown keyword \"STATIC\""},
        {"semver_satisfies(out \"\" *)", "invalid version ''"},
        {"semver_satisfies(out 1.0.0 latest)", "invalid range 'latest'"},
        {"semver_compare(out 1.0.0 COMMAND)", "invalid version 'COMMAND"},
        {"semver_parse(out 1.0.0 STRICT)", "unknown keyword \"STRICT\""},
        {"semver_summary(YAML x)", "unknown keyword \"YAML\""},
        {"semver_from_git(P FALBACK 1.0.0)", "unknown keyword \"FALBACK\""},
        {"semver_from_git(P FALLBACK soon)", "FALLBACK: invalid version 'soon'"},
        {"semver_write_version_file(f)", "VERSION needs a value"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        project("NONE", cases[i][0]);
        refuses("configure >../log", 1, cases[i][1], "CMakeLists.txt:4 (semver_", "!loading");
    }
}

Test(choosing, a_packager_can_replace_the_range)
{
    project("NONE", "semver_find_package(Foo 1...<2 REQUIRED)" REPORT);
    succeeds("configure >../log -DSEMVER_OVERRIDE_Foo='>=3'", "CMake Warning",
             "replaces the range \"1...<2\" with \">=3\"", "[1 3.1.0 3.1.0]");
}

Test(choosing, no_stray_variable_is_left)
{
    project("NONE", "get_cmake_property(before VARIABLES)\n"
                    "semver_require(Foo *)\n"
                    "find_package(Foo)\n"
                    "semver_find_package(Foo *)\n"
                    "semver_satisfies(Foo_ok 1.0.0 *)\n"
                    "semver_summary()\n"
                    "get_cmake_property(after VARIABLES)\n"
                    "list(REMOVE_ITEM after before ${before})\n"
                    "list(FILTER after EXCLUDE REGEX ^Foo_)\n"
                    "message([${after}])");
    succeeds("configure >../log", "[]");
}

Test(choosing, the_summary)
{
    project("NONE", "semver_require(Foo \"<3\")\n"
                    "#[[ semver_find_package(Foo ^1)\n"
                    "]] # semver_find_package(Foo ^1)\n"
                    "SEMVER_FIND_PACKAGE(\n"
                    "  Foo ^1)\n"
                    "semver_find_package(Absent \"1\t|| 2\" QUIET)\n"
                    "semver_summary(JSON gated.json)");
    prints("configure >../log 2>/dev/null\n"
           "sed -n \"s|$SCRATCH||; /^   /p\" ../log",
           "   Foo: 1.9.0 at /Foo 1.9.0/lib/cmake/Foo/FooConfig.cmake\n"
           "     \"<3\", asked at /work/CMakeLists.txt:4\n"
           "     \"^1\", asked at /work/CMakeLists.txt:7\n"
           "   Absent: not loaded\n"
           "     \"1\t|| 2\", asked at /work/CMakeLists.txt:9");
    prints("json '[(p[\"name\"], p[\"found\"], p[\"version\"], p[\"ranges\"][0][\"range\"])\n"
           "       for p in j[\"packages\"]]' <build/gated.json",
           "[('Foo', True, '1.9.0', '<3'), ('Absent', False, None, '1\\t|| 2')]");
}

Test(choosing, a_file_behind_another_in_its_directory_is_no_candidate)
{
    given("package Bar 1.0.0\n"
          "cp ../Bar*/lib/cmake/Bar/* '../Foo 3.1.0/lib/cmake/Foo'");
    project("NONE", "semver_find_package(Foo ~1.0 REQUIRED NAMES Foo Bar\n"
                    "  PATHS \"$ENV{SCRATCH}/Foo 3.1.0\" NO_DEFAULT_PATH)");
    refuses("configure >../log", 1, "3.1.0 fails", "!loading");
}
