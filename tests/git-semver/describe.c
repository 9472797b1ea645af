/* git semver describe: a version for every commit. */
#include "support/shell.h"

REPOSITORY_SUITE(describe);

/*  o---o---v1.2.3---o---o---v1.3.0-rc.1+b---o  */
Test(describe, gives_every_commit_a_version_in_order)
{
    prints("commit a b\n"
           "git semver describe | mask_ids",
           "0.0.1-0.dev.2+gID");
    prints("release v1.2.3\n"
           "git semver describe",
           "1.2.3");
    prints("commit a b\n"
           "git semver describe | mask_ids",
           "1.2.4-0.dev.2+gID");
    given("test $(semver compare $(git semver describe) 1.2.4-alpha) = -1");
    prints("release v1.3.0-rc.1+b\n"
           "commit a\n"
           "git semver describe | mask_ids",
           "1.3.0-rc.1.dev.1+gID");
    prints("git semver describe --stable | mask_ids", "1.2.4-0.dev.4+gID");
    prints("release v2.0.0-beta\n"
           "commit a\n"
           "git semver describe | mask_ids\n"
           "release v2.0.0-beta.1\n"
           "commit a",
           "2.0.0-beta.0.dev.1+gID");
    given("test $(git semver describe --format '%(build)') = g$(git rev-parse --short=7 HEAD)");
    given("for c in $(git rev-list --reverse HEAD); do\n"
          "    git semver describe --rev $c\n"
          "done | sed 's/+.*//' >../versions\n"
          "semver - <../versions | cmp - ../versions");
}

/*  v1.2.3---o  */
Test(describe, dirty_means_tracked_files_differ)
{
    given("change f one\n"
          "tag v1.2.3\n"
          "touch f untracked");
    prints("git semver describe --dirty", "1.2.3");
    prints("echo x >>f\n"
           "git semver describe --dirty\n"
           "git semver describe",
           "1.2.3+dirty\n1.2.3");
    prints("commit a\n"
           "git semver describe --dirty | mask_ids",
           "1.2.4-0.dev.1+gID.dirty");
    prints("git semver describe --json | json 'j[\"tag\"], j[\"distance\"], j[\"dirty\"]'",
           "v1.2.3 1 True");
    refuses("git semver describe --dirty --rev HEAD", 129, "cannot be used together");
    refuses("echo junk >.git/index\n"
            "git semver describe --dirty",
            128, "cannot tell whether the work tree is dirty");
}

Test(describe, dirty_is_what_git_describe_means)
{
    given("git init -q ../sub\n"
          "(cd ../sub; change f one)\n"
          "git submodule -q add \"$SCRATCH/sub\" sub\n"
          "git config -f .gitmodules submodule.sub.ignore dirty\n"
          "git add .\n"
          "change lib/a one\n"
          "tag v1.0.0");
    prints("touch sub/new\n"
           "git -c submodule.sub.ignore=untracked semver describe --dirty\n"
           "echo two >sub/f\n"
           "git semver describe --dirty\n"
           "git -c submodule.sub.ignore=untracked -c diff.ignoreSubmodules=all \\\n"
           "    semver describe --dirty",
           "1.0.0\n1.0.0\n1.0.0+dirty");
    prints("git -C .git semver describe --json | json 'j[\"dirty\"]'\n"
           "echo two >lib/a\n"
           "git -C .git/refs semver describe --json | json 'j[\"dirty\"]'\n"
           "for kind in literal glob noglob icase; do\n"
           "    git --$kind-pathspecs semver describe --dirty --path lib\n"
           "done | uniq",
           "False\nTrue\n1.0.0+dirty");
}

Test(describe, a_clean_filter_is_no_dirt)
{
    given("git config filter.up.clean 'tr a-z A-Z'\n"
          "echo 'f filter=up' >.git/info/attributes\n"
          "change f one\n"
          "tag v1.0.0\n"
          "git update-index --split-index\n"
          "touch -d tomorrow f");
    prints("git semver describe --dirty", "1.0.0");
}

/*  v2.0.0-alpha.1---v1.5.0  */
Test(describe, a_tagged_commit_is_its_own_version)
{
    prints("release v2.0.0-alpha.1 v1.5.0\n"
           "git semver describe\n"
           "git pack-refs\n"
           "git semver describe",
           "1.5.0\n1.5.0");
}

/*  v1.2.3---fix  */
Test(describe, gives_the_forms_of_package_managers)
{
    given("release v1.2.3\n"
          "commit 'fix: a'");
    prints("git semver describe --format '%(debian) %(rpm) %(pep440) %(docker)' | mask_ids",
           "1.2.4~0.dev.1+gID 1.2.4~~0.dev.1^gID 1.2.4.dev1+gID 1.2.4-0.dev.1_gID");
    refuses("git semver tag --preid next --format '%(pep440)'", 128,
            "1.2.4-next.0 has no pep440 form");
    prints("git tag", "v1.2.3");
}

/*  v1.2.3---docs---feat---v1.3.0-rc.1---fix---feat!  */
Test(describe, may_build_on_the_next_version)
{
    prints("release v1.2.3\n"
           "git semver describe --next\n"
           "for step in 'commit docs:\\ a' 'commit feat:\\ b' 'release v1.3.0-rc.1' \\\n"
           "    'commit fix:\\ c' 'commit feat!:\\ d'; do\n"
           "    eval \"$step\"\n"
           "    git semver describe --next | mask_ids\n"
           "done",
           "1.2.3\n1.2.4-0.dev.1+gID\n1.3.0-0.dev.2+gID\n1.3.0-rc.1\n1.3.0-rc.1.dev.1+gID\n"
           "2.0.0-0.dev.2+gID");
}

Test(describe, makes_any_label_safe)
{
    given("change a 'fix: a'\n"
          "release v1.2.3");
    prints("git semver describe --label 'fix/ABC_1.x..$(y) \xc3\xa9'\n"
           "git semver describe --label ''\n"
           "git semver describe --label \"$(seq -s / 900)\" --format '%(build)' | wc -c\n"
           "commit b\n"
           "echo >>a\n"
           "git semver describe --label .007. --dirty | mask_ids",
           "1.2.3+fix-ABC-1.x-y\n1.2.3\n65\n1.2.4-0.dev.1+gID.007.dirty");
}
