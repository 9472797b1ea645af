/* libgit2 reads refs and packs as git would, and git is started only for the rest. */
#include <stdio.h>

#include "support/random.h"
#include "support/shell.h"

REPOSITORY_SUITE(reading);

/* Runs the rest, and then prints the commands of git that it started. */
#define STARTS(command)                                                                            \
    "GIT_SEMVER_BACKEND= GIT_TRACE=$SCRATCH/trace " command "\n"                                   \
    "sed -n 's/.*built-in: git \\([a-z-]*\\).*/\\1/p' \"$SCRATCH/trace\" | sort -u | xargs\n"      \
    "rm \"$SCRATCH/trace\""

/* The commands through which git vouches for the repository and its configuration. */
#define VOUCHING "config rev-parse"

/* Long messages that differ a little, so that a repack makes chains of deltas of them. */
static void make_history(int commits, const char *options)
{
    FILE *stream = fopen("../stream", "w");

    cr_assert(stream);
    random_seed(3);
    for (int i = 1; i <= commits; i++) {
        fprintf(stream, "commit refs/heads/main\ncommitter a <a> %d +0000\ndata <<E\n", i);
        fprintf(stream, "%s: change %d\n\nBREAKING CHANGE:", RANDOM_PICK("fix", "feat"), i);
        /* A copy within a delta has a special form for 64 KB. */
        for (int word = 0; word < (i < 4 ? 30000 : 300); word++)
            fprintf(stream, " %d", word % 97 == i % 97 && i > 3 ? i : word);
        fprintf(stream, "\nE\nM 644 inline %s/%d\ndata 0\n", i % 3 ? "a" : "b", i);
        if (i % 20 == 1)
            fprintf(stream, "reset refs/tags/v%d.0.0\nfrom refs/heads/main\n", i / 20 + 1);
    }
    cr_assert(!fclose(stream));
    given(format("rm -rf .git\n"
                 "git init -q %s\n"
                 "git fast-import --quiet <../stream\n"
                 "git pack-refs --all\n"
                 "GIT_SEMVER_BACKEND=git git semver changelog --full --path a >../expected\n"
                 "test $(wc -l <../expected) -gt 20",
                 options));
}

static void reads_the_same(const char *started)
{
    prints(STARTS("git-semver changelog --full --path a | cmp - ../expected"), started);
}

Test(reading, objects_in_each_form_that_git_stores)
{
    make_history(60, "");
    reads_the_same(VOUCHING);
    given("git repack -adfq");
    reads_the_same(VOUCHING);
    given("git -c repack.useDeltaBaseOffset=false repack -adfq");
    reads_the_same(VOUCHING);
    given("git repack -adFq --window=0\n"
          "git multi-pack-index write");
    reads_the_same(VOUCHING);

    given("git -c pack.indexVersion=1 repack -adfq");
    reads_the_same(VOUCHING);

    /* Offsets past 100 go into the table that is meant for those past 2 GB. */
    given("git repack -adfq\n"
          "rm .git/objects/pack/*.idx\n"
          "git index-pack --index-version=2,100 .git/objects/pack/*.pack");
    reads_the_same(VOUCHING);
    given("mv .git/objects/pack/*.pack ../pack\n"
          "rm .git/objects/pack/*\n"
          "git unpack-objects <../pack");
    reads_the_same("cat-file " VOUCHING);
}

Test(reading, sha_256)
{
    make_history(60, "--object-format=sha256");
    given("git repack -adfq");
    reads_the_same("cat-file config for-each-ref rev-parse");
}

Test(reading, alternates_are_left_to_git)
{
    make_history(60, "");
    given("mv .git/objects ../objects\n"
          "mkdir -p .git/objects/info\n"
          "echo \"$SCRATCH/objects\" >.git/objects/info/alternates");
    reads_the_same("cat-file " VOUCHING);
}

