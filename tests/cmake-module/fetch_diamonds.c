/*
 * semver_fetch() with several requesters:
 *
 *        app
 *       /   \
 *    Wide   Narrow
 *   ^1  \   /  ~1.2
 *       Base
 */
#include "project.h"

static void publish_base(void)
{
    enter_scratch_with_ninja();
    given("for tag in v1.2.0 v1.2.5 v1.3.0 v2.0.0; do publish Base $tag; done");
}

TestSuite(fetch_diamonds, .init = publish_base, .fini = leave_scratch);

#define WIDE FETCH("Wide", "^1", "")
#define NARROW FETCH("Narrow", "^1", "")

#define BASES " 2>&1 | grep -E '^adding Base|Warning|Error'"

/* `publish` is that word, or publish_locked. */
static void given_sides(const char *publish)
{
    given(format("%s Wide v1.0.0 '%s'", publish, FETCH("Base", "^1", "")));
    given(format("%s Narrow v1.0.0 '%s'", publish, FETCH("Base", "~1.2", "")));
}

Test(fetch_diamonds, slow_with_locks_it_resolves_in_one_run_in_any_order)
{
    static const char *const orders[] = {
        WIDE NARROW,
        NARROW WIDE,
        "set(AT file://$ENV{SCRATCH})\n" WIDE
        "semver_fetch(Narrow ^1 # (the last\n GIT_REPOSITORY \"${AT}/Narrow\")",
    };

    given_sides("publish_locked");
    for (size_t i = 0; i < sizeof orders / sizeof *orders; i++) {
        project("NONE", orders[i]);
        prints("rm -rf build semver.lock\n"
               "configure" BASES,
               "adding Base v1.2.5");
        given("test -e ../first || cp semver.lock ../first\n"
              "cmp semver.lock ../first");
    }
    prints("locked Base ranges",
           "[{'by': 'Narrow', 'range': '~1.2'}, {'by': 'Wide', 'range': '^1'}]");

    given("mkdir sub");
    write_file("sub/CMakeLists.txt", NARROW);
    project("NONE", FETCH("Base", "*", "") "add_subdirectory(sub)");
    prints("rm -rf build semver.lock\n"
           "configure" BASES,
           "adding Base v1.2.5");
}

Test(fetch_diamonds, slow_a_new_side_moves_the_locked_base_in_one_run)
{
    given_sides("publish_locked");
    project("NONE", WIDE);
    prints("configure" BASES, "adding Base v1.3.0");
    project("NONE", WIDE NARROW);
    prints("configure" BASES, "adding Base v1.2.5");
}

Test(fetch_diamonds, slow_only_the_top_lock_pins)
{
    given_sides("publish_locked");
    given("publish Base v1.2.9");
    project("NONE", NARROW);
    prints("configure" BASES, "adding Base v1.2.9");
    prints("git -C build/_deps/narrow-src status --short", "");
}

Test(fetch_diamonds, slow_without_locks_a_late_range_costs_one_more_run)
{
    given_sides("publish");
    project("NONE", NARROW WIDE);
    prints("configure" BASES, "adding Base v1.2.5");
    project("NONE", WIDE NARROW);
    refuses("mv semver.lock ../first\n"
            "configure_afresh >../log",
            1, "wide-src/CMakeLists.txt:5", "narrow-src/CMakeLists.txt:5",
            "now has 1.2.5, which fits them all.\n", "will pass");
    prints("configure" BASES "\n"
           "cmp semver.lock ../first",
           "adding Base v1.2.5");

    /* The lock now knows both ranges, for as long as Narrow is there. */
    given("publish Base v1.2.9");
    prints("configure -DSEMVER_UPDATE=ALL" BASES, "adding Base v1.2.9");
    project("NONE", WIDE);
    prints("configure -DSEMVER_UPDATE=Base" BASES, "adding Base v1.3.0");
}

Test(fetch_diamonds, slow_many_late_ranges_still_cost_one)
{
    given("publish Util v1.0.0\n"
          "publish Util v1.1.0\n"
          "publish Late v1.0.0 'semver_require(Base ~1.2)\n"
          "semver_find_package(Util ~1.0 REQUIRED)\n"
          "semver_find_package(Base \"<1.2.3\" REQUIRED)'");
    project("NONE", FETCH("Base", "^1", "") FETCH("Util", "^1", "") FETCH("Late", "^1", ""));
    refuses("configure >../log", 1, "now has 1.2.0", "now has 1.0.0", "will pass");
    succeeds("configure >../log", "adding Base v1.2.0", "adding Util v1.0.0");
}

