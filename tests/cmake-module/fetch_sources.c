/* semver_fetch(): nothing but the locked sources gets into the build unannounced. */
#include "project.h"

static void publish_two(void)
{
    enter_scratch_with_ninja();
    given("publish Foo v1.2.0\n"
          "publish Foo v1.3.0");
    project("NONE", FETCH("Foo", "${R}", "${MORE}") "message([${Foo_SEMVER}])");
}

TestSuite(fetch_sources, .init = publish_two, .fini = leave_scratch);

#define DECLARE                                                                                    \
    "include(FetchContent)\n"                                                                      \
    "FetchContent_Declare(FOO GIT_REPOSITORY $ENV{SCRATCH}/Foo GIT_TAG v1.2.0)\n"

Test(fetch_sources, slow_no_setting_keeps_or_finds_others)
{
    given("package Foo 1.4.0\n"
          "configure >../log -DR=~1.2");
    succeeds("configure >../log -DR=~1.3 -DFETCHCONTENT_UPDATES_DISCONNECTED=ON",
             "adding Foo v1.3.0");
    succeeds("configure_afresh >../log -DR=^1 -DFETCHCONTENT_TRY_FIND_PACKAGE_MODE=ALWAYS",
             "adding Foo v1.3.0", "!loading");
    succeeds("configure_afresh >../log -DR=^1 -DFETCHCONTENT_BASE_DIR=$SCRATCH/shared\n"
             "test -d ../shared/foo-src",
             "adding Foo v1.3.0");
    write_file("provider.cmake", "macro(provide method name)\n"
                                 "  FetchContent_SetPopulated(${name})\n"
                                 "endmacro()\n"
                                 "cmake_language(SET_DEPENDENCY_PROVIDER provide\n"
                                 "  SUPPORTED_METHODS FETCHCONTENT_MAKEAVAILABLE_SERIAL)\n");
    succeeds("configure_afresh >../log -DR=^1 -DCMAKE_PROJECT_TOP_LEVEL_INCLUDES=provider.cmake",
             "adding Foo v1.3.0");
}

Test(fetch_sources, slow_a_disconnected_tree_must_have_them)
{
#define OFFLINE "-DFETCHCONTENT_FULLY_DISCONNECTED=ON "
    refuses("configure >../log " OFFLINE "-DR=^1", 1, "no entry for Foo", "!adding");
    given("configure_afresh >../log -DR=^1");
    refuses("configure_afresh >../log " OFFLINE "-DR=^1", 1,
            "is not a checkout of the locked Foo 1.3.0", "!adding");
    succeeds("git clone -q ../Foo build/_deps/foo-src\n"
             "configure >../log",
             "adding Foo v1.3.0", "!Warning");
    refuses("git -C build/_deps/foo-src checkout -q v1.2.0\n"
            "configure >../log",
            1, "is not a checkout", "!adding");
}

Test(fetch_sources, slow_a_stale_checkout_is_refused_or_mended)
{
    given("configure >../log -DR=^1");
    refuses("git -C build/_deps/foo-src checkout -q v1.2.0\n"
            "configure >../log",
            1, "its HEAD was moved", "!adding");
    succeeds("rm -rf build/_deps/foo-src\n"
             "configure >../log",
             "adding Foo v1.3.0");
    succeeds("rm -rf build/_deps/foo-src/.git\n"
             "echo 'message(stale)' >build/_deps/foo-src/CMakeLists.txt\n"
             "configure >../log",
             "adding Foo v1.3.0", "!stale");
}

Test(fetch_sources, slow_changes_to_the_checkout_are_announced_and_never_lost)
{
    given("configure >../log -DR=^1\n"
          "echo 'message(mine)' >>build/_deps/foo-src/CMakeLists.txt\n"
          "touch build/_deps/foo-src/new");
    succeeds("configure >../log", "has changes:\n     CMakeLists.txt\n     new\n", "mine");
    refuses("configure >../log -DR=~1.2", 1, "cannot be checked out",
            "FETCHCONTENT_SOURCE_DIR_FOO");
    given("grep mine build/_deps/foo-src/CMakeLists.txt");
}

Test(fetch_sources, slow_a_package_may_change_its_own)
{
    given("touch ../Foo/config.h\n"
          "publish Foo v1.4.0 'file(REMOVE config.h)\n"
          "file(TOUCH config.h.included)'");
    given("configure >../log -DR=^1");
    succeeds("configure >../log", "adding Foo v1.4.0", "!Warning");
    succeeds("configure >../log -DR=~1.2", "adding Foo v1.2.0", "!Warning");
    prints("git -C build/_deps/foo-src status --short", "");
}

