/* semver_from_git(): a project's version, from its repository or its archive. */
#include "project.h"

static void write_project(const char *arguments)
{
    write_file("CMakeLists.txt",
               format("cmake_minimum_required(VERSION 3.24)\n"
                      "find_package(SemVer REQUIRED)\n"
                      "semver_from_git(APP %s)\n"
                      "project(app VERSION ${APP_VERSION_CORE} LANGUAGES NONE)\n"
                      "message(\"[${APP_VERSION_FULL} ${APP_VERSION_SOURCE}]\")\n",
                      arguments));
}

REPOSITORY_SUITE(from_git);

/* File times are coarse, so a change has to wait for the clock to move past the last build. */
static void builds_as(const char *change, const char *expected)
{
    prints(format("cd '../a b'\n"
                  "sleep 0.05\n"
                  "{ %s; cmake --build build; } >../log 2>&1 || cat ../log\n"
                  "build/sub/app | mask_ids",
                  change),
           expected);
}

static void follows_the_repository(const char *generator)
{
    given("mkdir sub\n"
          "echo build >.gitignore");
    write_file("CMakeLists.txt", "cmake_minimum_required(VERSION 3.24)\n"
                                 "find_package(SemVer REQUIRED)\n"
                                 "semver_from_git(APP HEADER \"in c/version.h\")\n"
                                 "project(app VERSION ${APP_VERSION_CORE} LANGUAGES C)\n"
                                 "add_subdirectory(sub)\n");
    write_file("sub/CMakeLists.txt",
               "add_executable(app app.c)\n"
               "target_include_directories(app PRIVATE \"${PROJECT_BINARY_DIR}/in c\")\n"
               "target_compile_definitions(app PRIVATE V=\"${PROJECT_VERSION}\")\n");
    write_file("sub/app.c", "#include <stdio.h>\n"
                            "#include \"version.h\"\n"
                            "int main(void) {\n"
                            "    printf(\"%s %s %d %d\", V, APP_VERSION_FULL, APP_VERSION_MINOR,\n"
                            "           APP_VERSION_DIRTY);\n"
                            "}\n");
    given("git add .\n"
          "release v1.0.0\n"
          "git pack-refs --all\n"
          "git worktree add -qb topic '../a b'");

    builds_as(format("configure -G '%s'", generator), "1.0.0 1.0.0 0 0");
    builds_as("commit a", "1.0.1 1.0.1-0.dev.1+gID 0 0");
    builds_as("commit b", "1.0.1 1.0.1-0.dev.2+gID 0 0");
    builds_as("tag v1.1.0", "1.1.0 1.1.0 1 0");
    builds_as("echo x >>.gitignore; cmake --build build --target app", "1.1.0 1.1.0+dirty 1 1");
    builds_as("git checkout .gitignore; git gc", "1.1.0 1.1.0 1 0");
    builds_as("git tag -d v1.1.0", "1.0.1 1.0.1-0.dev.2+gID 0 0");
    builds_as("git branch 'a|\"b'; git tag 'c|${d;'; commit c", "1.0.1 1.0.1-0.dev.3+gID 0 0");
    builds_as("tag v1.2.0", "1.2.0 1.2.0 2 0");
    builds_as("git switch -c 'e|f'", "1.2.0 1.2.0 2 0");
    builds_as("commit d", "1.2.1 1.2.1-0.dev.1+gID 2 0");
    builds_as("git switch --detach v1.0.0", "1.0.0 1.0.0 0 0");
    given("cd '../a b'\n"
          "! cmake --build build | grep -E 'Building|Configuring'");
}

Test(from_git, slow_with_makefiles)
{
    follows_the_repository("Unix Makefiles");
}

Test(from_git, with_ninja)
{
    follows_the_repository("Ninja");
}

static void archive_agrees_with_describe(void)
{
    succeeds("rm -rf ../tar\n"
             "mkdir ../tar\n"
             "git archive HEAD | tar x -C ../tar\n"
             "cd ../tar\n"
             "configure >../log",
             format("[%s archive]", shell("git semver describe").out), "!Warning");
}