Test(reading, a_damaged_pack_gives_no_other_answer)
{
    make_history(60, "");
    given("git repack -adfq\n"
          "cp .git/objects/pack/*.pack ../sound\n"
          "chmod +w .git/objects/pack/*.pack");
    given("pack=$(echo .git/objects/pack/*.pack) refused=0\n"
          "for part in $(seq 0 19); do\n"
          "    cp ../sound $pack\n"
          "    at=$((12 + $(wc -c <../sound) * part / 20))\n"
          "    printf '\\377\\125' | dd of=$pack bs=1 seek=$at conv=notrunc status=none\n"
          "    if git semver changelog --full --path a >../got 2>../said; then\n"
          "        cmp ../got ../expected\n"
          "    else\n"
          "        grep -q corrupt ../said\n"
          "        refused=$((refused + 1))\n"
          "    fi\n"
          "done\n"
          "test $refused -gt 0");
}

Test(reading, libgit2_reads_the_tags_of_an_ordinary_clone)
{
    static const char *const cases[][2] = {
        {"current", "v1.1.0\n"},
        {"next minor", "v1.2.0\n"},
        {"list", "v1.0.0\nv1.1.0\n"},
        {"audit", ""},
    };

    given("release v1.0.0 v1.1.0\n"
          "commit 'fix: a'\n"
          "git clone -q \"file://$PWD\" ../clone");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        prints(format("cd ../clone\n" STARTS("git-semver %s"), cases[i][0]),
               format("%s" VOUCHING, cases[i][1]));

    /* If libgit2's answer is changed, so is ours. */
    write_file("../drop.c",
               "#define _GNU_SOURCE\n"
               "#include <dlfcn.h>\n"
               "int git_reference_iterator_glob_new(void *out, void *repo, const char *glob) {\n"
               "    int (*real)(void *, void *, const char *) = dlsym(RTLD_NEXT, __func__);\n"
               "    return real(out, repo, \"refs/tags/v1.0*\");\n"
               "}\n");
    prints("cc -shared -fPIC -o ../drop.so ../drop.c -ldl\n"
           "cd ../clone\n"
           "export ASAN_OPTIONS=$ASAN_OPTIONS:verify_asan_link_order=0 GIT_SEMVER_BACKEND=\n"
           "for command in current 'next minor' list; do\n"
           "    LD_PRELOAD=$SCRATCH/drop.so git-semver $command\n"
           "done",
           "v1.0.0\nv1.1.0\nv1.0.0");
}

Test(reading, the_users_configuration_is_for_git_alone)
{
    given("release v1.0.0\n"
          "git gc -q\n"
          "mv ~/.gitconfig ../moved\n"
          "echo '[' >~/.gitconfig");
    prints("export GIT_CONFIG_GLOBAL=$SCRATCH/moved\n" STARTS("git-semver current"),
           "v1.0.0\n" VOUCHING);
}

Test(reading, reftable_is_left_to_git)
{
    if (shell("git init -q --ref-format=reftable ../table").status)
        cr_skip_test("this git has no reftable");
    prints("cd ../table\n"
           "release v1.0.0 v1.1.0\n" STARTS("git-semver current"),
           "v1.1.0\ncat-file config for-each-ref rev-parse");
}

Test(reading, refs_that_are_loose_packed_or_both)
{
    given("release v1.0.0 v1.1.0 v1.2.0\n"
          "git pack-refs --all\n"
          "commit 'fix: a'\n"
          "tag v1.2.0 -f\n"
          "git tag v1.1.1 v1.1.0^{}");
    prints(STARTS("git-semver describe"), "1.2.0\ncat-file " VOUCHING);
    prints("git symbolic-ref refs/tags/v2.0.0 refs/tags/v1.2.0\n" STARTS("git-semver current"),
           "v2.0.0\ncat-file " VOUCHING " show-ref");
    refuses("echo 'not a ref' >>.git/packed-refs\n"
            "sed -i 1d .git/packed-refs\n"
            "git semver current",
            128, "packed-refs");
}

