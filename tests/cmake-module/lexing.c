/* What the module reads from a project's own CMake code: the lines of calls, and calls to come. */
#include "project.h"

SCRATCH_SUITE(lexing);

/* Each is valid CMake in three lines, with no call of semver_require(Foo). */
static const char *const distractions[] = {
    "set(a \"#[[\")\n\n",
    "set(a \"\nsemver_require(Foo ^1)\n\")",
    "set(a [=[\n]] semver_require(Foo ^1)\n]=])",
    "set(a \"\\\"\" \\# \\) \\\"\n\"\\\nsemver_require(Foo ^1)\")",
    "set(a -Db=\"c [[d\" $(E) f[[g)\n\n",
    "if((A) AND (B)) #[=[ ]]\nsemver_require(Foo ^1) ]=]\nendif()",
    "macro(my_semver_require)\nendmacro()\nmy_semver_require(Foo ^1)",
    "function(helper)\nreturn()\nendfunction()",
};

/* Writes them all, so that the line after them is line 28. */
static const char *all_distractions(void)
{
    const char *code = "";

    for (size_t i = 0; i < sizeof distractions / sizeof *distractions; i++)
        code = format("%s%s\n", code, distractions[i]);
    return code;
}

#define ASKED_AT "configure | sed -n 's/.*asked at .*CMakeLists.txt//p'"

Test(lexing, only_a_real_call_is_a_call_site)
{
    project("NONE", format("%ssemver_require(Foo ^1)\nsemver_summary()", all_distractions()));
    prints(ASKED_AT, ":28");
}

Test(lexing, an_argument_is_read_whole_however_it_is_quoted)
{
    project("NONE", "semver_require(Foo \">=1 <3\")\n"
                    "semver_require(Foo >=1 HINTS \"a) # b\")\n"
                    "semver_require([[Foo]] [=[\n"
                    "<4]=])\n"
                    "semver_summary()");
    prints(ASKED_AT, ":4\n:5\n:6");
}

Test(lexing, a_later_range_is_found_behind_any_code)
{
    given("for tag in v1.2.0 v1.3.0; do publish Bar $tag; done");
    project("NONE",
            format(FETCH("Bar", "^1", "") "%ssemver_require(Bar [[~1.2]])", all_distractions()));
    succeeds("configure >../log", "adding Bar v1.2.0", "!v1.3.0");
}
