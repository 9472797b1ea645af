/* git-semver.exe, called through git.exe. There is no shell, so hooks are called as git would. */
#include "wine.h"

WINE_SUITE(commands);

Test(commands, read_a_history)
{
    given("release v1.0.0 v1.1.0\n"
          "change 'd \xd0\xb6/f' 'fix: caf\xc3\xa9'\n"
          "git gc -q\n"
          "change g 'feat: b'");
    prints("wine git.exe semver next", "v1.2.0");
    prints("wine git.exe semver next --path '.\\d \xd0\xb6'", "v1.1.1");
    prints("cd 'd \xd0\xb6'\n"
           "wine git.exe semver next --path f",
           "v1.1.1");
    refuses("wine git.exe semver next --path 'C:\\d'", 129, "is absolute");
    prints("wine git.exe semver describe | mask_ids", "1.1.1-0.dev.2+gID");
    prints("wine git.exe semver list", "v1.0.0\nv1.1.0");
    given("git semver changelog >../expected\n"
          "wine git.exe semver changelog | cmp - ../expected");
    refuses("cd /\n"
            "wine git.exe semver next",
            128, "not a git repository");
}

Test(commands, arguments_reach_git_whole)
{
    given("release v1.0.0\n"
          "commit 'fix: say \"a b\\\\\" 100%PATH% \xe6\x97\xa5 \\'\n"
          "commit 'feat: b'");
    prints("wine git.exe semver next --rev 'HEAD^{/\"a b\\\\\\\\\" 100%PATH% \xe6\x97\xa5}'",
           "v1.0.1");
    refuses("wine git.exe semver next --rev 'a b\\'", 128, "unknown revision 'a b\\'");
}

Test(commands, a_tag_gets_its_message_unchanged)
{
    write_file("../message", "say \"a\\\" C:\\dir\\ 'b' 100% %PATH% ^& \xe6\x97\xa5 \\\\\n");
    given("release v1.0.0\n"
          "commit 'feat: a'");
    prints("wine git.exe semver tag -m \"$(cat ../message)\"", "v1.1.0");
    given("git cat-file tag v1.1.0 | sed '1,/^$/d' | cmp - ../message");
}

Test(commands, audit_and_init)
{
    given("release foo-1_0_0 foo-1_1_0 foo-1_2_0");
    given("wine git.exe semver init\n"
          "! grep \"$(printf '\\r')\" .gitsemver");
    prints("wine git.exe semver current", "foo-1_2_0");
    prints("wine git.exe semver audit", "");
    refuses("release foo-1_1_1\n"
            "wine git.exe semver audit",
            1, "'foo-1_1_1' comes after the higher version");
}

Test(commands, a_message_in_another_encoding)
{
    prints("git -c i18n.commitEncoding=KOI8-R commit -q --allow-empty \\\n"
           "    -m \"$(printf 'fix: \\326')\"\n"
           "wine git.exe semver changelog | grep -c '^- \xd0\xb6 '",
           "1");
}

Test(commands, the_hooks_judge_a_push)
{
#define PUSHING(tag)                                                                               \
    "echo refs/tags/" tag " $(git rev-parse " tag ") refs/tags/" tag " $(printf %040d 0) |\n"
#define RECEIVING(tag) "echo $(printf %040d 0) $(git rev-parse HEAD) refs/tags/" tag " |\n"
    given("release v1.0.0 v1.1.0 v1.2");
    prints(PUSHING("v1.1.0") "wine git.exe semver hook pre-push origin url", "");
    refuses(PUSHING("v1.2") "wine git.exe semver hook pre-push origin url", 1,
            "did you mean 'v1.2.0'?");
    prints(RECEIVING("v1.2.0") "wine git.exe semver hook pre-receive", "");
    refuses(RECEIVING("v1.0.1") "wine git.exe semver hook pre-receive", 1,
            "comes after the higher");
}

Test(commands, a_hook_is_installed_beside_another_and_removed)
{
    given("git config core.hooksPath .git/new/hooks\n"
          "wine git.exe semver hook install\n"
          "wine git.exe semver hook status\n"
          "grep -F \"fallback='C:/Program Files/s\xc3\xa9mver \xce\xa9/bin/git-semver.exe'\" \\\n"
          "    .git/new/hooks/pre-push\n"
          "! grep \"$(printf '\\r')\" .git/new/hooks/pre-push");
    prints("echo mine >.git/new/hooks/pre-push\n"
           "wine git.exe semver hook install >/dev/null\n"
           "cat .git/new/hooks/pre-push.before-semver",
           "mine");
    prints("wine git.exe semver hook uninstall >/dev/null\n"
           "cat .git/new/hooks/*",
           "mine");
}

Test(commands, a_release_with_a_long_path_and_one_that_is_taken_back)
{
    given("long=$(printf '%090d/%090d/%090d' 1 2 3)\n"
          "mkdir -p $long\n"
          "echo 1.0.0 >VERSION\n"
          "printf '[semver]\\nversionFile = VERSION\\nchangelogFile = N\xc3\xa9ws.md\\n' \\\n"
          "    >.gitsemver\n"
          "git add .\n"
          "release v1.0.0\n"
          "commit 'feat: a'\n"
          "echo v1.5.0 >$long/v");
    prints("echo 'git-semver-abi 99' >$(dirname */*/*/v)/d\n"
           "wine git.exe semver abi diff */*/*/d */*/*/d 2>&1 | grep -c newer",
           "1");
    given("print_state >../before");
    refuses("git config tag.gpgSign true\n"
            "wine git.exe semver release >/dev/null",
            128, "");
    given("git config tag.gpgSign false\n"
          "print_state | diff - ../before");
    given("wine git.exe semver release");
    prints("git show v1.1.0:VERSION\n"
           "git show v1.1.0:N\xc3\xa9ws.md | grep -c '^## v1.1.0'",
           "1.1.0\n1");
}

Test(commands, a_release_writes_no_file_of_gits_by_another_spelling)
{
    static const char *const paths[] = {".git./config", ".GIT /config", "GIT~1/config",
                                        ".git\\config"};

    given("release v1.0.0\n"
          "commit 'fix: a'");
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++)
        refuses(format("git config semver.changelogFile '%s'\n"
                       "wine git.exe semver release",
                       paths[i]),
                1, "correct semver.changelogFile", "!taken back");
}

Test(commands, a_git_in_the_repository_is_not_run)
{
    prints("release v1.0.0\n"
           "cp \"$UNZIPPED/bin/semver.exe\" git.exe\n"
           "wine git-semver.exe current",
           "v1.0.0");
}

Test(commands, a_dump_needs_elf)
{
    refuses("touch a.h a.dll\n"
            "wine git.exe semver abi dump --header a.h a.dll",
            128, "only ELF");
}
