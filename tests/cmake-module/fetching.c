/* Copies that are added to the build from source. */
#include "project.h"

static void publish_foo(void)
{
    enter_scratch_with_ninja();
    given("upstream Foo 1.2.0 1.3.0-rc.1 3.0.0\n"
          "package Foo 1.1.0");
}

TestSuite(fetching, .init = publish_foo, .fini = leave_scratch);

#define DECLARE(options)                                                                           \
    "include(FetchContent)\n"                                                                      \
    "FetchContent_Declare(Foo GIT_REPOSITORY file://$ENV{SCRATCH}/Foo GIT_TAG ${TAG} " options     \
    ")\n"
#define PLAIN_FETCH DECLARE("") "FetchContent_MakeAvailable(Foo)\n"

Test(fetching, a_fetched_copy_is_judged_beside_an_installed_one)
{
    project("NONE", "semver_require(Foo ^1)\n"
                    "find_package(Foo REQUIRED)\n" PLAIN_FETCH "semver_summary(JSON gated.json)");
    refuses("configure_afresh >../log -DTAG=v3.0.0", 1, "3.0.0 fails '^1'",
            "FetchContent supplied it");
    answers("configure_afresh >../log -DTAG=v1.2.0\n"
            "sed -n \"s|$SCRATCH||; /^   Foo:/p\" ../log",
            0,
            "   Foo: 1.1.0 at /Foo 1.1.0/lib/cmake/Foo/FooConfig.cmake\n"
            "   Foo: 1.2.0 at /work/build/_deps/foo-src",
            "loading");
    prints("json '[c[\"version\"] for c in j[\"packages\"][0][\"copies\"]]' <build/gated.json",
           "['1.1.0', '1.2.0']");
}

Test(fetching, slow_in_any_directory_and_order)
{
    static const char *const projects[] = {
        "add_subdirectory(sub)\nsemver_require(Foo ^1)",
        "semver_require(Foo ^1)\nadd_subdirectory(sub)",
        "semver_find_package(Foo ~1.2 QUIET)\nadd_subdirectory(sub)",
        "add_subdirectory(sub)\nsemver_find_package(Foo ^1)",
    };

    given("mkdir sub");
    write_file("sub/CMakeLists.txt", PLAIN_FETCH);
    for (size_t i = 0; i < sizeof projects / sizeof *projects; i++) {
        project("NONE", projects[i]);
        refuses("configure_afresh >../log -DTAG=v3.0.0", 1, "3.0.0 fails");
        given("configure_afresh >../log -DTAG=v1.2.0");
    }
}

Test(fetching, slow_an_override_is_judged_and_no_installed_copy)
{
    project("NONE", DECLARE("OVERRIDE_FIND_PACKAGE") "semver_find_package(Foo ${R} REQUIRED)\n"
                                                     "message([${Foo_SEMVER}])");
    succeeds("configure_afresh >../log -DTAG=v3.0.0 -DR=^3", "[3.0.0]", "!loading");
    refuses("configure_afresh >../log -DTAG=v3.0.0 -DR=^1", 1, "3.0.0 fails '^1'", "!1.1.0");
    project("NONE", format("semver_require(Foo ^1)\n"
                           "%s"
                           "find_package(Foo REQUIRED)",
                           DECLARE("OVERRIDE_FIND_PACKAGE")));
    refuses("configure_afresh >../log -DTAG=v3.0.0", 1, "3.0.0 fails '^1'", "!1.1.0");
}

Test(fetching, slow_the_tag_tells_what_the_project_cannot)
{
    project("NONE", "semver_require(Foo ^1.2 ${MORE})\n" PLAIN_FETCH);
    refuses("configure_afresh >../log -DTAG=v1.3.0-rc.1", 1, "1.3.0-rc.1 is within the bounds",
            "INCLUDE_PRERELEASE");
    given("git -C ../Foo tag v1.3.0 v1.3.0-rc.1^{}\n"
          "configure_afresh >../log -DTAG=v1.3.0-rc.1");

    given("echo >../Foo/CMakeLists.txt\n"
          "git -C ../Foo commit -qam 'no project'\n"
          "git -C ../Foo tag v5.0.0");
    refuses("configure_afresh >../log -DTAG=v5.0.0 -DMORE=ALLOW_UNKNOWN_VERSION", 1,
            "5.0.0 fails '^1.2'");
}

