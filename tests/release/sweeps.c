/* A fault at one git command after another. To try every one, set SWEEP_STEP=1. */
#include "project.h"

PROJECT_SUITE(sweeps);

static void sweep(const char *faults)
{
    prints(format("git config semver.devVersion '%%(version)-dev'\n"
                  "for fault in %s; do\n"
                  "    \"$SOURCE/tests/release/sweep\" $fault ${SWEEP_STEP-11}\n"
                  "done",
                  faults),
           "");
}

Test(sweeps, slow_git_fails_or_the_release_is_killed)
{
    sweep("fail fail-after kill");
}

Test(sweeps, slow_the_user_goes_on_working)
{
    sweep("edit stage commit");
}
