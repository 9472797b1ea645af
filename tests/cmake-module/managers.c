/* Package managers: their prefixes, their wrappers of find_package(), and their providers. */
#include "project.h"

SCRATCH_SUITE(managers);

/* Puts a package where the system's are. */
#define ON_SYSTEM(version) "-DCMAKE_SYSTEM_PREFIX_PATH=\"$SCRATCH/Foo " version "\" "
#define WITH_PROVIDER "-DCMAKE_PROJECT_TOP_LEVEL_INCLUDES=$PWD/provider.cmake "

static const char *const ways[] = {
    "semver_find_package(Foo ${R} REQUIRED)\nmessage([${Foo_SEMVER}])",
    "semver_require(Foo ${R})\nfind_package(Foo REQUIRED)\nmessage([${Foo_SEMVER}])",
};

static void provide(const char *body)
{
    write_file(
        "provider.cmake",
        format("macro(provide method name)\n"
               "  if(${name} STREQUAL Foo)\n"
               "%s\n"
               "  endif()\n"
               "endmacro()\n"
               "cmake_language(SET_DEPENDENCY_PROVIDER provide SUPPORTED_METHODS FIND_PACKAGE)\n",
               body));
}

Test(managers, the_users_choice_comes_first)
{
    given("package Foo 1.9.0\n"
          "package Foo 1.1.0\n"
          "rm ../prefixes\n"
          "package Foo 1.2.0\n"
          "package Foo 1.3.0");
    for (size_t i = 0; i < 2; i++) {
        project("NONE", ways[i]);
        succeeds("configure_afresh >../log " ON_SYSTEM("1.9.0") "-DR=^1 -Werror=dev", "[1.3.0]");
        succeeds("configure >../log -DFoo_ROOT=\"$SCRATCH/Foo 1.1.0\"", "[1.1.0]");
        succeeds("configure >../log -DR=^1.2", "[1.3.0]");
        succeeds("configure >../log -DR=^1.4", "[1.9.0]");
        refuses("configure >../log -DR=^2", 1, "1.1.0 fails", "1.2.0 fails", "1.9.0 fails",
                "!loading", "!Could not find");
        succeeds("configure >../log -DR=^1.4", "[1.9.0]");
    }
}

Test(managers, a_toolchains_root_comes_before_the_system)
{
    given("package Foo 1.9.0\n"
          "package Foo 1.2.0\n"
          "rm ../prefixes\n"
          "mkdir ../root\n"
          "mv '../Foo 1.2.0' ../root/usr");
    project("NONE", ways[0]);
    succeeds("configure >../log " ON_SYSTEM("1.9.0") "-DR=^1 -DCMAKE_FIND_ROOT_PATH=$SCRATCH/root",
             "[1.2.0]");
}

/* As in Conan's: its own folder first, and then the ordinary search. */
Test(managers, a_providers_answer_is_the_answer)
{
    given("package Foo 2.1.0\n"
          "rm ../prefixes\n"
          "package Foo 2.9.0\n"
          "package Foo 1.9.0");
    provide("find_package(Foo QUIET BYPASS_PROVIDER\n"
            "  PATHS \"$ENV{SCRATCH}/Foo 2.1.0\" NO_DEFAULT_PATH)\n"
            "if(NOT Foo_FOUND)\n"
            "  find_package(Foo ${ARGN} BYPASS_PROVIDER)\n"
            "endif()");
    for (size_t i = 0; i < 2; i++) {
        project("NONE", ways[i]);
        succeeds("configure_afresh >../log " WITH_PROVIDER "-DR=^2\n"
                 "configure >../log",
                 "[2.1.0]", "!2.9.0");
        refuses("configure >../log -DR=^1", 1, "2.1.0 fails '^1'", "dependency provider",
                "!loading Foo 1");
    }
}

Test(managers, a_provider_sees_one_call_and_may_decline)
{
    given("package Foo 3.0.0\n"
          "package Foo 1.2.0");
    provide("message(\"asked for ${ARGN}\")\n"
            "find_package(Foo QUIET BYPASS_PROVIDER NO_DEFAULT_PATH)\n"
            "if(GOES_ON)\n"
            "  find_package(Foo ${ARGN} BYPASS_PROVIDER)\n"
            "endif()");
    for (size_t i = 0; i < 4; i++) {
        project("NONE", format("set(GOES_ON %zu)\n%s", i / 2, ways[i % 2]));
        prints("configure_afresh 2>&1 >../log " WITH_PROVIDER "-DR=^1",
               "asked for REQUIRED\nloading Foo 1.2.0\n[1.2.0]");
    }
}

