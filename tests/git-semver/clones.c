/* The same answers in every kind of clone, or a refusal where history is missing. */
#include "support/shell.h"

/*  o---v1.0.0---o---r1.1.0---fix---feat;  .gitsemver sets the prefix r  */
#define HISTORY                                                                                    \
    "printf '[semver]\\nprefix = r\\n' >.gitsemver\n"                                              \
    "git add .\n"                                                                                  \
    "change dir/f one\n"                                                                           \
    "release v1.0.0\n"                                                                             \
    "commit two\n"                                                                                 \
    "change dir/f three\n"                                                                         \
    "tag r1.1.0\n"                                                                                 \
    "change dir/f 'fix: a'\n"                                                                      \
    "change other/f 'feat: b'\n"                                                                   \
    "git config uploadpack.allowFilter true"

#define UNSHALLOW "git fetch --unshallow --tags"

static void make_origin(void)
{
    enter_repository();
    given(HISTORY);
}

TestSuite(clones, .init = make_origin, .fini = leave_scratch);

static void works_after(const char *preparation)
{
    prints(format("rm -rf ../clone\n"
                  "{ %s\n"
                  "} >/dev/null 2>&1\n"
                  "git semver current\n"
                  "git semver next\n"
                  "git semver next --path :/dir\n"
                  "git semver describe --dirty | mask_ids",
                  preparation),
           "r1.1.0\nr1.2.0\nr1.1.1\n1.1.1-0.dev.2+gID");
}

Test(clones, of_every_kind)
{
    works_after("cd dir");
    prints("cd .git/refs\n"
           "git semver next",
           "r1.2.0");
    refuses("cd .git/refs\n"
            "git semver describe --dirty",
            128, "cannot tell whether the work tree is dirty");
    works_after("git clone -q \"file://$SCRATCH/work\" ../clone --bare\n"
                "cd ../clone");
    works_after("git clone -q \"file://$SCRATCH/work\" ../clone --filter=blob:none --sparse\n"
                "cd ../clone\n"
                "git sparse-checkout set --sparse-index dir");
    works_after("git clone -q \"file://$SCRATCH/work\" ../clone\n"
                "cd ../clone\n"
                "git sparse-checkout set --no-cone /dir\n"
                "test ! -e .gitsemver");
    works_after("git clone -q \"file://$SCRATCH/work\" ../clone --separate-git-dir ../apart\n"
                "cd ../clone\n"
                "git switch --detach");
    works_after("git clone -q --shared . ../first\n"
                "git clone -q --shared ../first ../clone\n"
                "cd ../clone");
    works_after("git worktree add --detach '../a b:c'\n"
                "release r9.0.0\n"
                "cd '../a b:c'");
}

Test(clones, found_by_options_or_the_environment)
{
    prints("cd ..\n"
           "git --git-dir=work/.git semver next",
           "r1.2.0");
    prints("cd /\n"
           "git -C \"$SCRATCH/work/dir\" semver next",
           "r1.2.0");
    prints("cd ..\n"
           "git --git-dir=work/.git --work-tree=work semver describe --dirty | mask_ids",
           "1.1.1-0.dev.2+gID");
    works_after("mkdir ../private\n"
                "cp .git/HEAD .git/index ../private\n"
                "echo $PWD/.git >../private/commondir\n"
                "export GIT_DIR=$SCRATCH/private GIT_COMMON_DIR=$PWD/.git");
    works_after("cp -r . ../clone\n"
                "cd ../clone\n"
                "mv .git/objects ../objects\n"
                "mkdir .git/objects\n"
                "export GIT_ALTERNATE_OBJECT_DIRECTORIES=$SCRATCH/objects");
    prints("git clone -qn . ../empty\n"
           "git -C ../empty semver next",
           "r1.2.0");
}

Test(clones, a_submodule_has_its_own_version)
{
    works_after("git init ../clone\n"
                "cd ../clone\n"
                "git submodule add \"$SCRATCH/work\" sub\n"
                "release r5.0.0\n"
                "cd sub");
}

