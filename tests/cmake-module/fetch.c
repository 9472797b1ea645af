/* semver_fetch(): choosing a tag, and adding it. */
#include "project.h"

static void publish_foo(void)
{
    enter_scratch();
    given("for tag in v1.2.0 1.9.0 v1.10.0 v1.11.0-rc.1 v2.0.0; do publish Foo $tag; done");
}

TestSuite(fetch, .init = publish_foo, .fini = leave_scratch);

#define SAY_VERSION "message([${Foo_SEMVER}])\n"

Test(fetch, an_application_builds_against_the_highest_tag_in_range)
{
    given("for n in 1.0.0 1.1.0 2.0.0; do\n"
          "  git init -q ../Lib\n"
          "  echo \"const char *lib(void) { return \\\"$n\\\"; }\" >../Lib/lib.c\n"
          "  publish Lib v$n 'add_library(lib lib.c)'\n"
          "done");
    write_file("main.c", "#include <stdio.h>\n"
                         "const char *lib(void);\n"
                         "int main(void) { return puts(lib()) < 0; }\n");
    project("C", "semver_fetch(Lib \"^1\" GIT_REPOSITORY file://$ENV{SCRATCH}/Lib)\n"
                 "add_executable(app main.c)\n"
                 "target_link_libraries(app lib)\n"
                 "message(\"${lib_POPULATED} ${lib_SOURCE_DIR} ${lib_BINARY_DIR}\")\n"
                 "semver_summary()");
    succeeds("configure >../log", "adding Lib v1.1.0", "/build/_deps/lib-src /",
             "/build/_deps/lib-build\n");
    prints("sed -n \"s|$SCRATCH||; /^ *Lib: .* at/,+1p\" ../log",
           "   Lib: 1.1.0 at /work/build/_deps/lib-src\n"
           "     \"^1\", asked at /work/CMakeLists.txt:4");
    prints("cmake --build build >../log\n"
           "build/app",
           "1.1.0");
}

Test(fetch, slow_the_range_is_read_as_for_any_package)
{
    project("NONE", FETCH("Foo", "${R}", "${MORE}") SAY_VERSION);
    succeeds("configure >../log -DR=^1", "[1.10.0]");
    succeeds("configure >../log -DR=~1.9", "[1.9.0]", "adding Foo 1.9.0");
    succeeds("configure >../log '-DR=1.0...<1.9'", "[1.2.0]");
    refuses("configure >../log -DR=~1.11", 1, "add INCLUDE_PRERELEASE");
    succeeds("configure >../log -DMORE=INCLUDE_PRERELEASE", "[1.11.0-rc.1]");
    succeeds("configure >../log -DSEMVER_OVERRIDE_Foo=2", "[2.0.0]", "replaces the range");
    refuses("configure_afresh >../log -DR=^^1", 1, "invalid range");
    refuses("configure_afresh >../log", 1, "is empty");
}

Test(fetch, slow_tags_are_named_as_for_git_semver)
{
    given("for tag in foo-1_2_3 foo-1_10 foo-1_11_0_rc1 lib/v1.4.0; do publish Foo $tag; done");
    project("NONE",
            FETCH("Foo", "^1", "TAG_FORMAT \"foo-%(major)_%(minor)[_%(patch)]\"") SAY_VERSION);
    succeeds("configure >../log", "[1.10.0]", "adding Foo foo-1_10");
    project("NONE", FETCH("Foo", "^1", "PREFIX lib/v") SAY_VERSION);
    succeeds("configure >../log", "[1.4.0]");
    project("NONE", FETCH("Foo", "^1", "PREFIX \"\" SYSTEM") SAY_VERSION);
    succeeds("configure >../log", "[1.9.0]");
    project("NONE", FETCH("Foo", "^1", "TAG_FORMAT \"foo-%(mayor)\""));
    refuses("configure >../log", 1, "bad TAG_FORMAT 'foo-%(mayor)'", "!usage");
}

