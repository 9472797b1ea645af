#include <unistd.h>

#include "support/shell.h"

/*  v1.0.0---v1.1.0---fix---feat  */
static void make_history(void)
{
    enter_repository();
    given("release v1.0.0 v1.1.0; change f 'fix: a'; commit 'feat: b'");
}

TestSuite(damage, .init = make_history, .fini = leave_scratch);

Test(damage, a_missing_commit)
{
    given("lose HEAD~");
    refuses("git semver next minor", 128, "is missing or corrupt", "git fsck");
    refuses("lose HEAD; git semver current", 128, "'HEAD' leads to object");
}

Test(damage, a_corrupt_commit)
{
    given("file=.git/objects/$(git rev-parse HEAD~ | sed 's|..|&/|'); chmod +w $file; truncate -s "
          "40 $file");
    refuses("git semver next", 128, "is missing or corrupt");
}

Test(damage, a_malformed_commit_or_parent)
{
    given("tree=$(git rev-parse 'HEAD^{tree}'); make() { git hash-object -t commit -w --literally "
          "--stdin; }\n"
          "bad=$(printf 'tree %s\\nparent xyz\\n\\n' $tree | make)\n"
          "printf 'tree %s\\nparent %s\\n\\n' $tree $bad | make >.git/refs/heads/bad\n"
          "printf 'tree %s\\nparent %s\\n\\n' $tree $tree | make >.git/refs/heads/odd");
    refuses("git semver current --rev bad", 128, "is malformed");
    refuses("git semver current --rev odd", 128, "is a tree, not a commit");
}

Test(damage, a_missing_tag_object_matters_if_it_could_be_the_answer)
{
    prints("lose v1.0.0; git semver next", "v1.2.0");
    refuses("git semver list", 128, "tag 'v1.0.0' leads to object");
    refuses("lose v1.1.0; git semver next", 128, "tag 'v1.1.0' leads to object");
}

Test(damage, a_broken_ref_never_exposes_an_older_value)
{
    given("git pack-refs --all; echo junk >.git/refs/tags/v1.0.0; : >.git/refs/tags/other; touch "
          ".git/refs/tags/v9.0.0-a.lock");
    prints("git semver next", "v1.2.0");
    refuses("git semver current --rev HEAD~3", 128, "tag 'v1.0.0' is a broken ref");
    refuses(": >.git/refs/tags/v1.1.0; git semver next", 128, "tag 'v1.1.0' is a broken ref",
            "remove the file");
    refuses(
        "mkdir .git/refs/tags/lib; : >.git/refs/tags/lib/v2.0.0; git semver next --prefix lib/v",
        128, "broken ref");
}

Test(damage, a_broken_head_is_not_an_empty_repository)
{
    refuses(": >.git/refs/heads/main; git semver next minor", 128, "is broken");
}

Test(damage, broken_files_of_git)
{
    refuses("echo junk >.git/shallow; git semver next", 128, "bad line in");
    refuses("rm .git/shallow; git pack-refs; echo junk >>.git/packed-refs; git semver next", 128,
            "packed-refs");
    refuses("rm .git/packed-refs; echo '[' >>.git/config; git semver next", 128, "bad config line");
}

Test(damage, a_bad_setting_of_git_is_not_a_broken_ref)
{
    given("git symbolic-ref refs/tags/v9.0.0 refs/heads/main");
    refuses("git -c core.ignoreCase=junk semver current", 128, "core.ignorecase");
}

Test(damage, what_git_refuses_stays_refused)
{
    /* Only root can give a folder away; for anyone else, git can be told to pretend. */
    const char *disown =
        geteuid() ? "export GIT_TEST_ASSUME_DIFFERENT_OWNER=1" : "chown 54321 . .git";

    refuses(format("%s; git semver next", disown), 128, "dubious ownership", "safe.directory");
    refuses(format("%s; git semver validate v1.0.0", disown), 128, "dubious ownership");
    prints(format("%s; git config --global safe.directory '*'; git semver next", disown), "v1.2.0");
    refuses("git config core.repositoryFormatVersion 1; git config extensions.future yes; git "
            "semver next",
            128, "unknown repository extension");
}

Test(damage, a_commit_graph_file_is_only_a_short_cut)
{
    static const char *const damages[] = {"truncate -s 1200", "truncate -s 30", "truncate -s 3",
                                          "truncate -s 0"};

    given(
        "git gc -q; commit 'feat!: newer than the file'; chmod +w .git/objects/info/commit-graph");
    prints("git semver next; git -c core.commitGraph=false semver next", "v2.0.0\nv2.0.0");
    for (size_t i = 0; i < sizeof damages / sizeof *damages; i++)
        prints(format("%s .git/objects/info/commit-graph; git semver next", damages[i]), "v2.0.0");
}

Test(damage, a_commit_graph_file_of_another_form_is_left_alone)
{
    /* The version, the hash, the number of base files, and the offset of the first chunk. */
    static const int offsets[] = {4, 5, 7, 12};

    given("git gc -q; cp .git/objects/info/commit-graph ../sound");
    for (size_t i = 0; i < sizeof offsets / sizeof *offsets; i++)
        answers(format("file=.git/objects/info/commit-graph; cp -f ../sound $file; chmod +w $file\n"
                       "printf '\\011' | dd of=$file bs=1 seek=%d conv=notrunc status=none; git "
                       "semver next",
                       offsets[i]),
                0, "v1.2.0", "!error");
}

#define MAKE "make() { git hash-object -t $1 -w --literally --stdin; }\n"

Test(damage, a_malformed_tag_or_tree)
{
    refuses(MAKE "echo 'object 123' | make tag >.git/refs/tags/v2.0.0; git semver current", 128,
            "tag 'v2.0.0' leads to object");
    refuses(MAKE "echo 'no tree' | make commit >.git/refs/tags/v2.0.0; git semver current", 128,
            "tag 'v2.0.0' leads to object");
    refuses(MAKE "printf 'tree %s\\n\\n' $(printf '100644 a\\0short' | make tree) | make commit "
                 ">.git/refs/heads/main\n"
                 "git semver current",
            128, "is malformed");
}

Test(damage, a_tag_that_leads_back_to_itself)
{
    refuses(MAKE "name=$(printf %040d 7); id=$(printf 'object %s\\ntype tag\\n' $name | make tag); "
                 "mkdir -p .git/objects/00\n"
                 "cp .git/objects/$(echo $id | sed 's|..|&/|') .git/objects/00/${name#00}; echo "
                 "$name >.git/refs/tags/v2.0.0\n"
                 "git semver current",
            128, "tag 'v2.0.0' leads to object");
}

Test(damage, a_dangling_link_or_a_broken_branch)
{
    refuses(": >.git/refs/heads/stable; git -c semver.branch=stable semver audit", 128,
            "branch 'stable' is broken");
    refuses("git symbolic-ref refs/tags/v2.0.0 refs/tags/gone; git semver current", 128,
            "tag 'v2.0.0' is a broken ref");
}
