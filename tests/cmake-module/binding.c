/* A range holds for every search of its package, also a plain find_package(). */
#include "project.h"

static void install_three(void)
{
    enter_scratch();
    given("mkdir sub\n"
          "for version in 3.1.0 1.2.0 1.9.0; do package Foo $version; done");
}

TestSuite(binding, .init = install_three, .fini = leave_scratch);

#define SUBPROJECT(text)                                                                           \
    write_file("sub/CMakeLists.txt", text "\nmessage(\"[${Foo_FOUND} ${Foo_VERSION}]\")\n")

Test(binding, plain_calls_in_subprojects_are_gated)
{
    project("NONE", "semver_require(Foo ^1)\n"
                    "add_subdirectory(sub)\n"
                    "find_package(Foo CONFIG REQUIRED)");
    SUBPROJECT("find_package(Foo REQUIRED)");
    succeeds("configure >../log\n"
             "configure >../log",
             "[1 1.9.0]", "!3.1.0", "!1.2.0");
    project("NONE", "semver_require(Foo ~1.2)\nadd_subdirectory(sub)");
    succeeds("configure >../log", "[1 1.2.0]", "!1.9.0");
    project("NONE", "semver_require(Foo ^2)\nadd_subdirectory(sub)");
    refuses("configure >../log", 1, "no acceptable version of Foo", "work/CMakeLists.txt:4",
            "sub/CMakeLists.txt:1", "!loading");
    SUBPROJECT("find_package(Foo QUIET)");
    succeeds("configure >../log", "[0 ]", "!loading", "!Warning");
}

Test(binding, find_dependency_is_gated)
{
    given("package Bar 1.0\n"
          "printf 'include(CMakeFindDependencyMacro)\\nfind_dependency(Foo)\\n' \\\n"
          "    >>'../Bar 1.0/lib/cmake/Bar/BarConfig.cmake'");
    project("NONE", "semver_require(Foo ^1)\n"
                    "semver_find_package(Bar 1 REQUIRED)\n"
                    "message([${Bar_SEMVER}|${Foo_SEMVER}])");
    succeeds("configure >../log", "[1.0.0|1.9.0]", "!3.1.0");
}

Test(binding, the_plain_calls_own_request_holds_too)
{
    write_file("../script.cmake", "include(CMakePackageConfigHelpers)\n"
                                  "write_basic_package_version_file(FooConfigVersion.cmake\n"
                                  "  VERSION ${V} COMPATIBILITY SameMinorVersion)\n");
    given("for version in 1.2.0 1.9.0; do\n"
          "    cd \"$SCRATCH/Foo $version/lib/cmake/Foo\"\n"
          "    echo 'message(\"wanted: ${Foo_FIND_COMPONENTS}\")' >>FooConfig.cmake\n"
          "    cmake -DV=$version -P \"$SCRATCH/script.cmake\"\n"
          "done");
    project("NONE", "semver_require(Foo ^1)\nadd_subdirectory(sub)");
    SUBPROJECT("find_package(Foo 1.2 REQUIRED COMPONENTS a OPTIONAL_COMPONENTS b)");
    succeeds("configure >../log", "wanted: a;b", "[1 1.2.0]");
    SUBPROJECT("find_package(Foo 1.2.1 EXACT REQUIRED)");
    refuses("configure >../log", 1, "find_package()'s own request for 1.2.1");
}

Test(binding, a_pin_holds_for_plain_calls)
{
    project("NONE", "semver_require(Foo ^1)\nadd_subdirectory(sub)");
    SUBPROJECT("find_package(Foo)");
    given("configure >../log \"-DFoo_DIR=$SCRATCH/Foo 1.2.0/lib/cmake/Foo\"");
    succeeds("configure >../log", "[1 1.2.0]");
    SUBPROJECT("set(Foo_DIR \"$ENV{SCRATCH}/Foo 3.1.0/lib/cmake/Foo\")\nfind_package(Foo)");
    refuses("configure_afresh >../log", 1, "Foo_DIR pins this one", "!loading");
}