Test(fetch, slow_a_floating_alias_is_no_version)
{
    given("publish Foo v3.1.4\n"
          "git -C ../Foo tag v3.1");
    project("NONE", FETCH("Foo", "3.1.0", "TAG_FORMAT \"v%(major).%(minor)[.%(patch)]\""));
    refuses("configure >../log", 1, "no tag of Foo");
}

Test(fetch, no_tag_in_range_lists_the_nearest)
{
    given("for minor in 0 1 2 3; do\n"
          "    git -C ../Foo tag v3.$minor.0\n"
          "    git -C ../Foo tag v0.$minor.0\n"
          "done");
    project("NONE", FETCH("Foo", "~1.5", ""));
    refuses("configure >../log", 1, "\"~1.5\", asked at", "CMakeLists.txt:4",
            "The nearest are v0.2.0, v0.3.0, v1.2.0, 1.9.0, v1.10.0, v1.11.0-rc.1.", "!TAG_FORMAT");
    given("for tag in bar-1_1 bar-1_2 tiny-1_0; do publish Bar $tag; done");
    project("NONE", FETCH("Bar", "^1", ""));
    refuses("configure >../log", 1, "no version tags",
            "Tags such as bar-1_2, bar-1_1 were not read", "TAG_FORMAT");
    given("test ! -e semver.lock");
}

Test(fetch, find_package_gets_the_fetched_copy_and_its_version)
{
    given("package Foo 1.12.0\n"
          "package Foo 9.9.0\n"
          "mkdir sub\n"
          "echo 'message(FATAL_ERROR module)' >sub/FindFoo.cmake");
    write_file("sub/CMakeLists.txt",
               "set(CMAKE_MODULE_PATH ${CMAKE_CURRENT_SOURCE_DIR})\n"
               "find_package(Foo ${ASK})\n"
               "message(\"[${Foo_FOUND} ${Foo_VERSION} ${Foo_VERSION_MINOR}]\")\n");
    project("NONE", "semver_fetch(Foo \"^1\" GIT_REPOSITORY file://$ENV{SCRATCH}/Foo)\n"
                    "add_subdirectory(sub)\n"
                    "semver_find_package(Foo ^1.10 REQUIRED)\n" SAY_VERSION);
    given("for ask in '' 1.2 '1.10;EXACT' '1.0...<2' '1.10.0.0;CONFIG'; do\n"
          "  configure \"-DASK=$ask\" 2>&1 | grep -F '[1 1.10.0 10]'\n"
          "done");
    succeeds("configure >../log", "[1.10.0]", "!loading");
    refuses("configure >../log '-DASK=9.9;EXACT;REQUIRED'", 1, "has added Foo 1.10.0", "!loading");
    succeeds("configure >../log '-DASK=1.11;QUIET'", "[0 ", "!loading");
    succeeds("configure >../log '-DASK=1.0...1.9;QUIET'", "[0 ", "!loading");
}

Test(fetch, slow_a_later_plain_fetch_gets_it_too)
{
    project("NONE", "semver_fetch(Foo \"^1\" GIT_REPOSITORY file://$ENV{SCRATCH}/Foo)\n"
                    "FetchContent_Declare(foo GIT_REPOSITORY $ENV{SCRATCH}/Foo GIT_TAG v2.0.0)\n"
                    "FetchContent_MakeAvailable(foo)");
    succeeds("configure >../log", "adding Foo v1.10.0", "!v2.0.0");
}

Test(fetch, an_installed_copy_comes_first_where_that_is_wanted)
{
    given("package Foo 1.5.0");
    project("NONE", FETCH("Foo", "${R}", "${MORE}") SAY_VERSION "semver_summary(JSON gated.json)");
    succeeds("configure_afresh >../log -DR=^1 -DMORE=FIND_FIRST", "[1.5.0]", "loading", "!adding");
    prints("json 'len(j[\"packages\"][0][\"ranges\"])' <build/gated.json", "1");
    given("grep 'the installed Foo 1.5.0 is used' ../log\n"
          "test ! -e semver.lock");
    succeeds("configure >../log -DR=^1.6", "[1.10.0]", "!loading");
    succeeds("configure >../log -DR=^1 -DMORE=", "[1.10.0]", "!loading");
    given("cp semver.lock ../before\n"
          "mv ../Foo ../gone");
    succeeds("configure >../log -DSEMVER_FIND_FIRST=ON -DSEMVER_LOCKED=ON", "[1.5.0]", "!adding");
    given("cmp semver.lock ../before");
}