Test(fetching, slow_the_version_may_be_in_a_variable)
{
    project("NONE", "set(MINE 7.0.0)\n"
                    "semver_require(Foo ^7 VERSION_VAR MINE)\n" PLAIN_FETCH "semver_summary()");
    prints("configure_afresh >../log -DTAG=v1.2.0 2>../said\n"
           "sed -n \"s|$SCRATCH||; /^   Foo:/p\" ../log",
           "   Foo: 7.0.0 at /work/build/_deps/foo-src");
}

Test(fetching, slow_a_parents_version_is_not_the_packages)
{
    given("mkdir sub\n"
          "touch sub/CMakeLists.txt");
    project("VERSION 1.0.0 LANGUAGES NONE",
            "cmake_language(CALL ${GATE} Foo ~1.0 QUIET)\n"
            "include(FetchContent)\n"
            "FetchContent_Declare(Foo SOURCE_DIR ${PROJECT_SOURCE_DIR}/sub)\n"
            "FetchContent_MakeAvailable(Foo)\n"
            "semver_summary()");
    refuses("configure_afresh >../log -DGATE=semver_require", 1, "it reports no version");
    prints("configure_afresh >../log -DGATE=semver_find_package\n"
           "sed -n \"s|$SCRATCH||; /^   Foo:/p\" ../log",
           "   Foo: an unknown version at /work/sub (not bound)");
}

/* With a source cache, CPM adds the directory itself, and writes a redirect with its user's claim.
 */
Test(fetching, slow_a_copy_from_cpm_is_judged_by_its_own_version)
{
    project("NONE", "semver_require(Foo ${R})\n"
                    "set(CPM_PACKAGES Foo CACHE INTERNAL \"\")\n"
                    "set(CPM_PACKAGE_Foo_SOURCE_DIR $ENV{SCRATCH}/Foo CACHE INTERNAL \"\")\n"
                    "set(CPM_PACKAGE_Foo_VERSION 1.0.0 CACHE INTERNAL \"\")\n"
                    "add_subdirectory($ENV{SCRATCH}/Foo foo)\n"
                    "set(redirect ${CMAKE_FIND_PACKAGE_REDIRECTS_DIR}/foo-config)\n"
                    "file(WRITE ${redirect}.cmake \"\")\n"
                    "file(WRITE ${redirect}-version.cmake \"set(PACKAGE_VERSION 1.0.0)\")\n"
                    "find_package(Foo REQUIRED)\n"
                    "message([${Foo_SEMVER}])");
    refuses("configure_afresh >../log -DR=^1", 1, "3.0.0 fails '^1'", "CPM supplied it");
    succeeds("configure_afresh >../log -DR=^3", "[3.0.0]", "!loading");
}

Test(fetching, slow_the_content_may_have_another_name)
{
    project("NONE", format("semver_require(Bar ^1)\n"
                           "%s"
                           "FetchContent_MakeAvailable(Foo)",
                           DECLARE("FIND_PACKAGE_ARGS NAMES Bar")));
    refuses("configure_afresh >../log -DTAG=v3.0.0", 1, "version of Bar", "3.0.0 fails '^1'");
}

Test(fetching, slow_a_provider_need_not_say_where_the_sources_are)
{
    write_file("provider.cmake", "macro(provide method name)\n"
                                 "  add_subdirectory($ENV{SCRATCH}/Foo foo)\n"
                                 "  FetchContent_SetPopulated(${name})\n"
                                 "endmacro()\n"
                                 "cmake_language(SET_DEPENDENCY_PROVIDER provide\n"
                                 "  SUPPORTED_METHODS FETCHCONTENT_MAKEAVAILABLE_SERIAL)\n");
    project("NONE", "semver_require(Foo ^1)\n" PLAIN_FETCH);
    refuses("configure_afresh >../log -DTAG=v1.2.0 \\\n"
            "    -DCMAKE_PROJECT_TOP_LEVEL_INCLUDES=$PWD/provider.cmake",
            1, "3.0.0 fails '^1'");
}

Test(fetching, slow_what_cpm_added_in_an_earlier_run_does_not_count)
{
    project("NONE", "semver_find_package(Foo ^1 REQUIRED)\n"
                    "set(CPM_PACKAGES Foo CACHE INTERNAL \"\")\n"
                    "set(CPM_PACKAGE_Foo_SOURCE_DIR $ENV{SCRATCH}/Foo CACHE INTERNAL \"\")");
    prints("configure_afresh 2>&1 >../log", "loading Foo 1.1.0");
}
