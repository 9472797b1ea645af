/* git semver hook install, status and uninstall, and the hook that was there before. */
#include "pushing.h"

PUSHING_SUITE(install);

/* Records its arguments and input, and refuses if there is a file `veto`. */
static void given_earlier_hook(void)
{
    write_hook(".git/hooks/pre-push", "echo \"$@\" >../arguments\n"
                                      "cat >\"$(dirname \"$0\")/input\"\n"
                                      "test ! -e veto");
    given("chmod 750 .git/hooks/pre-push\n"
          "cp -p .git/hooks/pre-push ../original");
}

Test(install, twice_changes_nothing)
{
    given("release v1.0.0 v1.1");
    answers("git semver hook status | cut -d'(' -f1\n"
            "git semver hook status >/dev/null",
            1, "pre-push: not installed ", "");
    prints("git semver hook install | tail -n 1",
           "the name rule would refuse 1 of 2 existing tags; to see which: git semver validate");
    given("ls -lAi --full-time .git/hooks >../before\n"
          "git semver hook install | grep -q '^already installed'\n"
          "ls -lAi --full-time .git/hooks | cmp - ../before");
    prints("git semver hook status --json | json 'j[\"hook\"], j[\"installed\"], j[\"kept\"]'",
           "pre-push True None");
    given("chmod -x .git/hooks/pre-push\n"
          "git semver hook status | grep -q 'not executable'\n"
          "git semver hook install\n"
          "test -x .git/hooks/pre-push");
    given("git -c semver.preBase=broken semver hook uninstall\n"
          "test ! -e .git/hooks/pre-push\n"
          "git semver hook uninstall | grep -q 'not installed'");
}

Test(install, an_earlier_hook_still_runs_and_comes_back)
{
    given_earlier_hook();
    given("release v1.0.0 v1.1\n"
          "git semver hook status | grep -q 'another hook'\n"
          "git semver hook install | grep -q 'still runs'\n"
          "git semver hook status | grep -q 'also runs'");
    refuses("git push -q origin v1.1", 1, "[name]");
    refuses("touch veto\n"
            "git push -q origin v1.0.0",
            1, "failed to push");
    prints("rm veto\n"
           "git push -q origin v1.0.0\n"
           "cat ../arguments\n"
           "cut -d' ' -f3 .git/hooks/input",
           "origin ../origin\nrefs/tags/v1.0.0");
    prints("git push -q origin v1.0.0\n"
           "wc -c <.git/hooks/input",
           "0");
    prints("git semver hook uninstall >/dev/null\n"
           "cmp .git/hooks/pre-push ../original\n"
           "stat -c %a .git/hooks/pre-push\n"
           "ls .git/hooks | grep -c pre-push",
           "750\n2");
}

Test(install, slow_an_earlier_hook_gets_all_of_a_huge_push)
{
    given_earlier_hook();
    given("commit a\n"
          "id=$(git rev-parse HEAD)\n"
          "seq -f \"$id refs/tags/v1.0.%g\" 20000 | sort >.git/packed-refs\n"
          "git push -q --dry-run --tags origin\n"
          "mv .git/hooks/input ../expected\n"
          "git semver hook install");
    prints("git push -q --dry-run --tags origin\n"
           "cmp .git/hooks/input ../expected\n"
           "wc -l <../expected",
           "20000");
}

Test(install, an_earlier_hook_may_be_a_link_that_goes_by_its_name)
{
    write_file("dispatch", "#!/bin/sh\n"
                           ". \"$(dirname \"$0\")/helper\"; say \"$(basename \"$0\")\"\n");
    write_file(".git/hooks/helper", "say() { echo \"I am $1\" >&2; }\n");
    given("commit a\n"
          "chmod +x dispatch\n"
          "ln -s ../../dispatch .git/hooks/pre-push\n"
          "cp dispatch ../original\n"
          "git semver hook install");
    succeeds("git push -q origin main", "I am pre-push\n");
    prints("git semver hook uninstall >/dev/null\n"
           "readlink .git/hooks/pre-push\n"
           "cmp dispatch ../original\n"
           "ls -d .git/hooks*",
           "../../dispatch\n.git/hooks");
}

Test(install, an_earlier_hook_changes_the_real_directory)
{
    write_hook(".git/hooks/pre-push", "rm \"$(dirname \"$0\")/once\"");
    given("commit a\n"
          "touch .git/hooks/once\n"
          "git semver hook install\n"
          "git push -q origin main");
    refuses("commit b\n"
            "git push -q origin main",
            1, "failed to push");
    write_file(".git/hooks/pre-push.before-semver", "#!/usr/bin/env python3\n"
                                                    "open(__file__ + '.log', 'w').write('ran')\n");
    prints("git push -q origin main\n"
           "cat .git/hooks/pre-push.log",
           "ran");
}

