/* The hooks under semver.tagFormat, semver.ignore and semver.trunk. */
#include "pushing.h"

PUSHING_SUITE(formats);

/*  R_1_0---R_1_0_1  */
Test(formats, hints_give_names_of_the_format)
{
    given("set_both tagFormat 'R_%(major)_%(minor)[_%(patch)]'\n"
          "release R_1_0 R_1_0_1");
    push_passes("--tags");
    push_is_refused("HEAD:refs/tags/v1.1.0", "[name]", "did you mean 'R_1_1'?");
    push_warns("--tags HEAD:refs/tags/R_1_3", "[gap]", "'R_1_1' was expected");
}

/*  v1.1---v1.2.0, v1.2---v1.2.1  */
Test(formats, an_alias_may_move_and_a_short_release_may_not)
{
    given("set_both tagFormat 'v%(major).%(minor)[.%(patch)]'\n"
          "release v1.1 v1.2.0\n"
          "tag v1.2\n"
          "git push -q origin --tags\n"
          "release v1.2.1\n"
          "tag v1.2 -f");
    push_passes("v1.2.1 +v1.2");
    push_passes(":v1.2");
    given("release v1.1.1\n"
          "tag v1.1 -f");
    push_is_refused("v1.1.1 +v1.1", "tag 'v1.1' is published, and cannot be moved");
}

Test(formats, the_rules_never_guess)
{
    given("release foo-1_0_0 foo-1_1_0");
    push_is_refused("foo-1_1_0", "[name]", "git semver init");
    prints("git semver hook install | grep latest",
           "the latest release, foo-1_1_0, would be refused; "
           "for settings that take it: git semver init");
    prints("git push -q --no-verify origin --tags main\n"
           "git semver init >/dev/null\n"
           "git -C ../origin semver init --dry-run >>../origin/config\n"
           "git -C ../origin semver hook install | grep -c latest || true\n"
           "git push -q origin \"$(commit a; git semver tag minor)\"",
           "0");
}

Test(formats, an_ignored_tag_may_do_anything)
{
    given("set_both ignore '*-docking'\n"
          "release v2.0.0 v1.0.0-docking\n"
          "git push -q origin --tags\n"
          "commit a");
    push_passes("+HEAD:refs/tags/v1.0.0-docking HEAD:refs/tags/x-docking");
}
