/* The CMake module under Windows' own CMake, and its bootstrap with compilers for Windows. */
#include "wine.h"

WINE_SUITE(module);

/* Nothing is built, so any program will do for make. */
#define CONFIGURE                                                                                  \
    "prefixes=$(sed 's/;/;Z:/g' \"$SCRATCH/prefixes\")\n"                                          \
    "wine cmake.exe -B build -G 'MinGW Makefiles' -DCMAKE_MAKE_PROGRAM=cmake.exe \\\n"             \
    "    \"-DCMAKE_PREFIX_PATH=C:/Program Files/s\xc3\xa9mver \xce\xa9$prefixes\" >../log "

static void project(const char *body)
{
    given("touch \"$SCRATCH/prefixes\"");
    write_file("CMakeLists.txt", format("cmake_minimum_required(VERSION 3.24)\n"
                                        "find_package(SemVer REQUIRED)\n"
                                        "%s",
                                        body));
}

Test(module, finds_the_highest_package_in_range)
{
    project("project(a NONE)\n"
            "semver_find_package(Foo \"${R}\" REQUIRED)\n"
            "message(\"[${Foo_SEMVER}]\")\n");
    given("for version in 1.2.0 1.10.0 2.0.0; do package Foo $version; done");
    succeeds(CONFIGURE "-DR=^1", "loading Foo 1.10.0", "[1.10.0]", "!2.0.0");
    succeeds(CONFIGURE "'-DR=>=2 <3 || ~1.2'", "[2.0.0]");
    refuses(CONFIGURE "-DR=^3", 1, "Z:/", "1.10.0", "!loading");
}

Test(module, a_second_search_gets_the_copy_that_was_loaded)
{
    project("project(a NONE)\n"
            "foreach(version 1.2.0 1.5.0)\n"
            "  semver_find_package(Foo ^1 REQUIRED HINTS \"Z:$ENV{SCRATCH}/Foo ${version}\")\n"
            "endforeach()\n"
            "semver_summary()\n");
    succeeds("package Foo 1.2.0\n"
             "package Foo 1.5.0\n"
             ": >\"$SCRATCH/prefixes\"\n" CONFIGURE "\n"
             "grep -q 'Foo: 1.2.0 at Z:/' ../log",
             "loading Foo 1.2.0", "!1.5.0");
}

Test(module, more_ranges_than_a_command_line_holds)
{
    project("project(a NONE)\n"
            "string(REPEAT \"0.0.1 || \" 2000 long)\n"
            "foreach(range ^1 >=1.1 <2)\n"
            "  semver_find_package(Foo \"${long}${range}\" REQUIRED)\n"
            "endforeach()\n"
            "message(\"[${Foo_SEMVER}]\")\n");
    succeeds("package Foo 1.2.0\n" CONFIGURE, "[1.2.0]");
}

Test(module, takes_the_version_from_git)
{
    project("semver_from_git(A)\n"
            "project(a VERSION ${A_VERSION_CORE} LANGUAGES NONE)\n"
            "message(\"[${A_VERSION_FULL}] [${PROJECT_VERSION}]\")\n");
    succeeds("git add .\n"
             "cp \"$UNZIPPED/bin/semver.exe\" git.exe\n"
             "release v1.4.0-rc.1\n" CONFIGURE,
             "[1.4.0-rc.1] [1.4.0]", "!Warning");
    given("grep -F '" ODD_NAME "/.git/HEAD' build/CMakeFiles/Makefile.cmake ||\n"
          "    grep -F '" ODD_NAME "/.git/HEAD' build/CMakeFiles/VerifyGlobs.cmake");
}

/* No compiler runs under Wine. These stand in for them, with their command lines, and use MinGW. */
Test(module, compiles_its_programs_from_a_checkout)
{
    static const char *const compilers[] = {"gcc", "cl"};

    write_file("script.cmake", "set(CMAKE_HOST_WIN32 TRUE)\n"
                               "include($ENV{SOURCE}/cmake-module/FindSemVer.cmake)\n"
                               "semver_satisfies(fits 1.2.3 ^1)\n"
                               "message([${fits}])\n");
    for (size_t i = 0; i < sizeof compilers / sizeof *compilers; i++)
        succeeds(format("ln -s \"$SOURCE/tests/windows/stand-in\" ../%s\n"
                        "cmake -DSEMVER_HOST_C_COMPILER=\"$PWD/../%s\" \\\n"
                        "    \"-DSEMVER_TOOLS_DIR=$PWD/%s\" -P script.cmake\n"
                        "test -e %s/*/semver-cmake.exe",
                        compilers[i], compilers[i], compilers[i], compilers[i]),
                 "[TRUE]");
}