Test(binding, what_a_call_finds_by_its_own_paths_is_checked)
{
    given("rm ../prefixes");
    project("NONE", "semver_require(Foo ^1)\nadd_subdirectory(sub)");
    SUBPROJECT(
        "find_package(Foo REQUIRED PATHS \"$ENV{SCRATCH}/Foo 1.2.0\")\nfind_package(Foo REQUIRED)");
    succeeds("configure >../log\n"
             "configure >../log",
             "[1 1.2.0]");
    SUBPROJECT("find_package(Foo PATHS \"$ENV{SCRATCH}/Foo 3.1.0\")");
    refuses("configure >../log", 1, "3.1.0 fails '^1'", "by paths of its own");
    given("package Other 3.0");
    SUBPROJECT("find_package(Foo NAMES Other)");
    refuses("configure_afresh >../log", 1, "3.0.0 fails '^1'");
}

Test(binding, find_modules_are_gated)
{
    given("mkdir modules");
    write_file("modules/FindFoo.cmake", "find_package(Foo CONFIG QUIET)\n"
                                        "message(\"module ran\")\n");
    project("NONE", "list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/modules)\n"
                    "semver_require(Foo ${R} ${MODE})\n"
                    "add_subdirectory(sub)");
    SUBPROJECT("find_package(Foo MODULE REQUIRED)");
    succeeds("configure >../log -DR=3", "module ran", "[1 3.1.0]");
    refuses("configure >../log -DR=1", 1, "3.1.0 fails '1'");
    succeeds("configure >../log -DMODE=CONFIG", "!module ran", "[1 1.9.0]");
}

Test(binding, conflicts_name_both_requesters)
{
    project("NONE", "\nsemver_require(Foo ^1)\nadd_subdirectory(sub)");
    SUBPROJECT("\n\nset(range ^3)\nsemver_find_package(Foo ${range} QUIET)");
    refuses("configure >../log", 1, "no version of Foo can satisfy", "work/CMakeLists.txt:5",
            "work/sub/CMakeLists.txt:4", "!loading");
    project("NONE", "semver_find_package(Foo ^1)\nadd_subdirectory(sub)");
    SUBPROJECT("semver_require(Foo \"<1.5\")");
    refuses("configure >../log", 1, "Foo is loaded already", "1.9.0 fails '<1.5'",
            "work/CMakeLists.txt:4", "work/sub/CMakeLists.txt:1");
    project("NONE", "semver_require(Foo \"<1.5\")\n"
                    "semver_find_package(Foo ^1)\n"
                    "add_subdirectory(sub)");
    succeeds("configure >../log", "[1 1.2.0]", "!1.9.0");
    project("NONE", "add_subdirectory(sub)\nsemver_require(Foo ^1)");
    SUBPROJECT("find_package(Foo)");
    refuses("configure_afresh >../log", 1, "an earlier, plain find_package()", "3.1.0 fails '^1'");
}

#define PLAIN_FETCH                                                                                \
    "include(FetchContent)\n"                                                                      \
    "FetchContent_Declare(Foo SOURCE_DIR ${PROJECT_SOURCE_DIR}/sub OVERRIDE_FIND_PACKAGE)\n"

Test(binding, a_fetched_copy_may_have_no_version)
{
    write_file("sub/CMakeLists.txt", "");
    project("NONE", PLAIN_FETCH "semver_find_package(Foo ^1 REQUIRED)");
    refuses("configure_afresh >../log", 1, "FetchContent", "it reports no version", "!loading");
    project("NONE", "semver_require(Foo ^1)\n" PLAIN_FETCH "find_package(Foo REQUIRED)");
    refuses("configure_afresh >../log", 1, "it reports no version", "!loading");
    project("NONE", "semver_require(Foo ^1 ALLOW_UNKNOWN_VERSION)\n" PLAIN_FETCH
                    "find_package(Foo REQUIRED)\n"
                    "find_package(Foo REQUIRED)");
    succeeds("configure_afresh >../log", "!loading");
}

Test(binding, an_override_and_a_provider_keep_working)
{
    write_file("tools.cmake",
               "macro(find_package)\n"
               "  _find_package(${ARGV})\n"
               "endmacro()\n"
               "macro(provide method name)\n"
               "  message(\"provider saw ${name}\")\n"
               "endmacro()\n"
               "cmake_language(SET_DEPENDENCY_PROVIDER provide SUPPORTED_METHODS FIND_PACKAGE)\n");
    project("NONE", "semver_require(Foo ^1)\nadd_subdirectory(sub)");
    SUBPROJECT("find_package(Foo REQUIRED)");
    succeeds("configure >../log -DCMAKE_PROJECT_TOP_LEVEL_INCLUDES=$PWD/tools.cmake",
             "provider saw Foo", "[1 1.9.0]");
}

