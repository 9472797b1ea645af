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

Test(hooks, an_outdated_one_is_upgraded)
{
    given("printf '#!/bin/sh\\nexit 1\\n' >../earlier\n"
          "install ../earlier .git/hooks/pre-push\n"
          "released git semver hook install\n"
          "git semver hook status | grep -q 'installed, but outdated ('");
    prints("git semver hook install | grep -c ^upgraded\n"
           "git semver hook status --json | json 'j[\"outdated\"]'\n"
           "cmp ../earlier .git/hooks/pre-push.before-semver",
           "1\nFalse");

    refuses("rm .git/hooks/pre-push\n"
            "released git semver hook install >/dev/null\n"
            "echo '# mine' >>.git/hooks/pre-push\n"
            "git semver hook install",
            1, "is outdated, but was edited", "--force");
    prints("git semver hook install --force >/dev/null\n"
           "tail -n 1 .git/hooks/pre-push.edited\n"
           "git semver hook status | grep -c ': installed ('",
           "# mine\n1");
}

Test(hooks, pre_push)
{
    goes_on_working(".", ".git/hooks/pre-push");
}

Test(hooks, pre_receive)
{
    goes_on_working("../origin", "../origin/hooks/pre-receive");
}