Test(fetch_diamonds, slow_the_lock_has_a_late_range_even_if_the_wrong_version_stops_the_run)
{
    given("publish Late v1.0.0 'semver_require(Base ~1.2)'");
    project("NONE", "semver_fetch(Base \"^1\" GIT_REPOSITORY file://$ENV{SCRATCH}/Base)\n"
                    "semver_fetch(Late \"^1\" GIT_REPOSITORY file://$ENV{SCRATCH}/Late)\n"
                    "if(Base_SEMVER VERSION_GREATER 1.2.9)\n"
                    "  message(FATAL_ERROR unfit)\n"
                    "endif()");
    refuses("configure >../log", 1, "unfit");
    given("grep 'must be configured once more' ../log\n"
          "configure >../log");
}

Test(fetch_diamonds, slow_an_impossible_one_names_both_sides_in_either_order)
{
    given("publish_locked Wide v1.0.0 '" FETCH("Base", "^2", "") "'");
    given("publish Narrow v1.0.0 '" FETCH("Base", "~1.2", "") "'");
    for (int turn = 0; turn < 2; turn++) {
        project("NONE", turn ? WIDE NARROW : NARROW WIDE);
        refuses("configure_afresh >../log", 1, "no version of Base can satisfy", "\"^2\", asked at",
                "wide-src/CMakeLists.txt:5", "\"~1.2\", asked at", "narrow-src/CMakeLists.txt:5",
                "!will pass");
        given("test ! -e semver.lock");
    }
}

Test(fetch_diamonds, slow_ranges_that_meet_at_no_tag)
{
    given("publish Late v1.0.0 'semver_require(Base ~1.1)'");
    project("NONE", FETCH("Base", "^1", "") FETCH("Late", "^1", ""));
    refuses("configure >../log", 1, "no tag of Base", "\"^1\", asked at", "\"~1.1\", asked at");
}

Test(fetch_diamonds, the_projects_own_later_ranges_are_expected_unless_they_may_not_come)
{
    project("NONE", FETCH("Base", "^1", "") "semver_require(Base ~1.2)");
    prints("configure" BASES, "adding Base v1.2.5");
    project("NONE", "semver_fetch(Base \"^1\" GIT_REPOSITORY file://$ENV{SCRATCH}/Base)\n"
                    "if(NEVER)\n"
                    "  semver_require(Base ~1.2)\n"
                    "endif()\n"
                    "# semver_require(Base ~1.2)\n"
                    "#[[\n"
                    "semver_require(Base ~1.2)]]\n"
                    "set(text \"\n"
                    "semver_require(Base ~1.2)\")\n"
                    "return()\n"
                    "semver_require(Base ~1.2)");
    prints("rm semver.lock\n"
           "configure" BASES,
           "adding Base v1.3.0");
}

Test(fetch_diamonds, slow_a_dependencys_damaged_lock_is_passed_over)
{
    given("git init -q ../Narrow\n"
          "echo '{' >../Narrow/semver.lock");
    given_sides("publish");
    project("NONE", NARROW WIDE);
    prints("configure" BASES, "adding Base v1.2.5");
}

Test(fetch_diamonds, slow_two_repositories_for_one_name)
{
#define FORK "semver_fetch(base ^1 GIT_REPOSITORY $ENV{SCRATCH}/fork)\n"
    given("git clone -q ../Base ../fork");
    given_sides("publish");
    given("publish Other v1.0.0 '" FORK "'");
    project("NONE", FORK WIDE);
    succeeds("configure_afresh >../log\n"
             "grep -q 'an earlier call has fetched Base from .*/fork' ../log",
             "adding", "!Warning");
    project("NONE", WIDE FORK);
    refuses("configure_afresh >../log", 1, "this one names", "before all others");
    project("NONE", WIDE FETCH("Other", "^1", ""));
    succeeds("configure_afresh >../log", "Warning", "this one names");
}