Test(binding, other_spellings_and_names_are_bound_too)
{
    project("NONE", "semver_require(Foo ^1)\n"
                    "find_package(F NAMES Foo REQUIRED)");
    succeeds("configure >../log", "loading Foo 1.9.0", "!3.1.0");
    project("NONE", "semver_require(foo ^1)\n"
                    "find_package(Foo PATHS \"$ENV{SCRATCH}/Foo 3.1.0\")");
    refuses("rm ../prefixes\n"
            "configure_afresh >../log",
            1, "3.1.0 fails '^1'");
    project("NONE", "semver_require(Foo ^1 HINTS \"$ENV{SCRATCH}/Foo 1.2.0\")\n"
                    "semver_require(Foo >1.1.0)\n"
                    "find_package(Foo REQUIRED)");
    succeeds("configure_afresh >../log", "loading Foo 1.2.0");
    project("NONE", "semver_require(Absent ^1)\n"
                    "find_package(Absent REQUIRED)");
    refuses("configure_afresh >../log", 1, "Could not find a package configuration file");
}

Test(binding, what_arrives_without_a_search_is_checked_at_the_end)
{
    write_file("sub/CMakeLists.txt", "");
    project("NONE",
            "semver_require(Foo ^2 ${MORE})\n"
            "include(FetchContent)\n"
            "FetchContent_Declare(Foo SOURCE_DIR ${PROJECT_SOURCE_DIR}/sub FIND_PACKAGE_ARGS)\n"
            "FetchContent_MakeAvailable(Foo)");
    refuses("configure >../log", 1, "FetchContent supplied it", "CMakeLists.txt:4");
    given("configure >../log -DMORE=ALLOW_UNKNOWN_VERSION");
    write_file("tools.cmake",
               "macro(provide method name)\n"
               "  if(${name} STREQUAL Foo)\n"
               "    set(Foo_FOUND TRUE)\n"
               "    set(Foo_VERSION 5.0)\n"
               "  endif()\n"
               "endmacro()\n"
               "cmake_language(SET_DEPENDENCY_PROVIDER provide SUPPORTED_METHODS FIND_PACKAGE)\n");
    project("NONE", "semver_require(Foo ^1)\nfind_package(Foo)");
    refuses("configure_afresh >../log -DCMAKE_PROJECT_TOP_LEVEL_INCLUDES=$PWD/tools.cmake", 1,
            "5.0.0 fails '^1'", "dependency provider");
}

Test(binding, a_gated_search_binds_only_if_it_loaded_something)
{
    project("NONE", "semver_find_package(Foo ^2 QUIET)\n"
                    "find_package(Foo)");
    succeeds("configure >../log\n"
             "configure >../log",
             "loading Foo 3.1.0");
    given("echo 'set(PACKAGE_VERSION 1.9.0)' >'../Foo 1.9.0/lib/cmake/Foo/FooConfigVersion.cmake'");
    project("NONE", "semver_find_package(Foo ^1)\n"
                    "find_package(Foo)\n"
                    "find_package(Foo 3)");
    refuses("configure_afresh >../log", 1, "3.1.0 fails '^1'", "CMakeLists.txt:6");
}

Test(binding, no_requester_waives_anothers_range)
{
    given("package Bar unknown");
    project("NONE", "semver_require(Bar ^1)\n"
                    "semver_find_package(Bar * ALLOW_UNKNOWN_VERSION REQUIRED)");
    refuses("configure >../log", 1, "unreadable", "!loading");
}

Test(binding, the_projects_variables_do_not_leak_in)
{
    project("NONE", "foreach(name needed optional loaded path pin refusal bound alias\n"
                    "    text version best strict choice found)\n"
                    "  set(${name} on CACHE STRING \"\")\n"
                    "endforeach()\n"
                    "semver_require(Foo ^1)\n"
                    "add_subdirectory(sub)");
    SUBPROJECT("find_package(Foo REQUIRED)");
    succeeds("configure >../log", "[1 1.9.0]");
}