Test(reading, a_name_that_is_packed_twice_is_the_one_that_git_resolves)
{
    given("release v1.0.0\n"
          "commit 'fix: a'\n"
          "git pack-refs --all\n"
          "echo \"$(git rev-parse HEAD) refs/tags/v1.0.0\" >>.git/packed-refs");
    prints("git semver list", "v1.0.0");
    given("git rev-list --count v1.0.0.. >../expected\n"
          "git semver describe --format '%(distance)' | cmp - ../expected");
    prints("git tag -f v1.0.0 HEAD~ >/dev/null\n"
           "git semver list",
           "v1.0.0");
}

Test(reading, a_null_object_id_is_a_broken_ref)
{
    given("release v1.0.0 v1.1.0");
    refuses("printf '%040d\\n' 0 >.git/refs/tags/v1.1.0\n"
            "git semver current",
            128, "tag 'v1.1.0' is a broken ref");
}

Test(reading, an_ordinary_repository_from_anywhere_in_it)
{
    given("printf '[semver]\\nprefix = r\\n' >.gitsemver\n"
          "change a/b/f 'feat: a'\n"
          "tag r1.0.0\n"
          "change a/b/f 'fix: b'\n"
          "change c/f 'feat: c'\n"
          "git gc -q\n"
          "ln -s work/a/b ../link");
    prints("cd a/b\n" STARTS("git-semver next --path f"), "r1.0.1\n" VOUCHING);
    prints("cd ../link\n" STARTS("git-semver next --path ../../c"), "r1.1.0\n" VOUCHING);
    prints("git checkout -q --detach HEAD~\n" STARTS("git-semver next"), "r1.0.1\n" VOUCHING);
}

Test(reading, where_git_would_find_another_repository_or_none)
{
    given("release v1.0.0\n"
          "git clone -q . inner\n"
          "git -C inner tag v2.0.0\n"
          "git clone -q --bare . bare\n"
          "git -C bare tag v3.0.0\n"
          "mkdir below");
    prints("git -C inner semver current", "v2.0.0");
    prints("git -C bare/refs semver current", "v3.0.0");
    prints("GIT_DIR=bare git semver current", "v3.0.0");
    prints("mkdir links\n"
           "cp -rs \"$PWD/inner/.git\" links\n"
           "git -C links semver current",
           "v1.0.0");
    refuses("cd below\n"
            "GIT_CEILING_DIRECTORIES=$SCRATCH/work git-semver current",
            128, "not a git repository");
    for (const char *const *part = (const char *const[]){"objects", "refs", "HEAD", NULL}; *part;
         part++)
        prints(format("mv inner/.git/%s ../away\n"
                      "git -C inner semver current\n"
                      "mv ../away inner/.git/%s",
                      *part, *part),
               "v1.0.0");
}

Test(reading, a_bad_setting_is_not_taken_for_a_missing_object)
{
    given("release v1.0.0\n"
          "git clone -qs . ../borrower");
    refuses("git -C ../borrower -c core.abbrev=junk semver next", 128, "core.abbrev", "!fsck");
    refuses("git config core.ignoreCase junk\n"
            "git-semver current --rev v1.0.0",
            128, "core.ignorecase", "!unknown revision");
}

Test(reading, settings_that_move_the_work_tree)
{
    given("release s3.0.0 r2.0.0 v1.0.0\n"
          "printf '[semver]\\nprefix = r\\n' >.gitsemver\n"
          "mkdir ../tree\n"
          "printf '[semver]\\nprefix = s\\n' >../tree/.gitsemver");
    prints("git config core.worktree \"$SCRATCH/tree\"\n"
           "git semver current",
           "s3.0.0");
    prints("git config --unset core.worktree\n"
           "git config core.bare true\n"
           "git semver current",
           "v1.0.0");
}