Test(fetch, slow_a_module_that_is_out_of_range_leaves_no_target)
{
    given("publish Foo v1.12.0 'add_library(foo INTERFACE)\n"
          "add_library(Foo::Foo ALIAS foo)'");
    write_file("FindFoo.cmake", "set(Foo_FOUND TRUE)\n"
                                "set(Foo_VERSION 1.1.0)\n"
                                "add_library(Foo::Foo INTERFACE IMPORTED)\n");
    project("NONE",
            "set(CMAKE_MODULE_PATH ${CMAKE_SOURCE_DIR})\n"
            "semver_fetch(Foo \"${R}\" GIT_REPOSITORY file://$ENV{SCRATCH}/Foo FIND_FIRST)\n"
            "get_target_property(imported Foo::Foo IMPORTED)\n"
            "message(\"[${Foo_SEMVER} ${imported}]\")");
    succeeds("configure >../log -DR=^1.2", "[1.12.0 FALSE]");
    succeeds("configure >../log -DR=^1", "[1.1.0 TRUE]");
}

Test(fetch, slow_the_keywords_of_fetch_content)
{
    given("mkdir ../Foo/lib\n"
          "echo 'add_custom_target(unwanted ALL COMMAND false)' >../Foo/lib/CMakeLists.txt\n"
          "publish Foo v1.12.0");
    project("NONE", "semver_fetch(Foo \"^1\" GIT_REPOSITORY file://$ENV{SCRATCH}/Foo\n"
                    "  SOURCE_SUBDIR lib SYSTEM ${MORE})\n"
                    "get_directory_property(system DIRECTORY ${foo_SOURCE_DIR}/lib SYSTEM)\n"
                    "message([${system}])");
    succeeds("configure >../log", "[TRUE]", "!adding");
    given("! cmake --build build");
    given("configure >../log -DMORE=EXCLUDE_FROM_ALL\n"
          "cmake --build build");
}

Test(fetch, slow_submodules_are_all_some_or_none)
{
    given("git config --global protocol.file.allow always\n"
          "publish Part v1.0.0\n"
          "for path in a b; do git -C ../Foo submodule -q add \"$SCRATCH/Part\" $path; done\n"
          "publish Foo v1.12.0");
#define PARTS                                                                                      \
    "2>/dev/null\n"                                                                                \
    "cd build/_deps/foo-src\n"                                                                     \
    "find . -mindepth 2 -name CMakeLists.txt | sort"
    project("NONE", FETCH("Foo", "^1", ""));
    prints("configure >../log " PARTS, "./a/CMakeLists.txt\n./b/CMakeLists.txt");
    project("NONE", FETCH("Foo", "^1", "GIT_SUBMODULES b"));
    prints("configure >../log " PARTS, "./b/CMakeLists.txt");
    project("NONE", FETCH("Foo", "^1", "GIT_SUBMODULES \"\""));
    prints("configure >../log " PARTS, "");
}

Test(fetch, slow_variables_pass_as_with_add_subdirectory)
{
    given("publish Foo v1.12.0 'message([${name}${source}${arg_SYSTEM}])\n"
          "set(UP 1 PARENT_SCOPE)'");
    project("NONE", "include(FetchContent)\n"
                    "set(name mine)\n"
                    "get_cmake_property(before VARIABLES)\n"
                    "semver_fetch(Foo \"^1\" GIT_REPOSITORY file://$ENV{SCRATCH}/Foo)\n"
                    "get_cmake_property(after VARIABLES)\n"
                    "list(REMOVE_ITEM after before ${before})\n"
                    "list(REMOVE_DUPLICATES after)\n"
                    "message(\"[${after}]\")");
    succeeds("configure >../log", "[mine]",
             "[Foo_BINARY_DIR;Foo_IS_TOP_LEVEL;Foo_SEMVER;Foo_SOURCE_DIR;UP;"
             "foo_BINARY_DIR;foo_POPULATED;foo_SOURCE_DIR]");
}

