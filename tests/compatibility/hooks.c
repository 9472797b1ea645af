/* Hooks that a release installed call this program, and this program can remove them. */
#include "released.h"

RELEASED_SUITE(hooks);

static void goes_on_working(const char *where, const char *hook)
{
    given(format("git init -q --bare ../origin\n"
                 "git remote add origin ../origin\n"
                 "release v1.0.0 v1.1\n"
                 "printf '#!/bin/sh\\ntest ! -e \"$SCRATCH/veto\"\\n' >../earlier\n"
                 "install ../earlier %s\n"
                 "released git -C %s semver hook install",
                 hook, where));

    refuses("git push -q origin v1.1", 1, "[name]");
    refuses("touch ../veto\n"
            "git push -q origin v1.0.0",
            1, "failed to push");
    prints("rm ../veto\n"
           "git push -q origin v1.0.0",
           "");

    prints(format("git -C %s semver hook status --json | json 'j[\"installed\"]'", where), "True");
    given(format("git -C %s semver hook uninstall\n"
                 "cmp ../earlier %s",
                 where, hook));
}

Test(hooks, pre_push)
{
    goes_on_working(".", ".git/hooks/pre-push");
}

Test(hooks, pre_receive)
{
    goes_on_working("../origin", "../origin/hooks/pre-receive");
}
