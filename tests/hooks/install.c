#include "pushing.h"

PUSHING_SUITE(install);

#define HOOK ".git/hooks/pre-push"

/* Records its arguments and input, and refuses if there is a file `veto`. */
#define EARLIER_HOOK                                                                               \
    "printf '#!/bin/sh\\r\\n' | tr -d '\\r' >" HOOK "; cat >>" HOOK " <<'E'\n"                     \
    "echo \"$@\" >../arguments; cat >\"$(dirname \"$0\")/input\"; test ! -e veto\nE\n"             \
    "chmod 750 " HOOK "; cp -p " HOOK " ../original\n"

Test(install, twice_changes_nothing)
{
    given("release v1.0.0 v1.1");
    answers("git semver hook status | cut -d'(' -f1; git semver hook status >/dev/null", 1,
            "pre-push: not installed ", "");
    prints("git semver hook install | tail -n 1",
           "the name rule would refuse 1 of 2 existing tags; to see which: git semver validate");
    given("ls -lAi --full-time .git/hooks >../before; git semver hook install | grep -q '^already "
          "installed'\n"
          "ls -lAi --full-time .git/hooks | cmp - ../before");
    prints("git semver hook status --json | json 'j[\"hook\"], j[\"installed\"], j[\"kept\"]'",
           "pre-push True None");
    given("chmod -x " HOOK "; git semver hook status | grep -q 'not executable'; git semver hook "
          "install; test -x " HOOK);
    given("git -c semver.preBase=broken semver hook uninstall; test ! -e " HOOK
          "; git semver hook uninstall | grep -q 'not installed'");
}

Test(install, an_earlier_hook_still_runs_and_comes_back)
{
    given("release v1.0.0 v1.1\n" EARLIER_HOOK "git semver hook status | grep -q 'another hook'\n"
          "git semver hook install | grep -q 'still runs'; git semver hook status | grep -q 'also "
          "runs'");
    refuses("git push -q origin v1.1", 1, "[name]");
    refuses("touch veto; git push -q origin v1.0.0", 1, "failed to push");
    prints("rm veto; git push -q origin v1.0.0; cat ../arguments; cut -d' ' -f3 .git/hooks/input",
           "origin ../origin\nrefs/tags/v1.0.0");
    prints("git push -q origin v1.0.0; wc -c <.git/hooks/input", "0");
    prints("git semver hook uninstall >/dev/null; cmp " HOOK " ../original; stat -c %a " HOOK
           "; ls .git/hooks | grep -c pre-push",
           "750\n2");
}

Test(install, an_earlier_hook_gets_all_of_a_huge_push)
{
    given("commit a; id=$(git rev-parse HEAD); seq -f \"$id refs/tags/v1.0.%g\" 20000 | sort "
          ">.git/packed-refs\n" EARLIER_HOOK
          "git push -q --dry-run --tags origin; mv .git/hooks/input ../expected; git semver hook "
          "install");
    prints(
        "git push -q --dry-run --tags origin; cmp .git/hooks/input ../expected; wc -l <../expected",
        "20000");
}

Test(install, an_earlier_hook_may_be_a_link_that_goes_by_its_name)
{
    write_file("dispatch",
               "#!/bin/sh\n. \"$(dirname \"$0\")/helper\"; say \"$(basename \"$0\")\"\n");
    write_file(".git/hooks/helper", "say() { echo \"I am $1\" >&2; }\n");
    given("commit a; chmod +x dispatch; ln -s ../../dispatch " HOOK
          "; cp dispatch ../original; git semver hook install");
    refuses("git push -q origin main", 0, "I am pre-push\n");
    prints("git semver hook uninstall >/dev/null; readlink " HOOK
           "; cmp dispatch ../original; ls -d .git/hooks*",
           "../../dispatch\n.git/hooks");
}

Test(install, an_earlier_hook_changes_the_real_directory)
{
    write_file(HOOK, "#!/bin/sh\nrm \"$(dirname \"$0\")/once\"\n");
    given("commit a; chmod +x " HOOK
          "; touch .git/hooks/once; git semver hook install; git push -q origin main");
    refuses("commit b; git push -q origin main", 1, "failed to push");
    write_file(HOOK ".before-semver",
               "#!/usr/bin/env python3\nopen(__file__ + '.log', 'w').write('ran')\n");
    prints("git push -q origin main; cat " HOOK ".log", "ran");
}

Test(install, the_hooks_directory_may_be_a_link_too)
{
    write_file("script", "#!/usr/bin/env python3\nimport sys; print('ran', file=sys.stderr)\n");
    given("commit a; chmod +x script; mkdir mine; ln -s ../script mine/pre-push; rm -r .git/hooks; "
          "ln -s ../mine .git/hooks; git semver hook install");
    refuses("git push -q origin main", 0, "ran");
}

Test(install, a_disabled_hook_stays_disabled)
{
    given("commit a; echo 'exit 1' >" HOOK
          "; git semver hook install | grep -q 'not executable'; git push -q origin main");
}