Test(fetch_sources, slow_even_if_its_first_configure_failed)
{
    given("publish Foo v1.4.0 'if(STOP)\n"
          "message(FATAL_ERROR stop)\n"
          "endif()\n"
          "file(TOUCH own)'");
    refuses("configure >../log -DR=^1 -DSTOP=ON", 1, "stop");
    given("configure >../log -DSTOP=OFF");
    succeeds("configure >../log", "adding Foo v1.4.0", "!Warning");
}

Test(fetch_sources, slow_a_build_notices_that_its_checkout_was_moved)
{
    given("publish Bar v1.0.0\n"
          "(cd ../Bar; change h one; tag v1.1.0; change h two; tag v1.2.0)");
    project("NONE", "semver_fetch(Bar \"${R}\" GIT_REPOSITORY file://$ENV{SCRATCH}/Bar)\n"
                    "add_custom_target(show ALL\n"
                    "  cat ${bar_SOURCE_DIR}/h >${CMAKE_BINARY_DIR}/shown)");
    given("configure >../log -DR=~1.1 -G 'Unix Makefiles'\n"
          "configure >../log -DR=^1\n"
          "cmake --build build");
    refuses("configure >../log -DSEMVER_UPDATE=Bar,typo", 1, "typo");
    prints("cmake --build build >../log 2>&1\n"
           "cat build/shown",
           "one");
}

Test(fetch_sources, slow_a_submodule_that_was_removed_is_gone)
{
    given("git config --global protocol.file.allow always\n"
          "publish Sub v1.0.0\n"
          "git -C ../Foo submodule add -q \"$SCRATCH/Sub\" sub\n"
          "publish Foo v1.4.0\n"
          "git -C ../Foo rm -q sub\n"
          "publish Foo v1.5.0");
    given("configure >../log -DR=~1.4\n"
          "test -e build/_deps/foo-src/sub/CMakeLists.txt");
    given("configure >../log -DR=~1.5\n"
          "test ! -e build/_deps/foo-src/sub");
}

Test(fetch_sources, slow_a_patch_is_followed_however_it_is_named)
{
    static const char *const commands[] = {"cmake -E copy ../../../fix new",
                                           "dd if=${CMAKE_SOURCE_DIR}/fix of=new",
                                           "sh -c \"cat <${CMAKE_SOURCE_DIR}/fix >new\""};

    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        project("NONE", format(FETCH("Foo", "^1", "PATCH_COMMAND %s"), commands[i]));
        given("echo one >fix\n"
              "configure_afresh >../log");
        given("echo two >fix\n"
              "configure >../log\n"
              "grep two build/_deps/foo-src/new");
    }
    succeeds("echo mine >>build/_deps/foo-src/new\n"
             "configure >../log",
             "has changes");
}

Test(fetch_sources, slow_an_edited_lock_does_not_pass_one_release_for_another)
{
    given("configure >../log -DR=^1");
    refuses("sed -i 's/\"1.3.0/\"1.2.0/' semver.lock\n"
            "configure >../log",
            1, "1.2.0 is not the version of its tag");
    succeeds("sed -i s/v1.3.0/v1.2.0/ semver.lock\n"
             "configure_afresh >../log -DR=^1",
             "is tagged v1.3.0, and not v1.2.0");
}

Test(fetch_sources, slow_an_override_of_the_range_stays_out_of_the_lock)
{
    given("configure >../log -DR=^1\n"
          "cp semver.lock ../before");
    succeeds("configure >../log -DSEMVER_OVERRIDE_Foo=1.2.0\n"
             "cmp semver.lock ../before",
             "adding Foo v1.2.0", "replaces the range");
    succeeds("configure >../log -USEMVER_OVERRIDE_Foo -DSEMVER_UPDATE=OFF", "adding Foo v1.3.0");
}

Test(fetch_sources, slow_an_installed_copy_must_fit_the_later_calls_too)
{
    given("package Foo 1.1.0");
    project("NONE", FETCH("Foo", "^1", "FIND_FIRST") FETCH("Foo", "${R}", "FIND_FIRST"));
    succeeds("configure_afresh >../log -DR=^1.2", "adding Foo v1.3.0", "!loading");
    succeeds("configure_afresh >../log -DR=^1.1", "loading Foo 1.1.0", "!adding");
    refuses("configure_afresh >../log -DR=^2", 1, "^1", "^2", "!loading");
}

Test(fetch_sources, slow_a_rejected_copy_leaves_no_paths_in_the_cache)
{
    given("publish ZLIB v0.9.0");
    project("C", FETCH("ZLIB", "^0.9", "FIND_FIRST"));
    succeeds("configure >../log\n"
             "! grep -e ^ZLIB_INCLUDE_DIR -e ^ZLIB_LIBRARY build/CMakeCache.txt",
             "adding ZLIB v0.9.0");
}

