/* The three ways to get the commands, and what works without a project. */
#include "project.h"

SCRATCH_SUITE(loading);

static void copy_source(const char *to)
{
    given(format("mkdir '%1$s'\n"
                 "tar c -C \"$SOURCE\" CMakeLists.txt cmake-module git-semver hooks libsemver |\n"
                 "    tar x -C '%1$s'",
                 to));
}

Test(loading, installed_before_project_and_never_from_path)
{
    given("package Foo 2.0.0\n"
          "package Foo 1.0.0\n"
          "mkdir bin\n"
          "printf '#!/bin/sh\\nexit 1\\n' | tee bin/semver >bin/semver-cmake\n"
          "chmod +x bin/*");
    write_file("CMakeLists.txt", "cmake_minimum_required(VERSION 3.5)\n"
                                 "find_package(SemVer 0.1 REQUIRED)\n"
                                 "semver_find_package(Foo ^1 REQUIRED)\n"
                                 "project(a C)\n"
                                 "get_target_property(type SemVer::semver TYPE)\n"
                                 "message(${type})\n");
    succeeds("PATH=$PWD/bin:$PATH\n"
             "configure >../log -Wno-deprecated",
             "loading Foo 1.0.0\nSHARED_LIBRARY", "!Warning");
}

Test(loading, slow_from_an_unbuilt_checkout_in_a_cross_build)
{
    skip_unless("command -v aarch64-linux-gnu-gcc");
    given("package Foo 2.0.0\n"
          "package Foo 1.0.0\n"
          "git init -q\n"
          "release v1.4.0");
    copy_source("../un built [x]");
    write_file("CMakeLists.txt",
               "cmake_minimum_required(VERSION 3.24)\n"
               "set(CMAKE_MODULE_PATH \"$ENV{SCRATCH}/un built [x]/cmake-module\")\n"
               "find_package(SemVer 0.1 REQUIRED)\n"
               "semver_from_git(A)\n"
               "project(a VERSION ${A_VERSION_CORE} LANGUAGES C)\n"
               "semver_find_package(Foo ^1 REQUIRED)\n"
               "add_executable(app app.c)\n"
               "message([${PROJECT_VERSION}])\n");
    write_file("app.c", "int main(void) { return 0; }\n");
    write_file("../toolchain.cmake", "set(CMAKE_SYSTEM_NAME Linux)\n"
                                     "set(CMAKE_SYSTEM_PROCESSOR aarch64)\n");
    succeeds("CC=aarch64-linux-gnu-gcc CFLAGS=-mcpu=cortex-a53 \\\n"
             "    configure >../log --toolchain \"$SCRATCH/toolchain.cmake\"",
             "loading Foo 1.0.0\n[1.4.0]", "!Warning");
    given("grep -q 'compiling semver' ../log\n"
          "configure >../log\n"
          "grep -q compiling ../log && exit 1\n"
          "cmake --build build\n"
          "readelf -h build/app | grep -q AArch64");
    refuses("configure_afresh >../log -DSEMVER_HOST_C_COMPILER=/bin/false", 1, "cannot compile",
            "-DSEMVER_HOST_C_COMPILER=");
}

Test(loading, slow_by_fetch_content_without_libgit2)
{
    copy_source("../remote");
    given("package Foo 1.0.0\n"
          "cd ../remote\n"
          "git init -q\n"
          "git add .\n"
          "commit all");
    write_file(
        "CMakeLists.txt",
        "cmake_minimum_required(VERSION 3.24)\n"
        "project(a C)\n"
        "include(FetchContent)\n"
        "FetchContent_Declare(SemVer GIT_REPOSITORY file://$ENV{SCRATCH}/remote GIT_TAG main)\n"
        "FetchContent_MakeAvailable(SemVer)\n"
        "find_package(SemVer 0.1 REQUIRED)\n"
        "message(${SemVer_DIR})\n"
        "semver_find_package(Foo ^1 REQUIRED)\n"
        "add_executable(app app.c)\n"
        "target_link_libraries(app SemVer::semver_static)\n");
    write_file("app.c", "#include <semver.h>\n"
                        "int main(void) { return !semver_library_version(); }\n");
    succeeds("PKG_CONFIG_LIBDIR=/nowhere configure >../log -G Ninja" SHARED_TOOLS, "pkgRedirects",
             "loading Foo 1.0.0", "!Warning");
    given("cmake --build build\n"
          "build/app\n"
          "cmake --install build --prefix ../to\n"
          "test ! -e ../to");
}

Test(loading, slow_by_add_subdirectory_before_project)
{
    given("package Foo 1.0.0");
    write_file("CMakeLists.txt", "cmake_minimum_required(VERSION 3.24)\n"
                                 "add_subdirectory($ENV{SOURCE} semver)\n"
                                 "project(a NONE)\n"
                                 "semver_find_package(Foo ^1 REQUIRED)\n"
                                 "message([${CMAKE_C_COMPILER}])\n");
    succeeds("configure >../log" SHARED_TOOLS, "loading Foo 1.0.0\n[]");
}

static void works_in_a_script(const char *option)
{
    write_file("script.cmake",
               "find_package(SemVer REQUIRED)\n"
               "semver_satisfies(a 1.6 \"^1.5 || ~2.0.3\")\n"
               "semver_satisfies(b 1.6.0-rc.1 ^1)\n"
               "semver_satisfies(c 1.6.0-rc.1 ^1 INCLUDE_PRERELEASE)\n"
               "semver_satisfies(d 1.0.0 \">2 <1\")\n"
               "semver_compare(e 1.9 v1.10.0)\n"
               "semver_parse(V 0.2.3-rc.1+b)\n"
               "message(\"${a} ${b} ${c} ${d} ${e} ${V_MAJOR} ${V_MINOR} ${V_PATCH} \"\n"
               "  \"${V_PRERELEASE} ${V_BUILD} ${V_CORE} ${V_FULL}\")\n");
    prints(format("cmake %s -P script.cmake 2>&1", option),
           "TRUE FALSE TRUE FALSE -1 0 2 3 rc.1 b 0.2.3 0.2.3-rc.1+b");
    prints("ls", "script.cmake");
}

Test(loading, in_a_script)
{
    works_in_a_script("-DCMAKE_PREFIX_PATH=$PREFIX");
}

Test(loading, slow_in_a_script_from_a_checkout)
{
    works_in_a_script("\"-DCMAKE_MODULE_PATH=$SOURCE/cmake-module\"");
}

/* The file is read by stock CMake, and must agree with the core. */
Test(loading, slow_a_checkout_needs_only_the_c_library)
{
    write_hook("../cc", "case \"$*\" in *' -ldl'*) exit 1 ;; esac\n"
                        "exec cc \"$@\"");
    works_in_a_script("\"-DCMAKE_MODULE_PATH=$SOURCE/cmake-module\" -DSEMVER_TOOLS_DIR=../tools "
                      "-DSEMVER_HOST_C_COMPILER=$SCRATCH/cc");
}

Test(loading, a_written_version_file)
{
    prints("cmake -DCMAKE_PREFIX_PATH=$PREFIX \\\n"
           "    -P \"$SOURCE/tests/cmake-module/version-file.cmake\" 2>&1",
           "[0|2.0.0-rc.1|0]");
    given("! grep -v '^ *#' FooConfigVersion.cmake | grep -qi semver");
}
