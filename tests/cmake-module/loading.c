/* The three ways to get the commands, and what works without a project. */
#include "project.h"

SCRATCH_SUITE(loading);

#define COPY_SOURCE(to)                                                                            \
    "mkdir " to "; (cd \"$SOURCE\"; tar c CMakeLists.txt cmake-module git-semver hooks "           \
    "libsemver) | tar x -C " to "\n"
#define GATE "semver_find_package(Foo ^1 REQUIRED)\n"
#define HEAD "cmake_minimum_required(VERSION 3.24)\n"

Test(loading, installed_before_project_and_never_from_path)
{
    given("package Foo 2.0.0; package Foo 1.0.0; mkdir bin; printf '#!/bin/sh\\necho best 0\\n' "
          ">bin/semver; chmod +x bin/semver");
    write_file("CMakeLists.txt",
               "cmake_minimum_required(VERSION 3.5)\nfind_package(SemVer 0.1 REQUIRED)\n" GATE
               "project(a C)\nget_target_property(type SemVer::semver TYPE)\nmessage(${type})\n");
    refuses("PATH=$PWD/bin:$PATH; " CONFIGURE "-Wno-deprecated", 0,
            "loading Foo 1.0.0\nSHARED_LIBRARY", "!Warning");
}

Test(loading, from_an_unbuilt_checkout_in_a_cross_build)
{
    skip_unless("command -v aarch64-linux-gnu-gcc");
    given("package Foo 2.0.0; package Foo 1.0.0; git init -q; release v1.4.0\n" COPY_SOURCE(
        "'../un built [x]'"));
    write_file("CMakeLists.txt",
               HEAD "set(CMAKE_MODULE_PATH \"$ENV{SCRATCH}/un built "
                    "[x]/cmake-module\")\nfind_package(SemVer 0.1 REQUIRED)\n"
                    "semver_from_git(A)\nproject(a VERSION ${A_VERSION_CORE} LANGUAGES C)\n" GATE
                    "add_executable(app app.c)\nmessage([${PROJECT_VERSION}])\n");
    write_file("app.c", "int main(void) { return 0; }\n");
    write_file("../toolchain.cmake",
               "set(CMAKE_SYSTEM_NAME Linux)\nset(CMAKE_SYSTEM_PROCESSOR aarch64)\n");
    refuses("CC=aarch64-linux-gnu-gcc CFLAGS=-mcpu=cortex-a53 " CONFIGURE
            "--toolchain \"$SCRATCH/toolchain.cmake\"",
            0, "loading Foo 1.0.0\n[1.4.0]", "!Warning");
    given("grep -q 'compiling semver' ../log; " CONFIGURE "; grep -q compiling ../log && exit 1\n"
          "cmake --build build; readelf -h build/app | grep -q AArch64");
    refuses(AFRESH "-DSEMVER_HOST_C_COMPILER=/bin/false", 1, "cannot compile",
            "-DSEMVER_HOST_C_COMPILER=");
}

Test(loading, by_fetch_content_without_libgit2)
{
    given("package Foo 1.0.0\n" COPY_SOURCE(
        "../remote") "cd ../remote; git init -q; git add .; commit all");
    write_file(
        "CMakeLists.txt", HEAD
        "project(a C)\ninclude(FetchContent)\n"
        "FetchContent_Declare(SemVer GIT_REPOSITORY file://$ENV{SCRATCH}/remote GIT_TAG main)\n"
        "FetchContent_MakeAvailable(SemVer)\nfind_package(SemVer 0.1 "
        "REQUIRED)\nmessage(${SemVer_DIR})\n" GATE
        "add_executable(app app.c)\ntarget_link_libraries(app SemVer::semver_static)\n");
    write_file("app.c",
               "#include <semver.h>\nint main(void) { return !semver_library_version(); }\n");
    refuses("PKG_CONFIG_LIBDIR=/nowhere " CONFIGURE "-G Ninja", 0, "pkgRedirects",
            "loading Foo 1.0.0", "!Warning");
    given("cmake --build build; build/app; cmake --install build --prefix ../to; test ! -e ../to");
}

