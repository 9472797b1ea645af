/* Hooks that a release installed call this program, and this program can remove them. */
#include "released.h"

RELEASED_SUITE(hooks);

/* The first release whose hooks have today's format, which is 2. */
#define CURRENT_FORMAT_SINCE "e372578"

/* Has the release install `hook` in the repository `where`, over an earlier hook if `keeps_one`. */
static void goes_on_working(const char *where, const char *hook, bool keeps_one)
{
    const char *status = format("git -C %s semver hook status --json |\n"
                                "    json 'j[\"installed\"], j[\"outdated\"]'",
                                where);

    write_hook("../earlier", "test ! -e \"$SCRATCH/veto\"");
    if (!keeps_one)
        given("rm ../earlier");
    given(format("git init -q --bare ../origin\n"
                 "git remote add origin ../origin\n"
                 "release v1.0.0 v1.1\n"
                 "test ! -e ../earlier || install ../earlier %s\n"
                 "released git -C %s semver hook install",
                 hook, where));

    refuses("git push -q origin v1.1", 1, "[name]");
    if (keeps_one)
        refuses("touch ../veto\n"
                "git push -q origin v1.0.0",
                1, "failed to push");
    prints("rm -f ../veto\n"
           "git push -q origin v1.0.0",
           "");

    prints(status, released_since(CURRENT_FORMAT_SINCE) ? "True False" : "True True");
    given(format("git -C %s semver hook uninstall\n"
                 "test ! -e %s.before-semver",
                 where, hook));
    given(format(keeps_one ? "cmp ../earlier %s" : "test ! -e %s", hook));
    prints(status, "False False");
}

static void install_upgrades_it(void)
{
    given("git semver hook status | grep -q 'installed, but outdated ('");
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

static void install_leaves_it(void)
{
    prints("grep -x '# Format 2.' .git/hooks/pre-push\n"
           "grep -v ^fallback= .git/hooks/pre-push >../before\n"
           "git semver hook install >/dev/null\n"
           "grep -v ^fallback= .git/hooks/pre-push | cmp - ../before\n"
           "cmp ../earlier .git/hooks/pre-push.before-semver\n"
           "git semver hook status | grep -c ': installed ('",
           "# Format 2.\n1");
    refuses("rm .git/hooks/pre-push\n"
            "released git semver hook install >/dev/null\n"
            "echo '# mine' >>.git/hooks/pre-push\n"
            "git semver hook uninstall",
            1, "edited", "--force");
}

Test(hooks, install_upgrades_only_an_outdated_one)
{
    write_hook("../earlier", "exit 1");
    given("install ../earlier .git/hooks/pre-push\n"
          "released git semver hook install");
    if (released_since(CURRENT_FORMAT_SINCE))
        install_leaves_it();
    else
        install_upgrades_it();
}

Test(hooks, pre_push)
{
    goes_on_working(".", ".git/hooks/pre-push", false);
}

Test(hooks, pre_push_with_a_kept_hook)
{
    goes_on_working(".", ".git/hooks/pre-push", true);
}

Test(hooks, pre_receive)
{
    goes_on_working("../origin", "../origin/hooks/pre-receive", false);
}

Test(hooks, pre_receive_with_a_kept_hook)
{
    goes_on_working("../origin", "../origin/hooks/pre-receive", true);
}