Test(managers, a_providers_version_is_read_in_the_directory_of_the_call)
{
    given("mkdir sub\n"
          "echo 'find_package(Foo REQUIRED)' >sub/CMakeLists.txt");
    provide("set(Foo_VERSION ${V})\n"
            "set(Foo_FOUND TRUE)");
    project("NONE", "semver_require(Foo ^1)\n"
                    "add_subdirectory(sub)\n"
                    "semver_summary()");
    prints("configure >../log " WITH_PROVIDER "-DV=1.2.0\n"
           "grep Foo: ../log",
           "   Foo: 1.2.0 at an unknown location");
    refuses("configure >../log -DV=3.0.0", 1, "3.0.0 fails '^1'", "sub/CMakeLists.txt:1");
}

/* As in vcpkg's. */
Test(managers, a_wrapper_sees_one_call)
{
    given("package Foo 3.0.0\n"
          "package Foo 1.2.0");
    write_file("toolchain.cmake", "include_guard(GLOBAL)\n"
                                  "macro(find_package name)\n"
                                  "  _find_package(${name} ${ARGN})\n"
                                  "  if(${name} STREQUAL Foo)\n"
                                  "    message(\"wrapped ${ARGN} ${Foo_FOUND}\")\n"
                                  "  endif()\n"
                                  "endmacro()\n");
    for (size_t i = 0; i < 2; i++) {
        project("NONE", ways[i]);
        prints("configure_afresh 2>&1 >../log --toolchain $PWD/toolchain.cmake -DR=^1",
               "loading Foo 1.2.0\nwrapped REQUIRED 1\n[1.2.0]");
    }
}

Test(managers, preferring_config_packages_falls_back_to_the_module)
{
    given("package Foo 0.9.0");
    write_file("FindFoo.cmake", "set(Foo_VERSION 1.5.0)\n"
                                "set(Foo_FOUND TRUE)\n");
    for (size_t i = 0; i < 2; i++) {
        project("NONE", ways[i]);
        succeeds("configure_afresh >../log -DCMAKE_MODULE_PATH=$PWD \\\n"
                 "    -DCMAKE_FIND_PACKAGE_PREFER_CONFIG=ON -DR=^1",
                 "[1.5.0]", "!loading");
        succeeds("configure >../log -DR=0.9", "[0.9.0]");
    }
}

Test(managers, a_packagers_switches_work_without_a_warning)
{
    given("package Foo 1.0.0");
    project("NONE", "semver_require(Foo ^1)\n"
                    "find_package(Foo)\n"
                    "message([${Foo_FOUND}])");
    prints("configure_afresh 2>&1 >../log -DCMAKE_REQUIRE_FIND_PACKAGE_Foo=ON",
           "loading Foo 1.0.0\n[1]");
    prints("configure_afresh 2>&1 >../log -DCMAKE_DISABLE_FIND_PACKAGE_Foo=ON", "[]");
    project("NONE", "semver_find_package(Foo ^1 REQUIRED)");
    refuses("configure >../log", 1, "A REQUIRED package cannot be");
}

Test(managers, a_wrapper_may_give_the_version_or_the_whole_answer)
{
    given("package Foo 1.0.0\n"
          "rm ../Foo*/lib/cmake/Foo/*Version.cmake");
    write_file("toolchain.cmake", "include_guard(GLOBAL)\n"
                                  "macro(find_package name)\n"
                                  "  if(NOT ALONE OR NOT ${name} STREQUAL Foo)\n"
                                  "    _find_package(${name} ${ARGN})\n"
                                  "  endif()\n"
                                  "  set(${name}_FOUND TRUE)\n"
                                  "  set(${name}_VERSION 2.0.0)\n"
                                  "endmacro()\n");
    for (size_t i = 0; i < 4; i++) {
        project("NONE", format("set(ALONE %zu)\n%s", i / 2, ways[i % 2]));
        given("configure_afresh >../log --toolchain $PWD/toolchain.cmake -DR=^2");
        refuses("configure >../log -DR=^1", 1, "2.0.0 fails '^1'");
    }
}
