/* semver_abi(): the target that writes a dump, and the test that keeps it fresh. */
#include "project.h"

REPOSITORY_SUITE(abi);

static void given_library(void)
{
    project(
        "C",
        "enable_testing()\n"
        "add_library(foo SHARED foo.c)\n"
        "set_target_properties(foo PROPERTIES SOVERSION 1)\n"
        "target_include_directories(foo PUBLIC $<BUILD_INTERFACE:${CMAKE_SOURCE_DIR}/include>)\n"
        "target_compile_definitions(foo PUBLIC \"TEXT=\\\"a b $(c)\\\"\")\n"
        "semver_abi(foo FILE abi/foo.abi HEADERS include/foo.h)");
    write_file("foo.c", "#include <foo.h>\n"
                        "int foo(struct options *o) { return o->flags; }\n");
    given("mkdir include\n"
          "echo 'struct options { int size; int flags; }; int foo(struct options *);' \\\n"
          "    >include/foo.h\n"
          "echo '#define FOO_TEXT TEXT' >>include/foo.h\n"
          "echo build >.gitignore\n"
          "configure >../log");
}

Test(abi, slow_from_a_new_member_to_the_server)
{
    given_library();
    refuses("cmake --build build >../log\n"
            "ctest --test-dir build --output-on-failure >&2",
            8, "does not exist", "foo-abi-update");
    given("cmake --build build --target foo-abi-update >../log\n"
          "ctest --test-dir build --output-on-failure >&2\n"
          "grep -F 'macro FOO_TEXT = \"a b $(c)\"' abi/foo.abi\n"
          "git config -f .gitsemver semver.abi abi/foo.abi\n"
          "git add .\n"
          "release v1.0.0\n"
          "git clone -q --bare . ../server\n"
          "git -C ../server config semver.abi abi/foo.abi\n"
          "git -C ../server semver hook install");
    refuses("sed -i 's/int flags/int timeout; &/' include/foo.h\n"
            "cmake --build build >../log\n"
            "ctest --test-dir build --output-on-failure >&2",
            8, "is stale",
            "struct options grew from 8 to 12 bytes: 'timeout' was inserted before 'flags'");
    answers("cmake --build build --target foo-abi-update >../log\n"
            "ctest --test-dir build --output-on-failure >&2\n"
            "git commit -qam 'Add a timeout'\n"
            "git semver next --explain",
            0, "v2.0.0", "calls for a major release", "'timeout' was inserted");
    refuses("git push -q ../server HEAD:refs/tags/v1.1.0", 1, "breaks built programs", "[abi]");
    refuses("git push -q ../server HEAD:refs/tags/v2.0.0", 1, "keeps the SONAME libfoo.so.1",
            "![abi]");
    prints("sed -i 's/SOVERSION 1/SOVERSION 2/' CMakeLists.txt\n"
           "configure >../log\n"
           "cmake --build build --target foo-abi-update >../log\n"
           "git commit -qam 'Raise the SOVERSION'\n"
           "git semver release --push=../server",
           "v2.0.0");
}

Test(abi, slow_is_skipped_on_another_platform)
{
    given_library();
    answers("cmake --build build --target foo-abi-update >../log\n"
            "sed -i '1s/ [^ ]*-linux / sparc-solaris /' abi/foo.abi\n"
            "ctest --test-dir build --output-on-failure >&2 -V",
            0, "", "Skipped", "is for sparc-solaris");
}

Test(abi, takes_the_headers_and_the_language_from_the_target)
{
    project("C CXX",
            "enable_testing()\n"
            "add_library(foo STATIC foo.cpp)\n"
            "target_sources(foo PUBLIC FILE_SET HEADERS BASE_DIRS \"a b\" FILES \"a b/foo.h\")\n"
            "target_compile_features(foo PUBLIC cxx_std_20)\n"
            "target_compile_options(foo PUBLIC \"$<$<COMPILE_LANGUAGE:CXX>:SHELL:-D N=3>\")\n"
            "semver_abi(foo FILE foo.abi)\n"
            "add_library(bar INTERFACE)\n"
            "set_target_properties(bar PROPERTIES PUBLIC_HEADER bar.h)\n"
            "semver_abi(bar FILE bar.abi)");
    prints("mkdir 'a b'\n"
           "echo 'namespace n { consteval int c() { return N; } int f(); }' >'a b/foo.h'\n"
           "echo 'namespace n { int f() { return 0; } }' >foo.cpp\n"
           "echo '#define BAR 1' >bar.h\n"
           "configure >../log -G 'Ninja Multi-Config'\n"
           "cmake --build build --config Release --target foo-abi-update bar-abi-update >../log\n"
           "ctest --test-dir build -C Release >../log\n"
           "sed -s '1d; $d' foo.abi bar.abi",
           "function n::f = int()\n"
           "header foo.h\n"
           "inline n::c = int()\n"
           "symbol _ZN1n1fEv = function, of n::f\n"
           "header bar.h\n"
           "macro BAR = 1");
}

Test(abi, slow_works_from_a_checkout_too)
{
    given_library();
    prints("sed -i 's|find_package(SemVer REQUIRED)|add_subdirectory($ENV{SOURCE} semver)|' \\\n"
           "    CMakeLists.txt\n"
           "configure_afresh >../log\n"
           "cmake --build build --target foo-abi-update >../log\n"
           "grep -c '^symbol foo' abi/foo.abi",
           "1");
}

Test(abi, slow_says_what_is_wrong_with_a_call)
{
    static const char *const cases[][2] = {
        {"semver_abi(absent FILE a)", "is no shared, static or interface library"},
        {"semver_abi(foo HEADERS a.h)", "FILE needs a value"},
        {"semver_abi(foo FILE a)", "has no public headers"},
        {"semver_abi(foo FILE a HEADERS a.hpp)", "has not enabled it"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        project("C", format("add_library(foo INTERFACE)\n%s", cases[i][0]));
        refuses("configure >../log", 1, cases[i][1]);
    }
}

Test(abi, slow_a_directory_may_look_like_a_generator_expression)
{
    project("C", "enable_testing()\n"
                 "add_library(foo INTERFACE)\n"
                 "semver_abi(foo FILE abi/$<PLATFORM_ID>.abi HEADERS foo.h HEADER_DIRS .)");
    given("mkdir '../g$<x>'\n"
          "cp CMakeLists.txt '../g$<x>'\n"
          "echo '#define FOO_SIZE 4' >'../g$<x>/foo.h'\n"
          "cmake -S '../g$<x>' -B build -DCMAKE_PREFIX_PATH=$PREFIX >../log\n"
          "cmake --build build --target foo-abi-update >../log\n"
          "ctest --test-dir build --output-on-failure >&2\n"
          "grep 'macro FOO_SIZE = 4' '../g$<x>'/abi/\"$(uname)\".abi");
}
