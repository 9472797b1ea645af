/* A damaged repository gives an error, and never a wrong version. */
#include <unistd.h>

#include "support/shell.h"

/*  v1.0.0---v1.1.0---fix---feat  */
static void make_history(void)
{
    enter_repository();
    given("release v1.0.0 v1.1.0\n"
          "change f 'fix: a'\n"
          "commit 'feat: b'");
}

TestSuite(damage, .init = make_history, .fini = leave_scratch);

Test(damage, a_missing_commit)
{
    given("delete_object HEAD~");
    refuses("git semver next minor", 128, "is missing or corrupt", "git fsck");
    refuses("delete_object HEAD\n"
            "git semver current",
            128, "'HEAD' leads to object");
}

Test(damage, a_corrupt_commit)
{
    given("file=.git/objects/$(git rev-parse HEAD~ | sed 's|..|&/|')\n"
          "chmod +w $file\n"
          "truncate -s 40 $file");
    refuses("git semver next", 128, "is missing or corrupt");
}

Test(damage, a_malformed_commit_or_parent)
{
    given("tree=$(git rev-parse 'HEAD^{tree}')\n"
          "bad=$(printf 'tree %s\\nparent xyz\\n\\n' $tree | raw_object commit)\n"
          "printf 'tree %s\\nparent %s\\n\\n' $tree $bad | raw_object commit >.git/refs/heads/bad\n"
          "printf 'tree %s\\nparent %s\\n\\n' $tree $tree |\n"
          "    raw_object commit >.git/refs/heads/odd");
    refuses("git semver current --rev bad", 128, "is malformed");
    refuses("git semver current --rev odd", 128, "is a tree, not a commit");
}

Test(damage, a_missing_tag_object_matters_if_it_could_be_the_answer)
{
    prints("delete_object v1.0.0\n"
           "git semver next",
           "v1.2.0");
    refuses("git semver list", 128, "tag 'v1.0.0' leads to object");
    refuses("delete_object v1.1.0\n"
            "git semver next",
            128, "tag 'v1.1.0' leads to object");
}

Test(damage, a_broken_ref_never_exposes_an_older_value)
{
    given("git pack-refs --all\n"
          "echo junk >.git/refs/tags/v1.0.0\n"
          ": >.git/refs/tags/other\n"
          "touch .git/refs/tags/v9.0.0-a.lock");
    prints("git semver next", "v1.2.0");
    refuses("git semver current --rev HEAD~3", 128, "tag 'v1.0.0' is a broken ref");
    refuses(": >.git/refs/tags/v1.1.0\n"
            "git semver next",
            128, "tag 'v1.1.0' is a broken ref", "remove the file");
    refuses("mkdir .git/refs/tags/lib\n"
            ": >.git/refs/tags/lib/v2.0.0\n"
            "git semver next --prefix lib/v",
            128, "broken ref");
}

Test(damage, a_broken_head_is_not_an_empty_repository)
{
    refuses(": >.git/refs/heads/main\n"
            "git semver next minor",
            128, "is broken");
}

Test(damage, broken_files_of_git)
{
    refuses("echo junk >.git/shallow\n"
            "git semver next",
            128, "bad line in");
    refuses("rm .git/shallow\n"
            "git pack-refs\n"
            "echo junk >>.git/packed-refs\n"
            "git semver next",
            128, "packed-refs");
    refuses("rm .git/packed-refs\n"
            "echo '[' >>.git/config\n"
            "git semver next",
            128, "bad config line");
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

    refuses(format("%s\n"
                   "git semver next",
                   disown),
            128, "dubious ownership", "safe.directory");
    refuses(format("%s\n"
                   "git semver validate v1.0.0",
                   disown),
            128, "dubious ownership");
    prints(format("%s\n"
                  "git config --global safe.directory '*'\n"
                  "git semver next",
                  disown),
           "v1.2.0");
    refuses("git config core.repositoryFormatVersion 1\n"
            "git config extensions.future yes\n"
            "git semver next",
            128, "unknown repository extension");
}

Test(damage, a_commit_graph_file_is_only_a_short_cut)
{
    static const char *const damages[] = {"truncate -s 1200", "truncate -s 30", "truncate -s 3",
                                          "truncate -s 0"};

    given("git gc -q\n"
          "commit 'feat!: newer than the file'\n"
          "chmod +w .git/objects/info/commit-graph");
    prints("git semver next\n"
           "git -c core.commitGraph=false semver next",
           "v2.0.0\nv2.0.0");
    for (size_t i = 0; i < sizeof damages / sizeof *damages; i++)
        prints(format("%s .git/objects/info/commit-graph\n"
                      "git semver next",
                      damages[i]),
               "v2.0.0");
}

Test(damage, a_commit_graph_file_of_another_form_is_left_alone)
{
    /* The version, the hash, the number of base files, and the offset of the first chunk. */
    static const int offsets[] = {4, 5, 7, 12};

    given("git gc -q\n"
          "cp .git/objects/info/commit-graph ../sound");
    for (size_t i = 0; i < sizeof offsets / sizeof *offsets; i++)
        answers(format("file=.git/objects/info/commit-graph\n"
                       "cp -f ../sound $file\n"
                       "chmod +w $file\n"
                       "printf '\\011' | dd of=$file bs=1 seek=%d conv=notrunc status=none\n"
                       "git semver next",
                       offsets[i]),
                0, "v1.2.0", "!error");
}

Test(damage, a_malformed_tag_or_tree)
{
    refuses("echo 'object 123' | raw_object tag >.git/refs/tags/v2.0.0\n"
            "git semver current",
            128, "tag 'v2.0.0' leads to object");
    refuses("echo 'no tree' | raw_object commit >.git/refs/tags/v2.0.0\n"
            "git semver current",
            128, "tag 'v2.0.0' leads to object");
    refuses("printf 'tree %s\\n\\n' $(printf '100644 a\\0short' | raw_object tree) |\n"
            "    raw_object commit >.git/refs/heads/main\n"
            "git semver current",
            128, "is malformed");
}

Test(damage, a_tag_that_leads_back_to_itself)
{
    refuses("name=$(printf %040d 7)\n"
            "id=$(printf 'object %s\\ntype tag\\n' $name | raw_object tag)\n"
            "mkdir -p .git/objects/00\n"
            "cp .git/objects/$(echo $id | sed 's|..|&/|') .git/objects/00/${name#00}\n"
            "echo $name >.git/refs/tags/v2.0.0\n"
            "git semver current",
            128, "tag 'v2.0.0' leads to object");
}

Test(damage, a_dangling_link_or_a_broken_branch)
{
    refuses(": >.git/refs/heads/stable\n"
            "git -c semver.branch=stable semver audit",
            128, "branch 'stable' is broken");
    refuses("git symbolic-ref refs/tags/v2.0.0 refs/tags/gone\n"
            "git semver current",
            128, "tag 'v2.0.0' is a broken ref");
}