Test(binding, a_module_that_wraps_a_config_runs_every_time)
{
    write_file("FindFoo.cmake", "find_package(Foo CONFIG QUIET)\n"
                                "message(\"module ran\")\n");
    project("NONE", "set(CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR})\n"
                    "semver_find_package(Foo *)\n"
                    "semver_find_package(Foo *)");
    prints("configure >../log 2>../said\n"
           "grep -c 'module ran' ../said",
           "2");
}

Test(binding, a_module_that_returns_early_keeps_its_version)
{
    write_file("FindBar.cmake", "if(NOT Bar_FOUND)\n"
                                "  set(Bar_VERSION 1.5.0)\n"
                                "  set(Bar_VERSION_MINOR 5)\n"
                                "  set(Bar_FOUND TRUE)\n"
                                "endif()\n");
    project("NONE",
            "semver_require(Bar ${R})\n"
            "find_package(Bar)\n"
            "find_package(Bar)\n"
            "message([${Bar_FOUND}|${Bar_VERSION}|${Bar_VERSION_MINOR}|${Bar_VERSION_COUNT}])");
    prints("configure_afresh 2>&1 >../log -DCMAKE_MODULE_PATH=$PWD -DR=^1", "[TRUE|1.5.0|5|]");
    prints("configure_afresh 2>&1 >../log -DCMAKE_MODULE_PATH=$PWD -DR=^2", "[FALSE|1.5.0|5|]");
}

Test(binding, the_names_of_the_binding_apply_to_plain_calls)
{
    project("NONE", "semver_require(Bar ^1 NAMES Foo)\n"
                    "find_package(Bar REQUIRED)\n"
                    "message([${Bar_VERSION}|${Bar_CONFIG}|${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}])");
    succeeds("configure >../log\n"
             "configure >../log",
             "loading Foo 1.9.0\n[1.9.0|", "FooConfig.cmake|", "/pkgRedirects]", "!3.1.0");
}

Test(binding, a_gated_package_of_another_name_is_bound_too)
{
    project("NONE", "semver_require(Foo ^1)\n"
                    "semver_find_package(F * NAMES Foo REQUIRED)");
    succeeds("configure >../log", "loading Foo 1.", "!3.1.0");
}

Test(binding, every_other_name_gets_the_same_copy)
{
    project("NONE", "semver_require(Foo ^1)\n"
                    "find_package(F NAMES Foo REQUIRED)\n"
                    "find_package(G NAMES Foo REQUIRED)");
    prints("configure_afresh 2>&1 >../log", "loading Foo 1.9.0\nloading Foo 1.9.0");
    refuses("rm ../Foo*/lib/cmake/Foo/*Version.cmake\n"
            "configure_afresh >../log",
            1, "it reports no version");
}

Test(binding, what_was_loaded_before_the_first_range_is_judged)
{
    static const char *const loads[] = {
        "find_package(Foo)\nfind_package(Foo 9 EXACT QUIET NO_DEFAULT_PATH CONFIGS none)",
        "set(Foo_DIR \"$ENV{SCRATCH}/Foo 3.1.0/lib/cmake/Foo\")\nfind_package(Foo)",
    };

    given("echo 'set(Foo_VERSION 1.0.0)' >>'../Foo 3.1.0/lib/cmake/Foo/FooConfig.cmake'");
    for (size_t i = 0; i < sizeof loads / sizeof *loads; i++) {
        write_file("sub/CMakeLists.txt", loads[i]);
        project("NONE", "add_subdirectory(sub)\n"
                        "cmake_language(CALL ${GATE} foo ^1 QUIET)");
        refuses("configure_afresh >../log -DGATE=semver_require", 1, "is loaded already",
                "3.1.0 fails");
        refuses("configure_afresh >../log -DGATE=semver_find_package", 1, "is loaded already",
                "3.1.0 fails");
    }
}

Test(binding, a_projects_own_word_that_it_has_a_package_is_no_load)
{
    project("NONE", "semver_require(Foo ^1)\n"
                    "set(Foo_FOUND TRUE)");
    prints("configure_afresh 2>&1 >../log", "");
}

Test(binding, a_name_may_be_one_of_cmakes_words_for_false)
{
    given("package N 2.0.0\n"
          "package N 1.0.0\n"
          "package N 3.0.0");
    project("NONE", "semver_require(N ^1)\n"
                    "find_package(N REQUIRED)");
    prints("configure 2>&1 >../log", "loading N 1.0.0");
}