Test(install, the_hooks_directory_may_be_a_link_too)
{
    write_file("script", "#!/usr/bin/env python3\n"
                         "import sys; print('ran', file=sys.stderr)\n");
    given("commit a\n"
          "chmod +x script\n"
          "mkdir mine\n"
          "ln -s ../script mine/pre-push\n"
          "rm -r .git/hooks\n"
          "ln -s ../mine .git/hooks\n"
          "git semver hook install");
    succeeds("git push -q origin main", "ran");
}

Test(install, a_disabled_hook_stays_disabled)
{
    given("commit a\n"
          "echo 'exit 1' >.git/hooks/pre-push\n"
          "git semver hook install | grep -q 'not executable'\n"
          "git push -q origin main");
}

#define TRACED "ASAN_OPTIONS=detect_leaks=0 strace -o /dev/null "
#define LEFT_BEHIND "ls .git/hooks | grep pre-push | grep -v sample | xargs"

/* Every call that changes the directory is, in turn, the one that fails or is the last. */
Test(install, slow_cut_short_it_leaves_the_old_hook_running_and_can_be_repeated)
{
    static const char *const calls[] = {
        "fchown", "fchmod", "fsync", "link,linkat", "rename,renameat,renameat2",
    };
    static const char *const ends[] = {"signal=KILL", "signal=TERM:error=EINTR", "error=ENOSPC"};

    skip_unless("strace -o /dev/null true");
    given("release v1.1\n"
          "touch veto");
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
        for (size_t j = 0; j < sizeof ends / sizeof *ends; j++) {
            /* Without the right to these two, the install goes another way. */
            if (j == 2 && (i == 0 || i == 3))
                continue;
            given_earlier_hook();
            given(format(TRACED "-e 'inject=?%s:%s' git-semver hook install && exit 1\n"
                                "cmp .git/hooks/pre-push ../original",
                         calls[i], ends[j]));
            if (j)
                prints(LEFT_BEHIND, "pre-push");

            /* An editor saves under a new inode, so that a leftover link has the old text. */
            prints("sed -i '$a# edited' .git/hooks/pre-push ../original\n"
                   "git semver hook install >/dev/null\n" LEFT_BEHIND,
                   "pre-push pre-push.before-semver");
            refuses("git push -q origin v1.1", 1, "[name]");
            refuses("git push -q origin main", 1, "failed to push");
            given("git semver hook uninstall\n"
                  "cmp .git/hooks/pre-push ../original");
        }
    }
}

Test(install, several_at_once_lose_no_hook)
{
    for (int round = 0; round < 10; round++) {
        given_earlier_hook();
        given("for i in 1 2 3 4; do git semver hook install & done\n"
              "wait\n"
              "git semver hook uninstall\n"
              "cmp .git/hooks/pre-push ../original");
    }
}

Test(install, an_orphan_is_mentioned_and_comes_back)
{
    given_earlier_hook();
    given("git semver hook install\n"
          "rm .git/hooks/pre-push");
    answers("git semver hook status | grep -c -e 'does not run' -e 'put that back'", 0, "2", "");
    given("git semver hook uninstall | grep -q restored\n"
          "cmp .git/hooks/pre-push ../original");
}

Test(install, without_the_program_the_hint_keeps_the_earlier_hook)
{
    given_earlier_hook();
    given("release v1.0.0\n"
          "touch veto\n"
          "git config core.hooksPath \"$PWD/it's\"\n"
          "mkdir \"it's\"\n"
          "mv .git/hooks/pre-push \"it's\"\n"
          "git semver hook install");
    refuses("PATH=${PATH#*:} git push -q origin main", 1, "failed to push", "!git-semver");
    given("PATH=${PATH#*:} git push -q origin v1.0.0 2>&1 |\n"
          "    sed -n 's/^hint: .*to do without: //p' | sh\n"
          "cmp \"it's/pre-push\" ../original");
}

