/* A semver.lock that a release wrote pins the same commits today, and loses nothing when rewritten.
 */
#include "released.h"

RELEASED_SUITE(locks);

Test(locks, since_e372578_every_field_is_read_and_written_back)
{
    write_file(
        "CMakeLists.txt",
        "cmake_minimum_required(VERSION 3.24)\n"
        "project(app NONE)\n"
        "find_package(SemVer REQUIRED)\n"
        "set(at file://$ENV{SCRATCH})\n"
        "semver_fetch(Plain ^1 GIT_REPOSITORY ${at}/Plain)\n"
        "semver_fetch(Prefixed 1...<2 DIALECT cmake PREFIX lib/v GIT_REPOSITORY ${at}/Prefixed)\n"
        "semver_fetch(Formatted ^1 TAG_FORMAT \"R_%(major)_%(minor)\" \"r%(major).%(minor)\"\n"
        "  GIT_REPOSITORY ${at}/Formatted)\n"
        "semver_fetch(Early ^1 INCLUDE_PRERELEASE GIT_REPOSITORY ${at}/Early)\n");
    given(
        "publish Plain v1.0.0\n"
        "publish Prefixed lib/v1.1.0\n"
        "publish Formatted R_1_2\n"
        "publish Early v1.3.0-rc.1 \"semver_fetch(Plain >=1 GIT_REPOSITORY file://$SCRATCH/Plain)\"\n"
        "PREFIX=$RELEASED configure\n"
        "grep -qF \"SemVer_DIR:PATH=$RELEASED\" build/CMakeCache.txt\n"
        "rm -rf build\n"
        "cp semver.lock ../written\n"
        "for field in '\"prefix\"' tagFormats dialect includePrerelease '\"by\": \"Early\"'; do\n"
        "    grep -qF \"$field\" semver.lock\n"
        "done");

    succeeds("publish Plain v1.9.0\n"
             "publish Prefixed lib/v1.9.0\n"
             "publish Formatted R_1_9\n"
             "publish Early v1.9.0\n"
             "configure -DSEMVER_LOCKED=ON >../log\n"
             "grep -qF \"SemVer_DIR:PATH=$PREFIX\" build/CMakeCache.txt\n"
             "cmp semver.lock ../written",
             "adding Plain v1.0.0", "adding Prefixed lib/v1.1.0", "adding Formatted R_1_2",
             "adding Early v1.3.0-rc.1");

    answers(
        "configure -DSEMVER_LOCKED=OFF -DSEMVER_UPDATE=Plain >../log\n"
        "diff ../written semver.lock | sed -n 's/^> *//p' | grep -v \"$(git -C ../Plain rev-parse HEAD)\"",
        0, "\"tag\": \"v1.9.0\",\n\"version\": \"1.9.0\"", "adding Plain v1.9.0");
}
