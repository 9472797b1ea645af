/* The version files that `init` proposes by their names, with no history to learn from. */
#include "support/shell.h"

REPOSITORY_SUITE(known_files);

#define PROPOSED "git semver init --dry-run 2>/dev/null | sed -n 's/.*versionFile = //p' | xargs"

Test(known_files, locks_follow_their_manifests)
{
    write_file("package.json", "{\"version\": \"1.2.3\"}\n");
    write_file("package-lock.json", "{\"version\": \"1.2.3\"}\n");
    write_file("Cargo.toml", "[package]\nname = \"b\"\nversion = \"1.2.3\"\n");
    write_file("Cargo.lock", "[[package]]\nname = \"b\"\nversion = \"1.2.3\"\n");
    prints("git add .\nrelease v1.2.3\n" PROPOSED,
           "Cargo.lock Cargo.toml package-lock.json package.json");
    prints("printf '[[package]]\\nname = \"member\"\\nversion = \"1.2.3\"\\n' >>Cargo.lock\n"
           "git commit -qam 'fix: a'\n"
           "git semver init >/dev/null 2>&1\n"
           "git add .\n"
           "commit 'chore: adopt'\n"
           "git semver release\n"
           "grep -h version Cargo.lock package-lock.json",
           "v1.2.4\nversion = \"1.2.4\"\nversion = \"1.2.3\"\n{\"version\": \"1.2.4\"}");
}

Test(known_files, count_if_they_have_caught_up_with_the_latest_release)
{
    prints("mkdir cmake doc vendor\n"
           "echo 'project(a VERSION 1.2.3)' | tee cmake/CMakeLists.txt >doc/CMakeLists.txt\n"
           "echo 'module(version = \"1.2.2\") bazel_dep(version = \"1.2.3\")' >MODULE.bazel\n"
           "echo 'PROJECT_NUMBER =' >Doxyfile\n"
           "git add .\n"
           "release v1.2.3\n" PROPOSED,
           "cmake/CMakeLists.txt");
    prints("echo 'module(version = \"1.2.3\")' >MODULE.bazel\n"
           "echo 'PROJECT_NUMBER = 1.2.3' | tee doc/Doxyfile >vendor/Doxyfile\n"
           "echo '#define OTHER_VERSION \"1.2.3\"' >other.h\n"
           "git add .\n"
           "commit 'fix: a'\n" PROPOSED,
           "MODULE.bazel cmake/CMakeLists.txt doc/Doxyfile");
}

Test(known_files, a_variable_is_preferred_to_its_alias)
{
    write_file("CMakeLists.txt", "cmake_minimum_required(VERSION 3.10)\n"
                                 "set(A_DISPLAY_VERSION \"1.2.3\")\n"
                                 "set(VERSION ${A_DISPLAY_VERSION})\n");
    prints("git add .\nrelease v1.2.3\n" PROPOSED, "CMakeLists.txt:A_DISPLAY_VERSION");
}