Test(from_git, an_archive_keeps_its_version)
{
    write_project("");
    given("cp \"$SOURCE/.git_archival.txt\" \"$SOURCE/.gitattributes\" .\n"
          "git add .\n"
          "commit a");
    refuses("mkdir ../tar\n"
            "git archive HEAD | tar x -C ../tar\n"
            "cd ../tar\n"
            "configure >../log",
            1, "names no version tag");
    given("tag v1.2.3\n"
          "sleep 1\n"
          "tag v1.2.3-rc.1\n"
          "tag v1");
    archive_agrees_with_describe();
    succeeds("configure >../log", "[1.2.3 git]");
    given("release v1.3.0\n"
          "commit a b");
    archive_agrees_with_describe();
    given("release v2.0.0-rc.1\n"
          "commit a");
    archive_agrees_with_describe();
}

Test(from_git, a_vendored_copy_does_not_take_the_outer_tag)
{
    given("mkdir lib\n"
          "echo a >lib/a\n"
          "git add .\n"
          "release v5.0.0\n"
          "tag lib/v1.0.0\n"
          "change other b");
    write_project("");
    refuses("mv CMakeLists.txt lib\n"
            "cd lib\n"
            "configure >../log",
            1, "not the top of a git repository", "ALLOW_OUTER_REPOSITORY");
    write_project("FALLBACK 0.1");
    succeeds("mv CMakeLists.txt lib\n"
             "cd lib\n"
             "GIT_DIR=$SCRATCH/work/.git configure >../log",
             "CMake Warning", "[0.1.0 fallback]");
    write_project("ALLOW_OUTER_REPOSITORY PREFIX lib/v PATHS .");
    succeeds("mv CMakeLists.txt lib\n"
             "cd lib\n"
             "configure >../log",
             "[1.0.0 git]", "!Warning");
    succeeds("cd lib\n"
             "configure >../log -DAPP_VERSION_OVERRIDE=v7.1",
             "[7.1.0 override]");
}

Test(from_git, a_shallow_clone_is_never_silently_wrong)
{
    write_project("${MORE}");
    given("git add .\n"
          "commit a\n"
          "release v1.0.0\n"
          "commit b\n"
          "for depth in 1 2; do git clone -q --depth $depth \"file://$PWD\" ../$depth; done");
    refuses("cd ../1\n"
            "configure >../log",
            1, "git fetch --unshallow --tags", "-DAPP_VERSION_OVERRIDE=");
    succeeds("cd ../1\n"
             "configure >../log '-DMORE=FALLBACK;0.0.0'",
             "CMake Warning", "git fetch --unshallow --tags", "[0.0.0 fallback]");
    succeeds("cd ../2\n"
             "configure >../log",
             "CMake Warning", "a higher version may lie beyond", "[1.0.1-0.dev.1+g");
}

Test(from_git, an_archive_goes_by_the_prefix_in_its_settings)
{
    write_file(".gitsemver", "[semver]\n"
                             "\tleaveZero = true\n"
                             "\tprefix = rel-\n"
                             "[semver \"l.b\"]\n"
                             "\tprefix = \"lib-v\" # its own\n");
    write_project("${MORE}");
    given("cp \"$SOURCE/.git_archival.txt\" \"$SOURCE/.gitattributes\" .\n"
          "git add .\n"
          "release v9.0.0\n"
          "tag rel-1.4.0\n"
          "tag lib-v2.0.0");
    archive_agrees_with_describe();
    succeeds("cd ../tar\n"
             "configure >../log '-DMORE=COMPONENT;l.b'",
             "[2.0.0 archive]");
    refuses("cd ../tar\n"
            "configure >../log '-DMORE=COMPONENT;app'",
            1, "give PREFIX");
}

