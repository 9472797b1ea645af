/* The notes of releases. */
#include <string.h>

#include "support/shell.h"

REPOSITORY_SUITE(notes);

#define ON_THE_24TH "export GIT_COMMITTER_DATE='2031-12-24 23:30 -0700'\n"

/*  feat (v1.0.0)---feat (v1.1.0-rc.0)---fix (v1.1.0-rc.1, v1.1.0)---ci---fix  */
Test(notes, of_one_release_or_of_all)
{
    given(ON_THE_24TH "commit 'feat: a'\n"
                      "tag v1.0.0\n"
                      "git tag 1.0.0\n"
                      "commit 'feat: b'\n"
                      "git tag v1.1.0-rc.0\n"
                      "commit 'fix: c'\n"
                      "tag v1.1.0-rc.1\n"
                      "GIT_COMMITTER_DATE='2032-01-01 00:30 +0900' tag v1.1.0");
    prints("git semver changelog --full | mask_ids | grep -v -e '^$' -e '^###'",
           "## v1.1.0 (2032-01-01)\n- b (ID)\n- c (ID)\n"
           "## v1.1.0-rc.1 (2031-12-24)\n- c (ID)\n"
           "## v1.1.0-rc.0 (2031-12-24)\n- b (ID)\n"
           "## v1.0.0 (2031-12-24)\n- a (ID)");
    prints("git semver changelog --release | head -n 1\n"
           "git semver changelog --release=v1.0.0 | mask_ids",
           "## v1.1.0 (2032-01-01)\n## v1.0.0 (2031-12-24)\n\n### Features\n\n- a (ID)");
    refuses("commit 'ci: d'\n"
            "git semver changelog --release",
            1, "nothing to release");
    prints(ON_THE_24TH "commit 'fix: e'\n"
                       "git semver changelog --release | mask_ids\n"
                       "git semver changelog --release v1.1.1 | head -n 1",
           "## v1.1.1 (2031-12-24)\n\n### Fixes\n\n- e (ID)\n## v1.1.1 (2031-12-24)");
    prints("git semver changelog --full --json |\n"
           "    json 'j[0][\"from\"], j[0][\"date\"], j[0][\"fixes\"][0][\"section\"], len(j)'",
           "v1.0.0 2032-01-01 Fixes 4");
    refuses("git semver changelog --release v1.0.5", 1, "neither a release nor the next");
    refuses("git semver changelog --full v1.0.0", 129, "unexpected argument");
    refuses("git clone -q --depth 3 \"file://$PWD\" ../shallow\n"
            "git -C ../shallow semver changelog --full",
            128, "shallow");
}

Test(notes, have_the_sections_that_the_settings_ask_for)
{
    given("commit 'feat: a' 'fix(deps): b' 'chore: c' 'build: d' 'style: e' 'test: f' 'ci!: g' \\\n"
          "    'perf: h' 'docs(api): i' 'Tidy up' 'revert: feat: old'");
    prints("git semver changelog --release | mask_ids | sed 1d | grep . | xargs",
           "### Breaking changes - g (ID) ### Features - a (ID) "
           "### Fixes - revert: feat: old (ID) - h (ID) - **deps:** b (ID) "
           "### Other - Tidy up (ID) - docs(api): i (ID)");
    prints("git config semver.type.perf.section 'Faster <b>'\n"
           "git config semver.type.build.section Fixes\n"
           "git config semver.type.docs.section Docs\n"
           "git config semver.type.ci.section none\n"
           "git config 'semver.type.*(deps).section' none\n"
           "git config 'semver.type.*.section' Also\n"
           "git semver changelog --release | mask_ids | sed 1d | grep . | xargs",
           "### Breaking changes - g (ID) ### Features - a (ID) "
           "### Fixes - revert: feat: old (ID) - d (ID) ### Faster &lt;b&gt; - h (ID) "
           "### Docs - **api:** i (ID) ### Also - Tidy up (ID)");
}

/*
 *  v1.0.0---fix (#5)-----------M #6
 *                   \         /
 *                    wip---fix
 */