Test(fetch, slow_a_name_may_be_one_of_cmakes_words_for_false)
{
    given("publish N v1.0.0");
    project("NONE", FETCH("N", "^1", "") "find_package(N 1 REQUIRED)\n"
                                         "message([${N_SEMVER}])");
    succeeds("configure >../log", "adding N v1.0.0", "[1.0.0]");
    prints("locked N version", "1.0.0");
}

Test(fetch, slow_a_wrong_call_says_what_is_wrong)
{
    static const char *const calls[][2] = {
        {"semver_fetch(Foo ^1)", "GIT_REPOSITORY is missing"},
        {"semver_fetch(Foo GIT_REPOSITORY /a)", "the range is missing"},
        {"semver_fetch(Foo >=1 <2 GIT_REPOSITORY /a)", "needs quotes"},
        {"semver_fetch(Foo ^1 GIT_REPOSITORY ../Foo)", "is relative"},
        {"semver_fetch(../Foo ^1 GIT_REPOSITORY /a)", "not the name of a package"},
        {FETCH("Foo", "^1", "PATCH_COMMAND true GIT_TAG main"), "the place of GIT_TAG"},
        {FETCH("Foo", "^1", "GIT_SUBMODULES a GIT_SHALLOW ON"), "unknown keyword \"GIT_SHALLOW\""},
        {FETCH("Foo", "^1", "PREFIX v TAG_FORMAT \"v%(major)\""), "do not go together"},
        {FETCH("Foo", "^1", "DIALECT perl"), "unknown dialect"},
    };

    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
        project("NONE", calls[i][0]);
        refuses("configure >../log", 1, calls[i][1], "!adding");
    }
}

Test(fetch, slow_a_url_is_never_code_or_an_option)
{
    project("NONE", "file(READ ../url url)\n"
                    "semver_fetch(Foo ^1 GIT_REPOSITORY \"${url}\")\n");
    static const char *const urls[] = {
        "--upload-pack=touch hit:",
        "%s/Foo;PATCH_COMMAND;touch;hit",
        "%s/Foo\" COMMAND touch \"hit",
        "%s/Foo]==])\nfile(TOUCH hit)\n#",
        "%s/Foo]==] PATCH_COMMAND touch [==[hit",
        "%s/$<1:Foo>",
    };

    for (size_t i = 0; i < sizeof urls / sizeof *urls; i++) {
        write_file("../url", urls[i]);
        refuses("sed -i \"s|%s|$SCRATCH|\" ../url\n"
                "configure >../log",
                1, "semver_fetch: ", "!adding");
    }
    prints("find .. -name hit", "");
    succeeds("mv ../Foo \"../it's (a) #1 é\"\n"
             "printf %s \"$SCRATCH/it's (a) #1 é\" >../url\n"
             "configure >../log",
             "adding Foo v1.10.0");
}

Test(fetch, slow_a_tag_is_never_code_or_an_option)
{
    given("git -C ../Foo update-ref \\\n"
          "    'refs/tags/--x=\")${CMAKE_VERSION};touch(hit)]==]#@key@-v5.0.0' HEAD\n"
          "publish Bar v1.0.0");
    project("NONE", FETCH("Bar", "^1", "")
                        FETCH("Foo", "^5", "TAG_FORMAT \"*-v%(major).%(minor).%(patch)\""));
    given("configure >../log\n"
          "configure_afresh >../log -DSEMVER_LOCKED=ON\n"
          "cmake --build build --target semver-outdated");
    prints("locked Foo tag", "--x=\")${CMAKE_VERSION};touch(hit)]==]#@key@-v5.0.0");
}