Test(fetch_sources, slow_a_patch_is_applied_once_and_follows_its_file)
{
#define PATCH "\"-DMORE=PATCH_COMMAND;sh;$PWD/patch\" "
#define PATCHED " 2>&1 | grep -E '^(adding|patch)|Warning|Error'"
    given("echo \"echo 'message(patch1)' >>CMakeLists.txt\" >patch");
    prints("configure -DR=~1.2 " PATCH PATCHED, "adding Foo v1.2.0\npatch1");
    prints("configure" PATCHED, "adding Foo v1.2.0\npatch1");
    prints("configure -DR=~1.3" PATCHED, "adding Foo v1.3.0\npatch1");
    prints("sed -i s/1/2/ patch\n"
           "configure" PATCHED,
           "adding Foo v1.3.0\npatch2");
    prints("git -C build/_deps/foo-src checkout -q .\n"
           "configure" PATCHED,
           "adding Foo v1.3.0\npatch2");
    succeeds("echo '#' >>build/_deps/foo-src/CMakeLists.txt\n"
             "configure >../log",
             "has changes");
    refuses("rm -rf build/_deps/foo-src\n"
            "echo 'echo no luck; false' >>patch\n"
            "configure >../log",
            1, "could not prepare", "no luck");
    refuses("configure >../log", 1, "no luck");
    refuses("echo 'git commit -q --allow-empty -m a' >patch\n"
            "configure >../log",
            1, "must not commit");
    prints("configure -DMORE=" PATCHED, "adding Foo v1.3.0");
}

Test(fetch_sources, slow_an_earlier_declaration_has_no_effect)
{
    project("NONE", DECLARE FETCH("Foo", "^1", ""));
    succeeds("configure >../log", "adding Foo v1.3.0",
             "earlier FetchContent_Declare(Foo) has no effect", "!v1.2.0");
}

Test(fetch_sources, slow_a_copy_that_is_in_the_build_already)
{
    given("package Foo 1.1.0\n"
          "mkdir sub");
    write_file("sub/CMakeLists.txt",
               "project(sub NONE)\n" FETCH("Foo", "${R}", "") "message([${Foo_SEMVER}])");

    project("NONE", DECLARE "FetchContent_MakeAvailable(FOO)\n" FETCH("Foo", "^1", ""));
    refuses("configure_afresh >../log", 1, "was fetched already, in another way");
    project("NONE", DECLARE "FetchContent_MakeAvailable(FOO)\n"
                            "add_subdirectory(sub)");
    succeeds("configure_afresh >../log -DR=^1", "semver.lock does not pin it", "[1.2.0]",
             "!v1.3.0");
    refuses("configure >../log -DR=^1.3", 1, "1.2.0 fails '^1.3'");
    refuses("configure >../log -DR=^1 -DSEMVER_LOCKED=ON", 1, "was fetched already");

    project("NONE", "find_package(Foo)\n" FETCH("Foo", "^1", "${MORE}"));
    refuses("configure_afresh >../log", 1, "an installed Foo is loaded already", "!adding");
    succeeds("configure_afresh >../log -DMORE=FIND_FIRST", "loading", "!adding", "!Warning");
    project("NONE", "find_package(Foo)\nadd_subdirectory(sub)");
    succeeds("configure_afresh >../log -DR=^1", "semver.lock does not pin it", "[1.1.0]",
             "!adding");
    refuses("configure_afresh >../log -DR=^1.2", 1, "1.1.0 fails '^1.2'", "!adding");
    given("test ! -e semver.lock");
}

Test(fetch_sources, slow_a_source_directory_is_announced_and_gated_and_the_lock_left_alone)
{
#define MINE "\"-DFETCHCONTENT_SOURCE_DIR_FOO=$SCRATCH/mine\" "
    given("configure >../log -DR=^1\n"
          "cp semver.lock ../before\n"
          "rm -rf ../Foo");
    refuses("configure >../log " MINE, 1, "which is no directory");
    given("mkdir ../mine\n"
          "echo 'project(Foo VERSION 1.7 LANGUAGES NONE)' >../mine/CMakeLists.txt");
    succeeds("configure >../log -DSEMVER_LOCKED=ON", "[1.7.0]", "!adding");
    given("grep 'Foo is taken from .*/mine, as FETCHCONTENT_SOURCE_DIR_FOO says' ../log");
    refuses("configure >../log -DR=~1.3", 1, "1.7.0 fails '~1.3'",
            "FETCHCONTENT_SOURCE_DIR variable supplied it");
    given("configure >../log -DR=^1.5 -DSEMVER_LOCKED=OFF -DSEMVER_UPDATE=ALL\n"
          "cmp semver.lock ../before");
    refuses("echo >../mine/CMakeLists.txt\n"
            "configure >../log",
            1, "it reports no version");
    succeeds("configure >../log -DMORE=ALLOW_UNKNOWN_VERSION", "[]");
}