Test(notes, link_to_each_hosting_service)
{
    static const char *const sites[][2] = {
        {"https://code.example/o/gitlab.git/",
         "/compare/v1.0.0...v1.1.0 /pull/6 /commit/ID /pull/6 /commit/ID /pull/5 /commit/ID"},
        {"https://gitlab.example/o/r", "/-/compare/v1.0.0...v1.1.0 /-/merge_requests/6"},
        {"https://code.example/o/r/-", "/compare/v1.0.0...v1.1.0 /merge_requests/6"},
        {"https://bitbucket.org/o/r",
         "/branches/compare/v1.1.0%0Dv1.0.0 /pull-requests/6 /commits/ID"},
        {"https://dev.azure.com/o/p/_git/r",
         "/branchCompare?baseVersion=GTv1.0.0&targetVersion=GTv1.1.0 /pullrequest/6"},
    };

    given("release v1.0.0\n"
          "commit 'fix: a (#5)'\n"
          "git switch -qc x\n"
          "commit wip 'fix: b'\n"
          "git switch -q main\n"
          "merge x -m 'Merge pull request #6 from o/x' -m 'feat: c'");
    prints("git semver changelog --release | mask_ids | grep '^- '",
           "- c (#6) (ID)\n- b (#6) (ID)\n- a (#5) (ID)");
    for (size_t i = 0; i < sizeof sites / sizeof *sites; i++)
        prints(format("url=%s\n"
                      "git -c semver.url=$url semver changelog --release |\n"
                      "    grep -o 'https:[^)]*' |\n"
                      "    sed -E \"s,${url%%.git/},,; s/[0-9a-f]{40}/ID/\" | xargs | cut -c-%zu",
                      sites[i][0], strlen(sites[i][1])),
               sites[i][1]);
    prints("git -c 'semver.url=https://example.org/a b)<' semver changelog --release |\n"
           "    head -n 1 | cut -d'(' -f2",
           "https://example.org/a%20b%29%3C/compare/v1.0.0...v1.1.0) ");
    refuses("git -c semver.url=https://me:secret@example.org/r semver changelog", 128,
            "bad value for 'semver.url'", "!secret");
    refuses("git -c 'semver.url=javascript:alert(1)' semver changelog", 128, "bad value");
}

/* GitHub's own renderer is the judge. */
Test(notes, keep_code_spans_and_make_nothing_else_markup)
{
    skip_unless("command -v cmark-gfm");
    write_file("../subjects",
               "use `a<b>` and ``c`d`` in snake_case\n"
               "one ` tick, _a_ __b__ *c* ~~d~~ $e$ a_b_ \\` &amp;\n"
               "\\`<script>` ```\n"
               "[a](http://a.example) ![b](b) <http://c.example> [d]: e [^1]\n"
               "https://a.example www.b.example ftp://c.example d@e.example mailto:f@g.example\n"
               "# heading | a | b |\n"
               "1. item\n"
               "[ ] task\n"
               "``` fence\n");
    prints("run=$(printf %081d 0 | tr 0 '`')\n"
           "echo \"$run [a](b) $run\" >>../subjects\n"
           "while read -r line; do\n"
           "    commit \"fix: $line\" \"fix($line): a\" \"fix!: a\n\n"
           "BREAKING CHANGE: $line\" \"$line\"\n"
           "done <../subjects\n"
           "git semver changelog --release |\n"
           "    cmark-gfm --unsafe -e autolink -e table -e strikethrough -e tasklist \\\n"
           "        -e footnotes >../html\n"
           "grep -oE '<[^/][^ >]*' ../html | sort -u | xargs\n"
           "grep -c '^<li>use <code>a&lt;b&gt;</code> and <code>c`d</code> in snake_case' ../html",
           "<code <h2 <h3 <li <strong <ul\n3");
}

Test(notes, keep_a_migration_note_readable)
{
    write_file("../message", "Merged PR 12: Rework it\n\n"
                             "BREAKING CHANGE: give an object, such as\n"
                             "path: \"a\".\n"
                             "1. Run it\n"
                             "2. Edit it\n"
                             "```diff\n"
                             "- open(\"a\")\n\n"
                             "+ open({path: `a`})\n"
                             "```\n\n"
                             "Related work items: #1\n");
    prints("git commit -q --allow-empty -F ../message\n"
           "commit 'chore(deps): bump zlib' 'chore: tidy'\n"
           "git -c 'semver.type.chore(deps).level=patch' semver changelog --release | mask_ids |\n"
           "    grep -e '- '",
           "- Rework it (#12) (ID)\n"
           "  - give an object, such as path: \"a\".\n"
           "  - 1\\. Run it\n"
           "  - 2\\. Edit it\n"
           "  - `- open(\"a\")`\n"
           "  - `` + open({path: `a`}) ``\n"
           "- chore(deps): bump zlib (ID)");
}