/* As root, the pushes are another user's. Anyone else can check only the modes. */
Test(install, a_strict_umask_shuts_no_pusher_out)
{
    static const char push[] =
        "chmod -R a+rX \"$SCRATCH\"/home \"$SCRATCH/work\"\n"
        "chmod a+rx \"$SCRATCH\"\n"
        "git config --global safe.directory '*'\n"
        "setpriv --reuid 65534 --regid 65534 --clear-groups git push -q ../shared.git ";

    given("release v1.1\n"
          "git init -q --bare --shared=group ../shared.git\n"
          "printf '#!/bin/sh\\nfind \"$0.d\" -type f -exec cat {} + >&2\\n' \\\n"
          "    >../shared.git/hooks/pre-receive\n"
          "mkdir ../shared.git/hooks/pre-receive.d\n"
          "echo 'site policy' >../shared.git/hooks/pre-receive.d/a\n"
          "chmod 750 ../shared.git/hooks/pre-receive\n"
          "test $(id -u) != 0 || chgrp -R 65534 ../shared.git");
    prints("umask 077\n"
           "git -C ../shared.git semver hook install >/dev/null\n"
           "stat -c %a ../shared.git/hooks/pre-receive ../shared.git/hooks/*.before-semver",
           "775\n750");
    if (shell("test $(id -u) = 0 && command -v setpriv").status == 0) {
        refuses(format("%s v1.1", push), 1, "[name]");
        succeeds(format("%s main", push), "site policy", "!warning");
        succeeds(format("chmod g-w ../shared.git\n"
                        "%s main:b",
                        push),
                 "site policy", "runs from a copy");
    }

    answers("chmod 700 ../shared.git/hooks/pre-receive\n"
            "git -C ../shared.git semver hook status >../status",
            1, "", "");
    prints("grep -c 'not executable for all' ../status\n"
           "git -C ../shared.git semver hook status | sed -n 's/^to mend it: git//p' |\n"
           "    xargs git -C ../shared.git >/dev/null\n"
           "stat -c %a ../shared.git/hooks/pre-receive",
           "1\n775");
    prints("rm -r ../shared.git/hooks\n"
           "umask 077\n"
           "git -C ../shared.git semver hook install >/dev/null\n"
           "stat -c %a ../shared.git/hooks | tail -c 4",
           "775");
}

Test(install, an_earlier_hook_may_be_a_program)
{
    write_file("hook.c",
               "#include <string.h>\n"
               "int main(int count, char **words)\n"
               "{ return count == 3 && !strcmp(strrchr(*words, '/'), \"/pre-push\"); }\n");
    refuses("commit a\n"
            "cc -o .git/hooks/pre-push hook.c\n"
            "git semver hook install >/dev/null\n"
            "git push -q origin main",
            1, "failed to push");
}

Test(install, nothing_is_ever_written_over)
{
    given_earlier_hook();
    given("git semver hook install\n"
          "rm .git/hooks/pre-push\n"
          "echo newcomer >.git/hooks/pre-push");
    refuses("git semver hook install --force", 128, "holds another hook");
    given("grep -qx newcomer .git/hooks/pre-push\n"
          "rm .git/hooks/pre-push\n"
          "git semver hook install\n"
          "echo '# mine' >>.git/hooks/pre-push\n"
          "git semver hook install\n"
          "git semver hook status | grep -q edited");
    refuses("git semver hook uninstall", 1, "was edited", "--force");
    given("git semver hook uninstall -f\n"
          "grep -qx '# mine' .git/hooks/pre-push.edited\n"
          "cmp .git/hooks/pre-push ../original");
}

Test(install, follows_hooks_path_and_worktrees)
{
    given("release v1.1\n"
          "git worktree add -q ../linked\n"
          "git -C ../linked semver hook install\n"
          "test -x .git/hooks/pre-push");
    refuses("git -C ../linked push -q origin v1.1", 1, "[name]");
    given("git config core.hooksPath tools/hooks\n"
          "mkdir sub\n"
          "git -C sub semver hook install\n"
          "grep -qx fallback= tools/hooks/pre-push");
    refuses("git push -q origin v1.1", 1, "[name]");

    given("git config --unset core.hooksPath\n"
          "git config --global core.hooksPath '~/hooks'");
    refuses("git semver hook install", 1, "other repositories use", "--force");
    given("test ! -e ~/hooks\n"
          "git semver hook install --force\n"
          "test -x ~/hooks/pre-push");
    refuses("git semver hook uninstall", 1, "--force");
    refuses("git -c core.hooksPath=/dev/null semver hook install", 128, "cannot write");
}

Test(install, wrong_usage)
{
    refuses("git semver hook", 129, "needs an action");
    refuses("git semver hook instal", 129, "did you mean 'install'?");
    refuses("git semver hook install pre-commit", 129, "unknown hook 'pre-commit'");
    refuses("git semver hook install --json", 129, "only 'status'");
    refuses("git semver hook pre-receive origin", 129, "unexpected argument");
}