Test(from_git, a_vendored_copy_does_not_take_the_outer_archives_tag)
{
    write_project("FALLBACK 0.3.0");
    given("mkdir lib\n"
          "mv CMakeLists.txt lib\n"
          "for to in . lib; do\n"
          "    cp \"$SOURCE/.git_archival.txt\" \"$SOURCE/.gitattributes\" $to\n"
          "done\n"
          "git add .\n"
          "release v7.0.0\n"
          "mkdir ../tar\n"
          "git archive HEAD | tar x -C ../tar");
    succeeds("cd ../tar/lib\n"
             "configure >../log",
             "has the tags of the project in", "[0.3.0 fallback]");
}

Test(from_git, a_format_holds_in_the_repository_and_in_its_archive)
{
    write_project("");
    write_file(".gitsemver", "[semver]\n"
                             "tagFormat = R_%(major)_%(minor)[_%(patch)]\n"
                             "ignore = R_9*\n");
    given("sed 's/match=[^)]*/match=R_[0-8]*/' \"$SOURCE/.git_archival.txt\" >.git_archival.txt\n"
          "cp \"$SOURCE/.gitattributes\" .\n"
          "git add .\n"
          "release R_2_8\n"
          "tag R_9_0");
    succeeds("configure >../log", "[2.8.0 git]", "!Warning");
    archive_agrees_with_describe();
    given("commit a");
    archive_agrees_with_describe();
}

Test(from_git, a_guess_is_passed_on)
{
    write_project("");
    succeeds("release foo-8_21_0\n"
             "configure >../log",
             "CMake Warning", "git semver init", "[8.21.0 git]");
}

Test(from_git, an_archive_needs_no_git)
{
    write_project("");
    write_file(".gitsemver", "\xef\xbb\xbf[semver]\r\nprefix = \"a;b-\"\r\n");
    write_file(".git_archival.txt", "describe-name: a;b-1.2.0-3-g0123abcd\n");
    succeeds("mkdir ../tools\n"
             "ln -s \"$(command -v cmake)\" \"$(command -v make)\" \"$(command -v uname)\" \\\n"
             "    ../tools\n"
             "PATH=$SCRATCH/tools\n"
             "configure >../log",
             "[1.2.1-0.dev.3+g0123abc archive]");
}

Test(from_git, other_forms_of_the_archival_file)
{
    static const char *const forms[] = {
        " (HEAD -> main, tag: v2.2.0-rc.1, tag: v2.2.0)\n",
        ("\xef\xbb\xbf"
         "v2.2.0\r\n"),
        "v2.2.0\n0123abcd\n",
        "node: 0123abcd\r\ndescribe: v2.2.0\r\n",
    };

    write_project("");
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        write_file(".git_archival.txt", forms[i]);
        succeeds("configure >../log", "[2.2.0 archive]");
    }
}

Test(from_git, an_empty_prefix_gives_no_warning)
{
    project("NONE", "semver_from_git(APP PREFIX \"\" FALLBACK \"\")\n"
                    "message([${APP_VERSION_FULL}])");
    prints(format("git init -q\n"
                  "release 1.2.3\n"
                  "configure_afresh 2>&1 >../log -Werror=%s",
                  author_warnings()),
           "[1.2.3]");
}

Test(from_git, a_directory_and_a_path_may_look_like_generator_expressions)
{
    write_project("HEADER version.h PATHS . $<y>");
    prints("touch '$<y>'\n"
           "git add .\n"
           "release v1.0.0\n"
           "git clone -q . '../g$<x>'\n"
           "cmake -S '../g$<x>' -B build -DCMAKE_PREFIX_PATH=$PREFIX >../log 2>&1\n"
           "echo >>'../g$<x>/CMakeLists.txt'\n"
           "cmake -E rm build/version.h\n"
           "cmake --build build >../log 2>&1\n"
           "grep 'define APP_VERSION_FULL' build/version.h",
           "#define APP_VERSION_FULL \"1.0.0+dirty\"");
}
