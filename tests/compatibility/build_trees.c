/* A build tree that a release configured keeps working when today's version takes its place. */
#include <stdlib.h>

#include "released.h"

RELEASED_SUITE(build_trees);

static bool has_fetch_and_abi(void)
{
    return released_since("e372578");
}

/* Configures and builds a project with a copy of the release, which is $PREFIX from here on. */
static void given_build_tree(const char *generator)
{
    write_file("CMakeLists.txt",
               format("cmake_minimum_required(VERSION 3.24)\n"
                      "find_package(SemVer REQUIRED)\n"
                      "semver_from_git(APP HEADER version.h)\n"
                      "project(app VERSION ${APP_VERSION_CORE} LANGUAGES C)\n"
                      "semver_find_package(Foo ^1 REQUIRED)\n"
                      "semver_require(Bar ${BAR_RANGE})\n"
                      "find_package(Bar REQUIRED)\n"
                      "add_executable(app main.c)\n"
                      "target_include_directories(app PRIVATE ${PROJECT_BINARY_DIR})\n"
                      "%s",
                      !has_fetch_and_abi()
                          ? ""
                          : "semver_fetch(Baz ^1 GIT_REPOSITORY file://$ENV{SCRATCH}/Baz)\n"
                            "enable_testing()\n"
                            "add_library(lib SHARED lib.c)\n"
                            "semver_abi(lib FILE lib.abi HEADERS lib.h)\n"));
    write_file("main.c", "#include <stdio.h>\n"
                         "#include \"version.h\"\n"
                         "int main(void) { return puts(APP_VERSION_FULL) < 0; }\n");
    write_file("lib.h", "int one(void);\n");
    write_file("lib.c", "int one(void) { return 1; }\n");

    setenv("PREFIX", format("%s/prefix", getenv("SCRATCH")), 1);
    setenv("PATH", format("%s/bin:%s", getenv("PREFIX"), getenv("PATH")), 1);
    given(format("cp -a \"$RELEASED\" \"$PREFIX\"\n"
                 "package Foo 1.2.0\n"
                 "package Foo 2.0.0\n"
                 "package Bar 2.1.0\n"
                 "publish Baz v1.0.0\n"
                 "git add .\n"
                 "release v1.4.2\n"
                 "configure -G '%s' -DBAR_RANGE=^2\n"
                 "grep -qF \"SemVer_DIR:PATH=$PREFIX\" build/CMakeCache.txt\n"
                 "cmake --build build",
                 generator));
    if (has_fetch_and_abi())
        given("cmake --build build --target lib-abi-update\n"
              "cp semver.lock ../written");
    prints("build/app", "1.4.2");
}

/* CTest never configures again, so it runs the command that the release wrote. */
static void abi_and_fetch_work(void)
{
    given("ctest --test-dir build --no-tests=error --output-on-failure >../log || ! cat ../log\n"
          "grep -q 'lib-abi .* Passed' ../log");
    given("echo '#define TWO 2' >>lib.h\n"
          "ctest --test-dir build --output-on-failure | grep \"lib.abi' is stale\"");
    given("cmake --build build --target lib-abi-update\n"
          "grep -x 'macro TWO = 2' lib.abi\n"
          "ctest --test-dir build | grep 'lib-abi .* Passed'\n"
          "git checkout lib.h");
    given("publish Baz v1.1.0\n"
          "publish Baz v2.0.0\n"
          "cmake --build build --target semver-outdated >../log 2>&1 || ! cat ../log\n"
          "grep -E '^Baz +1.0.0 +1.1.0 +2.0.0' ../log");
}

static void survives_upgrade(const char *generator, bool removes_old_files)
{
    given_build_tree(generator);
    if (removes_old_files)
        given("rm -r \"$PREFIX\"");
    given("cmake --install \"$BUILD\" --prefix \"$PREFIX\"");

    if (has_fetch_and_abi())
        abi_and_fetch_work();
    /* The build has to write the header again, whether it configures first or not. */
    answers("echo >build/version.h\n"
            "cmake --build build >&2\n"
            "build/app",
            0, "1.4.2", "");
    answers("release v1.5.0\n"
            "cmake --build build >&2\n"
            "build/app",
            0, "1.5.0", "loading Foo 1.2.0", "loading Bar 2.1.0", "!loading Foo 2", "!Warning");
    refuses("cmake -B build -DBAR_RANGE=^3 >../log", 1, "Bar", "^3", "2.1.0");
    if (has_fetch_and_abi())
        given("cmp semver.lock ../written");
}

Test(build_trees, makefiles_with_the_old_files_overwritten)
{
    survives_upgrade("Unix Makefiles", false);
}

Test(build_trees, makefiles_with_the_old_files_removed)
{
    survives_upgrade("Unix Makefiles", true);
}

Test(build_trees, ninja_with_the_old_files_overwritten)
{
    survives_upgrade("Ninja", false);
}

Test(build_trees, ninja_with_the_old_files_removed)
{
    survives_upgrade("Ninja", true);
}
