/* Random histories with merges, several roots and skewed dates, against a naive traversal. */
#include <stdio.h>
#include <string.h>

#include "support/random.h"
#include "support/shell.h"

REPOSITORY_SUITE(graphs);

enum {
    COMMITS = 120,
    QUESTIONS = 12,
};

static bool reaches[COMMITS][COMMITS];
static int versions[COMMITS]; /* the N of the commit's tag v1.N.0, or -1 */

/* Dates that ascend, are all equal, are random, or descend. */
static long date_of(int commit, int style)
{
    long offsets[] = {commit, 0, (long)below(COMMITS), -commit};

    return 1000000000 + offsets[style];
}

/* Commit i is branch ci, and has the message "fix: i". */
static void make_history(int style)
{
    FILE *stream = fopen("../stream", "w");

    cr_assert(stream);
    memset(reaches, 0, sizeof reaches);
    for (int i = 0; i < COMMITS; i++) {
        size_t parents = i == 0 || !below(25) ? 0 : 1 + !below(3) + !below(10);

        fprintf(
            stream,
            "commit refs/heads/c%d\nmark :%d\ncommitter a <a> %ld +0000\ndata <<E\nfix: %d\nE\n", i,
            i + 1, date_of(i, style), i);
        for (size_t n = 0; n < parents; n++) {
            int parent = i - 1 - (int)below((size_t)(i < 6 || !below(8) ? i : 6));

            fprintf(stream, "%s :%d\n", n ? "merge" : "from", parent + 1);
            for (int j = 0; j < i; j++)
                reaches[i][j] |= reaches[parent][j];
        }
        reaches[i][i] = true;
        /* Mostly in the order of history. */
        versions[i] = below(3) ? -1 : (below(8) ? i : (int)below(COMMITS)) * COMMITS + i;
        if (versions[i] >= 0)
            fprintf(stream, "reset refs/tags/v1.%d.0\nfrom :%d\n", versions[i], i + 1);
    }
    cr_assert(!fclose(stream));
    given("rm -rf .git; git init -q; git fast-import --quiet <../stream");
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
            add(&expected, format(expected.length ? " %d" : "%d", i));
    answers(format("git semver changelog c%d c%d >../notes; awk '/^- / { print $2 }' ../notes | "
                   "sort -n | xargs",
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

Test(graphs, agree_with_a_full_traversal)
{
    seed(7);
    for (int round = 0; round < 12; round++) {
        make_history(round % 4);
        if (round % 3 == 0)
            given("git commit-graph write --reachable");
        for (int i = 0; i < QUESTIONS; i++) {
            int tip = (int)below(COMMITS);
            int highest = highest_from(tip, false);

            answers(format("git semver current --rev c%d", tip), highest < 0,
                    highest < 0 ? "" : format("v1.%d.0", highest), "");
            check_range((int)below(COMMITS), tip);
        }
        check_audit();
    }
}

/*
 *  o---o---o--- ... ---base---M---M--- ... ---M
 *   \   \                    /   /
 *    \   side---------------    /        a hundred of these
 *     side---------------------
 */
Test(graphs, a_range_with_many_bottoms)
{
    given("c() { printf 'commit refs/heads/%s\\nmark :%d\\ncommitter a <a> %d +0000\\ndata 0\\n' "
          "$1 $2 $2; }\n"
          "{ for i in $(seq 100); do c main $i; c side$i $((200 + i)); echo from :$i; done\n"
          "  c main 150; printf 'reset refs/tags/v1.0.0\\nfrom :150\\n'\n"
          "  for i in $(seq 100); do c main $((400 + i)); echo merge :$((200 + i)); done; } | git "
          "fast-import --quiet");
    prints("git semver describe --format '%(distance)'", "200");
}
