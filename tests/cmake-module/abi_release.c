/* Releases of a real library whose dump holds things that follow from the version. */
#include "project.h"

REPOSITORY_SUITE(abi_release);

#define TEST_PASSES                                                                                \
    "cmake --build build >../log; ctest --test-dir build --output-on-failure >../log\n"
#define UPDATE_DUMP "cmake --build build --target foo-abi-update >../log\n"

static void given_library(const char *code)
{
    write_file("CMakeLists.txt",
               format("cmake_minimum_required(VERSION 3.24)\n"
                      "project(foo VERSION 1.2.0 LANGUAGES C)\n"
                      "find_package(SemVer REQUIRED)\n"
                      "enable_testing()\n"
                      "add_library(foo SHARED foo.c)\n"
                      "configure_file(id.h.in id.h)\n"
                      "semver_abi(foo FILE foo.abi HEADERS foo.h ${CMAKE_BINARY_DIR}/id.h)\n%s\n",
                      code));
    write_file("foo.c", "int foo(void *o) { return !o; }\n");
    write_file("foo.h", "struct options { int size; }; int foo(struct options *);\n"
                        "#define FOO_ID 0x010200 /* packed */\n"
                        "#define FOO_SINCE \"1.2.0\"\n");
    write_file("id.h.in", "#define FOO_AGENT \"foo/@PROJECT_VERSION@\"\n");
    given("echo build >.gitignore\n"
          "git config semver.abi foo.abi\n"
          "git config semver.versionFile CMakeLists.txt\n"
          "git config --add semver.versionLine 'foo.h:ID 0x%(major*65536+minor*256+patch:06x)'\n"
          "configure >../log\n" UPDATE_DUMP "git add .; release v1.2.0");
}

#define GROW_STRUCT "sed -i 's/int size;/& int more;/' foo.h\n" UPDATE_DUMP "git commit -qam Grow\n"

Test(abi_release, slow_the_soversion_is_the_major_version)
{
    write_file("foo.map.in", "FOO_@PROJECT_VERSION_MAJOR@ { global: foo; local: *; };\n");
    given_library("set_target_properties(foo PROPERTIES SOVERSION ${PROJECT_VERSION_MAJOR})\n"
                  "configure_file(foo.map.in foo.map)\n"
                  "target_link_options(foo PRIVATE -Wl,--version-script=foo.map)");
    prints("commit 'fix: a'; git semver release\n" TEST_PASSES, "v1.2.1");
    prints(GROW_STRUCT "git semver release -n | tail -1; git semver release\n" TEST_PASSES,
           "v2.0.0\nv2.0.0");
    prints("commit 'feat!: b'; git semver release\n" TEST_PASSES
           "grep -e ^macro -e ^s[oy] foo.abi; git semver audit 2>/dev/null",
           "v3.0.0\n"
           "macro FOO_AGENT = \"foo/3.0.0\"\n"
           "macro FOO_ID = 196608\n"
           "macro FOO_SINCE = \"1.2.0\"\n"
           "soname libfoo.so.3\n"
           "symbol foo@@FOO_3 = function");
}

Test(abi_release, slow_the_soversion_is_current_minus_age)
{
    given("for n in current revision age; do\n"
          "    git config --add semver.versionLine \"CMakeLists.txt:set($n %($n))\"\n"
          "done");
    given_library("set(current 5)\nset(revision 2)\nset(age 3)\n"
                  "math(EXPR so \"${current} - ${age}\")\n"
                  "set_target_properties(foo PROPERTIES SOVERSION ${so})\n"
                  "target_link_options(foo PRIVATE -Wl,--default-symver)");
    prints(GROW_STRUCT "git semver release\n" TEST_PASSES "grep '^s[oy]' foo.abi",
           "v2.0.0\nsoname libfoo.so.6\nsymbol foo@@libfoo.so.6 = function");
}
