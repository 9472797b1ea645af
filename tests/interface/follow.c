/* What a dump holds of the version follows the version, if the sources show that it does. */
#include "library.h"

REPOSITORY_SUITE(follow);

static void given_release(const char *code, const char *soname)
{
    given("git config semver.abi foo.abi; git config semver.versionFile CMakeLists.txt");
    write_file("CMakeLists.txt", format("project(foo VERSION 1.2.0)\n%s\n", code));
    write_file("foo.abi",
               format("git-semver-abi 1 x86_64-linux c\nmacro A = 1\nsoname %s\nend\n", soname));
    given("git add .; git tag -l | xargs git tag -d; release v1.2.0");
}

#define SOVERSION(target, value)                                                                   \
    "set_target_properties(" target " PROPERTIES SOVERSION " value ")\n"

Test(follow, the_cmake_code_tells_the_next_soname)
{
    static const char *const cases[][3] = {
        {SOVERSION("foo", "${foo_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}"), "libfoo.so.1.2",
         "libfoo.so.2.0"},
        {"set(SO ${CMAKE_PROJECT_VERSION_MAJOR})\n"
         "set_property(TARGET ${PROJECT_NAME} PROPERTY SOVERSION \"${SO}\")\n" SOVERSION("bar",
                                                                                         "1"),
         "libfoo.so.1", "libfoo.so.2"},
        {"semver_from_git(OWN)\n" SOVERSION("foo", "${OWN_VERSION_MAJOR}"), "libfoo.so.1",
         "libfoo.so.2"},
        {"set_target_properties(foo PROPERTIES VERSION ${PROJECT_VERSION})", "libfoo.so.1.2.0",
         "libfoo.so.2.0.0"},
        {"set_target_properties(x PROPERTIES OUTPUT_NAME foo-${PROJECT_VERSION_MAJOR})",
         "libfoo-1.so", "libfoo-2.so"},
        {SOVERSION("foo", "1") SOVERSION("bar", "${PROJECT_VERSION_MAJOR}"), "libfoo.so.1",
         "libfoo.so.1"},
        {"set(SO ${PROJECT_VERSION_MAJOR})\nif(X)\nset(SO 1)\nendif()\n" SOVERSION("foo", "${SO}"),
         "libfoo.so.1", "libfoo.so.1"},
        {"set(SO ${SO}${SO})\n" SOVERSION("foo", "${SO}"), "libfoo.so.1", "libfoo.so.1"},
        {"# " SOVERSION("foo", "${PROJECT_VERSION_MAJOR}"), "libfoo.so.1", "libfoo.so.1"},
    };

    for (size_t i = 0; i < COUNT(cases); i++) {
        given_release(cases[i][0], cases[i][1]);
        answers("commit 'feat!: a'; git semver release >&2; sed -n 's/soname //p' foo.abi", 0,
                cases[i][2], "v2.0.0");
        given("git checkout -q --orphan new; git branch -M main");
    }
}

Test(follow, a_version_that_the_release_does_not_write_moves_nothing)
{
    given_release(SOVERSION("foo", "${PROJECT_VERSION_MAJOR}"), "libfoo.so.1");
    refuses("git config --unset semver.versionFile\n"
            "sed -i 's/A = 1/A = 2/' foo.abi; git commit -qam Work; git semver release",
            1, "keeps the SONAME libfoo.so.1");
}

Test(follow, a_template_says_what_the_code_does_not_show)
{
    given_release("", "libfoo.so.1");
    refuses("sed -i 's/A = 1/A = 2/' foo.abi; git commit -qam Work; git semver release", 1,
            "raise the SOVERSION", "'foo.abi:soname libfoo.so.%(major)'");
    prints("git config semver.versionLine 'foo.abi:soname libfoo.so.%(major)'\n"
           "git semver release -n >/dev/null; git semver release",
           "v2.0.0");
}

Test(follow, a_computed_version_is_that_of_the_version_file_also_between_releases)
{
    given_release("file(READ VERSION text)\nproject(foo VERSION ${text})\n" SOVERSION(
                      "foo", "${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}"),
                  "libfoo.so.1.2");
    prints("sed -i 1d CMakeLists.txt; echo 1.2.0 >VERSION; git add .\n"
           "git config semver.versionFile VERSION; git config semver.devLevel minor\n"
           "git config semver.devVersion '%(major).%(minor).%(patch)-dev'\n"
           "for m in 'feat: a' 'feat!: b'; do\n"
           "    commit \"$m\"; git semver release\n"
           "    git show HEAD~:foo.abi HEAD:foo.abi | sed -n 's/soname //p'\n"
           "done",
           "v1.3.0\nlibfoo.so.1.3\nlibfoo.so.1.4\nv2.0.0\nlibfoo.so.2.0\nlibfoo.so.2.1");
}