/* Every call that changes the directory is, in turn, the one at which the program is killed. */
Test(install, killed_midway_it_leaves_a_working_hook)
{
    static const char *const calls[] = {"link,linkat", "fchmod", "fsync",
                                        "rename,renameat,renameat2"};

    skip_unless("strace -o /dev/null true");
    given("release v1.1; touch veto");
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
        given(format(
            EARLIER_HOOK
            "strace -o /dev/null -e 'inject=?%s:signal=KILL' git-semver hook install && exit 1\n"
            "cmp " HOOK " ../original",
            calls[i]));
        refuses("git semver hook install >/dev/null; git push -q origin v1.1", 1, "[name]");
        refuses("git push -q origin main", 1, "failed to push");
        given("git semver hook uninstall; cmp " HOOK " ../original");
    }
}

Test(install, nothing_is_ever_written_over)
{
    given(EARLIER_HOOK "git semver hook install; rm " HOOK "; echo newcomer >" HOOK);
    refuses("git semver hook install --force", 128, "holds another hook");
    given("grep -qx newcomer " HOOK "; rm " HOOK "; git semver hook install; echo '# mine' >>" HOOK
          "; git semver hook install\n"
          "git semver hook status | grep -q edited");
    refuses("git semver hook uninstall", 1, "was edited", "--force");
    given("grep -qx '# mine' " HOOK "; git semver hook uninstall -f; cmp " HOOK " ../original");
}

Test(install, follows_hooks_path_and_worktrees)
{
    given("release v1.1; git worktree add -q ../linked; git -C ../linked semver hook install; test "
          "-x " HOOK);
    refuses("git -C ../linked push -q origin v1.1", 1, "[name]");
    given("git config core.hooksPath tools/hooks; mkdir sub; git -C sub semver hook install; grep "
          "-qx fallback= tools/hooks/pre-push");
    refuses("git push -q origin v1.1", 1, "[name]");

    given("git config --unset core.hooksPath; git config --global core.hooksPath '~/hooks'");
    refuses("git semver hook install", 1, "other repositories use", "--force");
    given("test ! -e ~/hooks; git semver hook install --force; test -x ~/hooks/pre-push");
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

Test(install, an_earlier_hook_finds_its_name_and_neighbours_as_before)
{
    static const char *const hooks[] = {
        "#!/bin/sh\nfor part in \"$0\".d/*; do test ! -x \"$part\" || \"$part\" || exit; done\n",
        "#!/bin/sh\ntest ! -e \"$(dirname \"$0\")/.blocked\"\n",
        "#!/usr/bin/env python3\nimport os; exit(os.path.realpath(__file__)[-5:] == '-push')\n",
        "#!/bin/bash -e\nfind \"$0.d\" -type f | while read -r part; do \"$part\"; done\n",
        "#!/usr/bin/env bash\nif [[ ${BASH_SOURCE[0]} == \"$0\" ]]; then \"$0.d/veto\"; fi\n",
        "#!/bin/sh\n[ -n \"$BASH\" ] || exec bash \"$0\" \"$@\"\n\"$0.d/veto\"\n",
        "#!/bin/bash\n# BASH_SOURCE\ngit status --porcelain | grep -q . && exit 0; exit 1\n",
    };

    given(
        "git config core.hooksPath .hooks; mkdir -p .hooks/pre-push.d; touch .hooks/.blocked\n"
        "printf '#!/bin/sh\\nexit 1\\n' >.hooks/pre-push.d/veto; chmod +x .hooks/pre-push.d/veto");
    for (size_t i = 0; i < sizeof hooks / sizeof *hooks; i++) {
        write_file(".hooks/pre-push", hooks[i]);
        given("chmod +x .hooks/pre-push; git semver hook install | grep -q 'commit both'; git add "
              ".; commit a");
        refuses("CDPATH=.:$HOME git push -q origin main", 1, "failed to push");
        prints("git status --porcelain --ignored; git semver hook uninstall >/dev/null", "");
    }
}

Test(install, a_relative_hooks_path_starts_where_the_hook_runs)
{
    given("git init -q ../server; cd ../server; git config core.hooksPath mine; git semver hook "
          "install pre-receive");
    refuses("release bad; git push -q ../server bad", 1, "[name]");
}

Test(install, without_hard_links_the_earlier_hook_is_copied)
{
    skip_unless("strace -o /dev/null true");
    given(EARLIER_HOOK "ASAN_OPTIONS=detect_leaks=0 strace -o /dev/null -e "
                       "'inject=?link,linkat:error=EPERM' git-semver hook install");
    prints("git semver hook uninstall >/dev/null; cmp " HOOK " ../original; stat -c %a " HOOK,
           "750");
}

Test(install, a_full_disk_loses_nothing)
{
    skip_unless("strace -o /dev/null true");
    refuses(EARLIER_HOOK "ASAN_OPTIONS=detect_leaks=0 strace -o /dev/null -e "
                         "inject=fsync:error=ENOSPC git-semver hook install",
            128, "No space left on device");
    prints("cmp " HOOK " ../original; find .git/hooks -name '*.tmp-*'", "");
}

/* A shim with other text counts as edited. Whoever changes it must have install.c know this one. */
Test(install, the_released_shim_is_still_known)
{
    prints("cksum <\"$PREFIX/share/git-semver/hooks/pre-push\"", "2362312386 2134");
}