Test(fetch, slow_credentials_reach_git_and_nothing_else)
{
    given("git config --global \"url.$SCRATCH/.insteadOf\" https://me:s3cret@git.example.invalid/\n"
          "git config --global protocol.https.allow never");
    project("NONE",
            "semver_fetch(Foo ${R} ${K} https://me:s3cret@git.example.invalid/Foo ${MORE})\n"
            "semver_summary(JSON gated.json)");
#define ALOUD "configure >&2 -DFETCHCONTENT_QUIET=OFF "
    refuses(ALOUD "-DR=^1", 1, "unknown keyword", "!s3cret");
    succeeds(ALOUD "-DK=GIT_REPOSITORY", "from https://git.example.invalid/Foo", "!s3cret");
    prints("locked Foo url", "https://git.example.invalid/Foo");
    given("! grep s3cret semver.lock build/gated.json");
    refuses(ALOUD "-DR=^7", 1, "no tag of Foo", "!s3cret");
    refuses(ALOUD "-DR=^1 '-DMORE=PATCH_COMMAND;false'", 1, "could not prepare", "!s3cret");
    given("mv ../Foo ../gone");
    refuses(ALOUD "-DMORE=", 1, "cannot fetch Foo 1.10.0", "Failed to clone", "!s3cret");
    refuses(ALOUD "-DR=^2", 1, "cannot list the tags", "!s3cret");
    succeeds("configure -DR=^1 >&2 || true\n"
             "mv ../gone ../Foo\n"
             "configure >&2 -DFETCHCONTENT_QUIET=OFF\n"
             "mv ../Foo ../gone\n"
             "! cmake --build build --target semver-outdated >&2",
             "cannot list the tags", "!s3cret");
}

Test(fetch, slow_nor_do_those_in_a_query_or_after_an_address)
{
    static const char *const urls[] = {
        "https://git.example.invalid/Foo?token=s3cret",
        "https://me@example.invalid:s3/cret@git.example.invalid/Foo"};

    given("git config --global protocol.https.allow never");
    for (size_t i = 0; i < sizeof urls / sizeof *urls; i++) {
        given(format("git config --global \"url.$SCRATCH/Foo.insteadOf\" '%s'", urls[i]));
        project("NONE", format("semver_fetch(Foo ^1 GIT_REPOSITORY %s)", urls[i]));
        succeeds("rm -rf build semver.lock\n" ALOUD, "adding Foo", "!s3cret", "!s3/cret");
        prints("locked Foo url", "https://git.example.invalid/Foo");
    }
}

Test(fetch, slow_nor_does_a_password_that_looks_like_a_port_and_a_path)
{
#define URL "https://git.example.invalid:12/s3cret@git.example.invalid/Foo"
    given("git config --global protocol.https.allow never");
    project("NONE", "semver_fetch(Foo ^1 GIT_REPOSITORY " URL ")");
    refuses(ALOUD, 1, "cannot list the tags", "!s3cret");
    project("NONE", "semver_fetch(Foo ^1 " URL ")");
    refuses(ALOUD, 1, "unknown keyword", "!s3cret");
    project("NONE", FETCH("Foo", "^1", "") "semver_fetch(Foo ^1 GIT_REPOSITORY " URL ")");
    refuses(ALOUD, 1, "this one names", "!s3cret");
}

Test(fetch, slow_it_works_from_a_checkout_and_within_a_hook)
{
    write_file("CMakeLists.txt",
               "cmake_minimum_required(VERSION 3.24)\n"
               "project(consumer NONE)\n"
               "list(APPEND CMAKE_MODULE_PATH $ENV{SOURCE}/cmake-module)\n"
               "find_package(SemVer MODULE REQUIRED)\n"
               "semver_fetch(Foo \"^1\" GIT_REPOSITORY file://$ENV{SCRATCH}/Foo)\n");
    succeeds("git init -q\n"
             "export GIT_DIR=$PWD/.git GIT_INDEX_FILE=$PWD/.git/index\n"
             "configure >../log" SHARED_TOOLS,
             "adding Foo v1.10.0", "!Warning");
    prints("git ls-files", "");
    given("configure >../log\n"
          "cmake --build build --target semver-outdated | grep 'Foo  *1.10.0  *1.10.0  *2.0.0'");
}
