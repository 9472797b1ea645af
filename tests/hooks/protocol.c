/* What git gives a hook, and that trouble with it never stops a push without tags. */
#include "pushing.h"

PUSHING_SUITE(protocol);

#define IDS                                                                                        \
    "id=$(git rev-parse HEAD)\n"                                                                   \
    "zero=$(echo $id | tr -c '\\n' 0)\n"

Test(protocol, malformed_input_refuses_only_tags)
{
    given("commit a");
    prints("git semver hook pre-push\n"
           "echo junk | git semver hook pre-push\n"
           "echo junk | git semver hook pre-receive",
           "");
    refuses(IDS "echo \"x $id refs/tags/v1.0.0\" | git semver hook pre-push", 128,
            "malformed input line");
    refuses(IDS "echo \"x $id refs/tags/v1.0.0 $zero\" | git semver hook pre-receive", 128,
            "<old id> <new id> <ref>");
    refuses(IDS
            "printf 'junk\\n%s\\n' \"$zero $id refs/tags/v1.0.0\" | git semver hook pre-receive",
            128, "line 'junk'");
    refuses(IDS
            "echo \"$zero $(echo $id | tr 0-9 a) refs/tags/v1.0.0\" | git semver hook pre-receive",
            128, "is missing");
    refuses(IDS "printf 'x %s refs/tags/v1.0.0\\t %s\\n' $id $zero | git semver hook pre-push", 128,
            "malformed input line");
    prints(IDS "printf '\\357\\273\\277\\r\\n %s \\r\\n' \"$zero $id refs/tags/v1.0.0\" |\n"
               "    git semver hook pre-receive",
           "");
}

Test(protocol, a_push_without_tags_needs_no_repository)
{
    given("commit a");
    prints(IDS
           "cd /\n"
           "echo \"refs/tags/v1 $id refs/heads/main $zero\" | git-semver hook pre-push origin url",
           "");
}

Test(protocol, a_bad_setting_refuses_only_tags)
{
    given("release v1.0.0\n"
          "git semver hook install\n"
          "git -C ../origin semver hook install");
    refuses("git -c semver.rule.gap=maybe push -q origin v1.0.0", 1,
            "bad value 'maybe' for 'semver.rule.gap'");
    refuses("git -C ../origin config semver.preBase 7\n"
            "git push -q origin v1.0.0",
            1, "remote: error: bad value '7'");
    prints("echo '[' >.gitsemver\n"
           "git push -q origin main\n"
           "git ls-remote --tags origin",
           "");
}

Test(protocol, a_missing_program_refuses_only_tags)
{
    given("release v1.0.0 v1.1\n"
          "mkdir \"../it's here\"\n"
          "cp \"$PREFIX/bin/git-semver\" \"../it's here\"\n"
          "\"../it's here/git-semver\" hook install");
    refuses("PATH=${PATH#*:} git push -q origin v1.1", 1, "did you mean 'v1.1.0'?");
    refuses("rm -r ../it*\n"
            "PATH=${PATH#*:} git push -q origin v1.0.0",
            1, "git-semver is not on PATH");
    prints("PATH=${PATH#*:} git push -q origin main", "");
}

Test(protocol, sha256)
{
    given("rm -rf .git ../origin\n"
          "export GIT_DEFAULT_HASH=sha256\n"
          "git init -q\n"
          "git init -q --bare ../origin\n"
          "git remote add origin ../origin\n"
          "release v2.0.0");
    push_passes("v2.0.0");
    given("release v1.0.0");
    push_is_refused("--tags", "[order]");
}

Test(protocol, the_two_shims_differ_only_in_their_name)
{
    given("cd \"$PREFIX/share/git-semver/hooks\"\n"
          "sed 's/^hook=pre-push$/hook=pre-receive/' pre-push | cmp - pre-receive");
}
