/* The shipped set-ups, with the real managers and the push that they tend to skip: a tag alone. */
#include "pushing.h"

PUSHING_SUITE(managers);

#define SETUPS "\"$PREFIX/share/git-semver/hooks\""

static void guards_a_push_of_only_a_tag(void)
{
    answers("git add .\n"
            "commit a\n"
            "tag v1.0\n"
            "tag v1.0.0\n"
            "git push -q origin main",
            0, NULL, "");
    given("git push origin v1.0 >../log 2>&1 && exit 1\n"
          "grep -q \"did you mean 'v1.0.0'\" ../log");
    prints("git push -q origin v1.0.0 >/dev/null 2>&1\n"
           "git -C ../origin tag",
           "v1.0.0");
    given("commit b\n"
          "PATH=${PATH#*:} git push -q origin main");
}

Test(managers, husky)
{
    skip_unless("command -v husky");
    given("husky\n"
          "cp " SETUPS "/husky/pre-push .husky/\n"
          "echo 'cat >>../later' >>.husky/pre-push\n"
          "husky");
    refuses("git semver hook install", 1, "husky manages", "hooks/husky");
    guards_a_push_of_only_a_tag();
    given("grep -q refs/tags/v1.0.0 ../later");
}

Test(managers, lefthook)
{
    skip_unless("lefthook version");
    given("cp " SETUPS "/lefthook/lefthook.yml .\n"
          "mkdir -p .lefthook/pre-push\n"
          "cp " SETUPS "/lefthook/git-semver.sh .lefthook/pre-push\n"
          "lefthook install");
    refuses("git semver hook install", 1, "lefthook manages", "hooks/lefthook");
    guards_a_push_of_only_a_tag();
}

#define PRE_COMMIT                                                                                 \
    "echo 'repos: []' >.pre-commit-config.yaml\n"                                                  \
    "pre-commit install -t pre-push\n"

Test(managers, pre_commit_first)
{
    skip_unless("pre-commit --version");
    given(PRE_COMMIT "git semver hook install | grep -q pre-push.legacy\n"
                     "pre-commit install -t pre-push");
    guards_a_push_of_only_a_tag();
    given("git semver hook uninstall\n"
          "test ! -e .git/hooks/pre-push.legacy\n"
          "grep -q pre-commit .git/hooks/pre-push");
}

Test(managers, pre_commit_afterwards)
{
    skip_unless("pre-commit --version");
    given("git semver hook install\n" PRE_COMMIT "git semver hook status");
    guards_a_push_of_only_a_tag();
}
