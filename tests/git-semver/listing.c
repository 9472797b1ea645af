/* Which commits get a line in the notes, and what that line refers to. */
#include "support/shell.h"

REPOSITORY_SUITE(listing);

/* `pull TITLE MESSAGE...` merges a pull request, and `lines OPTION...` prints the notes' entries.
 */
#define WORDS                                                                                      \
    "pull() {\n"                                                                                   \
    "    title=$1; shift\n"                                                                        \
    "    git switch -qC x; commit \"$@\"; git switch -q main\n"                                    \
    "    merge x -m 'Merge pull request #6 from o/x' -m \"$title\"\n"                              \
    "}\n"                                                                                          \
    "lines() { git semver changelog \"$@\" | mask_ids | sed -n 's/ (ID)//; s/^- //p'; }\n"

Test(listing, a_pull_request_is_listed_once)
{
    /* The title and the commits; the notes; and the notes with semver.notes = merges. */
    static const char *const cases[][3] = {
        {"'Add a box' wip 'Address review'", "Add a box (#6)", "Add a box (#6)"},
        {"'configure: check' 'configure: check'", "configure: check (#6)", "configure: check (#6)"},
        {"'Add a box' 'feat: add a box' wip", "add a box (#6)", "add a box (#6)"},
        {"'all: bump' 'a: bump' 'b: bump'", "all: bump (#6)", "all: bump (#6)"},
        {"Boxes 'feat: a' 'fix: b'", "a (#6)\nb (#6)", "Boxes (#6)"},
        {"Boxes 'fix: b' wip", "b (#6)\nBoxes (#6)", "Boxes (#6)"},
        {"'feat: c' 'feat: a' 'fix: b'", "c (#6)\na (#6)\nb (#6)", "c (#6)"},
        {"'chore: c' 'feat: a' 'docs: b'", "a (#6)\ndocs: b (#6)", "a (#6)"},
        {"Boxes 'fix!: a' wip", "a (#6)\nBoxes (#6)", "a (#6)\nBoxes (#6)"},
        {"'Add a b\xe2\x80\xa6' 'Add a box' wip", "Add a box (#6)", "Add a box (#6)"},
        {"Develop 'Add a (#5)' Tidy", "Develop (#6)\nTidy (#6)\nAdd a (#5)",
         "Develop (#6)\nAdd a (#5)"},
        {"'fix: a' 'Do b\n\nChangelog: skip'", "", ""},
        {"'Add a\n\nChangelog: skip' 'fix: b' wip", "", ""},
    };

    given("release v1.0.0");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        prints(format(WORDS "git reset -q --hard v1.0.0\n"
                            "pull %s\n"
                            "git tag -f v2.0.0 >/dev/null\n"
                            "lines --release",
                      cases[i][0]),
               cases[i][1]);
        prints(WORDS "git config semver.notes merges\n"
                     "lines --release\n"
                     "git config --unset semver.notes",
               cases[i][2]);
    }
}

Test(listing, a_title_without_a_type_changes_no_level)
{
    given(WORDS "release v1.0.0\n"
                "pull 'cmake: check' 'cmake: check' wip");
    prints(WORDS "lines\n"
                 "git -c 'semver.type.*.level=patch' semver next",
           "wip\ncmake: check\nv1.0.1");
    prints(WORDS "git reset -q --hard v1.0.0\n"
                 "pull 'Add a box' wip\n"
                 "lines",
           "Add a box (#6)\nwip");
    prints(WORDS "pull Boxes 'feat: a'\n"
                 "git -c semver.notes=merges semver changelog --json |\n"
                 "    json 'j[\"features\"][0][\"description\"]'",
           "Boxes");
}

Test(listing, fixups_and_skipped_commits_stay_out)
{
    prints(WORDS
           "release v1.0.0\n"
           "commit 'feat: a\n\nChangelog: skip' 'fix: b' 'fixup! fix: b' 'squash! fix: b' \\\n"
           "    'amend! fix: b' 'fix: c\n\nChangelog: fixed'\n"
           "git semver next\n"
           "lines --release\n"
           "commit 'fix!: d\n\nChangelog: skip'\n"
           "lines",
           "v1.1.0\nc\nb\nd\nc\nb");
}

