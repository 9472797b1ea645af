/* Free-form commits beside commits whose types call for no release. */
#include "support/shell.h"

REPOSITORY_SUITE(free_form);

Test(free_form, a_type_that_calls_for_nothing_does_not_hide_them)
{
    prints("release v1.0.0\n"
           "commit 'ci: cache'\n"
           "git semver | grep ^next",
           "next     nothing to release");
    prints("commit 'Fix a buffer overflow' 'Add a search function'\n"
           "git semver | grep ^next",
           "next     cannot tell the level from free-form messages");
    succeeds("git semver release", "the free-form ones tell no level", "name a level");
    succeeds("git -c 'semver.type.*.level=none' semver release", "nothing to", "!free-form");
}
