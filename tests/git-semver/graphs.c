/* Random histories with merges, several roots and skewed dates, against a naive traversal. */
#include <stdio.h>
#include <string.h>

#include "support/random.h"
#include "support/shell.h"

REPOSITORY_SUITE(graphs);

enum {
    COMMITS = 120,
    QUESTIONS = 8,
    DATE_STYLES = 6,
};

static bool reaches[COMMITS][COMMITS];
static int versions[COMMITS]; /* the N of the commit's tag v1.N.0, or -1 */

/*
 * Dates that ascend, are all equal, are random, or descend; and some that are too far ahead for
 * 31 bits of correction, or for the 34 bits of a commit-graph.
 */
static long long date_of(int commit, int style)
{
    long long offsets[] = {commit,
                           0,
                           (long long)random_below(COMMITS),
                           -commit,
                           random_below(9) ? commit : 1LL << 32,
                           random_below(9) ? commit : (1LL << 34) - 1000000000 + commit};

    return 1000000000 + offsets[style];
}

/* Commit i is branch ci, and has the message "fix: i". */
static void make_history(int style)
{
    FILE *stream = fopen("../stream", "w");

    cr_assert(stream);
    memset(reaches, 0, sizeof reaches);
    for (int i = 0; i < COMMITS; i++) {
        size_t parents = i == 0 || !random_below(25) ? 0 : 1 + !random_below(3) + !random_below(10);

        fprintf(
            stream,
            "commit refs/heads/c%d\nmark :%d\ncommitter a <a> %lld +0000\ndata <<E\nfix: %d\nE\n",
            i, i + 1, date_of(i, style), i);
        for (size_t n = 0; n < parents; n++) {
            int parent = i - 1 - (int)random_below((size_t)(i < 6 || !random_below(8) ? i : 6));

            fprintf(stream, "%s :%d\n", n ? "merge" : "from", parent + 1);
            for (int j = 0; j < i; j++)
                reaches[i][j] |= reaches[parent][j];
        }
        reaches[i][i] = true;
        /* Mostly in the order of history. */
        versions[i] =
            random_below(3) ? -1 : (random_below(8) ? i : (int)random_below(COMMITS)) * COMMITS + i;
        if (versions[i] >= 0)
            fprintf(stream, "reset refs/tags/v1.%d.0\nfrom :%d\n", versions[i], i + 1);
    }
    cr_assert(!fclose(stream));
    given("rm -rf .git\n"
          "git init -q\n"
          "git fast-import --quiet <../stream");
}

static int highest_from(int tip, bool ancestors_only)
{
    int highest = -1;

    for (int i = 0; i < COMMITS; i++)
        if (reaches[tip][i] && versions[i] > highest && !(ancestors_only && i == tip))
            highest = versions[i];
    return highest;
}

static void check_range(int base, int tip)
{
    struct draft expected = {0};

    for (int i = 0; i < COMMITS; i++)
        if (reaches[tip][i] && !reaches[base][i])
            draft_append(&expected, format(expected.length ? " %d" : "%d", i));
    answers(format("git semver changelog c%d c%d >../notes\n"
                   "awk '/^- / { print $2 }' ../notes | sort -n | xargs",
                   base, tip),
            0, expected.text, "!error");
}

static void check_audit(void)
{
    int disordered = 0;

    for (int i = 0; i < COMMITS; i++)
        disordered += versions[i] >= 0 && highest_from(i, true) > versions[i];
    prints("git semver audit 2>&1 | grep 'comes after the higher' | wc -l",
           format("%d", disordered));
}

static void check_description(int tip)
{
    int highest = highest_from(tip, false);
    int distance = 0;

    answers(format("git semver current --rev c%d", tip), highest < 0,
            highest < 0 ? "" : format("v1.%d.0", highest), "");
    for (int i = 0; versions[tip] < 0 && i < COMMITS; i++)
        distance += reaches[tip][i] && (highest < 0 || !reaches[highest % COMMITS][i]);
    answers(format("git semver describe --rev c%d --format '%%(distance)'", tip), 0,
            format("%d", distance), "");
}