Test(clones, sha256)
{
    works_after("git init --object-format=sha256 ../clone\n"
                "cd ../clone\n" HISTORY "\n"
                "git gc");
    prints("cd ../clone\n"
           "revert HEAD\n"
           "git semver tag\n"
           "git semver current --format '%(commit)' | wc -c",
           "r1.1.1\n65");
}

Test(clones, a_partial_clone_is_never_fetched_into)
{
    given("git clone -q \"file://$SCRATCH/work\" ../clone --filter=tree:0\n"
          "find ../clone/.git/objects | sort >../before");
    prints("git -C ../clone semver next", "r1.2.0");
    refuses("git -C ../clone semver next --path dir", 128, "is missing", "partial clone");
    given("find ../clone/.git/objects | sort | cmp - ../before");
    prints("cd ../clone\n"
           "git fetch -q --no-auto-gc --refetch --filter=blob:none\n"
           "git semver next --path dir",
           "r1.1.1");
    refuses("rm -rf ../clone\n"
            "git clone -q \"file://$SCRATCH/work\" ../clone --bare --filter=blob:none\n"
            "git -C ../clone semver next",
            128, "cannot read '.gitsemver'", "git cat-file -e");
}

Test(clones, shallow_without_a_tag_is_refused)
{
    static const char *const commands[] = {"",
                                           "current",
                                           "current --all",
                                           "next",
                                           "next minor",
                                           "describe",
                                           "changelog",
                                           "tag patch",
                                           "list",
                                           "diff",
                                           "diff --log 1.0.0 1.1.0"};

    given("git clone -q \"file://$SCRATCH/work\" ../clone --depth 2\n"
          "git -C ../clone worktree add -q ../linked");
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++)
        refuses(format("git -C ../clone semver %s", commands[i]), 128, UNSHALLOW);
    refuses("git -C ../linked semver next minor", 128, UNSHALLOW);
    refuses("mv ../clone/.git/shallow ../moved\n"
            "GIT_SHALLOW_FILE=$SCRATCH/moved git -C ../clone semver next",
            128, UNSHALLOW);
    prints("cd ../clone\n"
           "mv ../moved .git/shallow\n"
           "git fetch --unshallow --tags -q\n"
           "git semver next",
           "r1.2.0");
}

Test(clones, shallow_on_a_tag_answers)
{
    given("git clone -q \"file://$SCRATCH/work\" ../clone --depth 1 --branch r1.1.0");
    prints("cd ../clone\n"
           "git semver current\n"
           "git semver next minor\n"
           "git semver describe",
           "r1.1.0\nr1.2.0\n1.1.0");
    answers("git -C ../clone semver audit", 0, "", "too shallow to tell", "!error");
}

Test(clones, shallow_with_a_tag_in_reach_answers_with_a_warning)
{
    given("git clone -q \"file://$SCRATCH/work\" ../clone --depth 3");
    answers("git -C ../clone semver next", 0, "r1.2.0", "warning: the history is shallow",
            UNSHALLOW);
    answers("git -C ../clone semver list --merged", 0, "r1.1.0", "warning: the history is shallow");
    prints("rm -rf ../clone\n"
           "git clone -q \"file://$SCRATCH/work\" ../clone --depth 6\n"
           "test -s ../clone/.git/shallow\n"
           "git -C ../clone semver next",
           "r1.2.0");
}

/*
 *  r1.1.0---fix---feat---r1.2.0---M
 *        \                       /
 *         feat!---o---o---o------      the clone ends here
 */
Test(clones, a_range_that_crosses_the_boundary_is_refused)
{
    given("release r1.2.0\n"
          "git switch -qc topic r1.1.0\n"
          "commit 'feat!: c' d e f\n"
          "git switch -q main\n"
          "merge topic\n"
          "git clone -q \"file://$SCRATCH/work\" ../clone --depth 3");
    answers("git -C ../clone semver next minor", 0, "r1.3.0", "warning");
    refuses("git -C ../clone semver next", 128, "ends within the commits to be read", UNSHALLOW);
    refuses("git -C ../clone semver describe", 128, UNSHALLOW);
}