Test(install, slow_an_earlier_hook_finds_its_name_and_neighbours_as_before)
{
    static const char *const hooks[] = {
        "#!/bin/sh\nfor part in \"$0\".d/*; do test ! -x \"$part\" || \"$part\" || exit; done\n",
        "#!/bin/sh\ntest ! -e \"$(dirname \"$0\")/.blocked\"\n",
        "#!/usr/bin/env python3\nimport os; exit(os.path.realpath(__file__)[-5:] == '-push')\n",
        "#!/bin/bash -e\nfind \"$0.d\" -type f | while read -r part; do \"$part\"; done\n",
        "#!/usr/bin/env bash\nif [[ ${BASH_SOURCE[0]} == \"$0\" ]]; then \"$0.d/veto\"; fi\n",
        "#!/bin/sh\n[ -n \"$BASH\" ] || exec bash \"$0\" \"$@\"\n\"$0.d/veto\"\n",
        "#!/bin/bash\nmain() { exit 1; }\n(return 0 2>/dev/null) || main \"$@\"\n",
        "#!/bin/sh\ncase ${0##*/} in pre-push) exit 1 ;; esac\n",
        "#!/bin/sh\nfor other in \"$0\".*; do test -d \"$other\" || exit 0; done; exit 1\n",
        "#!/bin/bash\n# BASH_SOURCE\ngit status --porcelain | grep -q . && exit 0; exit 1\n",
    };

    given("git config core.hooksPath .hooks\n"
          "mkdir -p .hooks/pre-push.d\n"
          "touch .hooks/.blocked\n"
          "printf '#!/bin/sh\\nexit 1\\n' >.hooks/pre-push.d/veto\n"
          "chmod +x .hooks/pre-push.d/veto");
    for (size_t i = 0; i < sizeof hooks / sizeof *hooks; i++) {
        write_file(".hooks/pre-push", hooks[i]);
        given("chmod +x .hooks/pre-push\n"
              "git semver hook install | grep -q 'commit both'\n"
              "git add .\n"
              "commit a");
        refuses("CDPATH=.:$HOME git push -q origin main", 1, "failed to push");
        prints("git status --porcelain --ignored\n"
               "git semver hook uninstall >/dev/null",
               "");
    }
}

Test(install, a_relative_hooks_path_starts_where_the_hook_runs)
{
    given("git init -q ../server\n"
          "cd ../server\n"
          "git config core.hooksPath mine\n"
          "git semver hook install pre-receive");
    refuses("release bad\n"
            "git push -q ../server bad",
            1, "[name]");
}

Test(install, without_hard_links_the_earlier_hook_is_copied)
{
    skip_unless("strace -o /dev/null true");
    given_earlier_hook();
    given(TRACED "-e 'inject=?link,linkat:error=EPERM' git-semver hook install");
    prints("git semver hook uninstall >/dev/null\n"
           "cmp .git/hooks/pre-push ../original\n"
           "stat -c %a .git/hooks/pre-push",
           "750");
}

static void keep(const char *script)
{
    write_hook(".git/hooks/pre-push", format("here=$(dirname \"$0\")\n%s", script));
    given("commit a\n"
          "git semver hook install");
}

Test(install, what_changes_in_the_real_directory_meanwhile_stays)
{
    keep("cd .git/hooks\n"
         "rm gone\n"
         "mv ../../new replaced\n"
         "ln -sf ../../precious linked");
    prints("echo old | tee .git/hooks/gone .git/hooks/replaced >.git/hooks/linked\n"
           "echo new | tee new >precious\n"
           "touch -d 2001-01-01 new precious\n"
           "git push -q origin main\n"
           "test ! -e .git/hooks/gone\n"
           "cat .git/hooks/replaced precious",
           "new\nnew");
}

Test(install, an_earlier_hook_may_change_links_and_directories)
{
    keep("cd \"$here/my\"\n"
         "mkdir -p a/b\n"
         "ln -s b a/link\n"
         "mv current old\n"
         "rm -r tmp");
    prints("mkdir -p .git/hooks/my/tmp/deep\n"
           "ln -s nowhere .git/hooks/my/current\n"
           "git push -q origin main\n"
           "cd .git/hooks/my\n"
           "find * -printf '%p%l\\n' | sort | xargs",
           "a a/b a/linkb oldnowhere");
}

Test(install, a_neighbour_may_have_any_bytes_in_its_name)
{
    keep("test ! -e \"$here\"/pr*fen");
    refuses("touch \".git/hooks/$(printf 'pr\\374fen')\"\n"
            "LC_ALL=C.UTF-8 git push -q origin main",
            1, "failed to push");
}

Test(install, an_earlier_hook_still_sees_a_forced_push)
{
    skip_unless("test -e /proc/self/cmdline");
    keep("! grep -qa -e --force /proc/$PPID/cmdline");
    refuses("git push -q --force origin main", 1, "failed to push");
    prints("git push -q origin main", "");
}

Test(install, another_hook_may_be_a_link_to_the_earlier_one)
{
    keep("echo \"I am ${0##*/}\" >&2; exit 1");
    refuses("ln -s \"$PWD/.git/hooks/pre-push\" .git/hooks/pre-commit\n"
            "git commit --allow-empty -m b",
            1, "I am pre-commit");
}