Test(listing, an_ignored_author_calls_for_no_release)
{
    static const char *const values[] = {"dependabot[bot]", "*[bot]", "bot@*.org"};

    given(WORDS "release v1.0.0\n"
                "git switch -qc bot\n"
                "GIT_AUTHOR_NAME='dependabot[bot]' GIT_AUTHOR_EMAIL=bot@example.org \\\n"
                "    commit 'feat!: bump a\n\nRelease-As: 9.0.0' 'Bump b'\n"
                "git switch -q main\n"
                "merge bot -m 'Merge pull request #5 from o/bot' -m 'fix: bump all'");
    for (size_t i = 0; i < sizeof values / sizeof *values; i++)
        answers(format("git config semver.ignoreAuthor '%s'\n"
                       "git semver next",
                       values[i]),
                0, "v1.0.0", "nothing to release", "!free-form");
    prints(WORDS "git config semver.ignoreAuthor '*[bot]'\n"
                 "git switch -qc x\n"
                 "GIT_AUTHOR_NAME=Robert commit wip\n"
                 "git switch -q main\n"
                 "GIT_AUTHOR_NAME='mergify[bot]' \\\n"
                 "    merge x -m 'Merge pull request #6 from o/x' -m 'fix: c'\n"
                 "git semver next\n"
                 "lines --release\n"
                 "git -c semver.commit.$(git rev-parse bot).level=minor semver next",
           "v1.0.1\nc (#6)\nv1.1.0");
}

Test(listing, issues_and_tickets_are_kept)
{
    given(WORDS "release v1.0.0\n"
                "commit '[LIT-12, _a_-1] fix: trim' 'LIT-13: Tidy'\n"
                "GIT_AUTHOR_NAME='A \"B\" C' GIT_AUTHOR_EMAIL=a@example.org commit 'fix: crash\n\n"
                "It fixes #33 and #34, see #1.\n> Closes #2\n\nCloses: #34'\n"
                "pull 'feat: box' 'wip\n\nResolves #35'");
    prints(WORDS "lines --release", "box (#6)\ncrash\ntrim (LIT-12, \\_a\\_-1)\nLIT-13: Tidy");
    prints("git -c semver.url=https://github.com/o/r semver changelog --release |\n"
           "    grep -o ', closes.*'",
           ", closes [#35](https://github.com/o/r/issues/35)\n"
           ", closes [#33](https://github.com/o/r/issues/33), "
           "[#34](https://github.com/o/r/issues/34)");
    prints("git semver changelog --release --json >../json\n"
           "json '*[j[\"fixes\"][0][k][-13:] for k in (\"author\", \"email\")],\n"
           "      j[\"fixes\"][0][\"body\"][:8]' <../json\n"
           "json '*[r[\"kind\"] + \":\" + r[\"id\"] for n in j[\"features\"] + j[\"fixes\"]\n"
           "        for r in n[\"references\"]]' <../json",
           "A \"B\" C a@example.org It fixes\n"
           "request:#6 closes:#35 closes:#33 closes:#34 ticket:LIT-12 ticket:_a_-1");
}

/*
 *  v2.0.0---feat---fix' (v2.1.0)
 *        \
 *         fix (v2.0.1)
 */
Test(listing, a_hotfix_is_listed_where_it_was_released_first)
{
    given("release v2.0.0\n"
          "git switch -qc hot\n"
          "change d 'fix: crash'\n"
          "GIT_COMMITTER_DATE='2031-01-02 00:00Z' tag v2.0.1\n"
          "git switch -q main\n"
          "change c 'feat: c'\n"
          "git cherry-pick -x hot");
    prints(WORDS "lines --release\n"
                 "GIT_COMMITTER_DATE='2031-01-03 00:00Z' tag v2.1.0\n"
                 "lines --release\n"
                 "lines --release v2.0.1",
           "c\nc\ncrash");
    prints(WORDS "GIT_COMMITTER_DATE='2031-01-04 00:00Z' tag v2.0.1 -f hot >/dev/null\n"
                 "lines --release",
           "c\ncrash");
}
