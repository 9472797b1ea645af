/* Repositories that are unusual, or that change while they are read. */
#include "support/shell.h"

REPOSITORY_SUITE(layouts);

#define ROUTE "GIT_SEMVER_BACKEND=libgit2 GIT_TRACE=$SCRATCH/trace "
#define ASKED_GIT "\ngrep -c 'for-each-ref.*refs/tags' ../trace || true\nrm ../trace"

Test(layouts, an_unknown_one_is_read_through_git)
{
    given("release v1.0.0\n"
          "git config extensions.worktreeConfig true");
    prints(ROUTE "git-semver current" ASKED_GIT, "v1.0.0\n0");
    prints(ROUTE "GIT_REFERENCE_BACKEND=\"files://$PWD/.git\" git-semver current" ASKED_GIT,
           "v1.0.0\n1");
    prints("git config extensions.ofTheFuture true\n" ROUTE "git-semver current" ASKED_GIT,
           "v1.0.0\n1");
}

Test(layouts, grafts_move_no_revision)
{
    prints("release v1.0.0 v1.1.0\n"
           "commit a\n"
           "git rev-parse HEAD v1.0.0^{} | xargs >../grafts\n"
           "mv ../grafts .git/info\n"
           "git semver current --rev HEAD~1",
           "v1.1.0");
}

Test(layouts, a_message_in_latin_1)
{
    prints("git -c i18n.commitEncoding=latin-1 commit -q --allow-empty \\\n"
           "    -m \"$(printf 'fix: caf\\351')\"\n"
           "git semver changelog | grep -o 'caf.'",
           "caf\xc3\xa9");
}

Test(layouts, a_linked_settings_file_holds_in_a_bare_clone_too)
{
    given("mkdir etc\n"
          "printf '[semver]\\nprefix = rel-\\n' >etc/real\n"
          "ln -s real etc/link\n"
          "ln -s etc/link .gitsemver\n"
          "git add .\n"
          "release rel-1.0.0 v2.0.0");
    prints("git clone -q --bare . ../bare\n"
           "git -C ../bare semver current",
           "rel-1.0.0");
    refuses("ln -sf ../outside .gitsemver\n"
            "git commit -qam outside\n"
            "git push -q ../bare main\n"
            "git -C ../bare semver current",
            128, "a symbolic link that leads to no file of HEAD");
}

Test(layouts, a_clone_without_trees_answers_and_says_what_it_cannot_know)
{
    given("change f 'feat: a'\n"
          "tag v1.0.0\n"
          "change f 'fix: b'\n"
          "git config uploadpack.allowFilter true\n"
          "git config uploadpack.allowAnySHA1InWant true\n"
          "git clone -q --bare --filter=tree:0 \"file://$PWD\" ../clone");
    answers("git -C ../clone semver current", 0, "v1.0.0", "whether there is a .gitsemver",
            "!refetch");
    refuses("cp -a ../clone ../offline\n"
            "git -C ../offline remote set-url origin \"$SCRATCH/gone\"\n"
            "git -C ../offline semver tag",
            128, "without knowing the settings");
    prints("cd ../clone\n"
           "git semver current 2>&1 | sed -n 's/.*to fetch it: //p' | sh 2>/dev/null\n"
           "git semver tag -n",
           "v1.0.1");

    /* A git that has no --refetch is told another way, which works here too. */
    write_file("../git", "#!/bin/sh\n"
                         "[ \"$1\" != version ] || exec echo git version 2.31.1\n"
                         "PATH=${PATH#*:} exec git \"$@\"\n");
    prints("chmod +x ../git\n"
           "cd ../clone\n"
           "PATH=$SCRATCH:$PATH git-semver next --path f 2>&1 |\n"
           "    sed -n 's/.*needs its trees: //p' >../hint\n"
           "grep -c refetch ../hint || sh ../hint 2>/dev/null\n"
           "git semver next --path f",
           "0\nv1.0.1");
}

Test(layouts, a_stray_file_among_the_tags_is_no_tag)
{
    answers("release v1.0.0\n"
            "echo '[.ShellClassInfo]' >.git/refs/tags/desktop.ini\n"
            "git semver validate\n"
            "git semver audit",
            0, "", "ignoring broken ref refs/tags/desktop.ini", "!error");
}

/* strace holds the program between its listing of the loose refs and its reading of them. */
static void meanwhile(const char *command, const char *expected)
{
    skip_unless("strace -o /dev/null true");
    given("release v1.0.0 v1.1.0");
    prints(format("(while ! grep -qs openat ../calls; do sleep 0.05; done; %s) &\n"
                  "GIT_SEMVER_BACKEND=libgit2 ASAN_OPTIONS=detect_leaks=0 strace -o ../calls \\\n"
                  "    -P \"$PWD/.git/refs/tags/v1.0.0\" -e trace=openat \\\n"
                  "    -e inject=openat:delay_enter=2000000:when=1 git-semver current\n"
                  "wait",
                  command),
           expected);
}

Test(layouts, a_tag_that_is_packed_meanwhile_is_not_broken)
{
    meanwhile("git pack-refs --all", "v1.1.0");
}

Test(layouts, nor_is_one_that_is_deleted)
{
    meanwhile("git tag -d v1.1.0 >/dev/null", "v1.0.0");
}

/* Root reads anything, so it gives that right up. */
Test(layouts, what_may_not_be_read_is_not_called_damaged)
{
    const char *as_user = shell("test $(id -u) = 0").status
                              ? ""
                              : "setpriv --bounding-set -dac_override,-dac_read_search ";

    skip_unless(format("%strue", as_user));
    given("release v1.0.0\n"
          "git -c gc.writeCommitGraph=false gc -q\n"
          "release v1.1.0");
    refuses(format("chmod 0 .git/refs/tags/v1.1.0\n"
                   "%sgit semver current",
                   as_user),
            128, "refs/tags/v1.1.0': Permission denied", "!remove");
    refuses(format("chmod 644 .git/refs/tags/v1.1.0\n"
                   "chmod 0 .git/objects/pack/*.pack\n"
                   "%sgit semver audit",
                   as_user),
            128, ".pack': Permission denied", "!corrupt");
}