static void agree_with_a_full_traversal(uint64_t first_seed, const char *preparation)
{
    random_seed(first_seed);
    for (int style = 0; style < DATE_STYLES; style++) {
        make_history(style);
        given(format("up_to() {\n"
                     "    seq -f c%%g 0 $1 | xargs git rev-parse |\n"
                     "        git commit-graph write --stdin-commits $2\n"
                     "}\n"
                     "%s",
                     preparation));
        for (int i = 0; i < QUESTIONS; i++) {
            int tip = (int)random_below(COMMITS);

            check_description(tip);
            check_range((int)random_below(COMMITS), tip);
        }
        check_audit();
    }
}

Test(graphs, slow_without_a_commit_graph)
{
    agree_with_a_full_traversal(7, "");
}

Test(graphs, slow_with_a_commit_graph)
{
    agree_with_a_full_traversal(8, "git commit-graph write --reachable");
}

Test(graphs, slow_with_a_chain_that_lacks_the_latest_commits)
{
    agree_with_a_full_traversal(9, "for last in 30 60 90; do up_to $last --split=no-merge; done");
}

Test(graphs, slow_with_levels_for_generations)
{
    agree_with_a_full_traversal(10, "git config commitGraph.generationVersion 1\n"
                                    "up_to 50 --split\n"
                                    "git config commitGraph.generationVersion 2\n"
                                    "up_to 100 --split=no-merge");
}

/*
 *  o---o---o---v1.0.0    the last two are dated after 2514, which git's file takes for 1970
 *       \
 *        o---main
 */
Test(graphs, generations_that_are_out_of_order_are_not_believed)
{
    given("commit a b\n"
          "git checkout -q -b late\n"
          "GIT_COMMITTER_DATE='@17179869190 +0000' commit c\n"
          "GIT_COMMITTER_DATE='@17179869191 +0000' release v1.0.0\n"
          "git checkout -q main\n"
          "commit d e\n"
          "git commit-graph write --reachable");
    prints("git semver describe --all --format '%(distance)'", "2");
}

/*
 *  o---v1.0.0---main    all in the first file, and the middle one again in a second
 */
Test(graphs, a_commit_that_a_chain_has_twice_is_one)
{

    given("commit a\n"
          "release v1.0.0\n"
          "commit b\n"
          "git commit-graph write --reachable --split\n"
          "cd .git/objects/info/commit-graphs\n"
          "python3 \"$SOURCE/tests/git-semver/double-commit.py\" $(git rev-parse HEAD~)");
    prints("git semver describe --format '%(tag) %(distance)'", "v1.0.0 1");
}

/*
 *  v1.0.0---a---M---last
 *       |\     /|
 *       | b---- |
 *        \      |
 *         c-----'
 *
 * Each commit that is lost here is in one of the files, and no answer needs its message.
 */
Test(graphs, a_chain_and_its_octopus_merges_stand_in_for_the_commits)
{
    given("release v1.0.0\n"
          "for side in a b c; do git checkout -q -b $side v1.0.0; commit $side; done\n"
          "git commit-graph write --reachable --split\n"
          "git checkout -q main\n"
          "merge a b c\n"
          "commit last\n"
          "git commit-graph write --reachable --split=no-merge\n"
          "delete_object a\n"
          "delete_object HEAD~");
    prints("git semver describe --format '%(distance)'", "5");
    refuses("sed -i 1d .git/objects/info/commit-graphs/commit-graph-chain\n"
            "git semver describe",
            128, "is missing or corrupt");
}

/*
 *  o---o---o--- ... ---base---M---M--- ... ---M
 *   \   \                    /   /
 *    \   side---------------    /        a hundred of these
 *     side---------------------
 */
Test(graphs, a_range_with_many_bottoms)
{
    given("c() {\n"
          "    printf 'commit refs/heads/%s\\nmark :%d\\ncommitter a <a> %d +0000\\ndata 0\\n' \\\n"
          "        $1 $2 $2\n"
          "}\n"
          "{\n"
          "    for i in $(seq 100); do\n"
          "        c main $i\n"
          "        c side$i $((200 + i))\n"
          "        echo from :$i\n"
          "    done\n"
          "    c main 150\n"
          "    printf 'reset refs/tags/v1.0.0\\nfrom :150\\n'\n"
          "    for i in $(seq 100); do\n"
          "        c main $((400 + i))\n"
          "        echo merge :$((200 + i))\n"
          "    done\n"
          "} | git fast-import --quiet");
    prints("git semver describe --format '%(distance)'", "200");
}