Test(loading, by_add_subdirectory_before_project)
{
    given("package Foo 1.0.0");
    write_file("CMakeLists.txt",
               HEAD "add_subdirectory($ENV{SOURCE} semver)\nproject(a NONE)\n" GATE
                    "message([${CMAKE_C_COMPILER}])\n");
    refuses(CONFIGURE, 0, "loading Foo 1.0.0\n[]");
}

Test(loading, in_a_script)
{
    write_file("script.cmake",
               "find_package(SemVer REQUIRED)\nsemver_satisfies(a 1.6 \"^1.5 || "
               "~2.0.3\")\nsemver_satisfies(b 1.6.0-rc.1 ^1)\n"
               "semver_satisfies(c 1.6.0-rc.1 ^1 INCLUDE_PRERELEASE)\nsemver_satisfies(d 1.0.0 "
               "\">2 <1\")\nsemver_compare(e 1.9 v1.10.0)\n"
               "semver_parse(V 0.2.3-rc.1+b)\n"
               "message(\"${a} ${b} ${c} ${d} ${e} ${V_MAJOR} ${V_MINOR} ${V_PATCH} "
               "${V_PRERELEASE} ${V_BUILD} ${V_CORE} ${V_FULL}\")\n");

    const char *expected = "TRUE FALSE TRUE FALSE -1 0 2 3 rc.1 b 0.2.3 0.2.3-rc.1+b";
    prints("cmake -DCMAKE_PREFIX_PATH=$PREFIX -P script.cmake 2>&1", expected);
    prints("cmake \"-DCMAKE_MODULE_PATH=$SOURCE/cmake-module\" -P script.cmake 2>&1", expected);
    prints("ls", "script.cmake");
}

/* The file is read by stock CMake, and must agree with the core. */
Test(loading, a_written_version_file)
{
    write_file("script.cmake",
               "cmake_minimum_required(VERSION 3.24)\nfind_package(SemVer REQUIRED)\nfile(WRITE "
               "FooConfig.cmake \"\")\n"
               "foreach(version 0.0.3 0.2.3 1.2.3 1.2.3+b 1.3.0-rc.1 2.0.0-rc.1 2.0.0)\n"
               "  semver_write_version_file(FooConfigVersion.cmake VERSION ${version})\n"
               "  foreach(request 0 0.0 0.0.2 0.0.3 0.1 0.2 0.2.4 1 1.2.3 1.3 2 2.0.0 0.1...2 "
               "1...<2 1.2.4...3)\n"
               "    set(range ${request})\n    if(NOT range MATCHES \"[.][.]\")\n      set(range "
               "^${request})\n    endif()\n"
               "    semver_satisfies(expected ${version} ${range})\n    unset(Foo_DIR CACHE)\n"
               "    find_package(Foo ${request} QUIET PATHS ${CMAKE_BINARY_DIR})\n"
               "    if(NOT \"${expected}${Foo_FOUND}\" MATCHES \"TRUE1|FALSE0\")\n      "
               "message(\"${version} for ${request}\")\n    endif()\n"
               "  endforeach()\nendforeach()\n"
               "find_package(Foo 2 EXACT REQUIRED PATHS ${CMAKE_BINARY_DIR})\n"
               "set(CMAKE_SIZEOF_VOID_P 8)\nsemver_write_version_file(FooConfigVersion.cmake "
               "VERSION 2.0.0-rc.1)\n"
               "find_package(Foo 2.0.0 EXACT QUIET)\nset(exact "
               "${Foo_FOUND})\nsemver_find_package(Foo ^2.0.0-rc PATHS ${CMAKE_BINARY_DIR})\n"
               "set(gated ${Foo_VERSION})\nset(CMAKE_SIZEOF_VOID_P 4)\nfind_package(Foo "
               "QUIET)\nmessage([${exact}|${gated}|${Foo_FOUND}])\n");
    prints("cmake -DCMAKE_PREFIX_PATH=$PREFIX -P script.cmake 2>&1", "[0|2.0.0-rc.1|0]");
    given("! grep -v '^ *#' FooConfigVersion.cmake | grep -qi semver");
}
